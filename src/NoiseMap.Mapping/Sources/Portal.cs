using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// Vehicles in a tunnel as they are heard from outside: a point source at their apparent depth, across from the
/// centreline as seen looking out.
/// </summary>
internal readonly record struct ApparentSource(int Lane, double LeftM, double DepthM, DayNight Strength);

/// <summary>
/// Where a tunnel opens. All its traffic is heard here, as point sources inside and one source spread over the opening.
/// </summary>
internal sealed class Portal
{
    // Point sources inside stand this far apart, as those of the precise solver do.
    private const double StepM = 0.5;

    // Traffic deeper in a tunnel is left out.
    private const double DeepestM = 5000;

    // Points of a lane whose depths differ by less than this share are merged for the default solver.
    private const double MergedWithinShare = 0.1;

    // The same across all lanes, for a portal that matters little.
    private const double CoarseWithinShare = 0.7;

    private Portal(
        List<(Span Span, bool IsInward)> inside,
        Func<Road, Emission[]> emissionsOf,
        Func<string?, int> groupOf
    )
    {
        var (first, isInward) = inside[0];
        var (mouth, next) = isInward ? (first.From, first.To) : (first.To, first.From);
        Mouth = new Spot(mouth.Point, mouth.ElevationM);
        Outward = (mouth.Point - next.Point).Unit;
        Opening = Opening.Of(first.Section);
        Road = first.Road;
        Group = groupOf(first.Section.Group);
        SpectrumFactor = emissionsOf(first.Section)[0].SpectrumFactor;
        List<ApparentSource> points = [];
        // The apparent depth a·x grows by each piece's own a, which averages a by length.
        var depthM = 0.0;
        var apparentM = 0.0;
        foreach (var (span, inward) in inside)
        {
            var lengthM = span.To.ChainageM - span.From.ChainageM;
            var stepM = lengthM / Ceiling(lengthM / StepM);
            for (var alongM = stepM / 2; alongM < lengthM; alongM += stepM)
            {
                var heardAtM = apparentM + span.Section.TunnelAbsorption * alongM;
                foreach (var lane in emissionsOf(span.Section).SelectMany(emission => emission.Lanes))
                {
                    var leftM = Clamp(
                        inward ? -lane.OffsetM : lane.OffsetM,
                        -0.95 * Opening.HalfWidthM,
                        0.95 * Opening.HalfWidthM
                    );
                    points.Add(
                        new ApparentSource(
                            inward == isInward ? lane.Number : span.Section.Lanes + 1 - lane.Number,
                            leftM,
                            heardAtM,
                            lane.Strength * stepM
                        )
                    );
                    SpreadStrength +=
                        lane.Strength * (stepM * (Opening.ShareFrom(heardAtM) - Opening.ShareFrom(depthM + alongM)));
                }
            }
            depthM += lengthM;
            apparentM += span.Section.TunnelAbsorption * lengthM;
        }
        Points = [.. points];
        MergedPoints = Merged(
            points.GroupBy(point => (point.Lane, point.LeftM, Floor(Log(point.DepthM + 3) / MergedWithinShare)))
        );
        CoarsePoints = Merged(
            points
                .Select(point => point with { Lane = 0, LeftM = 0 })
                .GroupBy(point => Floor(Log(point.DepthM + 3) / CoarseWithinShare))
        );
        PremiseGains = emissionsOf(first.Section)[0].PremiseGains;
        WholeStrength = CoarsePoints.Aggregate(SpreadStrength, (sum, point) => sum + point.Strength);
        Parts = Opening.Parts;
    }

    public Road Road { get; }

    public int Group { get; }

    public Spot Mouth { get; }

    public Vec2 Outward { get; }

    public Opening Opening { get; }

    public double SpectrumFactor { get; }

    /// <summary>One for every half metre of every lane.</summary>
    public ApparentSource[] Points { get; }

    /// <summary>The same, with neighbours merged.</summary>
    public ApparentSource[] MergedPoints { get; }

    /// <summary>A handful on the centreline, for a portal that is one sound among many.</summary>
    public ApparentSource[] CoarsePoints { get; }

