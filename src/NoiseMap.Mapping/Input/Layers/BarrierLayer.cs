using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Input.Layers;

internal static class BarrierLayer
{
    private static readonly NumberField Height = new("height_m", "Height of the wall", Unit.Metres, 0, 50)
    { Default = "must be given", Aliases = ["高さ", "壁高", "遮音壁高さ"], OsmTags = ["height"] };

    public static readonly LayerSchema Schema = new("barriers", new("barriers", "遮音壁"), GeometryKind.Lines, CommonFields.Id(), Height);

    public static List<Barrier> Build(IReadOnlyList<Feature> features, NoticeLog log) =>
        [.. features.SelectMany(feature => ShapeRepair.Lines(feature, log).Select(line => new Barrier(feature.Origin, line.Points, HeightM(feature)))).Where(barrier => barrier.HeightM > 0)];

    private static double HeightM(Feature feature) => feature.Values[Height] ?? throw new InputException(feature.Origin,
        "the barrier has no height. Give height_m, or use --default barriers.height_m=3.", "遮音壁の高さがありません。height_m を入力するか、--default barriers.height_m=3 のように指定してください。");
}
