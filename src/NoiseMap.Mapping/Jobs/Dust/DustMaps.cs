using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Jobs.Dust.DustTerms;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The surfaces and layers of a dust study.</summary>
internal static class DustMaps
{
    // Shares of the reference value, so that it is always a break.
    private static readonly double[] Breaks = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];

    public static List<Surface> Surfaces(DustFindings findings)
    {
        var scale = Palette.Ramp(Tonnes, Array.ConvertAll(Breaks, share => Round(share * findings.ReferenceValue, 6)));
        return
        [
            .. findings
                .Seasons.Select(season => Of(season))
                .Zip(findings.Rasters, (season, raster) =>
                    new Surface(
                        $"dust_{season.Code}",
                        season.Words,
                        Messages.DustFallInSeason(season),
                        scale,
                        raster,
                        DustFindings.HeightM
                    )
                ),
        ];
    }

    public static IEnumerable<StyledLayer> Layers(DustFindings findings)
    {
        var peaks = VectorLayer.Of(
            "dust_peaks",
            ShapeKind.Point,
            findings.Peaks.BySeason.Where(row => row.Dust.Total.In(row.Season) > 0),
            row => row.Dust.Position,
            DustTables.PeakColumns(findings)
        );
        var diamond = new Paint(null, Palette.Named("no_level"), 0.4) { Marker = "diamond", MarkerMm = 4 };
        yield return new(
            peaks,
            DustTables.PeaksTitle(findings),
            Worded(WorksLayers.ByVerdict(peaks.Name, diamond, WorksLayers.Meets, WorksLayers.Exceeds))
        )
        {
            HasGeoJson = true,
        };
        var receivers = WorksLayers.Receivers(
            VectorLayer.Of(
                "receivers",
                ShapeKind.Point,
                findings.Receivers,
                row => row.Receiver.Position,
                DustTables.ReceiverColumns(findings)
            ),
            Messages.ReceiversWorstSeason,
            WorksLayers.Meets,
            WorksLayers.Exceeds
        );
        yield return receivers with
        {
            Style = Worded(receivers.Style),
        };
        yield return Roads(findings);
        foreach (
            var layer in WorksLayers.Of(
                findings.Site,
                findings.Sources.Areas,
                area => area.Machine.Place,
                DustTables.AreaColumns
            )
        )
            yield return layer;
    }

    private static StyledLayer Roads(DustFindings findings)
    {
        Coded haul = new("haul_road", Messages.HaulRoad);
        Coded other = new("other", Messages.OtherRoad);
        var dusty = findings.Sources.Roads.ToDictionary<DustyRoad, Road>(
            each => each.Road,
            ReferenceEqualityComparer.Instance
        );
        var layer = VectorLayer.Of(
            "roads",
            ShapeKind.LineString,
            findings.Site.Roads,
            road => road.Line,
            [
                new("id", "Id", "ID", road => road.Id),
                new("name", "Name", "名称", road => road.Name),
                new("kind", "Kind", "種別", road => dusty.ContainsKey(road) ? haul : other),
                .. DustTables
                    .RoadColumns.Where(column => column.Key is not ("id" or "name"))
                    .Select(column => new Column<Road>(column.Key, column.Heading, road =>
                        dusty.TryGetValue(road, out var row) ? column.Value(row) : null
                    )
                    {
                        Kind = column.Kind,
                    }),
            ]
        );
        return new(
            layer,
            Messages.Roads,
            new(
                "roads",
                Drawn.Lines,
                "kind",
                [
                    new(haul.Words, LayerStyles.Line("road", 0.35), haul.Code),
                    new(other.Words, LayerStyles.Line("road", 0.1), other.Code),
                ]
            )
        );
    }

    // Dust has a reference value, which Japanese tells from a standard.
    private static LayerStyle Worded(LayerStyle style) =>
        style with
        {
            Classes = [.. style.Classes.Zip([Meets, Exceeds], (row, verdict) => row with { Label = verdict.Words })],
        };
}
