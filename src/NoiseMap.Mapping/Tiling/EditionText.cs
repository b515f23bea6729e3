using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Tiling;

/// <summary>The text of an edition as tile keys hash it.</summary>
internal static class EditionText
{
    // Shards of format 1 hashed the built-in edition in its wording of that time. Its constants are the same, so their
    // tiles still hold.
    private static readonly (string Today, string InFormatOne)[] Rewordings =
    [
        ("the Fukuoka assessment", "000"),
        ("the Nagano assessment", "001"),
        ("NILIM Technical Note 617", "002"),
        ("the grades and the publications", "the grades and the numbered sources"),
    ];

    public static string ForKeys(Edition edition)
    {
        var text = edition.Constants.Text;
        if (edition != Edition.Rtn2013)
            return text;
        foreach (var (today, inFormatOne) in Rewordings)
            text = text.Replace(today, inFormatOne, StringComparison.Ordinal);
        return text;
    }
}
