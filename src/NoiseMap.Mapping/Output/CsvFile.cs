using System.Globalization;
using System.Text;
using CsvHelper;

namespace NoiseMap.Mapping.Output;

/// <summary>A number and the decimals to show of it. Null is an empty cell.</summary>
internal readonly record struct Figure(double? Value, int Decimals)
{
    public static Figure Db(double? levelDb) => new(levelDb, 2);

    public override string ToString() =>
        Value is { } value ? (Round(value, Decimals, MidpointRounding.AwayFromZero) + 0.0).ToString("F" + Decimals, CultureInfo.InvariantCulture) : "";
}

/// <summary>Writes tables that Excel opens as meant: UTF-8 with a byte-order mark, and no text that it would run as a formula.</summary>
internal static class CsvFile
{
    /// <summary>Cells are strings, numbers, <see cref="Figure"/>s, <see cref="Coded"/>s or null.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var csv = new CsvWriter(new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true), CultureInfo.InvariantCulture);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var cell in row)
                csv.WriteField(cell is string text ? AsText(text) : cell is Coded coded ? coded.Code : Convert.ToString(cell, CultureInfo.InvariantCulture));
            csv.NextRecord();
        }
    }

    private static string AsText(string text) =>
        text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '＝' or '＋' or '－' or '＠', ..]
        && !double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _) ? "'" + text : text;
}
