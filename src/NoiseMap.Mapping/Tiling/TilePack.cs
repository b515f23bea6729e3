using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.IO.Hashing;
using Microsoft.Win32.SafeHandles;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// A file of finished tiles, as docs/clusters.md describes it. Tiles are only appended and each has a checksum,
/// so whatever a kill or a full disk leaves is good up to its last whole tile. Safe to use from many threads.
/// </summary>
internal sealed class TilePack : IDisposable
{
    private const int KeyBytes = 16;
    private const int HeaderBytes = KeyBytes + sizeof(int) + sizeof(ulong);
    private readonly ConcurrentDictionary<UInt128, (long Offset, int Length)> places = [];
    private readonly SafeFileHandle file;
    private readonly Lock appending = new();
    private long length = Signature.Length;

    private TilePack(string path, SafeFileHandle file)
    {
        Path = path;
        this.file = file;
    }

    public string Path { get; }
    public int Count => places.Count;

    private static ReadOnlySpan<byte> Signature => "NoiseMap tiles, format_version 1\n"u8;

    public static TilePack Create(string path)
    {
        var pack = new TilePack(
            path,
            File.OpenHandle(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete)
        );
        RandomAccess.Write(pack.file, Signature, 0);
        return pack;
    }

    /// <summary>Null where the file is not a pack of this format.</summary>
    public static TilePack? Open(string path)
    {
        var pack = new TilePack(path, File.OpenHandle(path, share: FileShare.Read | FileShare.Delete));
        Span<byte> signature = stackalloc byte[Signature.Length];
        Span<byte> header = stackalloc byte[HeaderBytes];
        if (!Signature.StartsWith(signature[..RandomAccess.Read(pack.file, signature, 0)]))
        {
            pack.Dispose();
            return null;
        }
        for (
            var end = RandomAccess.GetLength(pack.file);
            RandomAccess.Read(pack.file, header, pack.length) == HeaderBytes;

        )
        {
            var bytes = BinaryPrimitives.ReadInt32LittleEndian(header[KeyBytes..]);
            if (bytes < 0 || pack.length + HeaderBytes + bytes > end)
                break;
            pack.places[BinaryPrimitives.ReadUInt128LittleEndian(header)] = (pack.length, bytes);
            pack.length += HeaderBytes + bytes;
        }
        return pack;
    }

    /// <summary>Whether every tile passes its checksum.</summary>
    public bool IsSound() => places.Keys.All(key => Read(key) is not null);

    /// <summary>Null where the tile is not here, or is damaged.</summary>
    public ReadOnlyMemory<byte>? Read(UInt128 key)
    {
        if (!places.TryGetValue(key, out var place))
            return null;
        var record = new byte[HeaderBytes + place.Length];
        var isWhole =
            RandomAccess.Read(file, record, place.Offset) == record.Length
            && BinaryPrimitives.ReadUInt64LittleEndian(record.AsSpan(KeyBytes + sizeof(int)))
                == Checksum(key, record.AsSpan(HeaderBytes));
        return isWhole ? record.AsMemory(HeaderBytes) : default(ReadOnlyMemory<byte>?);
    }

    public void Add(UInt128 key, ReadOnlyMemory<byte> tile)
    {
        var header = new byte[HeaderBytes];
        BinaryPrimitives.WriteUInt128LittleEndian(header, key);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(KeyBytes), tile.Length);
        BinaryPrimitives.WriteUInt64LittleEndian(header.AsSpan(KeyBytes + sizeof(int)), Checksum(key, tile.Span));
        lock (appending)
        {
            RandomAccess.Write(file, [header, tile], length);
            places[key] = (length, tile.Length);
            length += HeaderBytes + tile.Length;
        }
    }

    public void Dispose() => file.Dispose();

    private static ulong Checksum(UInt128 key, ReadOnlySpan<byte> tile) =>
        XxHash3.HashToUInt64(tile, (long)(ulong)(key ^ key >> 64));
}
