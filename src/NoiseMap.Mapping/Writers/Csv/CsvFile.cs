using System.Globalization;
using System.Text;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Csv;

/// <summary>
/// Writes RFC 4180 tables that Excel opens as meant: UTF-8 with a byte-order mark, and no text that it would run as a
/// formula.
/// </summary>
internal static class CsvFile
{
    public static void Write(Stream stream, ResultTable table) =>
        Write(stream, table.Columns.Select(column => column.Code), table.Rows);

    /// <summary>Cells are strings, numbers, <see cref="Figure"/>s, <see cref="Coded"/>s or null.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        var csv = new TextBuffer(stream);
        csv.Add(Encoding.UTF8.Preamble);
        WriteRow(csv, [.. header]);
        foreach (var row in rows)
            WriteRow(csv, row as object?[] ?? [.. row]);
        csv.Flush();
    }

    private static void WriteRow(TextBuffer csv, object?[] cells)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                csv.Add(',');
            switch (cells[i])
            {
                case null or Figure { Value: null }:
                    break;
                case Figure { Value: { } value } figure:
                    csv.AddFixed(value, figure.Decimals);
                    break;
                case int count:
                    csv.AddFixed(count, 0);
                    break;
                case double number:
                    csv.AddShortest(number);
                    break;
                case var cell:
                    var written = cell switch
                    {
                        string text => AsText(text),
                        Coded coded => coded.Code,
                        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
                    };
                    csv.Add(Quoted(written));
                    break;
            }
        }
        csv.Add("\r\n"u8);
    }

    private static string Quoted(string text) =>
        text is [' ', ..] or [.., ' '] || text.AsSpan().IndexOfAny(",\"\r\n") >= 0
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;

    private static string AsText(string text)
    {
        if (
            text.AsSpan().TrimStart(' ')
                is ['=' or '+' or '-' or '@' or '\t' or '\r' or '＝' or '＋' or '－' or '＠', ..]
            && !double.TryParse(
                text,
                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out _
            )
        )
            return "'" + text;
        return text;
    }
}
