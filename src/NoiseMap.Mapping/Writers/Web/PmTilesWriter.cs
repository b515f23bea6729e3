using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// Streams a PMTiles archive, version 3. The first 16 KB are kept for the header and the root directory,
/// and the leaf directories follow the tiles, so that nothing is written twice.
/// </summary>
internal sealed class PmTilesWriter
{
    private const int HeaderBytes = 127;
    private const int RootEnd = 16384;
    private const int Gzipped = 2;
    private readonly Stream stream;
    private readonly List<Entry> entries = [];
    private readonly long tilesStart;
    private readonly int mostInRoot;

    public PmTilesWriter(Stream stream, JsonObject metadata, int mostInRoot = 2000)
    {
        this.stream = stream;
        this.mostInRoot = mostInRoot;
        stream.Write(new byte[RootEnd]);
        stream.Write(Compress(Encoding.UTF8.GetBytes(metadata.ToJsonString())));
        tilesStart = stream.Position;
    }

    public bool IsEmpty => entries.Count == 0;

    public static byte[] Compress(ReadOnlySpan<byte> bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>Tiles come in the order of their ids.</summary>
    public void Add(TileAddress tile, byte[] compressed)
    {
        entries.Add(new Entry(tile.Id, stream.Position - tilesStart, compressed.Length, IsTile: true));
        stream.Write(compressed);
    }

    public void Finish(bool isVector, int minZoom, int maxZoom, Box lonLat)
    {
        var leavesStart = stream.Position;
        byte[] root;
        for (var perLeaf = entries.Count <= mostInRoot ? 0 : mostInRoot; ; perLeaf = Max(2 * perLeaf, 256))
        {
            stream.Position = leavesStart;
            stream.SetLength(leavesStart);
            root = Directory(
                perLeaf == 0 ? [.. entries] : [.. entries.Chunk(perLeaf).Select(leaf => WriteLeaf(leaf, leavesStart))]
            );
            if (HeaderBytes + root.Length <= RootEnd)
                break;
        }
        var end = stream.Position;
        stream.Position = 0;
        using var header = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        header.Write("PMTiles\u0003"u8);
        foreach (
            var figure in (ReadOnlySpan<long>)
                [
                    HeaderBytes,
                    root.Length,
                    RootEnd,
                    tilesStart - RootEnd,
                    leavesStart,
                    end - leavesStart,
                    tilesStart,
                    leavesStart - tilesStart,
                    entries.Count,
                    entries.Count,
                    entries.Count,
                ]
        )
            header.Write(figure);
        header.Write([1, Gzipped, Gzipped, (byte)(isVector ? 1 : 0), (byte)minZoom, (byte)maxZoom]);
        WriteDegrees(header, lonLat.MinX, lonLat.MinY, lonLat.MaxX, lonLat.MaxY);
        header.Write((byte)Min(minZoom + 2, maxZoom));
        WriteDegrees(header, lonLat.Centre.X, lonLat.Centre.Y);
        header.Write(root);
    }

    private static void WriteDegrees(BinaryWriter header, params ReadOnlySpan<double> degrees)
    {
        foreach (var value in degrees)
            header.Write((int)Round(value * 1e7));
    }

    private static byte[] Directory(Entry[] entries)
    {
        var bytes = new Protobuf();
        bytes.Varint((ulong)entries.Length);
        for (var i = 0; i < entries.Length; i++)
            bytes.Varint(entries[i].Id - (i == 0 ? 0 : entries[i - 1].Id));
        foreach (var entry in entries)
            bytes.Varint(entry.IsTile ? 1u : 0);
        foreach (var entry in entries)
            bytes.Varint((ulong)entry.Length);
        // Each lies right behind the one before, which a zero says.
        for (var i = 0; i < entries.Length; i++)
            bytes.Varint(i == 0 ? (ulong)entries[0].Offset + 1 : 0);
        return Compress(bytes.Written);
    }

    private Entry WriteLeaf(Entry[] leaf, long leavesStart)
    {
        var offset = stream.Position - leavesStart;
        var bytes = Directory(leaf);
        stream.Write(bytes);
        return new Entry(leaf[0].Id, offset, bytes.Length, IsTile: false);
    }

    private sealed record Entry(ulong Id, long Offset, int Length, bool IsTile);
}
