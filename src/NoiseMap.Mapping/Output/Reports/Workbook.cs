using ClosedXML.Excel;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output.Reports;

/// <summary>assessment.xlsx: a sheet for each table, in the user's language. Text goes in as text, so nothing in it can run.</summary>
internal static class Workbook
{
    private const int MostRows = 50_000, MostLetters = 32_000, WidestHeading = 14, WidestText = 80, LinePoints = 16;

    public static void Write(Stream stream, IEnumerable<ResultTable> tables, Language language)
    {
        using var book = new XLWorkbook();
        foreach (var table in tables.Where(table => table.Rows.Any()))
        {
            var sheet = book.AddWorksheet(table.Title.In(language));
            var widths = table.Columns.Select(column => Min(Width(column.Words.In(language)), WidestHeading)).ToArray();
            foreach (var (row, cells) in table.Rows.Prepend([.. table.Columns]).Take(MostRows + 2).Index())
            {
                if (row > MostRows)
                {
                    sheet.Cell(row + 1, 1).Value = new Phrase($"Only the first {MostRows:N0} rows stand here. The CSV file has all.", $"先頭の {MostRows:N0} 行のみ掲載しています。全件は CSV ファイルにあります。").In(language);
                    break;
                }
                foreach (var (column, cell) in cells.Index())
                {
                    var text = (cell as Coded)?.Words.In(language) ?? cell as string;
                    widths[column] = Max(widths[column], row > 0 && text is not null ? Min(Width(text), WidestText) : 0);
                    // Spreadsheets keep the stored height of a row, however its text wraps.
                    if (text is not null && Width(text) > (row == 0 ? WidestHeading : WidestText))
                        sheet.Row(row + 1).Height = Max(sheet.Row(row + 1).Height, LinePoints * Min(Width(text) / (row == 0 ? WidestHeading : WidestText) + 1, 20));
                    sheet.Cell(row + 1, column + 1).Value = text is not null ? (text.StartsWith('\'') ? "'" : "") + text[..Min(text.Length, MostLetters)]
                        : cell is Figure figure ? figure.Value is { } value ? Round(value, figure.Decimals, MidpointRounding.AwayFromZero) : Blank.Value
                        : cell is null ? Blank.Value : Convert.ToDouble(cell, null);
                }
            }
            Format(sheet, widths);
        }
        book.SaveAs(stream);
    }

    private static int Width(string text) => text.Sum(letter => letter < 0x2000 ? 1 : 2);

    private static void Format(IXLWorksheet sheet, int[] widths)
    {
        foreach (var (column, width) in widths.Index())
            sheet.Column(column + 1).Width = Max(width, 8) * 1.1 + 2;
        sheet.Range(1, 1, 1, widths.Length).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml(Palette.Named("heading"))).Alignment.SetWrapText();
        if (widths.Max() > 60)
            sheet.RangeUsed()!.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
    }
}
