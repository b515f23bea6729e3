using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// Keeps walls out of the median. Where another carriageway of the road lies on the wanted side and on the same level,
/// the outermost one takes the wall over. A sign is 1 for the left of a span, and −1 for its right.
/// </summary>
internal sealed class OuterEdges(Corridors corridors, IEnumerable<Span> allSpans)
{
    // Spans are judged in steps of this, and a wall that is handed over covers as much on each side.
    private const double StepM = 5;

    private readonly ILookup<Origin, Span> spansOf = allSpans.ToLookup(span => span.Road.Origin);
    private readonly Dictionary<Span, HashSet<int>> wanted = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Origin, List<(Vec2 Place, Vec2 Outward)>> handed = [];

    public void Want(Span span, int sign)
    {
        wanted.TryAdd(span, []);
        wanted[span].Add(sign);
        var outward = Outward(span, sign);
        foreach (var share in Steps(span).Select(step => (step.From + step.To) / 2))
        {
            if (TwinBeyond(span, share, outward) is not { } twin)
                continue;
            handed.TryAdd(twin.Road, []);
            handed[twin.Road].Add((twin.Place, outward));
        }
    }

    public bool MayTakeOver(Span span) => handed.ContainsKey(span.Road.Origin);

    /// <summary>From and to which share of a span the wall stands on one side.</summary>
    public List<(double From, double To)> PartsOf(Span span, int sign)
    {
        var isWanted = wanted.GetValueOrDefault(span)?.Contains(sign) == true;
        var outward = Outward(span, sign);
        bool IsHandedOver(Vec2 place) =>
            MayTakeOver(span)
            && handed[span.Road.Origin]
                .Exists(mark => mark.Place.DistanceTo(place) <= 1.5 * StepM && mark.Outward.Dot(outward) > 0);

        List<(double From, double To)> parts = [];
        foreach (var step in isWanted || MayTakeOver(span) ? Steps(span) : [])
        {
            var share = (step.From + step.To) / 2;
            if (!(isWanted || IsHandedOver(PlaceAt(span, share))) || TwinBeyond(span, share, outward) is not null)
                continue;
            if (parts.Count > 0 && parts[^1].To == step.From)
                parts[^1] = (parts[^1].From, step.To);
            else
                parts.Add(step);
        }
        return parts;
    }

    private static Vec2 Outward(Span span, int sign) => (span.To.Point - span.From.Point).Unit.Left * sign;

    private static Vec2 PlaceAt(Span span, double share) => Vec2.Lerp(span.From.Point, span.To.Point, share);

    private static double HeightAt(Span span, Vec2 place) =>
        double.Lerp(span.From.ElevationM, span.To.ElevationM, place.FootOn(span.From.Point, span.To.Point));

    private static IEnumerable<(double From, double To)> Steps(Span span)
    {
        var count = (int)Ceiling(span.From.Point.DistanceTo(span.To.Point) / StepM);
        return Enumerable.Range(0, count).Select(step => ((double)step / count, (step + 1.0) / count));
    }

    /// <summary>The outermost carriageway in a direction, where it passes abreast of this very place.</summary>
    private Flank? TwinBeyond(Span span, double share, Vec2 outward)
    {
        var place = PlaceAt(span, share);
        if (corridors.At(span.Road.Origin, place) is not { } cut)
            return null;
        bool IsOnOurLevel(Flank twin) =>
            spansOf[twin.Road].MinBy(other => twin.Place.DistanceTo(other.From.Point, other.To.Point)) is { } nearest
            && Abs(HeightAt(nearest, twin.Place) - HeightAt(span, place)) < DeckScreens.SameLevelM;

        var beyond =
            from twin in cut.Carriageways
            let beyondM = outward.Dot(twin.Place - cut.Place)
            where beyondM > 0 && IsOnOurLevel(twin)
            orderby beyondM descending
            select (Flank?)(twin with { Place = twin.Place + (place - cut.Place) });
        return beyond.FirstOrDefault();
    }
}
