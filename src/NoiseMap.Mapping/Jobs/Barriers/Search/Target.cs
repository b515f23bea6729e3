using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// <see cref="Building"/> is one without dwellings, such as a school, which is judged at its loudest point.
/// </summary>
internal enum TargetKind
{
    Receiver,
    Dwellings,
    Building,
}

/// <summary>
/// A target's levels behind one wall: all its points, and the one that judges each of its goals. A goal is a dwelling
/// or a receiver.
/// </summary>
internal sealed record Reading(Judged[] Points, Judged?[] Goals, BuildingResult? Building = null)
{
    public static bool Meets(Judged? point) =>
        point?.Verdict is not (Verdict.MeetsDayOnly or Verdict.MeetsNightOnly or Verdict.ExceedsBoth);

    public int Met => Goals.Count(Meets);

    public bool Meets(int goal) => Meets(Goals[goal]);

    public int PointOf(int goal) => Array.IndexOf(Points, Goals[goal]);
}

/// <summary>
/// A receiver or a building to protect. It is solved and judged by the code of a run. One thread at a time.
/// </summary>
internal sealed class Target
{
    private readonly ITileWork work;
    private readonly Func<Reading> latest;

    public Target(ListedReceiver receiver, NoiseScene scene, StandardMap map)
    {
        var tiles = new PointTiles([(receiver.Position, receiver.HeightM)], scene.Groups.Count);
        var requirement = map.At(receiver.Position);
        Kind = TargetKind.Receiver;
        Id = receiver.Id;
        Origin = receiver.Origin;
        Position = receiver.Position;
        work = tiles.Tiles()[0].Open();
        Receiver = receiver;
        latest = () =>
        {
            Judged[] level = [new(receiver.Position, receiver.HeightM, tiles.Energies[0], requirement)];
            return new Reading(level, level);
        };
    }

    /// <summary>Of a building that was not picked, only the dwellings that a run assesses count.</summary>
    public Target(Building building, bool isPicked, NoiseScene scene, StandardMap map)
    {
        var screener = new Screener(0, map, new LevelSpread());
        var solved = default(SolvedFacade);
        Id = building.Id;
        Origin = building.Origin;
        Position = building.Footprint[0].Centroid;
        work = new FacadeTiles([building], scene, facade => solved = facade).Tiles()[0].Open();
        Kind = Occupancy.Of(building).Dwellings > 0 ? TargetKind.Dwellings : TargetKind.Building;
        latest = () =>
        {
            var points = screener.Judge(solved);
            var result = new BuildingResult(building, points, map);
            return new Reading(
                Array.ConvertAll(points, point => point.Level),
                Kind == TargetKind.Building
                    ? [result.Loudest]
                    :
                    [
                        .. result
                            .Dwellings.Where(dwelling => isPicked || dwelling.IsAssessed)
                            .Select(dwelling => dwelling.Point),
                    ],
                result
            );
        };
    }

    public TargetKind Kind { get; }

    public ListedReceiver? Receiver { get; }

    public string Id { get; }

    public Origin Origin { get; }

    public Vec2 Position { get; }

    public Box Bounds => work.Bounds;

    /// <summary>The solver must have begun a tile that holds the <see cref="Bounds"/>.</summary>
    public Reading Solve(PointSolver solver, CancellationToken cancellation)
    {
        var levels = work.Solve(solver, cancellation);
        work.Finish(levels, () => levels);
        return latest();
    }
}
