using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Input.Layers;

internal static class BarrierLayer
{
    private const double OsmHeightM = 3;

    private static readonly NumberField Height = new("height_m", "Height of the wall", Unit.Metres, 0, 50)
    { Default = "must be given", Aliases = ["高さ", "壁高", "遮音壁高さ"], OsmTags = ["height"] };

    private static readonly TextField OsmWall = new("wall", "OpenStreetMap's tag. A `noise_barrier` without a height is 3 m high") { Aliases = ["fence_type", "barrier"] };

    public static readonly LayerSchema Schema = new("barriers", new("barriers", "遮音壁"), GeometryKind.Lines, CommonFields.Id(), Height, OsmWall)
    { NameHints = ["barrier", "wall", "遮音", "防音"] };

    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption("barrier_height_assumed",
        "OpenStreetMap's noise barriers without a height were taken as 3 m high.", "高さのない OpenStreetMap の遮音壁は、高さ 3 m としました。");

    public static List<Barrier> Build(IReadOnlyList<Feature> features, NoticeLog log) =>
        [.. features.SelectMany(feature => ShapeRepair.Lines(feature, log).Select(line => new Barrier(feature.Origin, line.Points, HeightM(feature, log)))).Where(barrier => barrier.HeightM > 0)];

    private static double HeightM(Feature feature, NoticeLog log)
    {
        if (feature.Values[Height] is { } heightM)
            return heightM;
        if (feature.Values[OsmWall] != "noise_barrier")
        {
            throw new InputException(feature.Origin, "the barrier has no height. Give height_m, or use --default barriers.height_m=3.",
                "遮音壁の高さがありません。height_m を入力するか、--default barriers.height_m=3 のように指定してください。");
        }
        log.Add(HeightAssumed, feature.Origin);
        return OsmHeightM;
    }
}
