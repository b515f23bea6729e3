using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// Traffic that grows as one: a feature of the roads' file, or the features that are the carriageways of one stretch
/// of a divided road. With them go the straights that they have a part in.
/// </summary>
internal sealed class RoadLink(Road[] parts, Straight[] straights)
{
    private readonly HashSet<Origin> features = [.. parts.Select(part => part.Origin)];

    /// <summary>What today's traffic has been multiplied by already, in the roads of its straights.</summary>
    private DayNight InStraights { get; init; } = new(1, 1);

    public Road[] Parts => parts;

    /// <summary>Stands for the link: its longest part, and one with traffic in the open if there is any.</summary>
    public Road Road { get; } = parts.MaxBy(part => (IsOpenRoad(part), part.HasTraffic, Polyline.Length(part.Line)))!;

    public Straight[] Straights => straights;

    public bool IsOpen => IsOpenRoad(Road);

    public static RoadLink[] Of(Site site, RoadSources sources)
    {
        var straights = sources
            .Straights.SelectMany(straight =>
                straight.Spans.Select(span => (span.Road.Origin, Straight: straight)).Distinct()
            )
            .ToLookup(entry => entry.Origin, entry => entry.Straight);
        RoadLink LinkOf(Road[] roads) => new(roads, [.. roads.SelectMany(road => straights[road.Origin]).Distinct()]);

        return [.. site.Corridors.Gather(site.Roads).Select(LinkOf)];
    }

    public bool Owns(Road? road) => road is not null && features.Contains(road.Origin);

    /// <summary>The traffic of all its carriageways abreast of the middle of one of its parts.</summary>
    public double AbreastVph(Road part, Corridors corridors, Period period)
    {
        var line = new MeasuredLine(part.Line);
        var twins = corridors.At(part.Origin, line.PlaceAt(line.LengthM / 2))?.Carriageways ?? [];
        Road? PartAt(Flank twin) =>
            parts.Where(other => other.Origin == twin.Road).MinBy(other => Polyline.Distance(other.Line, twin.Place));

        return part.Traffic[period].Total + twins.Sum(twin => PartAt(twin)?.Traffic[period].Total ?? 0);
    }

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
            sources.WithTraffic(straight, road => Owns(road) ? TrafficAt(road, factors) : road.Traffic)
        );

    public Road[] Scaled(IEnumerable<Road> roads, DayNight factors) =>
        [.. roads.Select(road => Owns(road) ? road with { Traffic = TrafficAt(road, factors) } : road)];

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

    /// <summary>The same link, with today's traffic, among sources in which that was multiplied.</summary>
    public RoadLink Among(RoadSources sources, DayNight factors) =>
        new(parts, [.. sources.Straights.Where(straight => Array.Exists(straight.Spans, span => Owns(span.Road)))])
        {
            InStraights = factors,
        };

    /// <summary>Its own sources, unmerged with those of its neighbours.</summary>
    public LineSource[] Alone(RoadSources sources) =>
        [
            .. straights.SelectMany(straight =>
                sources.WithTraffic(straight, road => Owns(road) ? TrafficAt(road, new(1, 1)) : default).Sources
            ),
        ];

    private static bool IsOpenRoad(Road road) => road.HasTraffic && road.Structure != Structure.Tunnel;

    private DailyTraffic TrafficAt(Road road, DayNight factors) =>
        new(
            road.Traffic.Day * (factors.Day / InStraights.Day),
            road.Traffic.Night * (factors.Night / InStraights.Night)
        );
}
