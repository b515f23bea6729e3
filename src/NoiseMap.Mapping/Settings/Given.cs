using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Settings;

/// <summary>
/// What the user gave for one setting, where to say that it stood, and the folder that its paths start from.
/// </summary>
internal sealed record Given(IReadOnlyList<string> Values, string Label, string Folder = "")
{
    public string Text => Values[^1];

    /// <summary>The values, and the items of any comma-separated list among them.</summary>
    public IEnumerable<string> Items =>
        Values.SelectMany(value =>
            Spellings.Fold(value).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );

    public bool Flag =>
        Spellings.Key(Text) switch
        {
            "true" or "yes" or "1" or "on" => true,
            "false" or "no" or "0" or "off" => false,
            _ => throw Invalid(Text, new("true or false", "true または false")),
        };

    public string[] Paths => [.. Values.Select(PathOf)];

    public string PathOf(string value)
    {
        if (string.IsNullOrWhiteSpace(value) || value.Contains('\0', StringComparison.Ordinal))
            throw Invalid(value, new("a path", "パス"));
        // A project made on Windows must open elsewhere.
        return Path.Combine(Folder, Folder.Length > 0 ? value.Replace('\\', '/') : value);
    }

    /// <summary>Typed coordinates as one text, or else the path of a file that holds the place.</summary>
    public string NumbersOrPath()
    {
        var numbers = string.Join(',', Values);
        return TypedPlaces.AreNumbers(numbers) ? numbers : PathOf(Text);
    }

    public double Number(string text, Unit unit) =>
        NumberText.Parse(text, unit) ?? throw Invalid(text, new("a number", "数値"));

    public int Whole()
    {
        var number = Number(Text, Unit.None);
        if (double.IsInteger(number) && Abs(number) < 1e9)
            return (int)number;
        throw Invalid(Text, new("a whole number", "整数"));
    }

    public T Choice<T>(params (string Name, T Value)[] choices)
    {
        var found = Array.FindIndex(choices, choice => Spellings.Key(choice.Name) == Spellings.Key(Text));
        if (found >= 0)
            return choices[found].Value;
        throw Invalid(
            Text,
            new(
                $"one of {string.Join(", ", choices.Select(choice => choice.Name))}",
                $"{string.Join("、", choices.Select(choice => choice.Name))} のいずれか"
            )
        );
    }

    /// <summary>NAME=VALUE pairs, laid over earlier ones.</summary>
    public Dictionary<string, string> Over(IReadOnlyDictionary<string, string> earlier)
    {
        var pairs = earlier.ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var value in Values)
        {
            if (value.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } text])
                throw Invalid(value, new("of the form LAYER.FIELD=VALUE", "レイヤ.項目=値 の形"));
            pairs[name] = text;
        }
        return pairs;
    }

    public InputException Invalid(string value, Phrase wanted) =>
        new(
            $"{Label}: \"{Origin.Shorten(value)}\" must be {wanted.En}.",
            $"{Label}: 「{Origin.Shorten(value)}」は使えません。{wanted.Ja}を指定してください。"
        );
}
