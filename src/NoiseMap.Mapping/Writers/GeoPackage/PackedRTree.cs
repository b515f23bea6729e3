using System.Buffers.Binary;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using SQLitePCL;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>
/// Builds an SQLite R-tree from the leaves up, straight into its three tables, which is many times as fast as inserting
/// into it. Features are sorted along a Z curve one batch at a time, so memory is bounded.
/// </summary>
internal sealed class PackedRTree
{
    // SQLite's node: the tree's depth (in the root) and a count, then cells of an id and four floats, all big-endian.
    private const int Capacity = 51;
    private const int HeaderLength = 4;
    private const int CellLength = 24;
    private const int Root = 1;
    private const int BatchSize = 2048 * Capacity;

    private readonly Database database;
    private readonly RowAppender leafOfFeature;
    private readonly sqlite3_stmt putNode;
    private readonly sqlite3_stmt putParent;
    private readonly byte[] node = new byte[HeaderLength + Capacity * CellLength];
    private readonly List<Entry> batch = [];
    private readonly List<Entry> leaves = [];
    private readonly List<long> order = [];

    // The number of the node that each entry last packed went into, boxed once for each node.
    private readonly List<object> nodeOf = [];
    private int featureCount;
    private int lastNode = Root;

    public PackedRTree(Database database, string name)
    {
        this.database = database;
        database.Execute($"CREATE VIRTUAL TABLE {Database.Quoted(name)} USING rtree(id, minx, maxx, miny, maxy)");
        leafOfFeature = new RowAppender(database, name + "_rowid", "nodeno");
        putNode = database.Prepare($"INSERT OR REPLACE INTO {Database.Quoted(name + "_node")} VALUES (?, ?)");
        putParent = database.Prepare($"INSERT INTO {Database.Quoted(name + "_parent")} VALUES (?, ?)");
    }

    /// <summary>Features count from 1 in the order in which they are added.</summary>
    public void Add(Box bounds)
    {
        if (batch.Count == BatchSize)
            PackBatch(isRoot: false);
        batch.Add(
            new Entry(
                ++featureCount,
                Below(bounds.MinX),
                -Below(-bounds.MaxX),
                Below(bounds.MinY),
                -Below(-bounds.MaxY)
            )
        );
    }

    public void Finish()
    {
        PackBatch(isRoot: featureCount <= Capacity);
        leafOfFeature.Finish();
        var level = leaves;
        for (var depth = 1; level.Count > 1; depth++)
        {
            List<Entry> parents = [];
            Pack(level, parents, depth, isRoot: level.Count <= Capacity);
            for (var i = 0; i < level.Count; i++)
            {
                database.Bind(putParent, 1, level[i].Id);
                database.Bind(putParent, 2, nodeOf[i]);
                database.Step(putParent);
            }
            level = parents;
        }
    }

    private static float Below(double value) => (float)value <= value ? (float)value : float.BitDecrement((float)value);

    /// <summary>Each key holds a place on the curve above the entry's number.</summary>
    private static void SortAlongZCurve(ReadOnlySpan<Entry> entries, Span<long> keys)
    {
        var all = entries[0];
        foreach (var entry in entries)
            all = all.With(entry);
        var scale = 0x7FFF / Max(Max(all.MaxX - all.MinX, all.MaxY - all.MinY), 1e-3);
        for (var i = 0; i < keys.Length; i++)
        {
            var x = entries[i].MinX / 2.0 + entries[i].MaxX / 2.0 - all.MinX;
            var y = entries[i].MinY / 2.0 + entries[i].MaxY / 2.0 - all.MinY;
            keys[i] = (Spread((int)(x * scale)) | Spread((int)(y * scale)) << 1) << 32 | (uint)i;
        }
        keys.Sort();
    }

    /// <summary>Puts a zero before each of the low 15 bits.</summary>
    private static long Spread(int value)
    {
        var bits = value & 0x7FFF;
        bits = (bits | bits << 8) & 0x00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F;
        bits = (bits | bits << 2) & 0x33333333;
        return (bits | bits << 1) & 0x55555555;
    }

    private void PackBatch(bool isRoot)
    {
        Pack(batch, leaves, depth: 0, isRoot);
        foreach (var leaf in nodeOf)
            leafOfFeature.Add(leaf);
        batch.Clear();
    }

    /// <summary>Stores the entries in new nodes, and adds those to <paramref name="nodes"/>.</summary>
    private void Pack(List<Entry> entries, List<Entry> nodes, int depth, bool isRoot)
    {
        CollectionsMarshal.SetCount(order, entries.Count);
        CollectionsMarshal.SetCount(nodeOf, entries.Count);
        SortAlongZCurve(CollectionsMarshal.AsSpan(entries), CollectionsMarshal.AsSpan(order));
        for (var first = 0; first < order.Count; first += Capacity)
        {
            var count = Min(Capacity, order.Count - first);
            var all = entries[(int)order[first]] with { Id = isRoot ? Root : ++lastNode };
            object number = all.Id;
            Array.Clear(node);
            BinaryPrimitives.WriteInt32BigEndian(node, (isRoot ? depth : 0) << 16 | count);
            for (var i = 0; i < count; i++)
            {
                var index = (int)order[first + i];
                entries[index].WriteTo(node.AsSpan(HeaderLength + i * CellLength));
                all = all.With(entries[index]);
                nodeOf[index] = number;
            }
            database.Bind(putNode, 1, number);
            database.Bind(putNode, 2, node);
            database.Step(putNode);
            nodes.Add(all);
        }
    }

    private readonly record struct Entry(int Id, float MinX, float MaxX, float MinY, float MaxY)
    {
        public Entry With(Entry other) =>
            new(
                Id,
                float.MinNative(MinX, other.MinX),
                float.MaxNative(MaxX, other.MaxX),
                float.MinNative(MinY, other.MinY),
                float.MaxNative(MaxY, other.MaxY)
            );

        public void WriteTo(Span<byte> cell)
        {
            BinaryPrimitives.WriteInt64BigEndian(cell, Id);
            BinaryPrimitives.WriteSingleBigEndian(cell[8..], MinX);
            BinaryPrimitives.WriteSingleBigEndian(cell[12..], MaxX);
            BinaryPrimitives.WriteSingleBigEndian(cell[16..], MinY);
            BinaryPrimitives.WriteSingleBigEndian(cell[20..], MaxY);
        }
    }
}
