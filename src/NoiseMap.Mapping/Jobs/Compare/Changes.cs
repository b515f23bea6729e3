using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>One period's levels over the area that both runs cover.</summary>
internal sealed record GridChange(Period Period, Raster Before, Raster After, Raster Difference);

/// <summary>Assessed dwellings, by what became of them.</summary>
internal sealed record DwellingChange(double BroughtWithin, double NewlyExceeding, double Removed);

/// <summary>The cells, receivers and buildings of two runs, side by side.</summary>
internal sealed class Changes(StoredRun before, StoredRun after)
{
    public IReadOnlyList<GridChange> Grids { get; } =
    [.. PeriodsOnGrids(before, after).Select(period => OnGrid(before, after, period)).OfType<GridChange>()];

    public List<RowPair> Receivers { get; } =
        Pair(before, after, "receivers.csv", ["x", "y", "height_m"], ["verdict", "limit_day", "limit_night"]);

    public List<RowPair> Buildings { get; } =
        Pair(
            before,
            after,
            "buildings.csv",
            ["x", "y"],
            ["verdict", "dwellings_assessed", "meets_both", "meets_day_only", "meets_night_only", "exceeds_both"]
        );

    public bool HaveAnythingInCommon => Grids.Count > 0 || Receivers.Concat(Buildings).Any(pair => pair.IsInBoth);

    public static IEnumerable<Period> PeriodsOnGrids(StoredRun before, StoredRun after) =>
        Periods.Both.Where(period => before.Has(RasterName(period)) && after.Has(RasterName(period)));

    /// <summary>A building's dwellings above the standard. Null where the run does not have the building.</summary>
    public static double? Exceeding(StoredRow? building) =>
        building?.Number("meets_day_only") + building?.Number("meets_night_only") + building?.Number("exceeds_both");

    public DwellingChange Dwellings()
    {
        var change = new DwellingChange(0, 0, 0);
        foreach (var (earlier, later) in Buildings)
        {
            var more = (Exceeding(later) ?? 0) - (Exceeding(earlier) ?? 0);
            if (later is null)
                change = change with { Removed = change.Removed + (earlier!.Number("dwellings_assessed") ?? 0) };
            else if (more > 0)
                change = change with { NewlyExceeding = change.NewlyExceeding + more };
            else
                change = change with { BroughtWithin = change.BroughtWithin - more };
        }
        return change;
    }

    private static string RasterName(Period period) => $"laeq_{period.Key()}.tif";

    /// <summary>Rows are matched by place, since ids may be mere numbers in a file's order.</summary>
    private static List<RowPair> Pair(
        StoredRun before,
        StoredRun after,
        string name,
        string[] placeColumns,
        string[] otherColumns
    )
    {
        string PlaceOf(StoredRow row) => string.Join(' ', placeColumns.Select(column => row[column]));

        if (!before.Has(name) || !after.Has(name))
            return [];
        string[] needed = ["id", "laeq_day", "laeq_night", .. placeColumns, .. otherColumns];
        var unmatched = after
            .Rows(name, needed)
            .GroupBy(PlaceOf)
            .ToDictionary(same => same.Key, same => new Queue<StoredRow>(same));
        List<RowPair> pairs = [];
        foreach (var row in before.Rows(name, needed))
        {
            var twins = unmatched.GetValueOrDefault(PlaceOf(row));
            pairs.Add(new RowPair(row, twins?.Count > 0 ? twins.Dequeue() : null));
        }
        pairs.AddRange(unmatched.Values.SelectMany(rest => rest).Select(row => new RowPair(null, row)));
        return pairs;
    }

    /// <summary>Null where no cell has a level in both.</summary>
    private static GridChange? OnGrid(StoredRun before, StoredRun after, Period period)
    {
        var earlier = before.Raster(RasterName(period));
        var later = after.Raster(RasterName(period));
        if (earlier.Bounds.Within(later.Bounds) is not { Width: > 0, Height: > 0 } shared)
            return null;

        var grid = Grid.Covering(shared, earlier.Cell.X);
        var change = new GridChange(period, new Raster(grid), new Raster(grid), new Raster(grid));
        for (var row = 0; row < grid.Rows; row++)
        {
            for (var column = 0; column < grid.Columns; column++)
            {
                var beforeDb = CellAt(earlier, grid.Centre(column, row));
                var afterDb = CellAt(later, grid.Centre(column, row));
                change.Before[column, row] = beforeDb;
                change.After[column, row] = afterDb;
                change.Difference[column, row] = afterDb - beforeDb;
            }
        }
        return change.Difference.Values.Any() ? change : null;
    }

    private static float CellAt(ElevationGrid grid, Vec2 centre)
    {
        var row = (int)Round((grid.FirstCentre.Y - centre.Y) / grid.Cell.Y);
        var column = (int)Round((centre.X - grid.FirstCentre.X) / grid.Cell.X);
        return grid.Cells[row * grid.Columns + column];
    }
}
