using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Lines drawn across a road. Only their two ends count.</summary>
internal static class SectionLayer
{
    private const int UsualStoreys = 2;

    private static readonly NumberField Storeys = new("storeys", "Storeys to tabulate", Unit.Count, 1, 60)
    {
        Default = "2",
        IsWhole = true,
        Aliases = ["階数"],
    };

    public static readonly LayerSchema Schema = new(
        "sections",
        new("cross-sections", "予測断面"),
        GeometryKind.Lines,
        CommonFields.Id("name", "断面", "断面名"),
        Storeys
    )
    {
        NameHints = ["section", "断面"],
    };

    public static List<SectionLine> Build(IReadOnlyList<Feature> features, NoticeLog log) =>
        [
            .. features.SelectMany(feature =>
                ShapeRepair
                    .Lines(feature, log)
                    .Select(line => new SectionLine(
                        feature.Origin,
                        feature.Id,
                        line.Points[0],
                        line.Points[^1],
                        (int?)feature.Values[Storeys] ?? UsualStoreys
                    ))
            ),
        ];
}
