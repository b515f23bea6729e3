using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Pipeline.Works;

/// <summary>The layers that every job about construction works shows.</summary>
internal static class WorksLayers
{
    public static Coded Meets { get; } = new("meets", Messages.Meets);

    public static Coded Exceeds { get; } = new("exceeds", Messages.Exceeds);

    /// <summary>The columns with which receivers.csv begins.</summary>
    public static Column<T>[] ReceiverColumns<T>(Func<T, ListedReceiver> receiver) =>
        [
            new("id", "Id", "地点", row => receiver(row).Id),
            new("x", "x", "x", row => new Figure(receiver(row).Position.X, 3)),
            new("y", "y", "y", row => new Figure(receiver(row).Position.Y, 3)),
            new("height_m", "Height (m)", "高さ（m）", row => Round(receiver(row).HeightM, 3)),
        ];

    /// <summary>Coloured by its field "verdict" where there are any, and then titled for what is judged.</summary>
    public static StyledLayer Receivers(VectorLayer layer, Phrase judged, params Coded[] verdicts)
    {
        var paint = new Paint(Palette.Named("no_level"), Palette.Named("ink"), 0.4) { MarkerMm = 2.6 };
        if (verdicts.Length > 0)
            return new(layer, judged, ByVerdict(layer.Name, paint, verdicts) with { LabelField = "id" });
        return new(
            layer,
            Messages.ReceiversTitle,
            LayerStyles.Plain(layer.Name, Drawn.Points, Messages.ReceiversTitle, paint) with
            {
                LabelField = "id",
            }
        );
    }

    public static LayerStyle ByVerdict(string name, Paint paint, params Coded[] verdicts)
    {
        static string ColourOf(Coded verdict) =>
            verdict == Meets ? "meets_both"
            : verdict == Exceeds ? "highlight"
            : "no_standard";

        var classes = verdicts.Select(verdict => new StyleClass(
            verdict.Words,
            paint with
            {
                Fill = Palette.Named(ColourOf(verdict)),
            },
            verdict.Code
        ));
        return new(name, Drawn.Points, "verdict", [.. classes]);
    }

    /// <summary>The machines by the kind of their places, and the site boundary.</summary>
    public static IEnumerable<StyledLayer> Of<T>(
        Site site,
        IEnumerable<T> machines,
        Func<T, WorkPlace> placeOf,
        Column<T>[] columns
    )
    {
        static StyledLayer Plain(VectorLayer layer, Phrase title, Drawn drawn, Paint paint) =>
            new(layer, title, LayerStyles.Plain(layer.Name, drawn, title, paint));

        yield return Plain(
            VectorLayer.Of(
                "machines",
                ShapeKind.Point,
                machines.Where(machine => placeOf(machine).IsPoint),
                machine => placeOf(machine).Bounds.Centre,
                columns
            ),
            Messages.MachineLayer,
            Drawn.Points,
            new(Palette.Named("no_level"), Palette.Named("ink"), 0.3) { Marker = "triangle", MarkerMm = 3.4 }
        );
        yield return Plain(
            VectorLayer.Of(
                "site_boundary",
                ShapeKind.LineString,
                site.Boundary,
                part => part.Line,
                new Column<BoundaryLine>("length_m", "Length (m)", "延長（m）", part =>
                    Round(Polyline.Length(part.Line), 1)
                )
            ),
            Messages.SiteBoundary,
            Drawn.Lines,
            LayerStyles.Line("ink", 0.35) with
            {
                IsDashed = true,
            }
        );
        yield return Plain(
            VectorLayer.Of(
                "work_lines",
                ShapeKind.LineString,
                from machine in machines
                where !placeOf(machine).IsPoint
                from line in placeOf(machine).Lines
                select (Machine: machine, Line: line),
                row => row.Line,
                [.. columns.Select(column => column.Of<(T Machine, Vec2[] Line)>(row => row.Machine))]
            ),
            Messages.LinesOfWork,
            Drawn.Lines,
            LayerStyles.Line("no_standard", 0.5)
        );
        yield return Plain(
            VectorLayer.Of(
                "work_areas",
                ShapeKind.MultiPolygon,
                machines.Where(machine => placeOf(machine).Areas.Length > 0),
                machine => placeOf(machine).Areas,
                columns
            ),
            Messages.WorkAreas,
            Drawn.Areas,
            new(Palette.Named("building"), Palette.Named("building"), 0.45) { FillOpacity = 0 }
        );
    }
}
