using NoiseMap.Mapping.Notices;
using SkiaSharp;

namespace NoiseMap.Mapping.Results.Drawing;

/// <summary>
/// Writes on pictures with the machine's fonts. Without a Japanese one it writes English, and without any, figures in
/// plain strokes.
/// </summary>
internal sealed class Lettering
{
    private static readonly string[] LatinFamilies =
    [
        "Segoe UI",
        "Helvetica Neue",
        "Noto Sans",
        "DejaVu Sans",
        "Liberation Sans",
        "Arial",
    ];
    private static readonly string[] JapaneseFamilies =
    [
        "Yu Gothic UI",
        "Meiryo",
        "Hiragino Sans",
        "Noto Sans CJK JP",
        "Noto Sans JP",
        "IPAexGothic",
        "IPAGothic",
        "MS Gothic",
    ];

    private static readonly Lazy<SKTypeface?> Latin = new(() => Find(LatinFamilies, 'A'));
    private static readonly Lazy<SKTypeface?> Japanese = new(() => Find(JapaneseFamilies, '騒'));

    // Each stroke is a run of points on a grid 4 wide and 8 high, as pairs of digits from the top left.
    private static readonly Dictionary<char, string> Strokes = new()
    {
        ['0'] = "0040480800",
        ['1'] = "122028",
        ['2'] = "004044040848",
        ['3'] = "00404808 1444",
        ['4'] = "000444 4048",
        ['5'] = "400004444808",
        ['6'] = "400008484404",
        ['7'] = "004028",
        ['8'] = "0040480800 0444",
        ['9'] = "440400404808",
        ['-'] = "1434",
        ['+'] = "0444 2226",
        ['<'] = "420446",
        ['.'] = "2728",
        ['d'] = "4048080444",
        ['B'] = "00303404 0444480800",
        ['m'] = "08044448 2428",
        ['k'] = "0008 440648",
        ['N'] = "08004840",
    };

    private static readonly NoticeKind NoFont = NoticeKind.Warning(
        "font_missing",
        "This machine has no font for the pictures' words. Install one, such as Noto Sans CJK JP (Debian: "
            + "fonts-noto-cjk).",
        "図の文字に使えるフォントがないため、英語または数字のみで表示しました。Noto Sans CJK JP（Debian では fonts-noto-cjk）などをインストールしてください。"
    );

    private readonly Language language;

    public Lettering(Language wanted, NoticeLog log)
    {
        language = wanted == Language.Japanese && Japanese.Value is null ? Language.English : wanted;
        if (language != wanted || Latin.Value is null)
            log.Add(NoFont);
    }

    public void Write(
        SKCanvas canvas,
        Phrase text,
        float x,
        float y,
        float size,
        SKTextAlign align = SKTextAlign.Left,
        bool halo = false
    )
    {
        var words = text.In(language);
        var typeface = TypefaceOf(words);
        using var ink = Pens.Fill(Palette.Named("ink"));
        if (typeface is null)
        {
            WriteStrokes(
                canvas,
                words,
                x
                    - words.Length
                        * size
                        * (
                            align == SKTextAlign.Left ? 0
                            : align == SKTextAlign.Center ? 0.27f
                            : 0.54f
                        ),
                y,
                size * 0.09f
            );
            return;
        }
        using var font = new SKFont(typeface, size) { Subpixel = true };
        if (halo)
        {
            using var white = Pens.Stroke("#ffffff", size / 4);
            canvas.DrawText(words, x, y, align, font, white);
        }
        canvas.DrawText(words, x, y, align, font, ink);
    }

    public float Width(Phrase text, float size)
    {
        var words = text.In(language);
        using var font = TypefaceOf(words) is { } typeface ? new SKFont(typeface, size) : null;
        return font?.MeasureText(words) ?? 0;
    }

    private SKTypeface? TypefaceOf(string words) =>
        language == Language.Japanese || words.Any(letter => letter > '\u2FFF')
            ? Japanese.Value ?? Latin.Value
            : Latin.Value;

    private static void WriteStrokes(SKCanvas canvas, string words, float x, float y, float unit)
    {
        if (!words.All(letter => letter == ' ' || Strokes.ContainsKey(letter)))
            return;
        using var pen = Pens.Stroke(Palette.Named("ink"), unit);
        foreach (var (i, letter) in words.Index().Where(entry => entry.Item != ' '))
        {
            foreach (var stroke in Strokes[letter].Split(' '))
                canvas.DrawPoints(
                    SKPointMode.Polygon,
                    [
                        .. stroke
                            .Chunk(2)
                            .Select(pair => new SKPoint(
                                x + (6 * i + pair[0] - '0') * unit,
                                y + (pair[1] - '8') * unit
                            )),
                    ],
                    pen
                );
        }
    }

    private static SKTypeface? Find(string[] preferred, char needed)
    {
        var installed = SKFontManager.Default.GetFontFamilies();
        return preferred
            .Intersect(installed)
            .Concat(installed)
            .Select(family => SKFontManager.Default.MatchFamily(family))
            .FirstOrDefault(typeface =>
            {
                using var font = typeface is null ? null : new SKFont(typeface);
                return font?.ContainsGlyph(needed) == true;
            });
    }
}
