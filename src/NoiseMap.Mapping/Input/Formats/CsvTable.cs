using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Reads delimited text. The separator is the one that brings out the most known columns.</summary>
internal static class CsvTable
{
    private static readonly string[] Separators = [",", "\t", ";", "|", "，", "、", " "];

    public static Table Read(InputFile input, Encoding? declared, Func<string, bool> isKnownColumn)
    {
        var encoding = input.DetectEncoding(declared);
        Table With(string separator, bool strict) =>
            new(input.Name, "CSV", Rows(input, encoding, separator, strict), isKnownColumn)
            {
                Encoding = encoding,
                IsDelimited = true,
            };

        return With(Separators.MaxBy(separator => With(separator, strict: false).KnownColumns)!, strict: true);
    }

    private static IEnumerable<TableRow> Rows(InputFile input, Encoding encoding, string separator, bool strict)
    {
        var number = 0;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = separator == " " ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == " " ? [] : [' '],
            MaxFieldSize = Limit.LineBytes.Most,
            BadDataFound = bad =>
            {
                // A quote that never closes swallows every row after it.
                if (strict && bad.Field.TrimEnd('\r', '\n').AsSpan().ContainsAny('\r', '\n'))
                {
                    throw new InputException(
                        new Origin(input.Name, number, IsRow: true),
                        "a quotation mark is opened and not closed. Remove it, or close it.",
                        "引用符が閉じられていません。削除するか、閉じてください。"
                    );
                }
            },
        };
        using var parser = new CsvParser(input.OpenText(encoding), configuration);
        while (Next(parser, input, ++number) is { } cells)
            yield return new TableRow(number, separator == " " ? Array.FindAll(cells, cell => cell.Length > 0) : cells);
    }

    private static string[]? Next(CsvParser parser, InputFile input, int number)
    {
        try
        {
            return parser.Read() ? parser.Record : null;
        }
        catch (MaxFieldSizeException)
        {
            Limit.LineBytes.Enforce(long.MaxValue, new Origin(input.Name, number, IsRow: true));
            throw;
        }
    }
}
