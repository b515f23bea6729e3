using System.Globalization;
using System.Runtime.CompilerServices;

namespace NoiseMap.Mapping.Notices;

public enum Language
{
    English,
    Japanese,
}

/// <summary>Something said to the user, in both languages. Numbers in it never follow the machine's locale.</summary>
internal sealed record Phrase
{
    public Phrase(InvariantText english, InvariantText japanese)
    {
        En = english.ToString();
        Ja = japanese.ToString();
    }

    public static Phrase Empty { get; } = Verbatim("");

    public string En { get; }

    public string Ja { get; }

    /// <summary>A name or value that reads the same in both languages.</summary>
    public static Phrase Verbatim(InvariantText text)
    {
        var both = text.ToString();
        return new Phrase(both, both);
    }

    public static Phrase Join(IEnumerable<Phrase> items) =>
        new(string.Join(", ", items.Select(item => item.En)), string.Join("、", items.Select(item => item.Ja)));

    /// <summary>The parts of a subtitle, less those that are null.</summary>
    public static Phrase Dotted(params Phrase?[] parts) =>
        new(
            string.Join(" · ", parts.OfType<Phrase>().Select(part => part.En)),
            string.Join("・", parts.OfType<Phrase>().Select(part => part.Ja))
        );

    public static Phrase Headed(Phrase heading, Phrase detail) =>
        new($"{heading.En}: {detail.En}", $"{heading.Ja}：{detail.Ja}");

    public static Phrase Bracketed(Phrase name, Phrase remark) =>
        new($"{name.En} ({remark.En})", $"{name.Ja}（{remark.Ja}）");

    /// <summary>One sentence after another.</summary>
    public static Phrase Sentences(IReadOnlyList<Phrase> sentences) =>
        new(string.Join(' ', sentences.Select(one => one.En)), string.Concat(sentences.Select(one => one.Ja)));

    public string In(Language language) => language == Language.Japanese ? Ja : En;
}

/// <summary>A string, or an interpolation formatted in the invariant culture.</summary>
[InterpolatedStringHandler]
internal ref struct InvariantText(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public static implicit operator InvariantText(string literal)
    {
        var result = new InvariantText(literal.Length, 0);
        result.AppendLiteral(literal);
        return result;
    }

    public static string Of(InvariantText text) => text.ToString();

    public void AppendLiteral(string literal) => text.AppendLiteral(literal);

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        text.AppendFormatted(value, alignment, format);

    public override string ToString() => text.ToStringAndClear();
}
