namespace NoiseMap.Mapping.Planar;

/// <summary>Numbers from 0 that are joined into sets. A set goes by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    public int RootOf(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    public void Join(int one, int other)
    {
        var oneRoot = RootOf(one);
        var otherRoot = RootOf(other);
        parents[Max(oneRoot, otherRoot)] = Min(oneRoot, otherRoot);
    }
}
