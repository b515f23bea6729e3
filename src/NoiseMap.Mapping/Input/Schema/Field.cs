using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Schema;

/// <summary>
/// One declared field of a layer. Reading, error messages and the field reference all follow from it.
/// </summary>
internal abstract class Field(string name, string meaning)
{
    public string Name => name;

    public string Meaning => meaning;

    /// <summary>What holds where the field is empty, in words.</summary>
    public string Default { get; init; } = "";

    /// <summary>Other names of the column, the preferred one first.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>
    /// OpenStreetMap's names. Their values are free text, so one that we cannot use is a notice and not an error.
    /// </summary>
    public string[] OsmTags { get; init; } = [];

    /// <summary>The warning for a column of this name, where it does not quite hold what the field means.</summary>
    public Func<string, NoticeKind?>? CautionFor { get; init; }

    /// <summary>
    /// For a field with a common name, such as "type": which values are meant for it. Others leave the column unread.
    /// </summary>
    public Func<string, bool>? Recognises { get; init; }

    /// <summary>The field that this one says in codes of its own. They hold also where --field names it so.</summary>
    public string? Encodes { get; init; }

    /// <summary>What may be written, for error messages and the reference.</summary>
    public abstract Phrase Accepts { get; }

    /// <summary>The value that a cell stands for, or null where it is not one that the field accepts.</summary>
    public abstract object? Parse(object cell, bool decimalComma);
}

internal sealed class TextField(string name, string meaning) : Field(name, meaning)
{
    public override Phrase Accepts => new("text", "文字列");

    public override object Parse(object cell, bool decimalComma) => Formats.CellText.Of(cell)!.Trim();
}

internal sealed class NumberField(string name, string meaning, Unit unit, double least, double most)
    : Field(name, meaning)
{
    /// <summary>Stands for a placeholder such as −9999.</summary>
    public static readonly object Placeholder = new();

    public Unit Unit => unit;

    public bool IsWhole { get; init; }

    /// <summary>Whether 0 and less, or a row of nines above the range, stand for "unknown".</summary>
    public bool HasPlaceholders { get; init; }

    public override Phrase Accepts =>
        new(
            $"{(IsWhole ? "a whole number" : "a number")} from {least:#,0.###} to "
                + $"{most:#,0.###}{(" " + unit.Symbol).TrimEnd()}",
            $"{least:#,0.###}～{most:#,0.###}{(" " + unit.Symbol).TrimEnd()} の{(IsWhole ? "整数" : "数値")}"
        );

    public override object? Parse(object cell, bool decimalComma) =>
        (cell as double? ?? NumberText.Parse((string)cell, unit, decimalComma)) switch
        {
            { } number when number >= least && number <= most && (!IsWhole || double.IsInteger(number)) => number,
            { } number when HasPlaceholders && (number < least || Floor(number) is 999 or 9999 or 99999) => Placeholder,
            _ => null,
        };
}

internal sealed class CodeField<T> : Field
    where T : struct, Enum
{
    private readonly Dictionary<string, object> bySpelling = [];
    private readonly List<string> codes = [];

    /// <summary>
    /// Each value comes with its spellings, set apart by spaces; the first is the one that we document.
    /// </summary>
    public CodeField(string name, string meaning, params (T Value, string Spellings)[] values)
        : base(name, meaning)
    {
        foreach (var (value, spellings) in values)
        {
            codes.Add(spellings.Split(' ')[0]);
            foreach (var spelling in spellings.Split(' '))
                bySpelling[Spellings.Key(spelling)] = value;
        }
    }

    /// <summary>
    /// What any other spelling stands for, where only some jobs need the field and refuse it themselves.
    /// </summary>
    public T? Otherwise { get; init; }

    public override Phrase Accepts =>
        new($"one of {string.Join(", ", codes)}", $"{string.Join("、", codes)} のいずれか");

    public override object? Parse(object cell, bool decimalComma)
    {
        var text = Formats.CellText.Of(cell)!;
        return bySpelling.GetValueOrDefault(Spellings.Key(text)) ?? LabelledCode(text) ?? Otherwise;
    }

    /// <summary>Exports of the census write a code with its label, as in "3：一般国道". The label counts.</summary>
    private object? LabelledCode(string text) =>
        Spellings.Fold(text).Split(':') is [var code, var label] && code.All(char.IsAsciiDigit)
            ? bySpelling.GetValueOrDefault(Spellings.Key(label))
            : null;
}
