using System.Globalization;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>The part of a file that a Range header asks for. It is empty where the file has no such part.</summary>
internal readonly record struct ByteRange(long Start, long Count)
{
    /// <summary>
    /// Null for anything but one well-formed range; RFC 9110 lets a server answer those with the whole file.
    /// </summary>
    public static ByteRange? Parse(string? header, long fileLength) =>
        header?.Split('=', '-') switch
        {
            ["bytes", "", var suffix] when Number(suffix) is { } count => Between(
                Max(0, fileLength - count),
                fileLength
            ),
            ["bytes", var from, ""] when Number(from) is { } first => Between(first, fileLength),
            ["bytes", var from, var to] when Number(from) is { } first && Number(to) is { } last && first <= last =>
                Between(first, Min(last, fileLength - 1) + 1),
            _ => null,
        };

    private static ByteRange Between(long start, long end) => new(start, Max(0, end - start));

    private static long? Number(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
