using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The counts and ranges of a run, for its record and its result.</summary>
internal sealed class RunFigures
{
    private readonly Findings findings;
    private readonly PurposeAccount purpose;

    public RunFigures(Findings findings, TileCounts tiles)
    {
        this.findings = findings;
        purpose = new PurposeAccount(findings.Site, findings.Scene);
        Tally = Tally.Of(findings.Dwellings);
        Counts = RunRecord.Counts(findings.Site);
        if (findings.Buildings.Count > 0)
        {
            foreach (var verdict in Enum.GetValues<Verdict>())
                Counts["dwellings_" + Terms.Of(verdict).Code] = Tally[verdict];
        }
        Counts["grid_cells"] = findings.Grids.Sum(grid => (long)grid.Day.Grid.Columns * grid.Day.Grid.Rows);
        Counts["grid_cells_with_level"] = findings.OnGrids.Count;
        Counts["facade_points"] = findings.Buildings.Sum(building => (long)building.PointCount);
        Counts["dwellings_assessed"] = Tally.Total;
        Counts["tiles_computed"] = tiles.Computed;
        Counts["tiles_reused"] = tiles.Reused;
    }

    public Tally Tally { get; }

    public Dictionary<string, long> Counts { get; }

    /// <summary>Null where no receiver has a level.</summary>
    public LevelRange? RangeOf(Period period)
    {
        var cells = findings.OnGrids[period];
        var points = findings.AtPoints[period];
        var range = new LevelRange(Min(cells.LowestDb, points.LowestDb), Max(cells.HighestDb, points.HighestDb));
        return range.LowestDb <= range.HighestDb ? range : null;
    }

    public JsonObject Record() =>
        new()
        {
            ["estimate"] = findings.Site.IsEstimate,
            ["purpose"] = purpose.Code,
            ["premises"] = JsonValues.List(purpose.Premises.Select(Json)),
            ["counts"] = JsonValues.Map(Counts),
            ["levels"] = JsonValues.Map(Periods.Both.Select(period => ("laeq_" + period.Key(), Json(RangeOf(period))))),
            ["measurements"] = JsonValues.Map(
                Periods.Both.Select(period => (period.Key(), Json(findings.AgreementBy(period))))
            ),
            ["scenarios"] = JsonValues.Of(findings.Scenarios.Select(scenario => scenario.Name)),
        };

    private static JsonNode? Json(PremiseWorth premise) =>
        new JsonObject
        {
            ["premise"] = premise.Code,
            ["roads"] = premise.Roads,
            ["day_db"] = premise.DayDb is { } dayDb ? Round(dayDb, 2) : null,
            ["night_db"] = premise.NightDb is { } nightDb ? Round(nightDb, 2) : null,
        };

    private static JsonNode? Json(LevelRange? range) =>
        range is { } known
            ? new JsonObject { ["min"] = Round(known.LowestDb, 2), ["max"] = Round(known.HighestDb, 2) }
            : null;

    private static JsonNode? Json(Agreement? fit)
    {
        if (fit is null)
            return null;
        return new JsonObject
        {
            ["count"] = fit.Count,
            ["bias_db"] = Round(fit.BiasDb, 2),
            ["spread_db"] = fit.SpreadDb is { } db ? Round(db, 2) : null,
        };
    }
}
