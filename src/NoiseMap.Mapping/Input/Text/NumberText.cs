using System.Globalization;
using System.Text.RegularExpressions;

namespace NoiseMap.Mapping.Input.Text;

/// <summary>A unit as we print it, and the ways people write it or its kin, each with its size in our unit.</summary>
internal sealed record Unit(string Symbol, params (string Spelling, double Factor)[] Spellings)
{
    public static readonly Unit None = new("");
    public static readonly Unit Metres = new(
        "m",
        ("m", 1),
        ("メートル", 1),
        ("metres", 1),
        ("meters", 1),
        ("cm", 0.01),
        ("mm", 0.001),
        ("km", 1000),
        ("ft", 0.3048),
        ("'", 0.3048)
    );
    public static readonly Unit Kmh = new(
        "km/h",
        ("km/h", 1),
        ("kmh", 1),
        ("kph", 1),
        ("km", 1),
        ("km/時", 1),
        ("キロ", 1),
        ("mph", 1.609344)
    );
    public static readonly Unit Percent = new("%", ("%", 1));
    public static readonly Unit PerHour = new(
        "vehicles/h",
        ("台/時", 1),
        ("台/h", 1),
        ("台", 1),
        ("vph", 1),
        ("veh/h", 1)
    );
    public static readonly Unit PerDay = new("vehicles/day", ("台/日", 1), ("台", 1), ("vpd", 1), ("veh/day", 1));
    public static readonly Unit Years = new("years", ("年", 1), ("years", 1), ("year", 1), ("y", 1));
    public static readonly Unit Decibels = new("dB", ("db", 1), ("db(a)", 1), ("dba", 1), ("デシベル", 1));
    public static readonly Unit Ppm = new("ppm", ("ppm", 1), ("ppb", 0.001));
    public static readonly Unit MgM3 = new(
        "mg/m³",
        [
            .. from mass in new[] { ("mg", 1), ("ug", 0.001), ("\u00B5g", 0.001), ("\u03BCg", 0.001) }
            from cubed in "3³"
            select ($"{mass.Item1}/m{cubed}", mass.Item2),
        ]
    );
    public static readonly Unit Count = new(
        "",
        ("階", 1),
        ("階建", 1),
        ("階建て", 1),
        ("f", 1),
        ("車線", 1),
        ("戸", 1),
        ("人", 1)
    );
    public static readonly Unit Share = new("", ("%", 0.01));
}

/// <summary>Reads numbers as people write them: "１２", "7.5 m", "1,200", "7,5".</summary>
internal static partial class NumberText
{
    private static readonly HashSet<string> Blanks = new(
        ["", "-", "--", "―", "—", "ー", "na", "n/a", "#n/a", "null", "<null>", "nan", "不明", "欠測"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool MeansNothing(string text) => Blanks.Contains(Spellings.Fold(text));

    /// <summary>
    /// Whether this can only be a number with a decimal comma, which tells how its table writes the others.
    /// </summary>
    public static bool HasDecimalComma(string text) =>
        text.Contains(',', StringComparison.Ordinal)
        && DecimalComma().IsMatch(text)
        && !Thousands().IsMatch(text.TrimStart('-', '+', ' ').TrimEnd());

    /// <summary>
    /// Null where the text is not one number in this unit. A comma before three digits groups thousands, unless the
    /// table uses decimal commas.
    /// </summary>
    public static double? Parse(string text, Unit unit, bool decimalComma = false)
    {
        if (IsPlain(text) && !decimalComma)
            return double.Parse(text, CultureInfo.InvariantCulture);
        if (Number().Match(Spellings.Fold(text)) is not { Success: true } match)
            return null;
        var digits = match.Groups["digits"].Value.Replace(' ', '_').Replace('\'', '_').Replace('’', '_');
        var suffix = match.Groups["unit"].Value.Replace(" ", "").ToLowerInvariant();
        if (digits.Contains('_', StringComparison.Ordinal) && !Spaced().IsMatch(digits))
            return null;
        digits = digits.Replace("_", "");
        if (DottedThousands().IsMatch(digits) && (decimalComma || digits.Count(letter => letter is '.' or ',') > 1))
            digits = digits.Replace(".", "");
        else if (!decimalComma && Thousands().IsMatch(digits))
            digits = digits.Replace(",", "");
        var factor = suffix.Length == 0 ? 1 : unit.Spellings.FirstOrDefault(known => known.Spelling == suffix).Factor;
        var plain = match.Groups["sign"].Value + digits.Replace(',', '.') + match.Groups["exponent"].Value;
        return
            factor != 0
            && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number * factor
            : null;
    }

    // Nearly every cell is like -12.5, and needs none of the patterns.
    private static bool IsPlain(string text)
    {
        var points = 0;
        for (var i = text is ['-', ..] ? 1 : 0; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]) && (text[i] != '.' || ++points > 1))
                return false;
        }
        return text is { Length: < 30 } and [.., >= '0' and <= '9'];
    }

    [GeneratedRegex(
        @"^(?<sign>[+-]?) ?(?<digits>[.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]))*)(?<exponent>[eE][+-]?[0-9]{1,3})?(?<unit>[^0-9]*(?:/m3)?)$"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$")]
    private static partial Regex DottedThousands();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(_[0-9]{3})+([.,][0-9]*)?$")]
    private static partial Regex Spaced();

    [GeneratedRegex(@"^\s*[+-]?[0-9][0-9. ]*,[0-9]+\s*$")]
    private static partial Regex DecimalComma();
}
