using NoiseMap.Acoustics;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>How the judged places look. Every colour is the palette's.</summary>
internal static class RunStyles
{
    private static string BothLevels => $"coalesce({Label("laeq_day")} || ' / ' || {Label("laeq_night")}, '')";

    private static string Label(string field) => ShownLevel.QgisLabel(field, $"format_number(\"{field}\", 1)");

    public static LayerStyle Buildings => ByVerdict("buildings", Drawn.Areas, new(null, Palette.Named("ink"), 0.12));

    public static LayerStyle Facades =>
        ByVerdict("facades", Drawn.Points, new(null, Palette.Named("ink"), 0.1) { MarkerMm = 1.6 }) with
        {
            TopmostBy = "laeq_day",
            FarthestScale = 2500,
        };

    public static LayerStyle Receivers =>
        ByVerdict("receivers", Drawn.Points, new(null, Palette.Named("ink"), 0.4) { MarkerMm = 3.2 }) with
        {
            TopmostBy = "laeq_day",
            LabelField = "id",
            LabelExpression = $"concat(\"id\", '\\n', {BothLevels})",
        };

    public static LayerStyle Sections =>
        ByVerdict(
            "sections",
            Drawn.Points,
            new(null, Palette.Named("ink"), 0.3) { Marker = "square", MarkerMm = 2.2 }
        ) with
        {
            TopmostBy = "laeq_day",
        };

    private static LayerStyle ByVerdict(string name, Drawn drawn, Paint paint)
    {
        List<StyleClass> classes = [];
        for (var verdict = Verdict.MeetsBoth; verdict <= Verdict.NoLevel; verdict++)
        {
            var (code, words) = Terms.Of(verdict);
            classes.Add(new(words, paint with { Fill = Palette.Named(code) }, code));
        }
        return new(name, drawn, "verdict", classes);
    }
}
