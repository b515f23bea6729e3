using System.Text;
using System.Text.Unicode;

namespace NoiseMap.Mapping.Input.Text;

/// <summary>
/// Tells how text is encoded. The bytes are believed before any label, because labels are often wrong.
/// </summary>
internal static class TextEncodings
{
    private const int ShiftJis = 932;
    private const int EucJp = 51932;
    private const int Western = 1252;

    static TextEncodings() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Japanese => Encoding.GetEncoding(ShiftJis);

    public static Encoding Utf8NoMark { get; } = new UTF8Encoding(false);

    /// <summary>The encoding of a name as it stands in a .cpg file or after --encoding, or null.</summary>
    public static Encoding? Named(string name)
    {
        var key = Spellings.Key(name);
        var number =
            key.StartsWith("iso8859", StringComparison.Ordinal) || key.StartsWith("8859", StringComparison.Ordinal)
                ? ""
                : key.TrimStart([.. "abcdefghijklmnopqrstuvwxyz"]);
        try
        {
            return key switch
            {
                "utf8" or "utf8sig" or "65001" => Utf8NoMark,
                "utf16" or "utf16le" => Encoding.Unicode,
                "utf16be" => Encoding.BigEndianUnicode,
                "sjis" or "shiftjis" or "mskanji" or "windows31j" or "xsjis" => Japanese,
                "eucjp" => Encoding.GetEncoding(EucJp),
                "88591" or "iso88591" or "latin1" => Encoding.GetEncoding(Western),
                _ => int.TryParse(number, out var page) && page > 400
                    ? Encoding.GetEncoding(page)
                    : Encoding.GetEncoding(name.Trim()),
            };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static string NameOf(Encoding encoding) =>
        encoding.CodePage == ShiftJis ? "Shift_JIS (CP932)" : encoding.WebName.ToUpperInvariant();

    /// <summary>Reads on to the first text that is not ASCII, since only that can tell.</summary>
    public static Encoding Detect(Stream stream, Encoding? declared)
    {
        var chunk = new byte[1 << 16];
        var length = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
        if (WideEncoding(chunk.AsSpan(0, length)) is { } wide)
            return wide;
        while (length == chunk.Length && Ascii.IsValid(chunk))
            length = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
        Array.Resize(ref chunk, 2 * chunk.Length);
        length += stream.ReadAtLeast(chunk.AsSpan(length), chunk.Length - length, throwOnEndOfStream: false);
        return Detect(length == chunk.Length ? WithoutCutEnd(chunk) : chunk.AsSpan(0, length), declared);
    }

    public static Encoding Detect(ReadOnlySpan<byte> sample, Encoding? declared)
    {
        if (Utf8.IsValid(sample) && !(declared is not null && Ascii.IsValid(sample)))
            return Utf8NoMark;
        if (declared is not (null or UnicodeEncoding) && (declared is not UTF8Encoding || Ascii.IsValid(sample)))
            return declared;
        if (Ascii.IsValid(sample))
            return Utf8NoMark;
        var asShiftJis = Strictly(ShiftJis, sample);
        // Read as Shift_JIS, EUC-JP turns into half-width kana among punctuation and rare kanji.
        var eucJp =
            Strictly(EucJp, sample) is not null
            && asShiftJis?.Any(letter => letter is (>= '｡' and <= '･') or (> '\u007F' and < '｡')) != false;
        return Encoding.GetEncoding(
            LooksWestern(sample) ? Western
            : eucJp ? EucJp
            : ShiftJis
        );
    }

    /// <summary>Without a character that the end of a buffer or of a dBASE field may have cut in two.</summary>
    public static ReadOnlySpan<byte> WithoutCutEnd(ReadOnlySpan<byte> bytes) =>
        Rune.DecodeLastFromUtf8(bytes, out _, out var cut) == System.Buffers.OperationStatus.NeedMoreData
        && Utf8.IsValid(bytes[..^cut])
            ? bytes[..^cut]
            : bytes;

    private static Encoding? WideEncoding(ReadOnlySpan<byte> start)
    {
        if (start is [0xFF, 0xFE, 0, 0, ..])
            return Encoding.UTF32;
        if (start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return start[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode;
        Span<int> zeros = [0, 0];
        for (var i = 0; i < start.Length; i++)
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        if (Abs(zeros[1] - zeros[0]) * 8 <= start.Length)
            return null;
        if (zeros[1] > zeros[0])
            return Encoding.Unicode;
        return Encoding.BigEndianUnicode;
    }

    // Accented letters stand singly or in pairs inside ASCII words, and nearly all common Japanese letters begin with a
    // byte from 0x81 to 0x9F.
    private static bool LooksWestern(ReadOnlySpan<byte> sample)
    {
        var run = 0;
        var inWords = 0;
        for (var i = 0; i < sample.Length; i++)
        {
            run = sample[i] >= 0x80 ? run + 1 : 0;
            var isPunctuation =
                sample[i] is >= 0x91 and <= 0x97
                && i > 0
                && sample[i - 1] < 0x80
                && (i + 1 == sample.Length || sample[i + 1] < 0x40);
            if (run > 2 || (sample[i] is > 0x80 and < 0xA0 && !isPunctuation))
                return false;
            if (
                run == 1
                && (
                    (i > 0 && char.IsAsciiLetter((char)sample[i - 1]))
                    || (i + 1 < sample.Length && sample[i + 1] < 0x80)
                )
            )
                inWords++;
        }
        return inWords > 0;
    }

    private static string? Strictly(int codePage, ReadOnlySpan<byte> sample)
    {
        var text = Encoding
            .GetEncoding(codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
            .GetString(sample);
        return text.TrimEnd('\uFFFD').Contains('\uFFFD', StringComparison.Ordinal) ? null : text;
    }
}
