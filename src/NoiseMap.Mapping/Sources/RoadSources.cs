using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>A straight part of a chain. Building rows are measured from it, while its sources stay on the true lanes.</summary>
internal sealed class Run(int number, int chain, Vec2 start, Vec2 end, LineSource[] sources)
{
    public int Number => number;

    public int Chain => chain;

    public Vec2 Start => start;

    public Vec2 End => end;

    public Vec2 Along { get; } = (end - start).Unit;

    public double LengthM { get; } = start.DistanceTo(end);

    public LineSource[] Sources => sources;

    /// <summary>No lane lies farther than this from the straight line.</summary>
    public double SpreadM { get; } = RoadSources.StraightWithinM + sources.Select(source => source.Section.WidthM * 0.6).DefaultIfEmpty().Max();

    public Box Bounds => Box.Around(start, end).Grow(SpreadM);
}

/// <summary>The roads that carry traffic, as runs of line sources. How the features were cut, ordered or drawn leaves no trace in them.</summary>
internal sealed class RoadSources
{
    public const double StraightWithinM = 2;

    private readonly Edition edition;
    private readonly Dictionary<Road, Emission> emissions = [];
    private readonly List<string?> groups;

    public RoadSources(IReadOnlyList<Road> roads, Edition edition)
    {
        this.edition = edition;
        var sounding = roads.Where(road => road.HasTraffic).ToList();
        groups = [.. sounding.Select(road => road.Group).Distinct()];
        var chains = RoadChains.Build(sounding);
        List<Run> runs = [];
        foreach (var (number, chain) in chains.Index())
        {
            var corners = Polyline.Corners(chain.Points, StraightWithinM);
            foreach (var (first, last) in corners.Zip(corners.Skip(1)).Where(ends => chain.Points[ends.First] != chain.Points[ends.Second]))
                runs.Add(new Run(runs.Count, number, chain.Points[first], chain.Points[last], [.. Cut(chain, first, last)]));
        }
        (Runs, ChainCount) = (runs, chains.Count);
        Index = new BoxIndex(runs.Select(run => run.Bounds), cellM: 200);
    }

    public IReadOnlyList<Run> Runs { get; }

    public BoxIndex Index { get; }

    public int ChainCount { get; }

    /// <summary>The roads' groups by their numbers; null stands for the roads without one.</summary>
    public IReadOnlyList<string?> Groups => groups;

    public IEnumerable<LineSource> All => Runs.SelectMany(run => run.Sources);

    private static Road SectionOf(Link link)
    {
        var road = link.Road with { Origin = default, Id = "", Name = null, Line = [] };
        return !link.IsReversed ? road : road with
        {
            Direction = road.Direction == Direction.Both ? Direction.Both : road.Direction == Direction.Forward ? Direction.Backward : Direction.Forward,
            GradientPct = -road.GradientPct,
            LeftWallM = road.RightWallM,
            RightWallM = road.LeftWallM,
        };
    }

    // Lanes and edges of neighbouring segments meet on the bisector, so that a bend leaves no gap in a wall.
    private static Vec2 Mitre(Vec2[] points, int i)
    {
        var last = points.Length - 1;
        var isRing = last > 2 && points[0] == points[last] && (points[1] - points[0]).Unit.Dot((points[last] - points[last - 1]).Unit) > 0.7;
        var before = (i > 0 ? points[i] - points[i - 1] : isRing ? points[last] - points[last - 1] : points[1] - points[0]).Unit;
        var after = (i < last ? points[i + 1] - points[i] : isRing ? points[1] - points[0] : points[last] - points[last - 1]).Unit;
        return (before + after).Left * (1 / (1 + before.Dot(after)));
    }

    private IEnumerable<LineSource> Cut(Chain chain, int first, int last)
    {
        for (int from = first, to; from < last; from = to)
        {
            var section = SectionOf(chain.Links[from]);
            for (to = from + 1; to < last && SectionOf(chain.Links[to]) == section;)
                to++;
            if (section.Structure == Structure.Tunnel)
                continue;
            if (!emissions.TryGetValue(section, out var emission))
                emissions[section] = emission = new Emission(section, edition);
            var start = from;
            var stations = Polyline.Chainages(chain.Points.AsSpan(from..(to + 1)))
                .Select((chainageM, i) => new Station(chainageM, chain.Points[start + i], Mitre(chain.Points, start + i), 0));
            yield return new LineSource([.. stations], [.. chain.Links[from..to].Select(link => link.Road)], section, emission, groups.IndexOf(section.Group));
        }
    }
}
