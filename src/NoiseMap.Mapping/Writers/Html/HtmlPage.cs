using System.Net;
using System.Text;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Html;

/// <summary>
/// Builds a self-contained page. All text passes through <see cref="Text"/>, and the page may load and run nothing.
/// </summary>
internal sealed class HtmlPage(Language language, Func<string, byte[]> pngNamed)
{
    private const int MostUnwrappedLetters = 16;

    private static readonly string[] Colours = ["ink", "heading", "highlight", "no_standard", "building_outline"];

    private readonly StringBuilder body = new();

    public void Write(Stream stream, ReportPage page)
    {
        foreach (var block in page.Blocks)
            AddBlock(block);
        using var css = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        stream.Write(
            Encoding.UTF8.GetBytes(
                $$"""
                <!DOCTYPE html>
                <html lang="{{(
                    language == Language.Japanese ? "ja" : "en"
                )}}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"><title>{{Text(
                    page.Title
                )}}</title>
                <style>:root { {{string.Concat(Colours.Select(name => $"--{name}: {Palette.Named(name)}; "))}}}
                {{css.ReadToEnd()}}</style></head><body><h1>{{Text(page.Title)}}</h1>
                {{body}}</body></html>

                """
            )
        );
    }

    private void AddBlock(ReportBlock block)
    {
        switch (block)
        {
            case ReportBlock.Heading heading:
                Add($"<h2>{Text(heading.Text)}</h2>");
                break;
            case ReportBlock.Paragraph paragraph:
                AddParagraph(paragraph.Text, paragraph.Emphasis);
                break;
            case ReportBlock.Picture picture:
                var png = Convert.ToBase64String(pngNamed(picture.Name));
                Add($"<img alt=\"{Text(picture.Description)}\" src=\"data:image/png;base64,{png}\">");
                break;
            case ReportBlock.Bars bars:
                AddBars(bars);
                break;
            case ReportBlock.Table table:
                AddTable(table.Content, table.MostRows);
                break;
        }
    }

    private void AddParagraph(Phrase text, Emphasis emphasis)
    {
        var style = emphasis == Emphasis.None ? "" : Spellings.SnakeCase(emphasis);
        Add($"<p class=\"{style}\">{Text(text)}</p>");
    }

    private void AddBars(ReportBlock.Bars bars)
    {
        Add("<div class=\"chart\">");
        foreach (var (label, parts, figure) in bars.Rows)
        {
            var pieces = parts
                .Where(part => part.Share > 0)
                .Select(part =>
                    InvariantText.Of($"<i style=\"width:{100 * part.Share:F2}%;background:{part.Colour}\"></i>")
                );
            Add(
                $"<span>{Text(label)}</span><span "
                    + $"class=\"bar\">{string.Concat(pieces)}</span><span>{Text(figure)}</span>"
            );
        }
        var key = bars.Key.Select(entry => $"<i style=\"background:{entry.Colour}\"></i>{Text(entry.Name)}");
        Add($"</div><p class=\"key\">{string.Concat(key)}</p>");
    }

    private void AddTable(ResultTable table, int mostRows)
    {
        var rows = table.Rows.Take(mostRows + 1).ToList();
        var headings = table.Columns.Select(column => $"<th>{Text(column)}</th>");
        Add($"<table><thead><tr>{string.Concat(headings)}</tr></thead><tbody>");
        foreach (var row in rows.Take(mostRows))
            Add($"<tr>{string.Concat(row.Select(Cell))}</tr>");
        Add("</tbody></table>");
        if (rows.Count > mostRows)
            AddParagraph(
                new(
                    $"Only the first {mostRows} rows are shown. The workbook and the CSV files go on.",
                    $"先頭の {mostRows} 行のみ掲載しています。続きはワークブックと CSV ファイルにあります。"
                ),
                Emphasis.None
            );
    }

    private string Cell(object? cell)
    {
        var text = Text(cell);
        if (cell is not (string or Coded))
            return $"<td class=\"number\">{text}</td>";
        return text.Length <= MostUnwrappedLetters ? $"<td class=\"short\">{text}</td>" : $"<td>{text}</td>";
    }

    private void Add(string html) => body.Append(html).Append('\n');

    private string Text(object? value) =>
        WebUtility.HtmlEncode(
            value switch
            {
                Phrase phrase => phrase.In(language),
                Coded coded => coded.Words.In(language),
                Figure { IsLevel: true } level when ShownLevel.IsTooQuiet(level.Rounded) => ShownLevel.TooQuiet.In(
                    language
                ),
                int count => InvariantText.Of($"{count:N0}"),
                _ => InvariantText.Of($"{value}"),
            }
        );
}
