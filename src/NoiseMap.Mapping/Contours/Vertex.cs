namespace NoiseMap.Mapping.Contours;

/// <summary>
/// A point of a block's lattice of half cells, or where a break crosses the lattice step that runs east or south from
/// such a point. Cell centres are even in both X and Y. It is packed into one number: 12 bits each for Y and X, one for
/// the direction, seven for the break.
/// </summary>
internal readonly record struct Vertex(int Key)
{
    public int X => (Key >>> 8) & 0xFFF;

    public int Y => Key >>> 20;

    public bool RunsSouth => (Key & 0x80) != 0;

    /// <summary>The number of the break, or -1 for a lattice point.</summary>
    public int Level => (Key & 0x7F) - 1;

    public bool IsNode => Level < 0;

    public static Vertex Node(int x, int y) => new(y << 20 | x << 8);

    public static Vertex Crossing(int x, int y, int level, bool runsSouth) =>
        new(y << 20 | x << 8 | (runsSouth ? 0x80 : 0) | level + 1);
}

/// <summary>A piece of a band's outline inside one square of cell centres, with the band on its left.</summary>
internal readonly record struct Edge(Vertex From, Vertex To);
