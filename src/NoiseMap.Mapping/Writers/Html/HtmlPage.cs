using System.Net;
using System.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Html;

/// <summary>Builds a self-contained page. All text passes through <see cref="Text"/>, and the page may load and run nothing.</summary>
internal sealed class HtmlPage(Phrase title, Language language)
{
    private static readonly string[] Colours = ["ink", "heading", "highlight", "no_standard", "building_outline"];

    private readonly StringBuilder body = new();

    public void Heading(Phrase text) => Add($"<h2>{Text(text)}</h2>");

    public void Paragraph(Phrase text, string style = "") => Add($"<p class=\"{style}\">{Text(text)}</p>");

    public void Picture(byte[] png, Phrase description) => Add($"<img alt=\"{Text(description)}\" src=\"data:image/png;base64,{Convert.ToBase64String(png)}\">");

    /// <summary>Stacked bars, each part as a share of the full width.</summary>
    public void Bars(IEnumerable<(object? Label, IEnumerable<(string Colour, double Share)> Parts, Phrase Figure)> bars, params (string Colour, Phrase Name)[] key)
    {
        Add("<div class=\"chart\">");
        foreach (var (label, parts, figure) in bars)
        {
            var pieces = parts.Where(part => part.Share > 0).Select(part => InvariantText.Of($"<i style=\"width:{100 * part.Share:F2}%;background:{part.Colour}\"></i>"));
            Add($"<span>{Text(label)}</span><span class=\"bar\">{string.Concat(pieces)}</span><span>{Text(figure)}</span>");
        }
        Add($"</div><p class=\"key\">{string.Concat(key.Select(entry => $"<i style=\"background:{entry.Colour}\"></i>{Text(entry.Name)}"))}</p>");
    }

    /// <summary>A table under its title, or nothing where it has no rows.</summary>
    public void Section(ResultTable table, Action<ResultTable>? before = null, int mostRows = 80)
    {
        if (!table.Rows.Any())
            return;
        Heading(table.Title);
        before?.Invoke(table);
        Table(table, mostRows);
    }

    public void Credits(IReadOnlyList<string> credits)
    {
        if (credits.Count > 0)
            Paragraph(new($"Data: {string.Join(" | ", credits)}", $"出典: {string.Join(" | ", credits)}"));
    }

    public void Table(ResultTable table, int mostRows = 80)
    {
        var rows = table.Rows.Take(mostRows + 1).ToList();
        Add($"<table><thead><tr>{string.Concat(table.Columns.Select(column => $"<th>{Text(column)}</th>"))}</tr></thead><tbody>");
        foreach (var row in rows.Take(mostRows))
            Add($"<tr>{string.Concat(row.Select(cell => cell is string or Coded ? $"<td{(Text(cell).Length <= 16 ? " class=\"short\"" : "")}>{Text(cell)}</td>" : $"<td class=\"number\">{Text(cell)}</td>"))}</tr>");
        Add("</tbody></table>");
        if (rows.Count > mostRows)
            Paragraph(new($"Only the first {mostRows} rows are shown. The workbook and the CSV files go on.", $"先頭の {mostRows} 行のみ掲載しています。続きはワークブックと CSV ファイルにあります。"));
    }

    public void Write(Stream stream)
    {
        using var css = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        stream.Write(Encoding.UTF8.GetBytes($$"""
            <!DOCTYPE html>
            <html lang="{{(language == Language.Japanese ? "ja" : "en")}}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"><title>{{Text(title)}}</title>
            <style>:root { {{string.Concat(Colours.Select(name => $"--{name}: {Palette.Named(name)}; "))}}}
            {{css.ReadToEnd()}}</style></head><body><h1>{{Text(title)}}</h1>
            {{body}}</body></html>

            """));
    }

    private void Add(string html) => body.Append(html).Append('\n');

    private string Text(object? value) => WebUtility.HtmlEncode(value switch
    {
        Phrase phrase => phrase.In(language),
        Coded coded => coded.Words.In(language),
        int count => InvariantText.Of($"{count:N0}"),
        _ => InvariantText.Of($"{value}"),
    });
}
