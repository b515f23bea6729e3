using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>One feature of the roads' file, with the straights that it has a part in.</summary>
internal sealed class RoadLink(Road[] parts, Straight[] straights)
{
    public Road[] Parts => parts;

    /// <summary>The attributes that its parts share.</summary>
    public Road Road => parts[0];

    public Straight[] Straights => straights;

    public bool IsOpen => Road.HasTraffic && Road.Structure != Structure.Tunnel;

    public static RoadLink[] Of(Site site, RoadSources sources)
    {
        var straights = sources
            .Straights.SelectMany(straight =>
                straight.Spans.Select(span => (span.Road.Origin, Straight: straight)).Distinct()
            )
            .ToLookup(entry => entry.Origin, entry => entry.Straight);
        return
        [
            .. site
                .Roads.GroupBy(road => road.Origin)
                .Select(parts => new RoadLink([.. parts], [.. straights[parts.Key]])),
        ];
    }

    public bool Owns(Road? road) => road?.Origin == Road.Origin;

    public double FromEdgeM(Vec2 place)
    {
        var leastM = double.PositiveInfinity;
        foreach (var part in parts)
        {
            for (var i = 1; i < part.Line.Length; i++)
                leastM = Min(leastM, place.DistanceTo(part.Line[i - 1], part.Line[i]) - part.EdgeM);
        }
        return leastM;
    }

    /// <summary>
    /// Its straights with its own traffic multiplied, and that of the other features in them as it is.
    /// </summary>
    public Straight[] Scaled(RoadSources sources, DayNight factors) =>
        Array.ConvertAll(straights, straight =>
            sources.WithTraffic(straight, road => Owns(road) ? TrafficAt(factors) : road.Traffic)
        );

    public Road[] Scaled(IEnumerable<Road> roads, DayNight factors) =>
        [.. roads.Select(road => Owns(road) ? road with { Traffic = TrafficAt(factors) } : road)];

    /// <summary>
    /// Where two ways on from a junction are equally straight, traffic decides which one continues the street.
    /// </summary>
    public bool ChainsOtherwiseAt(RoadSources sources, DayNight factors)
    {
        static IEnumerable<(Origin, int, int)> Course(Road[] roads) =>
            RoadChains
                .Build(roads)
                .SelectMany(chain =>
                    chain.Links.Select(link => (link.Road.Origin, link.From, link.To)).Append(default)
                );

        Road[] near =
        [
            .. straights
                .SelectMany(straight => sources.Index.Find(straight.Bounds))
                .SelectMany(straight => sources.Straights[straight].Spans)
                .Select(span => span.Road)
                .Distinct<Road>(ReferenceEqualityComparer.Instance),
        ];
        return !Course(near).SequenceEqual(Course(Scaled(near, factors)));
    }

    /// <summary>The same link, with today's traffic, among other sources.</summary>
    public RoadLink Among(RoadSources sources) =>
        new(parts, [.. sources.Straights.Where(straight => Array.Exists(straight.Spans, span => Owns(span.Road)))]);

    /// <summary>Its own sources, unmerged with those of its neighbours.</summary>
    public LineSource[] Alone(RoadSources sources) =>
        [
            .. straights.SelectMany(straight =>
                sources.WithTraffic(straight, road => Owns(road) ? Road.Traffic : default).Sources
            ),
        ];

    private DailyTraffic TrafficAt(DayNight factors) =>
        new(Road.Traffic.Day * factors.Day, Road.Traffic.Night * factors.Night);
}
