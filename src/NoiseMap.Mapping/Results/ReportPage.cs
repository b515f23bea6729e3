using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Results;

internal enum Emphasis
{
    None,
    Lead,
    Caution,
}

/// <summary>One stacked bar, each part as a share of the full width. The label is a table's cell.</summary>
internal sealed record Bar(object? Label, IEnumerable<(string Colour, double Share)> Parts, Phrase Figure);

internal abstract record ReportBlock
{
    public sealed record Heading(Phrase Text) : ReportBlock;

    public sealed record Paragraph(Phrase Text, Emphasis Emphasis) : ReportBlock;

    /// <summary>One of the result's maps or charts, by its name.</summary>
    public sealed record Picture(string Name, Phrase Description) : ReportBlock;

    public sealed record Bars(IReadOnlyList<Bar> Rows, IReadOnlyList<(string Colour, Phrase Name)> Key) : ReportBlock;

    public sealed record Table(ResultTable Content, int MostRows) : ReportBlock;
}

/// <summary>What a report says, block by block.</summary>
internal sealed class ReportPage(Phrase title)
{
    private readonly List<ReportBlock> blocks = [];

    public Phrase Title => title;

    public IReadOnlyList<ReportBlock> Blocks => blocks;

    public void Heading(Phrase text) => blocks.Add(new ReportBlock.Heading(text));

    public void Paragraph(Phrase text, Emphasis emphasis = Emphasis.None) =>
        blocks.Add(new ReportBlock.Paragraph(text, emphasis));

    public void Picture(string name, Phrase description) => blocks.Add(new ReportBlock.Picture(name, description));

    public void Bars(IEnumerable<Bar> rows, params (string Colour, Phrase Name)[] key) =>
        blocks.Add(new ReportBlock.Bars([.. rows], key));

    /// <summary>A table under its title, or nothing where it has no rows.</summary>
    public void Section(ResultTable table, Action<ResultTable>? before = null, int mostRows = 80)
    {
        if (!table.Rows.Any())
            return;
        Heading(table.Title);
        before?.Invoke(table);
        blocks.Add(new ReportBlock.Table(table, mostRows));
    }

    public void Credits(IReadOnlyList<string> credits)
    {
        if (credits.Count > 0)
            Paragraph(new($"Data: {string.Join(" | ", credits)}", $"出典: {string.Join(" | ", credits)}"));
    }
}
