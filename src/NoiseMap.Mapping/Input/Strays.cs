using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>Finds features that a slip has put far from their layer, before they can stretch the map over half the world.</summary>
internal static class Strays
{
    private const double NearOriginM = 200, FarFromOriginM = 2000, FarFromRestM = 100_000, MetresPerDegree = 111_000;

    private static readonly NoticeKind Stray = NoticeKind.Warning("stray_feature",
        "A feature lies at (0, 0) or far from all the others, and was left out. Move or delete it.", "(0, 0) または他の地物から遠く離れた位置にある地物を除外しました。移動するか削除してください。");

    /// <summary>The middle of the features, which a few strays do not move.</summary>
    public static Vec2 Median(IReadOnlyCollection<Feature> features)
    {
        double Of(Func<Vec2, double> axis) => features.Select(feature => axis(feature.Bounds.Centre)).Order().ElementAt(features.Count / 2);
        return new Vec2(Of(centre => centre.X), Of(centre => centre.Y));
    }

    /// <summary>Works in the file's own coordinates, where (0, 0) is what a lost position looks like.</summary>
    public static void Remove(LayerFile file, NoticeLog log)
    {
        var zero = default(Box);
        var away = file.Features.FindAll(feature => feature.Bounds.DistanceTo(zero) > 0.01);
        if (away.Count == 0)
            return;
        var middle = Median(away);
        var spread = away.Select(feature => feature.Bounds.Centre.DistanceTo(middle)).Order().ElementAt((away.Count - 1) * 9 / 10);
        var unitM = file.Crs.IsGeographic ? MetresPerDegree : 1;
        var originIsFar = (middle.Length - 3 * spread) * unitM > FarFromOriginM;

        // A small feature near the origin, or a large one with a vertex exactly on it.
        bool IsAtOrigin(Feature feature) =>
            feature.Bounds.DistanceTo(zero) * unitM < NearOriginM
            && (Max(feature.Bounds.Width, feature.Bounds.Height) * unitM < FarFromOriginM || feature.Shape.Parts.Any(part => part.Contains(default)));

        bool IsStray(Feature feature) =>
            (originIsFar && IsAtOrigin(feature)) || (away.Count > 2 && feature.Bounds.DistanceTo(Box.Around(middle)) > Max(FarFromRestM / unitM, 20 * spread));

        file.Strays.AddRange(file.Features.Where(IsStray));
        file.Strays.ForEach(feature => log.Add(Stray, feature.Origin));
        file.Features.RemoveAll(file.Strays.ToHashSet().Contains);
    }
}
