using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>The few wire types of Protocol Buffers that vector tiles and PMTiles use.</summary>
internal sealed class Protobuf
{
    private readonly ArrayBufferWriter<byte> bytes = new(256);

    public ReadOnlySpan<byte> Written => bytes.WrittenSpan;

    public void Clear() => bytes.ResetWrittenCount();

    public void Varint(ulong value)
    {
        var span = bytes.GetSpan(10);
        var count = 0;
        for (; value >= 0x80; value >>= 7)
            span[count++] = (byte)(value | 0x80);
        span[count] = (byte)value;
        bytes.Advance(count + 1);
    }

    public void Signed(int value) => Varint((uint)(value << 1 ^ value >> 31));

    public void Whole(int field, ulong value)
    {
        Varint((ulong)field << 3);
        Varint(value);
    }

    public void Real(int field, double value)
    {
        Varint((ulong)field << 3 | 1);
        BinaryPrimitives.WriteDoubleLittleEndian(bytes.GetSpan(sizeof(double)), value);
        bytes.Advance(sizeof(double));
    }

    public void Bytes(int field, ReadOnlySpan<byte> value)
    {
        Varint((ulong)field << 3 | 2);
        Varint((ulong)value.Length);
        bytes.Write(value);
    }

    public void Text(int field, string value) => Bytes(field, Encoding.UTF8.GetBytes(value));
}
