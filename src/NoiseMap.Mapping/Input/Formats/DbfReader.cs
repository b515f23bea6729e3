using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Reads a shapefile's dBASE table. We read it ourselves because the encoding must be told from the raw bytes, and
/// because doubled column names and numbers that overflowed into asterisks are ordinary.
/// </summary>
internal sealed class DbfReader
{
    private const int DescriptorBytes = 32;
    private const int MostSampleBytes = 1 << 16;
    private const byte JapaneseDriver = 0x13;
    private const byte OtherJapaneseDriver = 0x7B;

    private readonly InputFile input;
    private readonly List<(byte[] Name, char Type, int Offset, int Length)> columns = [];
    private readonly int headerBytes;
    private readonly int recordBytes;

    public DbfReader(InputFile input, Encoding? declared)
    {
        this.input = input;
        using var stream = input.Open();
        var header = new byte[ushort.MaxValue];
        stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        Count = BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4));
        headerBytes = BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(8));
        recordBytes = BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(10));
        var offset = 1;
        for (var at = DescriptorBytes; at + DescriptorBytes <= headerBytes && header[at] != 0x0D; at += DescriptorBytes)
        {
            columns.Add(
                (
                    [.. header.Skip(at).Take(11).TakeWhile(letter => letter != 0)],
                    (char)header[at + 11],
                    offset,
                    header[at + 16]
                )
            );
            offset += header[at + 16];
        }
        if (
            headerBytes < DescriptorBytes
            || (Count > 0 && offset > recordBytes)
            || headerBytes + Count * recordBytes > stream.Length
        )
            throw input.Damaged("dBASE", "it is shorter than its header says");
        var byDriver = header[29] is JapaneseDriver or OtherJapaneseDriver ? TextEncodings.Japanese : null;
        var labelled = declared
            ?? (input.Sibling(".cpg") is { } label ? TextEncodings.Named(label.ReadSmallText()) : null)
            ?? byDriver;
        // Western labels are what many tools write by default, whatever the text is.
        Encoding = TextEncodings.Detect(
            SampleOfText(),
            declared is null && labelled?.CodePage == 1252 ? null : labelled
        );
    }

    public long Count { get; }

    public Encoding Encoding { get; }

    /// <summary>Each record's cells, or null for a record marked as deleted.</summary>
    public IEnumerable<List<Cell>?> Records()
    {
        var names = columns.Select(column => Decode(column.Name)).ToArray();
        foreach (var record in RawRecords())
            yield return record[0] == '*'
                ? null
                :
                [
                    .. columns.Select(
                        (column, i) =>
                            new Cell(names[i], ToValue(column.Type, record.AsSpan(column.Offset, column.Length)))
                    ),
                ];
    }

    private IEnumerable<byte[]> RawRecords()
    {
        using var stream = input.Open();
        stream.Position = headerBytes;
        var record = new byte[recordBytes];
        for (var i = 0L; i < Count; i++)
        {
            stream.ReadExactly(record);
            yield return record;
        }
    }

    private byte[] SampleOfText()
    {
        List<byte> sample = [];
        void Add(ReadOnlySpan<byte> text, bool mayBeCut)
        {
            if (!Ascii.IsValid(text))
                sample.AddRange([.. mayBeCut ? TextEncodings.WithoutCutEnd(text) : text, (byte)' ']);
        }

        columns.ForEach(column => Add(column.Name, column.Name.Length >= 10));
        foreach (var record in RawRecords().TakeWhile(_ => sample.Count < MostSampleBytes))
        {
            foreach (var column in columns.Where(column => column.Type == 'C'))
                Add(record.AsSpan(column.Offset, column.Length), column.Length >= 10);
        }
        return [.. sample];
    }

    private object? ToValue(char type, ReadOnlySpan<byte> bytes)
    {
        if (type == 'I' && bytes.Length == 4)
            return (double)BinaryPrimitives.ReadInt32LittleEndian(bytes);
        bytes = bytes.Trim(" \0"u8);
        if (bytes.IsEmpty)
            return null;
        return type switch
        {
            'N' or 'F' when bytes[0] == '*' => null,
            'N'
            or 'F'
                when double.TryParse(bytes, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && Abs(number) < 1e15 => number,
            'L' => "TtYy"u8.Contains(bytes[0]) ? "true"
            : "FfNn"u8.Contains(bytes[0]) ? "false"
            : null,
            _ => Decode(bytes),
        };
    }

    private string Decode(ReadOnlySpan<byte> bytes) => Encoding.GetString(bytes).TrimEnd('\uFFFD');
}
