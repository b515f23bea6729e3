using ClosedXML.Excel;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Excel;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>ClosedXML reads what we write.</summary>
public class WorkbookTests
{
    [Fact]
    public void Text_stays_text_and_a_sheet_is_ready_to_print()
    {
        string[] names = ["=1+1", "<b>&髙島", "007"];
        using var book = Read(
            ResultTable.Of(Phrase.Verbatim("Empty"), Array.Empty<string>()),
            ResultTable.Of(
                Phrase.Verbatim("Names"),
                names,
                new("name", "Name", "名前", name => name),
                new("none", "None", "なし", _ => Figure.Db(null)),
                new("level", "Level", "レベル", _ => Figure.Db(54.326))
            )
        );
        var sheet = Assert.Single(book.Worksheets);
        Assert.Equal(["名前", .. names], sheet.Column(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal(
            (false, true, 54.33),
            (sheet.Cell(2, 1).HasFormula, sheet.Cell(2, 2).IsEmpty(), sheet.Cell(2, 3).GetDouble())
        );
        Assert.Equal((true, 1), (sheet.Cell(1, 1).Style.Font.Bold, sheet.SheetView.SplitRow));
        var page = sheet.PageSetup;
        Assert.Equal(
            (XLPageOrientation.Landscape, XLPaperSize.A4Paper, 1, 0, 1),
            (page.PageOrientation, page.PaperSize, page.PagesWide, page.PagesTall, page.FirstRowToRepeatAtTop)
        );
    }

    [Fact]
    public void Letters_that_XML_forbids_do_not_spoil_the_file()
    {
        using var book = Read(
            ResultTable.Of<string>(
                Phrase.Verbatim("Names"),
                ["a\0\u0001b\uD800c\uFFFFd"],
                new Column<string>("name", "Name", "名前", name => name)
            )
        );
        Assert.Equal("abcd", string.Concat(book.Worksheet(1).Cell(2, 1).GetText().Where(char.IsAsciiLetter)));
    }

    [Theory, InlineData(Workbook.MostRows, "50000"), InlineData(Workbook.MostRows + 1, "先頭の 50,000 行")]
    public void A_sheet_says_when_it_is_cut(int rows, string last)
    {
        using var book = Read(
            ResultTable.Of(
                Phrase.Verbatim("Numbers"),
                Enumerable.Range(1, rows),
                new Column<int>("n", "N", "N", number => number)
            )
        );
        Assert.StartsWith(last, book.Worksheet(1).LastCellUsed()!.GetString(), StringComparison.Ordinal);
    }

    private static XLWorkbook Read(params ResultTable[] tables)
    {
        var stream = new MemoryStream();
        Workbook.Write(stream, tables, Language.Japanese);
        return new XLWorkbook(stream);
    }
}
