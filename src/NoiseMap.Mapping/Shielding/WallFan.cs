using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// The walls around one receiver, sorted by direction, so that a path to it looks at few that it does not cross.
/// </summary>
internal sealed class WallFan(Wall[] walls, BoxIndex index)
{
    private const int Sectors = Bearings.Turn;

    private readonly List<int> inReach = [];
    private readonly List<(int Wall, int First, int Count)> spans = [];
    private readonly int[] starts = new int[Sectors + 2];
    private int[] items = [];
    private Box reach;
    private Vec2 centre = new(double.NaN, double.NaN);

    public bool Serves(Vec2 from, Vec2 to) => to == centre && reach.Contains(from);

    public ReadOnlySpan<int> Towards(Vec2 source)
    {
        var sector = (int)Bearings.Of(source - centre) % Sectors;
        return items.AsSpan(starts[sector]..starts[sector + 1]);
    }

    public void MoveTo(Vec2 receiver, Box around)
    {
        if (receiver == centre)
            return;
        centre = receiver;
        reach = around;
        index.Find(around, inReach);
        spans.Clear();
        Array.Clear(starts);
        foreach (var wall in inReach)
        {
            var (first, count) = SpanOf(walls[wall].From.Plan - centre, walls[wall].To.Plan - centre);
            spans.Add((wall, first, count));
            for (var i = 0; i < count; i++)
                starts[((first + i) & (Sectors - 1)) + 2]++;
        }
        for (var i = 1; i < starts.Length; i++)
            starts[i] += starts[i - 1];
        if (items.Length < starts[^1])
            items = new int[2 * starts[^1]];
        foreach (var (wall, first, count) in spans)
        {
            for (var i = 0; i < count; i++)
                items[starts[((first + i) & (Sectors - 1)) + 1]++] = wall;
        }
    }

    private static (int First, int Count) SpanOf(Vec2 a, Vec2 b)
    {
        const double slack = 1e-6;
        var turn = a.Cross(b);
        // A wall through the receiver has no one direction.
        if (Abs(turn) < slack && a.Dot(b) < slack)
            return (0, Sectors);
        var (from, to) = turn > 0 ? (Bearings.Of(a), Bearings.Of(b)) : (Bearings.Of(b), Bearings.Of(a));
        var first = (int)(from - slack + Sectors);
        return (first, (int)(to + slack + (to + slack < from ? 2 : 1) * Sectors) - first + 1);
    }
}
