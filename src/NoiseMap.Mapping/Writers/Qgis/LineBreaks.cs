using System.Text;
using System.Text.RegularExpressions;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>Breaks text into lines for a legend, which QGIS widens past the paper's edge instead.</summary>
internal static partial class LineBreaks
{
    /// <summary>A Latin letter counts as half an em, and a Japanese one as a whole.</summary>
    public static string Wrap(string text, int widthHalfEms)
    {
        static int HalfEms(string piece) => piece.Sum(letter => letter >= '\u3000' ? 2 : 1);

        var wrapped = new StringBuilder();
        var line = "";
        foreach (var piece in Unbroken().Matches(text).Select(match => match.Value))
        {
            if (line.Length > 0 && HalfEms(line + piece.TrimEnd()) > widthHalfEms)
            {
                wrapped.Append(line.TrimEnd()).Append('\n');
                line = "";
            }
            line += piece;
        }
        return wrapped.Append(line).ToString();
    }

    // A short bracket, a word or a Japanese letter, with the marks that may not end or start a line.
    [GeneratedRegex(@"(?:（[^（）]{1,14}）|[（「]*(?:[^\s\u3000-\uD7FF\uE000-\uFFFF]+|\S))[）」、。・：ー]*\s*")]
    private static partial Regex Unbroken();
}
