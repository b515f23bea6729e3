using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace NoiseMap.Mapping.Writers;

/// <summary>
/// Gathers UTF-8 text for a stream. Numbers with a fixed count of decimals are written as integers, which is many times
/// as fast as the general way.
/// </summary>
internal sealed class TextBuffer(Stream stream)
{
    private const int LongestNumber = 400;

    private readonly byte[] bytes = new byte[1 << 16];
    private int length;

    public static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    private static ReadOnlySpan<byte> DigitPairs =>
        "00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"u8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(char ascii)
    {
        if (length == bytes.Length)
            Flush();
        bytes[length++] = (byte)ascii;
    }

    public void Add(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length > bytes.Length)
        {
            Flush();
            stream.Write(utf8);
            return;
        }
        utf8.CopyTo(Room(utf8.Length));
        length += utf8.Length;
    }

    public void Add(string text)
    {
        if (3 * text.Length > bytes.Length)
            Add(Encoding.UTF8.GetBytes(text));
        else
            Advance(Encoding.UTF8.GetBytes(text, Room(3 * text.Length)));
    }

    /// <summary>With the fewest digits that read back as the same number.</summary>
    public void AddShortest(double value) => AddFormatted(value, null);

    /// <summary>Rounds half away from zero, and never writes a negative zero.</summary>
    public void AddFixed(double value, int decimals, bool trimZeros = false)
    {
        var scaled = Round(Abs(value) * PowersOfTen[decimals], MidpointRounding.AwayFromZero);
        if (scaled is not < 1e18)
        {
            AddFormatted(value, "F" + decimals);
            return;
        }
        var digits = (ulong)(long)scaled;
        for (; trimZeros && decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;
        var sign = value < 0 && digits > 0 ? 1 : 0;
        var wholeDigits = 1;
        for (var power = 10.0; power <= Abs(value) + 1 && power * PowersOfTen[decimals] <= digits; power *= 10)
            wholeDigits++;
        var text = Room(LongestNumber)[..(sign + wholeDigits + (decimals > 0 ? decimals + 1 : 0))];
        text[0] = (byte)'-';
        if (decimals > 0)
        {
            digits = WriteLastDigits(digits, text[^decimals..]);
            text[sign + wholeDigits] = (byte)'.';
        }
        WriteLastDigits(digits, text.Slice(sign, wholeDigits));
        length += text.Length;
    }

    public void Flush()
    {
        stream.Write(bytes, 0, length);
        length = 0;
    }

    /// <summary>Returns the digits that did not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WriteLastDigits(ulong digits, Span<byte> text)
    {
        var end = text.Length;
        for (; end >= 2; end -= 2, digits /= 100)
            DigitPairs.Slice(2 * (int)(digits % 100), 2).CopyTo(text.Slice(end - 2, 2));
        if (end == 0)
            return digits;
        text[0] = (byte)('0' + digits % 10);
        return digits / 10;
    }

    private void AddFormatted(double value, string? format)
    {
        value.TryFormat(Room(LongestNumber), out var written, format, CultureInfo.InvariantCulture);
        length += written;
    }

    private void Advance(int written) => length += written;

    private Span<byte> Room(int count)
    {
        if (length + count > bytes.Length)
            Flush();
        return bytes.AsSpan(length);
    }
}
