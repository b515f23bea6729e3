using System.Xml.Linq;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Writers.Qgis.Markup;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>Fonts, and the escapes that keep users' text from being read as an expression or as HTML.</summary>
internal static class QgisText
{
    // QGIS takes the first that the system has, and warns if it has none.
    private static readonly string[] Latin = ["Arial", "Liberation Sans", "DejaVu Sans"];
    private static readonly string[] Japanese = ["Noto Sans CJK JP", "Yu Gothic UI", "Hiragino Sans", .. Latin];

    /// <summary>For labels and decorations, which evaluate [% … %] and $CURRENT_DATE.</summary>
    public static string WithoutExpressions(string text) =>
        text.Replace("[%", "[% '[' %]%", StringComparison.Ordinal)
            .Replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE", StringComparison.Ordinal);

    /// <summary>
    /// For text that QGIS shows as HTML in one place and plainly in another, so that entities would not do.
    /// </summary>
    public static string WithoutTags(string text) => text.Replace('<', '‹').Replace('>', '›');

    /// <summary>A colour of the palette as QGIS writes it.</summary>
    public static string Rgba(string colour, int alpha = 255)
    {
        var rgb = Convert.FromHexString(colour.AsSpan(1));
        return InvariantText.Of($"{rgb[0]},{rgb[1]},{rgb[2]},{alpha}");
    }

    public static XElement Format(
        Language language,
        int sizePt,
        string colour = "ink",
        bool isBold = false,
        bool hasHalo = false
    ) =>
        Tag(
                "text-style",
                ("fontFamily", Families(language)[0]),
                ("fontSize", sizePt),
                ("fontSizeUnit", "Point"),
                ("fontWeight", isBold ? 75 : 50),
                ("forcedBold", isBold ? 1 : 0),
                ("textColor", Rgba(Palette.Named(colour))),
                ("textOpacity", 1),
                ("allowHtml", 0),
                ("multilineHeight", 1)
            )
            .With(
                Tag("families").With(Families(language).Select(family => Tag("family", ("name", family)))),
                Tag(
                    "text-buffer",
                    ("bufferDraw", hasHalo ? 1 : 0),
                    ("bufferSize", 0.7),
                    ("bufferSizeUnits", "MM"),
                    ("bufferColor", "255,255,255,255"),
                    ("bufferOpacity", 1),
                    ("bufferJoinStyle", 128)
                )
            );

    /// <summary>The older form, the only one that QGIS 3.22 reads for a layout's labels and legend.</summary>
    public static XElement Font(string tag, Language language, int sizePt, bool isBold = false) =>
        Tag(
            tag,
            ("description", InvariantText.Of($"{Families(language)[0]},{sizePt},-1,5,{(isBold ? 75 : 50)},0,0,0,0,0")),
            ("style", "")
        );

    private static string[] Families(Language language) => language == Language.Japanese ? Japanese : Latin;
}
