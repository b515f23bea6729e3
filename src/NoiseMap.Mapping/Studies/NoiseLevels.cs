using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Studies;

/// <summary>The levels of one run: a pair of rasters for each height, and each listed receiver's energy by group.</summary>
internal sealed record NoiseLevels(IReadOnlyList<GridLevels> Grids, IReadOnlyList<DayNight[]?> Listed, NoiseScene Scene)
{
    public static NoiseLevels Compute(Job job, Site site, MappedArea area, Grid? grid)
    {
        var scene = new NoiseScene(site, job.Solving, job.Workers, job.Log);
        List<GridLevels> grids = grid is null ? [] : [.. job.Settings.HeightsM.Distinct().Select(heightM => new GridLevels(heightM, new Raster(grid), new Raster(grid)))];
        var listed = new DayNight[]?[site.Receivers.Count];
        var tiles = Tiles.Of([.. site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM))], listed, Tiles.UsualSideM)
            .Concat(grid is null ? [] : Tiles.Of(grids, area.Contains, scene.Footprints, Tiles.UsualSideM));
        TileRunner.Run(scene, tiles, job.Workers, job.ReportReceivers);
        var places = site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM))
            .Concat(grids.SelectMany(layer => layer.Day.Cells.Where(cell => (cell.Column + cell.Row) % 7 == 0).Select(cell => (grid!.Centre(cell.Column, cell.Row), layer.HeightM))));
        ModelNotices.OfScene(site, scene, places, job.Log);
        ModelNotices.OfReceivers(site, scene, listed, job.Log);
        return new NoiseLevels(grids, listed, scene);
    }

    public IEnumerable<double> AllDb(Period period) => Grids.SelectMany(grid => grid[period].Values).Select(value => (double)value)
        .Concat(Listed.Select(byGroup => Tiles.LevelDb(Tiles.Total(byGroup)[period])).OfType<double>());
}
