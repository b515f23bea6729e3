using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic.Matching;

/// <summary>
/// A count's bid for a mark. <see cref="Place"/> is where the count's own line passes. <see cref="Heading"/> is 0 for
/// a count of both directions, and else the counted one, against the direction of the mark's line.
/// </summary>
internal sealed record Offer(Count Count, double Cost, Vec2 Place, int Heading, Doubt Doubt)
{
    /// <summary>The number of its file. A later file goes before an earlier one.</summary>
    public int File { get; init; }
}

/// <summary>Collects what the lines of counts bid for each mark of the roads, and decides between them.</summary>
internal sealed class Offers
{
    // Lines of counts this far apart are drawn for different carriageways.
    private const double ApartM = 3;

    // A ramp that has a count of its own keeps it.
    private const double ForRampCost = 2;

    private readonly Dictionary<Mark, List<Offer>> byMark = [];

    public IEnumerable<Mark> Marks => byMark.Keys;

    /// <summary>Whether a different count of the same file and direction has bid for it.</summary>
    public bool IsTaken(Mark mark, Offer offer) =>
        byMark.TryGetValue(mark, out var offers) && offers.Exists(other => AreRivals(other, offer));

    /// <summary>A bid for a carriageway is also one for the other carriageways and the ramps of its road.</summary>
    public void Add(Mark mark, Offer offer)
    {
        AddOne(mark, offer);
        if (mark.Line.IsRamp)
            return;
        foreach (var flank in mark.Flanks.Where(flank => flank.Role != Role.Frontage))
        {
            var cost = offer.Cost + (flank.Role == Role.Ramp ? ForRampCost : 0);
            AddOne(flank.Mark, offer with { Cost = cost, Heading = offer.Heading * Sign(flank.Cosine) });
        }
    }

    public Claim Decide(Mark mark)
    {
        var offers = byMark[mark].OrderByDescending(offer => offer.File).ThenBy(offer => offer.Cost).ToList();
        var best = offers[0];
        var claim = new Claim(best.Count, Sourcing.Line) { Doubt = best.Doubt, IsOneDirection = best.Heading != 0 };
        var rival = offers.Find(other => AreRivals(best, other));
        if (rival is not null && best.Heading == 0 && Outermost(mark, best, rival) is { } own)
            return claim with { Count = own.Count, IsOneDirection = true, Doubt = Doubt.OneDirection };
        if (rival is not null && rival.Cost < best.Cost + ForRampCost / 2)
            claim = claim with { Doubt = Doubt.OtherCountFits };
        if (best.Heading == 0 || mark.Heading != 0)
            return claim;
        var opposite = offers.Find(other => other.File == best.File && other.Heading == -best.Heading);
        if (opposite is null)
            return claim with { Doubt = Doubt.OneDirection };
        // The two are named in one order, whichever fits better at this mark.
        var (forward, backward) = best.Heading > 0 ? (best, opposite) : (opposite, best);
        return claim with { Count = forward.Count, Opposite = backward.Count };
    }

    private static bool AreRivals(Offer one, Offer other) =>
        one.File == other.File && one.Heading * other.Heading >= 0 && !one.Count.IsSameAs(other.Count);

    /// <summary>Two counts side by side on a divided road are one for each carriageway.</summary>
    private static Offer? Outermost(Mark mark, Offer one, Offer other)
    {
        var isDivided = Array.Exists(mark.Flanks, flank =>
            flank.Role == Role.Carriageway && flank.Line.Level == mark.Line.Level
        );
        if (!isDivided || mark.Line.IsRamp || one.Count.Class != other.Count.Class)
            return null;
        var outwardM = mark.Heading * mark.Along.Cross(one.Place - other.Place);
        if (Abs(outwardM) < ApartM)
            return null;
        return outwardM > 0 ? one : other;
    }

    private void AddOne(Mark mark, Offer offer)
    {
        if (offer.Heading * mark.Heading < 0)
            return;
        if (byMark.TryGetValue(mark, out var offers))
            offers.Add(offer);
        else
            byMark[mark] = [offer];
    }
}
