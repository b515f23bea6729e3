using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Jobs.Section;

/// <summary>One point of a section's table.</summary>
internal sealed record SectionRow(
    string Side,
    double FromEdgeM,
    Vec2 Position,
    double HeightM,
    DayNight Energy = default
);

/// <summary>The rasters' X is the distance along the line, and their Y the elevation times the stretch.</summary>
internal sealed record SectionPlane(GridLevels Levels, double Stretch, SectionDrawing Drawing);

/// <summary>Solves the cells of a vertical plane, and the points of its table.</summary>
internal sealed class SectionSolver(Job job, NoiseScene scene)
{
    private const int Columns = 220;

    // The plane shows at least this much air above the highest thing that it cuts.
    private const double AboveM = 18;

    // And this share of its height under the lowest ground.
    private const double BelowShare = 0.06;

    private const double AveragedEveryM = 1;

    public SectionPlane SolvePlane(Vec2 start, Vec2 end, double topStoreyM)
    {
        var drawing = new SectionDrawing(scene, start, end);
        var lengthM = start.DistanceTo(end);
        var (lowestM, highestM) = drawing.Elevations;
        var tallM = highestM - lowestM + Max(AboveM, topStoreyM + Facades.StoreyM);
        var stretch = Max(1, Pens.RoundStep(0.5 * lengthM / tallM));
        var bounds = new Box(0, stretch * (lowestM - BelowShare * tallM), lengthM, stretch * (lowestM + tallM));
        var grid = Grid.Covering(bounds, Max(lengthM, tallM) / Columns);
        var cells = (
            from column in Enumerable.Range(0, grid.Columns)
            let place = Vec2.Lerp(start, end, grid.Centre(column, 0).X / lengthM)
            let groundM = scene.Obstacles.Relief.ElevationAt(place)
            let roofM = scene.RoofAt(place) ?? groundM
            from row in Enumerable.Range(0, grid.Rows)
            let elevationM = grid.Centre(column, row).Y / stretch
            where elevationM > Max(groundM, roofM)
            select (column, row, Point: (place, elevationM - groundM))
        ).ToList();

        var levels = new GridLevels(0, new Raster(grid), new Raster(grid));
        foreach (var (cell, energy) in cells.Zip(Solve(cells.ConvertAll(cell => cell.Point))))
        {
            levels.Day[cell.column, cell.row] = (float)(energy.DayDb ?? double.NaN);
            levels.Night[cell.column, cell.row] = (float)(energy.NightDb ?? double.NaN);
        }
        return new SectionPlane(levels, stretch, drawing);
    }

    /// <summary>
    /// Gives each row its energy, averaged along the road where that is asked for. Places inside buildings are left
    /// out.
    /// </summary>
    public List<SectionRow> SolveMeans(List<SectionRow> rows, Vec2 along)
    {
        var lengthM = job.Settings.AverageAlongM;
        var count = (int)Max(1, Round(lengthM / AveragedEveryM));
        List<(int Row, Vec2 Position, double HeightM)> samples =
        [
            .. from row in rows.Index()
            from i in Enumerable.Range(0, count)
            let position = row.Item.Position + along * ((i + 0.5) / count - 0.5) * lengthM
            where !(scene.Footprints.BuildingAt(position)?.HeightM > row.Item.HeightM)
            select (row.Index, position, row.Item.HeightM),
        ];
        var energies = Solve(samples.ConvertAll(sample => (sample.Position, sample.HeightM)));
        var byRow = samples.Zip(energies).ToLookup(entry => entry.First.Row, entry => entry.Second);
        return [.. rows.Select((row, i) => row with { Energy = Mean([.. byRow[i]]) })];
    }

    private static DayNight Mean(List<DayNight> energies) =>
        energies.Aggregate(default(DayNight), (sum, energy) => sum + energy * (1.0 / energies.Count));

    private DayNight[] Solve(List<(Vec2, double)> points) =>
        Array.ConvertAll(TileRunner.Solve(scene, points, job.Workers, job.ReportReceivers), byGroup =>
            DayNight.Sum(byGroup)
        );
}
