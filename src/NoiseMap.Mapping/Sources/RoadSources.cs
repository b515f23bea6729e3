using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// A straight part of a chain. Building rows are measured from it, while its sources stay on the true lanes.
/// </summary>
internal sealed class Straight(int number, int chain, Span[] spans)
{
    public const double StripSpacingM = 10;

    public int Number => number;

    public int Chain => chain;

    public Span[] Spans => spans;

    public Vec2 Start { get; } = spans[0].From.Point;

    public Vec2 End { get; } = spans[^1].To.Point;

    public Vec2 Along { get; } = (spans[^1].To.Point - spans[0].From.Point).Unit;

    public double LengthM { get; } = spans[0].From.Point.DistanceTo(spans[^1].To.Point);

    public Vec2 Middle { get; } = Vec2.Lerp(spans[0].From.Point, spans[^1].To.Point, 0.5);

    /// <summary>How many strips stand at full spacing between the middle one and an end.</summary>
    public int WholeStripsPerHalf { get; } =
        (int)Ceiling(spans[0].From.Point.DistanceTo(spans[^1].To.Point) / 2 / StripSpacingM) - 1;

    public LineSource[] Sources { get; set; } = [];

    public Portal[] Portals { get; set; } = [];

    /// <summary>No lane lies farther than this from the straight line.</summary>
    public double SpreadM { get; } = RoadSources.StraightWithinM + 0.6 * spans.Max(span => span.Section.WidthM);

    public Box Bounds => Box.Around(Start, End).Grow(SpreadM);
}

/// <summary>
/// The roads that carry traffic, as straights of line sources and portals. How the features were cut, ordered or drawn
/// leaves no trace in them.
/// </summary>
internal sealed class RoadSources
{
    /// <summary>A straight strays at most this far from its chord.</summary>
    public const double StraightWithinM = 2;
    private const double MergedOverM = 300;

    private readonly EmissionOptions options;
    private readonly Dictionary<Road, Emission[]> emissions = [];
    private readonly List<string?> groups;

    public RoadSources(Site site, EmissionOptions options)
    {
        this.options = options;
        var heights = RoadHeights.Resolve(site.Roads, road => road.HasTraffic, site.Terrain);
        groups = [.. heights.Keys.Select(road => road.Group).Distinct()];
        var chains = RoadChains.Build(heights.Keys);
        var datumM = site.Terrain is null ? LevelGroundM(site.Roads) : 0;
        List<Straight> straights = [];
        foreach (var (number, chain) in chains.Index())
        {
            var spans = ChainProfile.Of(chain, heights, site.Terrain, datumM);
            var corners = Polyline.Corners(chain.Points, StraightWithinM);
            foreach (
                var (first, last) in corners
                    .Zip(corners.Skip(1))
                    .Where(ends => chain.Points[ends.First] != chain.Points[ends.Second])
            )
                straights.Add(new Straight(straights.Count, number, spans[first..last]));
        }
        Straights = straights;
        Decks = new Decks(straights);
        foreach (var straight in straights)
            straight.Sources =
            [
                .. AlikeStretches(straight.Spans)
                    .SelectMany(stretch => SourcesOf(stretch, straight.Chain, EmissionsOf)),
            ];
        Portal.AttachTo(straights, site.Roads, EmissionsOf, groups.IndexOf);
        Index = new BoxIndex(straights.Select(straight => straight.Bounds), cellM: 200);
    }

    public IReadOnlyList<Straight> Straights { get; }

    public BoxIndex Index { get; }

    public Decks Decks { get; }

    /// <summary>The roads' groups by their numbers; null stands for the roads without one.</summary>
    public IReadOnlyList<string?> Groups => groups;

    public IEnumerable<LineSource> All => Straights.SelectMany(straight => straight.Sources);

    /// <summary>Every link in the open air, with its chain.</summary>
    public IEnumerable<(Span Span, int Chain)> OpenSpans =>
        Straights.SelectMany(straight =>
            straight
                .Spans.Where(span => span.Section.Structure != Structure.Tunnel)
                .Select(span => (span, straight.Chain))
        );

