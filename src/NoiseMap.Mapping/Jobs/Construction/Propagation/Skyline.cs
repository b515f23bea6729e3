using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// The taut string over the solid edges of a path, in its vertical plane. An edge under it changes nothing.
/// </summary>
internal sealed class Skyline
{
    private readonly List<Vec2> bends = [];

    public void Reset(Vec2 source, Vec2 receiver)
    {
        bends.Clear();
        bends.Add(source);
        bends.Add(receiver);
    }

    /// <summary>While the machine is in view, an edge under the line of sight still counts.</summary>
    public bool Hides(Vec2 top)
    {
        var after = BendAfter(top);
        return bends.Count > 2 && IsUnder(top, bends[after - 1], bends[after]);
    }

    public void Lift(Vec2 top)
    {
        var at = BendAfter(top);
        if (IsUnder(top, bends[at - 1], bends[at]))
            return;
        bends.Insert(at, top);
        while (at + 2 < bends.Count && IsUnder(bends[at + 1], top, bends[at + 2]))
            bends.RemoveAt(at + 1);
        for (; at >= 2 && IsUnder(bends[at - 1], bends[at - 2], top); at--)
            bends.RemoveAt(at - 1);
    }

    private static bool IsUnder(Vec2 point, Vec2 from, Vec2 to) => (to - from).Cross(point - from) < 0;

    private int BendAfter(Vec2 top)
    {
        var after = 1;
        while (after < bends.Count - 1 && bends[after].X < top.X)
            after++;
        return after;
    }
}
