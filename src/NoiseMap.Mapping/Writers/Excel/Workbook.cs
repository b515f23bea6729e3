using System.Drawing;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace NoiseMap.Mapping.Writers.Excel;

/// <summary>
/// assessment.xlsx: a sheet for each table, in the user's language. Text goes in as text, so nothing in it can run.
/// </summary>
internal static class Workbook
{
    public const int MostRows = 50_000;

    // Excel holds 32,767 in a cell.
    private const int MostLetters = 32_000;

    // Columns are at most this many letters wide for their headings, and for their text below. The rest wraps.
    private const int WidestHeading = 14;
    private const int WidestText = 80;
    private const int LinePoints = 16;

    // Widths stand before the rows in the file, so they are taken from the first rows. A longer sheet is not one to
    // print.
    private const int RowsMeasured = 2000;

    /// <summary>The stream must be one that can be read and written at any place.</summary>
    public static void Write(Stream stream, IEnumerable<ResultTable> tables, Language language)
    {
        List<(string Name, bool IsShort)> sheets = [];
        using (
            var book = Wait(
                Spreadsheet.CreateNewAsync(
                    stream,
                    new SpreadCheetahOptions
                    {
                        CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
                        DefaultDateTimeFormat = null,
                    }
                )
            )
        )
        {
            foreach (var table in tables)
            {
                using var rest = table.Rows.GetEnumerator();
                List<object?[]> first = [];
                while (first.Count < RowsMeasured && rest.MoveNext())
                    first.Add(rest.Current);
                if (first.Count == 0)
                    continue;
                var name = SheetName(table.Title.In(language), sheets.ConvertAll(sheet => sheet.Item1));
                WriteSheet(book, name, table, first, rest, language);
                sheets.Add((name, first.Count < RowsMeasured));
            }
            Wait(book.FinishAsync());
        }
        PrintSetup.AddTo(stream, sheets);
    }

    /// <summary>Excel takes 31 characters, none of those that it uses in references, and no name twice.</summary>
    private static string SheetName(string title, List<string> taken)
    {
        static bool IsForbidden(char letter) =>
            @"\/?*[]:'".Contains(letter, StringComparison.Ordinal)
            || char.IsControl(letter)
            || char.IsSurrogate(letter);

        var plain = string.Concat(title.Select(letter => IsForbidden(letter) ? ' ' : letter)).Trim();
        var suffixes = Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => number == 1 ? "" : InvariantText.Of($" {number}"));
        var names = suffixes.Select(suffix => plain[..Min(plain.Length, 31 - suffix.Length)].Trim() + suffix);
        return names.First(name => !taken.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    private static void WriteSheet(
        Spreadsheet book,
        string name,
        ResultTable table,
        List<object?[]> first,
        IEnumerator<object?[]> rest,
        Language language
    )
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        var isProse = false;
        for (var column = 0; column < table.Columns.Count; column++)
        {
            var width = Min(Width(table.Columns[column].Words.In(language)), WidestHeading);
            foreach (var row in first)
                width = Max(width, Min(Width(TextOf(row[column], language) ?? ""), WidestText));
            options.Column(column + 1).Width = Max(width, 8) * 1.1 + 2.7;
            isProse |= width > 60;
        }
        Wait(book.StartWorksheetAsync(name, options));
        var wrapped = new Alignment
        {
            WrapText = true,
            Vertical = isProse ? VerticalAlignment.Top : VerticalAlignment.Bottom,
        };
        var heading = book.AddStyle(
            new Style
            {
                Font = { Bold = true },
                Fill = { Color = ColorTranslator.FromHtml(Palette.Named("heading")) },
                Alignment = wrapped,
            }
        );
        var body = isProse ? book.AddStyle(new Style { Alignment = wrapped }) : null;
        var cells = new StyledCell[table.Columns.Count];

        void AddRow(object?[] row, StyleId? style, int widest)
        {
            var lines = 1;
            for (var column = 0; column < row.Length; column++)
            {
                var text = TextOf(row[column], language);
                if (text is not null && 2 * text.Length > widest && Width(text) > widest)
                    lines = Max(lines, Min(Width(text) / widest + 1, 20));
                cells[column] = text is not null
                    ? new StyledCell(Storable(text), style)
                    : row[column] switch
                    {
                        null => default,
                        int count => new StyledCell(count, style),
                        Figure figure => new StyledCell(figure.Rounded, style),
                        var number => new StyledCell(Convert.ToDouble(number, null), style),
                    };
            }
            // Spreadsheets keep the stored height of a row, however its text wraps.
            Wait(book.AddRowAsync(cells, lines > 1 ? new RowOptions { Height = LinePoints * lines } : null));
        }

        AddRow([.. table.Columns], heading, WidestHeading);
        first.ForEach(row => AddRow(row, body, WidestText));
        for (var written = first.Count; written < MostRows && rest.MoveNext(); written++)
            AddRow(rest.Current, body, WidestText);
        if (rest.MoveNext())
        {
            var note = new Phrase(
                $"Only the first {MostRows:N0} rows stand here. The CSV file has all.",
                $"先頭の {MostRows:N0} 行のみ掲載しています。全件は CSV ファイルにあります。"
            );
            Wait(book.AddRowAsync(new[] { new StyledCell(note.In(language), null) }));
        }
    }

    private static string? TextOf(object? cell, Language language) =>
        (cell as Coded)?.Words.In(language) ?? cell as string;

    // SpreadCheetah drops control characters, but not these two, which XML forbids as well.
    private static string Storable(string text) =>
        text[..Min(text.Length, MostLetters)].Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    private static int Width(string text)
    {
        var width = 0;
        foreach (var letter in text)
            width += letter < 0x2000 ? 1 : 2;
        return width;
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static Spreadsheet Wait(ValueTask<Spreadsheet> task) => task.AsTask().GetAwaiter().GetResult();
}
