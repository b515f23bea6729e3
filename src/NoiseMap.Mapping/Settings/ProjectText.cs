using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Settings;

/// <summary>Mends what people type into a project file that TOML forbids and that can mean only one thing.</summary>
internal static partial class ProjectText
{
    public static string Tidy(string text) =>
        Token()
            .Replace(text.ReplaceLineEndings("\n").Replace("\u001A", ""), token => token.Value[0] switch
                {
                    '#' or '\'' => token.Value,
                    // A Windows path pasted between quotes: "data\roads.shp" does not hold a carriage return.
                    '"' or '“' or '”' => '"'
                        + LoneBackslash().Replace(token.Value[1..^1], slash => slash.Length == 1 ? @"\\" : slash.Value)
                        + '"',
                    _ when token.Value.ToLowerInvariant() is "true" or "false" => token.Value.ToLowerInvariant(),
                    _ => Spellings.Fold($"[{token.Value}]")[1..^1],
                });

    [GeneratedRegex("""\#.*|'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|“[^”\n]*”|”[^”\n]*”|[A-Za-z]+|[^\u0000-\u007F“”]+""")]
    private static partial Regex Token();

    [GeneratedRegex("""\\(?:\\|"|u[0-9A-Fa-f]{4})?""")]
    private static partial Regex LoneBackslash();
}
