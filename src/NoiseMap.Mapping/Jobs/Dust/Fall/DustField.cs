using System.Runtime.Intrinsics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>
/// What falls on a place in a month, in t/km². <see cref="PerCoefficient"/> is what the haul roads would lay if every
/// coefficient were 1.
/// </summary>
internal sealed record DustAt(Vec2 Position, Seasonal Roads, Seasonal PerCoefficient, Seasonal[] ByPhase)
{
    /// <summary>Of the phase that lays most here in each season.</summary>
    public Seasonal Areas { get; } = ByPhase.Aggregate(Seasonal.Zero, Vector256.Max);

    public Seasonal Total => Roads + Areas;

    public Seasonal TotalWith(HaulSurface everywhere) => PerCoefficient * DustFall.Coefficient(everywhere) + Areas;
}

/// <summary>
/// The dust of a site at any place. A season without wind gives zeros at points, which <see cref="Seasons"/> tells from
/// no dust, and has no raster.
/// </summary>
internal sealed class DustField
{
    private const int Year = 4;

    private readonly Seasonal[] winds;
    private readonly DustTree? roads;
    private readonly DustTree? perCoefficient;
    private readonly DustTree?[] phases;
    private readonly double reachM;
    private readonly bool isPrecise;

    public DustField(DustSources sources, WindClimate wind, double daysPerMonth, double reachM, bool isPrecise)
    {
        static DustTree? Tree(IEnumerable<DustPatch> patches) =>
            patches.ToArray() is { Length: > 0 } some ? new DustTree(some) : null;

        this.reachM = reachM;
        this.isPrecise = isPrecise;
        Seasons = [.. DustSeasons.All.Where(wind.Seasons.ContainsKey)];
        winds =
        [
            .. Enumerable
                .Range(0, WindRose.Points)
                .Select(point =>
                    DustSeasons.Each(season =>
                        wind.Seasons.TryGetValue(season, out var rose) && rose.Shares[point] > 0
                            ? daysPerMonth * DustFall.WindWeight(rose.Shares[point], rose.SpeedsMs[point])
                            : 0
                    )
                ),
        ];
        roads = Tree(
            sources.Lanes.Select(lane => new DustPatch([lane.Ring], lane.Road.Vehicles * lane.Road.Coefficient))
        );
        perCoefficient = Tree(sources.Lanes.Select(lane => new DustPatch([lane.Ring], lane.Road.Vehicles)));
        phases = [.. sources.Phases.Select(phase => Tree(phase.Areas.SelectMany(area => area.Patches)))];
    }

    /// <summary>Those whose wind is known.</summary>
    public IReadOnlyList<Season> Seasons { get; }

    /// <summary>The point of the compass whose wind brings the most dust over the year.</summary>
    public int DustiestWind => Enumerable.Range(0, WindRose.Points).MaxBy(point => Vector256.Sum(winds[point]));

    /// <summary>A scan is only as exact as a map, and leaves out <see cref="DustAt.PerCoefficient"/>.</summary>
    public DustAt[] AtPoints(IReadOnlyList<Vec2> places, Workers workers, bool isScan = false)
    {
        DustTree?[] parts = [roads, isScan ? null : perCoefficient, .. phases];
        var solver = new Solver(
            (place, values) =>
            {
                for (var i = 0; i < parts.Length; i++)
                    (isScan ? OnMap(parts[i], place) : At(parts[i], place)).CopyTo(values[(Year * i)..]);
            }
        );
        return
        [
            .. new FieldTiles(Year * parts.Length, () => solver, workers)
                .AtPoints([.. places.Select(place => (place, 0.0))])
                .Select(
                    (values, i) =>
                        new DustAt(
                            places[i],
                            Vector256.Create(values),
                            Vector256.Create(values, Year),
                            [.. phases.Select((_, phase) => Vector256.Create(values, Year * (phase + 2)))]
                        )
                ),
        ];
    }

    /// <summary>The total in each of <see cref="Seasons"/>.</summary>
    public Raster[] OnGrid(Grid grid, Func<Vec2, bool> isMapped, Workers workers, Action<long, long> progress)
    {
        var solver = new Solver(
            (place, values) =>
            {
                var total = Seasonal.Zero;
                foreach (var phase in phases)
                    total = Vector256.Max(total, OnMap(phase, place));
                total += OnMap(roads, place);
                for (var i = 0; i < values.Length; i++)
                    values[i] = total.In(Seasons[i]);
            }
        );
        return new FieldTiles(Seasons.Count, () => solver, workers, progress).OnGrid(grid, 0, isMapped);
    }

    private Seasonal OnMap(DustTree? tree, Vec2 place)
    {
        if (isPrecise)
            return At(tree, place);
        var sum = Seasonal.Zero;
        tree?.AddForMap(place, winds, reachM, ref sum);
        return Vector256.Max(sum, Seasonal.Zero);
    }

    // Near edges are taken from far ones, so rounding may leave a trace below zero.
    private Seasonal At(DustTree? tree, Vec2 place) =>
        tree is null ? Seasonal.Zero : Vector256.Max(tree.At(place, winds, reachM, isPrecise), Seasonal.Zero);

    /// <summary>The method knows one height only, and the trees need no tiles.</summary>
    private sealed class Solver(Action<Vec2, Span<double>> solve) : IFieldSolver
    {
        public void BeginTile(Box bounds) { }

        public void Solve(Vec2 place, double heightM, Span<double> values) => solve(place, values);
    }
}
