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
internal sealed record OneHourResults(IReadOnlyList<Phrase> Summary, IReadOnlyList<Surface> Surfaces, IReadOnlyList<StyledLayer> Layers, IReadOnlyList<TableFile> Tables, JsonObject Record,
    IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades)
{
    private static readonly NoticeKind AnnualConversion = NoticeKind.Assumption("one_hour_no2_conversion",
        "One-hour NO2 comes from NOx by the regression for annual means, which may understate a peak. The NOx beside it in one_hour.csv is its upper bound.",
        "NO2 の 1 時間値は年平均値用の変換式で求めており、ピークを過小に見積もることがあります。上限となる NOx を one_hour.csv に併記しました。");

    public static OneHourResults Of(Job job, Site site, IReadOnlyList<WorkPhase> phases, WindClimate wind, Grid? grid, Func<Vec2, bool> isMapped, double heightM, Func<double, double> no2FromNox)
    {
        var findings = new OneHourFindings(job, site, phases, wind, heightM);
        var tables = new OneHourTables(job.Settings.OneHour, phases.Count > 1, no2FromNox);
        List<HourValue> maxima = [.. Enum.GetValues<Pollutant>().SelectMany(findings.ByDirection)];
        List<HourValue> worst = [.. maxima.Where(value => value.Place is not null).GroupBy(value => value.Pollutant, (_, values) => values.MaxBy(value => value.Emitted)!)];
        var record = new JsonObject { ["stability"] = findings.Stability.ToString(), ["wind_ms"] = findings.WindMs, ["outside"] = findings.IsOutsideSite ? "site_boundary" : "work_areas" };
        if (maxima.Count == 0)
            return new([], [], [], [], record, []);
        job.Log.Add(AnnualConversion);
        NoteReach(job, site, [.. site.Receivers.Select(receiver => receiver.Position), .. maxima.Select(value => value.Place).OfType<Vec2>(),
            .. grid is null ? [] : Box.Around(grid.Centre(0, 0), grid.Centre(grid.Columns - 1, grid.Rows - 1)).Ring]);
        foreach (var value in worst)
            record[KeyOf(value)] = ToJson(value, tables);

        Surface SurfaceOf(HourValue value, Grid cells)
        {
            var field = findings.FieldOf(value.Phase);
            var raster = new FieldTiles(2, () => field.NewSolver(value.Point), job.Workers).OnGrid(cells, heightM, place => isMapped(place) && field.Reaches(place))[(int)value.Pollutant];
            foreach (var (column, row, emitted) in raster.Cells)
                raster[column, row] = (float)tables.Added(value.Pollutant, emitted);
            var name = KeyOf(value).ToUpperInvariant();
            var unit = UnitOf(value);
            return new Surface(KeyOf(value) + "_1h", new($"{name}, one hour", $"{name} 1 時間値"), new($"{name} added in one hour, wind from {value.Direction}", $"{name} 付加濃度（1 時間値、風向 {value.Direction}）"),
                AirUnits.ScaleUpTo(unit, raster.Values.DefaultIfEmpty().Max()), raster, heightM);
        }

        var layer = VectorLayer.Of("one_hour_maxima", ShapeKind.Point, maxima.Where(value => value.Place is not null), value => value.Place!.Value, tables.MaximumColumns());
        var paint = new Paint(Palette.Named("no_standard"), Palette.Named("ink"), 0.4) { Marker = "diamond", MarkerMm = 3 };
        return new(
            worst.Count > 0 ? [.. worst.Select(value => LineOf(value, findings, tables, phases.Count > 1))]
                : [new Phrase("One hour: no exhaust reaches a place outside the works within --max-distance.", "1 時間値: --max-distance の範囲内で、工事区域の外に届く排出ガスはありません。")],
            grid is null ? [] : [.. worst.Select(value => SurfaceOf(value, grid))],
            // They would crowd the maps of annual means, to which they do not belong.
            [new(layer, OneHourTables.MaximaTitle, LayerStyles.Plain(layer.Name, Drawn.Points, OneHourTables.MaximaTitle, paint) with { LabelField = "direction" }) { HasGeoJson = true, IsShown = false }],
            [
                new("one_hour.csv", ResultTable.Of(OneHourTables.MaximaTitle, maxima, tables.MaximumColumns())),
                .. findings.Receivers.Count > 0 ? new TableFile[] { new("one_hour_receivers.csv", tables.Receivers(findings.Receivers)) } : [],
            ],
            record,
            [(new("the one-hour standard for SPM", "SPM の 1 時間値の環境基準"), EvidenceGrade.A), (new("NO2 of one hour by the annual regression", "年平均値用の変換式による NO2 の 1 時間値"), EvidenceGrade.D)]);
    }

    /// <summary>Exhaust fades more slowly than sound, so the usual reach cuts off the far side of a large site.</summary>
    private static void NoteReach(Job job, Site site, Vec2[] places)
    {
        var corners = Box.Around(site.Machines.Select(machine => machine.Place.Bounds)).Ring;
        var reachM = job.Settings.MaxDistanceM;
        var farthestM = places.Select(place => corners.Max(place.DistanceTo)).DefaultIfEmpty().Max();
        if (farthestM > reachM)
        {
            job.Log.Add(NoticeKind.Assumption("machines_beyond_reach",
                $"Machines more than {reachM} m from a place add nothing to it, which lowers the values far from the works. The farthest are up to {Ceiling(farthestM):N0} m away; --max-distance takes them in.",
                $"予測位置から {reachM} m より遠い建設機械は計算に含まれず、工事区域から離れた位置の濃度は低めになります。最も遠いものは最大 {Ceiling(farthestM):N0} m で、--max-distance で含められます。"));
        }
    }

    private static string KeyOf(HourValue value) => value.Pollutant == Pollutant.Nox ? "no2" : "spm";

    private static MapUnit UnitOf(HourValue value) => value.Pollutant == Pollutant.Nox ? AirUnits.Ppm : AirUnits.MgM3;

    private static JsonObject ToJson(HourValue value, OneHourTables tables) => new()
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
        var outside = findings.IsOutsideSite ? new Phrase("the site", "敷地") : new("the work areas", "作業範囲");
        var phaseName = Origin.Shorten(value.Phase.Name ?? "", 30);
var phase = hasPhases ? new Phrase($", phase {phaseName}", $"、工程 {phaseName}") : none;
        var total = tables.Total(value) is { } sum ? new Phrase($" With the background that is {sum:F5}.", $"バックグラウンド濃度との和は {sum:F5} です。") : none;
        var verdict = tables.Meets(value) is not { } meets ? none
            : new Phrase($" It {(meets ? "meets" : "exceeds")} the standard of {MachineExhaust.SpmOneHourStandardMgM3:F2}.", $"環境基準 {MachineExhaust.SpmOneHourStandardMgM3:F2} {(meets ? "以下です" : "を超えます")}。");
        return new Phrase(
            $"{name}, worst hour outside {outside.En}: machines add {tables.Added(value):F5} {unit} at {place.X:F1}, {place.Y:F1} (wind from {value.Direction} at {findings.WindMs} m/s, stability {findings.Stability}{phase.En}).{total.En}{verdict.En}",
            $"{name} の 1 時間値（{outside.Ja}の外の最大）: 付加濃度 {tables.Added(value):F5} {unit}、地点 {place.X:F1}, {place.Y:F1}（風向 {value.Direction}、風速 {findings.WindMs} m/s、大気安定度 {findings.Stability}{phase.Ja}）。{total.Ja}{verdict.Ja}");
    }
}