    /// <summary>Of all its sources together.</summary>
    public DayNight WholeStrength { get; }
    public DayNight[]? PremiseGains { get; }
    public Vec2[] Parts { get; }

    public DayNight SpreadStrength { get; }

    /// <summary>
    /// A tunnel opens wherever no other piece of tunnel carries it on, so its pieces may be drawn in any order and
    /// direction.
    /// </summary>
    public static void AttachTo(
        IReadOnlyList<Straight> straights,
        IReadOnlyList<Road> roads,
        Func<Road, Emission[]> emissionsOf,
        Func<string?, int> groupOf
    )
    {
        static Vec2 Heading((Span Span, bool IsInward) way) =>
            (way.Span.To.Point - way.Span.From.Point).Unit * (way.IsInward ? 1 : -1);
        static IEnumerable<(Span Span, bool IsInward)> Ways(Straight straight) =>
            straight
                .Spans.Where(span => span.Section.Structure == Structure.Tunnel)
                .SelectMany(span => new[] { (span, true), (span, false) });

        var leaving = straights.SelectMany(Ways).ToLookup(way => (way.IsInward ? way.Span.From : way.Span.To).Point);
        (Span Span, bool IsInward) Onward((Span Span, bool IsInward) way)
        {
            var end = way.IsInward ? way.Span.To : way.Span.From;
            var ahead = leaving[end.Point].Where(next => Heading(next).Dot(Heading(way)) > -0.5);
            return ahead.OrderByDescending(next => Heading(next).Dot(Heading(way))).FirstOrDefault();
        }

        List<(Span, bool)> Inside((Span Span, bool IsInward) way)
        {
            List<(Span, bool)> path = [];
            var seen = new HashSet<Span>(ReferenceEqualityComparer.Instance);
            for (var depthM = 0.0; way.Span is not null && seen.Add(way.Span) && depthM < DeepestM; way = Onward(way))
            {
                path.Add(way);
                depthM += way.Span.To.ChainageM - way.Span.From.ChainageM;
            }
            return path;
        }

        var isCutOff = CutOffEnds(straights, roads);
        foreach (var straight in straights)
            straight.Portals =
            [
                .. Ways(straight)
                    .Where(way => Onward((way.Span, !way.IsInward)).Span is null)
                    .Where(way => !isCutOff(straight, way.Span, (way.IsInward ? way.Span.From : way.Span.To).Point))
                    .Select(way => new Portal(Inside(way), emissionsOf, groupOf)),
            ];
    }

    /// <summary>
    /// Where a map's road goes underground and then just ends, the extract has cut it off, and there is no portal.
    /// </summary>
    private static Func<Straight, Span, Vec2, bool> CutOffEnds(
        IReadOnlyList<Straight> straights,
        IReadOnlyList<Road> roads
    )
    {
        // A road that ends this near a tunnel's end leads into it.
        const double meetingM = 5;
        var openChains = straights
            .Where(straight => Array.Exists(straight.Spans, span => span.Section.Structure != Structure.Tunnel))
            .Select(straight => straight.Chain)
            .ToHashSet();
        List<Vec2[]> open = [.. roads.Where(road => road.Structure != Structure.Tunnel).Select(road => road.Line)];
        var index = new Lazy<BoxIndex>(() => new BoxIndex(open.Select(line => Box.Around(line)), cellM: 200));
        return (straight, span, end) =>
            span.Road.Layer is not null
            && openChains.Contains(straight.Chain)
            && !index
                .Value.Find(Box.Around(end).Grow(meetingM))
                .Exists(i => Polyline.Distance(open[i], end) <= meetingM);
    }

    private static ApparentSource[] Merged(IEnumerable<IEnumerable<ApparentSource>> groups) =>
        [
            .. groups.Select(alike =>
                alike.First() with
                {
                    DepthM = alike.Average(point => point.DepthM),
                    Strength = alike.Aggregate(default(DayNight), (sum, point) => sum + point.Strength),
                }
            ),
        ];
}
