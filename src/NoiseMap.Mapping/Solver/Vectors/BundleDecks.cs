using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary><see cref="DeckScreens"/> for eight paths at once.</summary>
internal static class BundleDecks
{
    /// <summary>
    /// Adds the decks' edges that the paths go over to their other edges, and returns the largest detour under any
    /// other deck.
    /// </summary>
    public static Floats Resolve(ReadOnlySpan<Edges> overhangs, Floats sourceDeck, in Sight sight, EdgeSet edges)
    {
        var worstM = All(Edges.AbsentZ);
        for (var i = 0; i < overhangs.Length; i++)
        {
            var deck = overhangs[i].Deck;
            var earlier = 0;
            while (overhangs[earlier].Deck != deck)
                earlier++;
            if (earlier < i)
                continue;
            var goesOver = GoesOver(overhangs[i..], sourceDeck, sight, out var underM);
            worstM = If(goesOver, worstM, Max(worstM, underM));
            foreach (ref readonly var edge in overhangs[i..])
            {
                if (edge.Deck == deck && Any(goesOver & edge.IsPresent))
                    edges.Append(edge.X, If(goesOver, edge.Z, All(Edges.AbsentZ)), edge.Form);
            }
        }
        return worstM;
    }

    private static Floats GoesOver(ReadOnlySpan<Edges> overhangs, Floats sourceDeck, in Sight sight, out Floats underM)
    {
        var overM = All(Edges.AbsentZ);
        underM = overM;
        Floats firstX = All(float.MaxValue);
        Floats lastX = All(-1);
        Floats firstBottomZ = default;
        Floats lastBottomZ = default;
        Floats startsOutside = default;
        Floats endsInside = default;
        foreach (ref readonly var edge in overhangs)
        {
            if (edge.Deck != overhangs[0].Deck)
                continue;
            Floats isFirst = edge.IsPresent & (edge.X < firstX);
            Floats isLast = edge.IsPresent & (edge.X > lastX);
            firstX = If(isFirst, edge.X, firstX);
            firstBottomZ = If(isFirst, edge.BottomZ, firstBottomZ);
            startsOutside = If(isFirst, edge.IsEntry, startsOutside);
            lastX = If(isLast, edge.X, lastX);
            lastBottomZ = If(isLast, edge.BottomZ, lastBottomZ);
            endsInside = If(isLast, edge.IsEntry, endsInside);
            overM = Max(overM, sight.DetourM(edge.X, edge.Z));
            underM = If(edge.IsPresent, Max(underM, -sight.DetourM(edge.X, edge.BottomZ)), underM);
        }
        var isOnItsLevel = (sourceDeck > -1) & (sight.SourceZ > firstBottomZ - (float)DeckScreens.SameLevelM);
        return Is(sourceDeck, overhangs[0].Deck)
            | If(
                startsOutside,
                If(endsInside, sight.ReceiverZ > lastBottomZ, ~(overM > underM) | isOnItsLevel),
                (sight.SourceZ > firstBottomZ) | isOnItsLevel
            );
    }
}
