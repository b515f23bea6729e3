using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// A viaduct's deck where it passes a point: the centreline's nearest place, its direction, and how far to its left the
/// point lies.
/// </summary>
internal readonly record struct DeckSection(int Chain, Road Section, Spot Centre, Vec2 Along, double LeftM)
{
    public double UndersideM => Centre.Z - Section.GirderM;

    public bool Covers => Abs(LeftM) < Section.EdgeM;
}

/// <summary>The viaducts' decks, indexed by place.</summary>
internal sealed class Decks
{
    /// <summary>An underside reflects the roads up to this far outside its edge.</summary>
    public const double ReflectsWithinM = 30;

    private readonly (Span Span, int Chain)[] spans;
    private readonly BoxIndex index;

    public Decks(IEnumerable<Straight> straights)
    {
        spans =
        [
            .. straights.SelectMany(straight => straight.Spans.Where(IsDeck).Select(span => (span, straight.Chain))),
        ];
        index = new BoxIndex(
            spans.Select(deck =>
                Box.Around(deck.Span.From.Point, deck.Span.To.Point).Grow(deck.Span.Section.EdgeM + ReflectsWithinM)
            ),
            cellM: 25
        );
    }

    /// <summary>A bridge too low for anything to pass under screens as a bank does.</summary>
    public static bool IsDeck(Span span) =>
        span.Section.Structure == Structure.Viaduct
        && (span.From.HeightM + span.To.HeightM) / 2 > span.Section.GirderM + 0.5;

    public bool MayCover(Station[] stations, double marginM, int chain)
    {
        bool IsUnderDeck(Station start, Station end)
        {
            var lowestM = Min(start.ElevationM, end.ElevationM);
            foreach (var found in index.Find(Box.Around(start.Point, end.Point).Grow(marginM)))
            {
                var deck = spans[found].Span;
                var undersideM = Max(deck.From.ElevationM, deck.To.ElevationM) - deck.Section.GirderM;
                if (spans[found].Chain != chain && undersideM > lowestM + 1)
                    return true;
            }
            return false;
        }

        return spans.Length > 0 && stations.Zip(stations.Skip(1)).Any(ends => IsUnderDeck(ends.First, ends.Second));
    }

    public bool MayBeNear(Vec2 point) => !index.At(point).IsEmpty;

    /// <summary>Replaces the list's content with the decks beside or over a point, one for each chain.</summary>
    public void Near(Vec2 point, List<DeckSection> found)
    {
        found.Clear();
        foreach (var i in index.At(point))
        {
            var ((from, to, _, section), chain) = spans[i];
            // The mitres share out a bend between its two links, without a gap.
            if (from.Mitre.Cross(point - from.Point) > 0 || to.Mitre.Cross(point - to.Point) <= 0)
                continue;
            var along = (to.Point - from.Point).Unit;
            var share = point.FootOn(from.Point, to.Point);
            var deck = new DeckSection(
                chain,
                section,
                new Spot(Vec2.Lerp(from.Point, to.Point, share), double.Lerp(from.ElevationM, to.ElevationM, share)),
                along,
                along.Cross(point - from.Point)
            );
            var rival = found.Count - 1;
            while (rival >= 0 && found[rival].Chain != chain)
                rival--;
            if (rival >= 0 && Abs(deck.LeftM) < Abs(found[rival].LeftM))
                found[rival] = deck;
            else if (rival < 0 && Abs(deck.LeftM) < section.EdgeM + ReflectsWithinM)
                found.Add(deck);
        }
    }
}
