using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// Decides whether a path goes over or under each viaduct that it meets. A deck screens as a thin plate at its road
/// surface.
/// </summary>
internal static class DeckScreens
{
    /// <summary>
    /// A vehicle no more than this below a deck's edge is on that deck or its twin, and not on a road beneath.
    /// </summary>
    public const double SameLevelM = 3;

    /// <summary>
    /// Moves the overhangs that the path goes over into its edges, and returns the largest detour under any other, or
    /// −∞. <paramref name="sourceDeck"/> is the chain of the viaduct that the source drives on, or −1.
    /// </summary>
    public static double Resolve(PathProfile profile, Vec2 source, Vec2 receiver, int sourceDeck)
    {
        var all = CollectionsMarshal.AsSpan(profile.Overhangs);
        all.Sort(static (a, b) => a.Deck != b.Deck ? a.Deck.CompareTo(b.Deck) : a.Edge.Top.X.CompareTo(b.Edge.Top.X));
        var worstM = double.NegativeInfinity;
        for (int first = 0, last; first < all.Length; first = last)
        {
            var deck = all[first].Deck;
            for (last = first + 1; deck >= 0 && last < all.Length && all[last].Deck == deck; )
                last++;
            var overM = double.NegativeInfinity;
            var underM = double.NegativeInfinity;
            foreach (var crossing in all[first..last])
            {
                overM = Max(overM, Obstruction.DetourM(source, crossing.Edge.Top, receiver));
                underM = Max(
                    underM,
                    -Obstruction.DetourM(source, crossing.Edge.Top with { Y = crossing.BottomM }, receiver)
                );
            }
            bool goesOver;
            if (deck >= 0 && deck == sourceDeck)
                goesOver = true;
            else if (deck >= 0 && !all[first].IsEntry)
                goesOver = source.Y > all[first].BottomM - (sourceDeck >= 0 ? SameLevelM : 0);
            else if (deck >= 0 && all[last - 1].IsEntry)
                goesOver = receiver.Y > all[last - 1].BottomM;
            else
                goesOver = overM <= underM || (sourceDeck >= 0 && source.Y > all[first].BottomM - SameLevelM);
            worstM = goesOver ? worstM : Max(worstM, underM);
            foreach (var crossing in goesOver ? all[first..last] : [])
                profile.Edges.Add(crossing.Edge);
        }
        return worstM;
    }

    /// <summary>
    /// The shortest detour from a vehicle on a deck, round one of the deck's edges, to a receiver under it.
    /// </summary>
    public static double AroundM(in DeckSection deck, Spot source, Spot receiver)
    {
        var alongM = deck.Along.Dot(source.Plan - receiver.Plan);
        var sourceLeftM = deck.Along.Cross(source.Plan - deck.Centre.Plan);
        var shortestM = double.PositiveInfinity;
        foreach (
            var (edgeM, wallM) in (ReadOnlySpan<(double, double)>)
                [(deck.Section.EdgeM, deck.Section.LeftWallM), (-deck.Section.EdgeM, deck.Section.RightWallM)]
        )
        {
            var acrossM =
                new Vec2(edgeM - sourceLeftM, deck.Centre.Z + wallM - source.Z).Length
                + wallM
                + new Vec2(edgeM - deck.LeftM, deck.Centre.Z - receiver.Z).Length;
            shortestM = Min(shortestM, new Vec2(alongM, acrossM).Length);
        }
        return Max(shortestM - source.DistanceTo(receiver), 0);
    }
}
