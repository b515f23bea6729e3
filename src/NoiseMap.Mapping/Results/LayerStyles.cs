using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Results;

/// <summary>The one description of each style. Every colour is the palette's.</summary>
internal static class LayerStyles
{
    // Smoothed edges let the paper show between neighbouring bands, unless each is stroked in its own colour.
    private const double SeamMm = 0.26;

    public static LayerStyle Footprints =>
        Plain(
            "buildings",
            Drawn.Areas,
            new("Buildings", "建物"),
            new(Palette.Named("footprint"), Palette.Named("building"), 0.1)
        );

    public static LayerStyle Roads =>
        new(
            "roads",
            Drawn.Lines,
            "structure",
            [
                new(new("Viaduct", "高架道路"), Line("road", 0.45), "viaduct"),
                new(new("Tunnel", "トンネル"), Line("road", 0.25) with { IsDashed = true }, "tunnel"),
                new(new("Road", "道路"), Line("road", 0.15)),
            ]
        );

    public static LayerStyle Barriers =>
        Plain("barriers", Drawn.Lines, new("Noise barriers", "遮音壁"), Line("barrier", 0.8));

    public static LayerStyle Ground =>
        new(
            "ground",
            Drawn.Areas,
            "ground",
            [
                Tint("ground_", new("hard", new("Hard ground", "固い地面"))),
                Tint("ground_", new("grass", new("Grass", "草地"))),
                Tint("ground_", new("soft", new("Soft field", "柔らかい畑地"))),
            ]
        );

    public static LayerStyle Zones =>
        new(
            "zones",
            Drawn.Areas,
            "zone",
            [
                Tint("zone_", Terms.Of(Zone.AA)),
                Tint("zone_", Terms.Of(Zone.A)),
                Tint("zone_", Terms.Of(Zone.B)),
                Tint("zone_", Terms.Of(Zone.C)),
                Tint("zone_", Terms.Of(Zone.None)),
            ]
        );

    public static LayerStyle Isolines(ColourScale scale) =>
        Plain(
            "isolines",
            Drawn.Lines,
            new("Isolines", scale.Unit == MapUnit.Decibels ? "等音線" : "等値線"),
            Line("isoline", 0.1)
        ) with
        {
            LabelField = scale.Unit.LevelField,
        };

    public static LayerStyle Cells(string name, ColourScale scale) =>
        Banded(name, Drawn.Cells, null, scale, colour => new(colour, colour, 0));

    public static LayerStyle Bands(string name, ColourScale scale) =>
        Banded(name, Drawn.Areas, null, scale, colour => new(colour, colour, SeamMm));

    public static LayerStyle Dots(string field, ColourScale scale, string marker, double sizeMm) =>
        Banded(field, Drawn.Points, field, scale, colour =>
            new(colour, Palette.Named("building_outline"), 0.15) { Marker = marker, MarkerMm = sizeMm }
        );

    public static Paint Line(string colour, double widthMm) => new(null, Palette.Named(colour), widthMm);

    public static LayerStyle Plain(string name, Drawn drawn, Phrase label, Paint paint) =>
        new(name, drawn, null, [new(label, paint)]);

    private static StyleClass Tint(string prefix, Coded kind)
    {
        var colour = Palette.Named(prefix + kind.Code.ToLowerInvariant());
        return new(kind.Words, new(colour, colour, 0.4) { FillOpacity = 0.4 }, kind.Code);
    }

    public static LayerStyle Banded(
        string name,
        Drawn drawn,
        string? field,
        ColourScale scale,
        Func<string, Paint> paint
    ) =>
        new(
            name,
            drawn,
            field,
            [.. scale.Bands.Select(band => new StyleClass(Wording(band, scale), paint(band.Colour), Band: band))]
        )
        {
            Scale = scale,
        };

    private static Phrase Wording(ColourBand band, ColourScale scale)
    {
        string Figure(double? value) =>
            value
                .GetValueOrDefault()
                .ToString(
                    scale.Breaks[0] < 0 ? "+0.######;−0.######" : "0.######",
                    System.Globalization.CultureInfo.InvariantCulture
                );
        var low = Figure(band.Low);
        var high = Figure(band.High);
        var en = scale.Unit.Symbol.En;
        var ja = scale.Unit.Symbol.Ja;
        if (band.Low is null)
            return new($"Under {high} {en}", $"{high} {ja} 未満");
        if (band.High is null)
            return new($"{low} {en} and over", $"{low} {ja} 以上");
        return new($"{low} to {high} {en}", $"{low}～{high} {ja}");
    }
}
