using System.Buffers.Binary;
using System.IO.Compression;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Checks the blocks of an .osm.pbf file. OsmSharp stops in silence where a download broke off, believes any size that
/// a header claims, and takes old and deleted versions for today's.
/// </summary>
internal static class PbfBlocks
{
    // The format's own limits.
    private const int MostHeaderBytes = 64 << 10;
    private const int MostBlobBytes = 32 << 20;

    // Protocol buffer keys: a field's number, and in the lowest three bits whether a length follows.
    private const int HasLength = 2;
    private const int DataSizeKey = 3 << 3;
    private const int RawKey = 1 << 3 | HasLength;
    private const int ZlibKey = 3 << 3 | HasLength;

    public static void Check(Stream stream, Origin origin)
    {
        using var reader = new BinaryReader(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        do
        {
            var isFirst = stream.Position == 0;
            var headerBytes = BinaryPrimitives.ReverseEndianness(reader.ReadUInt32());
            var headerEnd = stream.Position + headerBytes;
            var blobBytes =
                headerBytes <= MostHeaderBytes
                    ? Fields(reader, headerEnd).LastOrDefault(field => field.Key == DataSizeKey).Value
                    : 0;
            if (blobBytes is 0 or > MostBlobBytes || headerEnd + blobBytes > stream.Length)
                throw new FormatException("a block is cut short or has an impossible size");
            stream.Position = headerEnd;
            if (isFirst && StartOfBlob(reader, headerEnd + blobBytes).AsSpan().IndexOf("HistoricalInformation"u8) >= 0)
            {
                throw new InputException(
                    origin,
                    "it holds the map's history, with old and deleted versions. "
                        + "Give an ordinary extract, or make one with \"osmium time-filter\".",
                    "過去の版や削除済みの要素を含む履歴ファイルです。通常の抽出データを指定するか、「osmium time-filter」で変換してください。"
                );
            }
            stream.Position = headerEnd + blobBytes;
        } while (stream.Position < stream.Length);
    }

    /// <summary>Each field's key with its number or length. The reader stands at the field's bytes meanwhile.</summary>
    private static IEnumerable<(int Key, uint Value)> Fields(BinaryReader reader, long end)
    {
        while (reader.BaseStream.Position < end)
        {
            var key = reader.Read7BitEncodedInt();
            var value = (uint)reader.Read7BitEncodedInt();
            var next = reader.BaseStream.Position + ((key & 7) == HasLength ? value : 0);
            yield return (key, value);
            reader.BaseStream.Position = next;
        }
    }

    private static byte[] StartOfBlob(BinaryReader reader, long end)
    {
        var (key, length) = Fields(reader, end).FirstOrDefault(field => field.Key is RawKey or ZlibKey);
        var stored = reader.ReadBytes((int)Min(length, MostHeaderBytes));
        if (key != ZlibKey)
            return stored;
        using var unpacked = new BinaryReader(new ZLibStream(new MemoryStream(stored), CompressionMode.Decompress));
        return unpacked.ReadBytes(MostHeaderBytes);
    }
}
