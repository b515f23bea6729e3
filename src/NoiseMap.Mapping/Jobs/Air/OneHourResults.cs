using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The one-hour values of the machines, as parts of a <see cref="ResultSet"/>.</summary>
internal sealed record OneHourResults(
    IReadOnlyList<Phrase> Summary,
    IReadOnlyList<Surface> Surfaces,
    IReadOnlyList<StyledLayer> Layers,
    IReadOnlyList<TableFile> Tables,
    JsonObject Record,
    IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades
)
{
    public static OneHourResults Of(
        Job job,
        Site site,
        IReadOnlyList<WorkPhase> phases,
        WindClimate wind,
        Grid? grid,
        Func<Vec2, bool> isMapped,
        double heightM,
        Func<double, double> no2FromNox
    )
    {
        var findings = new OneHourFindings(job, site, phases, wind, heightM);
        var tables = new OneHourTables(job.Settings.OneHour, phases.Count > 1, no2FromNox);
        List<HourValue> maxima = [.. Enum.GetValues<Pollutant>().SelectMany(findings.ByDirection)];
        List<HourValue> worst =
        [
            .. maxima
                .Where(value => value.Place is not null)
                .GroupBy(value => value.Pollutant, (_, values) => values.MaxBy(value => value.Emitted)!),
        ];
        var record = new JsonObject
        {
            ["stability"] = findings.Stability.ToString(),
            ["wind_ms"] = findings.WindMs,
            ["outside"] = findings.IsOutsideSite ? "site_boundary" : "work_areas",
        };
        if (maxima.Count == 0)
            return new([], [], [], [], record, []);
        job.Log.Add(Messages.OneHourNo2Conversion);
        NoteReach(
            job,
            site,
            [
                .. site.Receivers.Select(receiver => receiver.Position),
                .. maxima.Select(value => value.Place).OfType<Vec2>(),
                .. grid is null ? [] : Box.Around(grid.Centre(0, 0), grid.Centre(grid.Columns - 1, grid.Rows - 1)).Ring,
            ]
        );
        foreach (var value in worst)
            record[KeyOf(value)] = ToJson(value, tables);

        Surface SurfaceOf(HourValue value, Grid cells)
        {
            var field = findings.FieldOf(value.Phase);
            var raster = new FieldTiles(2, () => field.NewSolver(value.Point), job.Workers).OnGrid(
                cells,
                heightM,
                place => isMapped(place) && field.Reaches(place)
            )[(int)value.Pollutant];
            foreach (var (column, row, emitted) in raster.Cells)
                raster[column, row] = (float)tables.Added(value.Pollutant, emitted);
            var name = KeyOf(value).ToUpperInvariant();
            var unit = UnitOf(value);
            return new Surface(
                KeyOf(value) + "_1h",
                Messages.OneHourName(name),
                Messages.AddedInOneHour(name, value.Direction),
                AirUnits.ScaleUpTo(unit, raster.Values.DefaultIfEmpty().Max()),
                raster,
                heightM
            );
        }

        var layer = VectorLayer.Of(
            "one_hour_maxima",
            ShapeKind.Point,
            maxima.Where(value => value.Place is not null),
            value => value.Place!.Value,
            tables.MaximumColumns()
        );
        var paint = new Paint(Palette.Named("no_standard"), Palette.Named("ink"), 0.4)
        {
            Marker = "diamond",
            MarkerMm = 3,
        };
        var style = LayerStyles.Plain(layer.Name, Drawn.Points, Messages.MaximaTitle, paint) with
        {
            LabelField = "direction",
        };
        List<TableFile> files =
        [
            new("one_hour.csv", ResultTable.Of(Messages.MaximaTitle, maxima, tables.MaximumColumns())),
        ];
        if (findings.Receivers.Count > 0)
            files.Add(new("one_hour_receivers.csv", tables.Receivers(findings.Receivers)));
        return new(
            worst.Count > 0
                ? [.. worst.Select(value => LineOf(value, findings, tables, phases.Count > 1))]
                : [Messages.NoExhaustOutside],
            grid is null ? [] : [.. worst.Select(value => SurfaceOf(value, grid))],
            // They would crowd the maps of annual means, to which they do not belong.
            [new(layer, Messages.MaximaTitle, style) { HasGeoJson = true, IsShown = false }],
            [.. files],
            record,
            [(Messages.OneHourStandardForSpm, EvidenceGrade.A), (Messages.OneHourNo2ByRegression, EvidenceGrade.D)]
        );
    }

    /// <summary>
    /// Exhaust fades more slowly than sound, so the usual reach cuts off the far side of a large site.
    /// </summary>
    private static void NoteReach(Job job, Site site, Vec2[] places)
    {
        var corners = Box.Around(site.Machines.Select(machine => machine.Place.Bounds)).Ring;
        var reachM = job.Settings.MaxDistanceM;
        var farthestM = places.Select(place => corners.Max(place.DistanceTo)).DefaultIfEmpty().Max();
        if (farthestM > reachM)
        {
            job.Log.Add(Messages.MachinesBeyondReach(reachM, Ceiling(farthestM)));
        }
    }

    private static string KeyOf(HourValue value) => value.Pollutant == Pollutant.Nox ? "no2" : "spm";

    private static MapUnit UnitOf(HourValue value) => value.Pollutant == Pollutant.Nox ? AirUnits.Ppm : AirUnits.MgM3;

    private static JsonObject ToJson(HourValue value, OneHourTables tables) =>
        new()
        {
            ["added"] = new Figure(tables.Added(value), 6).Rounded,
            ["total"] = new Figure(tables.Total(value), 6).Rounded,
            ["verdict"] = AirTables.VerdictOf(tables.Meets(value)).Code,
            ["direction"] = value.Direction,
            ["phase"] = value.Phase.Name,
            ["x"] = new Figure(value.Place?.X, 1).Rounded,
            ["y"] = new Figure(value.Place?.Y, 1).Rounded,
        };

    private static Phrase LineOf(HourValue value, OneHourFindings findings, OneHourTables tables, bool hasPhases)
    {
        var name = KeyOf(value).ToUpperInvariant();
        var unit = value.Pollutant == Pollutant.Nox ? "ppm" : "mg/m³";
        var place = value.Place!.Value;
        var none = Phrase.Verbatim("");
        var outside = findings.IsOutsideSite ? Messages.Site : Messages.WorkAreas;
        var phaseName = Origin.Shorten(value.Phase.Name ?? "", 30);
        var phase = hasPhases ? Messages.InPhase(phaseName) : none;
        var total = tables.Total(value) is { } sum ? Messages.OneHourWithBackground(sum) : none;
        var verdict = tables.Meets(value) is not { } meets ? none : Messages.OneHourVerdict(meets);
        return Messages.WorstHour(
            name,
            outside,
            tables.Added(value),
            unit,
            place.X,
            place.Y,
            value.Direction,
            findings.WindMs,
            findings.Stability,
            phase,
            total,
            verdict
        );
    }
}
