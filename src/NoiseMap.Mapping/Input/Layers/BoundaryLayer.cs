using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The boundary of a construction site.</summary>
internal static class BoundaryLayer
{
    public static readonly LayerSchema Schema = new(
        "boundary",
        new("site boundary", "敷地境界"),
        GeometryKind.Lines,
        CommonFields.Id("name", "名称")
    )
    {
        AlsoTakes = [GeometryKind.Polygons],
        NameHints = ["site_boundary", "site-boundary", "敷地境界"],
    };

    /// <summary>Polygons are joined first, since the line between two plots of one site is no boundary.</summary>
    public static List<BoundaryLine> Build(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        List<Feature> plots =
        [
            .. features
                .Where(feature => feature.Shape.Polygons.Length > 0)
                .Select(feature => feature.With(new Shape([], [], feature.Shape.Polygons))),
        ];
        List<Region> regions = [.. ShapeRepair.Polygons(plots, workers, log).SelectMany(parts => parts)];
        return
        [
            .. from feature in features
            from line in ShapeRepair.Lines(feature.With(feature.Shape with { Polygons = [] }), log)
            select new BoundaryLine(feature.Origin, line.Points),
            .. from region in regions.Count > 1 ? Overlay.Union(regions) : [.. regions]
            from ring in region.Rings
            // Plots that were drawn by hand leave slivers between them.
            where !ShapeRepair.IsSliver(new Region([.. ring]))
            select new BoundaryLine(new Origin(plots[0].Origin.File), ring),
        ];
    }
}