    /// <summary>
    /// A straight as it would be if its features had other traffic. Its portals stay as they are. Safe to call from
    /// many threads.
    /// </summary>
    public Straight WithTraffic(Straight straight, Func<Road, DailyTraffic> trafficOf)
    {
        var spans = Array.ConvertAll(straight.Spans, span =>
            span with
            {
                Section = span.Section with { Traffic = trafficOf(span.Road) },
            }
        );
        return new Straight(straight.Number, straight.Chain, spans)
        {
            Sources =
            [
                .. AlikeStretches(spans).SelectMany(stretch => SourcesOf(stretch, straight.Chain, NewEmissions)),
            ],
            Portals = straight.Portals,
        };
    }

    // Without terrain, elevations count from the middle one of the roads at grade, or else from the lowest of all.
    public static double LevelGroundM(IReadOnlyList<Road> roads)
    {
        var atGrade = roads
            .Where(road => road.Structure == Structure.AtGrade)
            .SelectMany(road => road.ElevationsM ?? [])
            .Order()
            .ToList();
        if (atGrade.Count > 0)
            return atGrade[atGrade.Count / 2];
        return roads.SelectMany(road => road.ElevationsM ?? []).DefaultIfEmpty().Min();
    }

    private static IEnumerable<Span[]> AlikeStretches(Span[] spans)
    {
        // Stretches also end at fixed marks, so that an edit to one feature changes no source far along the street.
        double Part(int span) =>
            Round(
                (
                    spans[span].From.ChainageM
                    + spans[span].To.ChainageM
                    - spans[0].From.ChainageM
                    - spans[^1].To.ChainageM
                ) / (2 * MergedOverM)
            );
        for (int from = 0, to; from < spans.Length; from = to)
        {
            for (
                to = from + 1;
                to < spans.Length
                    && spans[to].Section == spans[from].Section
                    && Part(to) == Part(from)
                    && Abs(spans[to].From.ElevationM - spans[to - 1].To.ElevationM) < 0.01;

            )
                to++;
            if (spans[from].Section.Structure != Structure.Tunnel)
                yield return spans[from..to];
        }
    }

    private Emission[] EmissionsOf(Road section) =>
        emissions.TryGetValue(section, out var known) ? known : emissions[section] = NewEmissions(section);

    private Emission[] NewEmissions(Road section) =>
        [
            .. Emission
                .OfVehicles(section, options)
                .Select(
                    (emission, i) => WithPremises(section, emission, road => Emission.OfVehicles(road, options)[i])
                ),
        ];

    private Emission WithPremises(Road section, Emission emission, Func<Road, Emission> emissionOf)
    {
        emission.PremiseGains = options.WithPremises ? Premise.Gains(section, emission, emissionOf) : null;
        return emission;
    }

    private IEnumerable<LineSource> SourcesOf(Span[] stretch, int chain, Func<Road, Emission[]> emissionsOf)
    {
        var section = stretch[0].Section;
        Station[] stations =
        [
            .. stretch
                .Select(span => span.To)
                .Prepend(stretch[0].From)
                .Select(station => station with { ChainageM = station.ChainageM - stretch[0].From.ChainageM }),
        ];
        LineSource Source(Component component, Emission emission, Station[] along) =>
            new(
                component,
                along,
                Array.ConvertAll(stretch, span => span.Road),
                section,
                emission,
                groups.IndexOf(section.Group),
                chain
            );

        var isUnderDeck = Decks.MayCover(stations, section.EdgeM, chain);
        foreach (var emission in emissionsOf(section))
        {
            yield return Source(Component.Direct, emission, stations);
            if (isUnderDeck)
                yield return Source(Component.UndersideReflection, emission, stations);
            if (section is { Structure: Structure.Cut, Slope: 0 })
                yield return Source(Component.CutWallReflection, emission, stations);
        }
        if (section.Structure == Structure.Viaduct)
        {
            var rumble = Emission.OfStructure(section, options.Edition);
            var girders = Array.ConvertAll(stations, station =>
                station with
                {
                    ElevationM = Max(station.ElevationM - section.GirderM, station.GroundM),
                }
            );
            if (rumble.Merged.Strength != default)
                yield return Source(
                    Component.StructureBorne,
                    WithPremises(section, rumble, road => Emission.OfStructure(road, options.Edition)),
                    girders
                );
        }
    }
}
