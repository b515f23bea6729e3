using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The words of a dust study: a code for programs, and the field's own term for people.</summary>
internal static class DustTerms
{
    // Each in the order of its enum.
    private static readonly Phrase[] Surfaces =
        [new("Paved", "舗装路"), new("Paved, with tyre washing", "舗装路＋タイヤ洗浄"), new("Steel plates", "敷鉄板"), new("Unpaved", "未舗装"), new("Watered", "散水")];

    private static readonly Phrase[] Works =
        [new("Demolition", "コンクリート構造物取壊し"), new("Excavation", "土砂掘削"), new("Crushed stone", "基礎・裏込め砕石工"), new("Base course", "路盤工")];

    private static readonly Phrase[] Edges = [new("on the site boundary", "敷地境界"), new("at the edge of the work areas", "施工範囲の外縁"), new("at the edge of a haul lane", "通行帯の端")];

    public static MapUnit Tonnes { get; } = new(new("t/km²/month", "t/km²/月"), "t_km2", 2);

    public static Coded Meets { get; } = WorksLayers.Meets with { Words = new("Meets", "参考値以下") };

    public static Coded Exceeds { get; } = WorksLayers.Exceeds with { Words = new("Exceeds", "参考値超過") };

    public static Coded Verdict(bool meets) => meets ? Meets : Exceeds;

    public static Coded Of(Season season) => new(Spellings.SnakeCase(season), new(season.ToString(), WindRose.NameOf(season).Ja));

    public static Coded? Of(HaulSurface? surface) => surface is { } known ? new(Spellings.SnakeCase(known), Surfaces[(int)known]) : null;

    public static Coded? Of(DustyWork? work) => work is { } known ? new(Spellings.SnakeCase(known), Works[(int)known]) : null;

    public static Coded Of(DustEdgeKind edge) => new(Spellings.SnakeCase(edge), Edges[(int)edge]);

    public static Phrase WithUnit(Phrase what) => new($"{what.En} ({Tonnes.Symbol.En})", $"{what.Ja}（{Tonnes.Symbol.Ja}）");
}
