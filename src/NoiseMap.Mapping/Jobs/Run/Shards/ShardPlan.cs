using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>
/// Finds one shard's share before any building is held. Every shard works it out alike from the same inputs, so they
/// need not talk.
/// </summary>
internal sealed class ShardPlan(Job job, ShardNumber number)
{
    // A building's facades cost as much as this many grid cells, as measured.
    private const double CellsPerBuilding = 6;

    // What a receiver costs besides its roads, in metres of road in reach, as measured.
    private const double FixedRoadM = 4000;

    // The window allows for a building this large, which is kept whole.
    private const double LargestBuildingM = 400;

    // Farther roads are not counted, so that planning stays quick with a long reach.
    private const double MostSquaresAround = 8;
    private Share? share;

    public Share Share => share ??= Plan(BuildingCensus.Of([]));

    /// <summary>
    /// Picks the buildings that the share can feel. A scenario keeps the base's share, so that it reuses the base's
    /// tiles.
    /// </summary>
    public Func<Box, bool> Window(IReadOnlyList<Road> roads, BuildingCensus census)
    {
        var needed = (share ??= Plan(census)).Bounds.Grow(
            TileKeys.BuildingsMatterWithinM(job.Solving) + 2 * Square.SideM + LargestBuildingM
        );
        return job.Settings.Calibrate ? _ => true : needed.Meets;
    }

    private Share Plan(BuildingCensus census)
    {
        var settings = job.Settings;
        var others = SiteLoader.Load(
            (settings with { Buildings = [], Terrain = [], Zones = [], Ground = [], Barriers = [] }).ToInputOptions(),
            job.Workers,
            new()
        );
        var area = new MappedArea(settings, others with { BuildingExtent = census.Extent });
        var listed = others.Site.Receivers.CountBy(receiver => Square.At(receiver.Position)).ToDictionary();
        double Receivers(Square square)
        {
            var mapped =
                square.Bounds.Within(area.Bounds) is { Width: > 0, Height: > 0 } part && area.Contains(part.Centre)
                    ? part.Width * part.Height
                    : 0;
            return listed.GetValueOrDefault(square)
                + (settings.CellM > 0 ? settings.HeightsM.Count * mapped / (settings.CellM * settings.CellM) : 0)
                + (
                    settings.Facades && mapped > 0
                        ? CellsPerBuilding * census.Counts.GetValueOrDefault((square.X, square.Y))
                        : 0
                );
        }
        return new Share(
            RoadInReachM(others.Site.Roads)
                .Select(near => (near.Key, Weight: Receivers(near.Key) * (near.Value + FixedRoadM)))
                .Where(square => square.Weight > 0)
                .ToDictionary(),
            number.Index,
            number.Count
        );
    }

    private Dictionary<Square, double> RoadInReachM(IReadOnlyList<Road> roads)
    {
        var lines = roads.Where(road => road.HasTraffic).Select(road => Polyline.Densified(road.Line, Square.SideM));
        var links = lines.SelectMany(line => line.Zip(line.Skip(1)));
        var lengthsM = links.AggregateBy(
            link => Square.At(link.First),
            0.0,
            (sum, link) => sum + link.First.DistanceTo(link.Second)
        );
        var around = (int)Min(Ceiling(job.Solving.ReachM / Square.SideM), MostSquaresAround);
        return lengthsM
            .SelectMany(own =>
                from y in Enumerable.Range(own.Key.Y - around, 2 * around + 1)
                from x in Enumerable.Range(own.Key.X - around, 2 * around + 1)
                select (Square: new Square(x, y), own.Value)
            )
            .AggregateBy(near => near.Square, 0.0, (sum, near) => sum + near.Value)
            .ToDictionary();
    }
}
