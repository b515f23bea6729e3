using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>What a road is called: its name without notes on direction, and its route numbers.</summary>
internal sealed partial class RouteName
{
    // A name inside another is the same road only from this length, so that 本町 is not 本町通り.
    private const int ShortestContained = 4;

    private RouteName(string? name, string[] numbers)
    {
        Name = name;
        Numbers = numbers;
    }

    public static RouteName None { get; } = new(null, []);

    public string? Name { get; }

    public string[] Numbers { get; }

    public static RouteName Of(string? name, string? reference)
    {
        if (name is null && reference is null)
            return None;
        var folded = Spellings.Fold(name ?? "");
        var inReference = Digits().Matches(Spellings.Fold(reference ?? "")).Select(match => match.Value);
        var inName = NumberedRoute().Matches(folded).Select(match => match.Groups[1].Value);
        var plain = Spellings.Key(Notes().Replace(folded, ""));
        string[] numbers = [.. inReference.Concat(inName).Select(number => number.TrimStart('0')).Distinct()];
        return new RouteName(plain.Length > 0 ? plain : null, numbers);
    }

    public bool SharesNumber(RouteName other) => Array.Exists(Numbers, other.Numbers.Contains);

    public bool Agrees(RouteName other) => (Name is not null && Name == other.Name) || SharesNumber(other);

    /// <summary>As <see cref="Agrees"/>, but 池袋谷原線 also is 都道池袋谷原線.</summary>
    public bool Resembles(RouteName other) => Agrees(other) || Holds(Name, other.Name) || Holds(other.Name, Name);

    public bool Clashes(RouteName other) =>
        !Agrees(other) && (BothHaveNumbers(other) || (Name is not null && other.Name is not null));

    /// <summary>A street's everyday name is seldom its route's, so between files only numbers can clash.</summary>
    public bool ClashesInNumber(RouteName other) => BothHaveNumbers(other) && !Resembles(other);

    private static bool Holds(string? whole, string? part) =>
        part is { Length: >= ShortestContained }
        && whole?.Contains(part, StringComparison.Ordinal) == true
        && !part.Any(char.IsAsciiDigit);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("(?:国道|[都道府県]道)第?([0-9]+)号")]
    private static partial Regex NumberedRoute();

    [GeneratedRegex(@"\(.*|[上下]り線?$|[内外]回り$|側道$|(?:north|south|east|west)bound", RegexOptions.IgnoreCase)]
    private static partial Regex Notes();

    private bool BothHaveNumbers(RouteName other) => Numbers.Length > 0 && other.Numbers.Length > 0;
}
