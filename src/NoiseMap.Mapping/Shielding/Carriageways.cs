using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// The surface that traffic runs on. It is taken out of footprints, so that no building silences a road, and out of
/// soft ground.
/// </summary>
internal sealed class Carriageways
{
    // What a road leaves of a footprint is dropped if it is smaller.
    private const double SmallestRemnantM2 = 1;
    private const double IgnoredOverlapM = 0.01;

    // The paved strip across a portal reaches this far beyond the sources on its opening, which stand 5 cm before it.
    private const double ThresholdM = 0.2;

    private static readonly NoticeKind RoadThroughBuilding = NoticeKind.Warning(
        "road_through_building",
        "A carriageway runs through or into a footprint. That part of the building does not screen the road.",
        "車道が建物と重なっています。重なる部分は遮蔽物として扱いません。"
    );

    private readonly (Station From, Station To, double HalfWidthM, double ClearanceM)[] strips;
    private readonly BoxIndex index;
    private readonly Region[] thresholds;

    public Carriageways(RoadSources sources)
    {
        strips =
        [
            .. sources.OpenSpans.Select(open =>
                (
                    open.Span.From,
                    open.Span.To,
                    open.Span.Section.WidthM / 2,
                    Decks.IsDeck(open.Span) ? Min(open.Span.From.HeightM, open.Span.To.HeightM) : 0
                )
            ),
        ];
        index = new BoxIndex(
            strips.Select(strip => Box.Around(strip.From.Point, strip.To.Point).Grow(1.1 * strip.HalfWidthM)),
            cellM: 50
        );
        thresholds = [.. sources.Straights.SelectMany(straight => straight.Portals).Select(Threshold)];
    }

    public Block[] ClearOf(Footprints footprints, Workers workers, NoticeLog log)
    {
        var remnants = workers.Map(footprints.Blocks, block => Without(block.Outline, block.Building.HeightM));
        foreach (
            var building in footprints
                .Blocks.Where((_, i) => remnants[i] is not null)
                .Select(block => block.Building)
                .Distinct()
                .OrderBy(building => building.Origin.Number)
        )
            log.Add(RoadThroughBuilding, building.Origin);
        return
        [
            .. footprints.Blocks.SelectMany(
                (block, i) => remnants[i]?.Select(part => block with { Outline = part }) ?? [block]
            ),
        ];
    }

    /// <summary>
    /// A path finds soft ground by the borders that it crosses, so every source must stand on paving. Those of a
    /// portal stand across its whole opening, where there may be no open road.
    /// </summary>
    public List<GroundArea> ClearOf(IReadOnlyList<GroundArea> ground, Workers workers) =>
        [.. workers.Map(ground, Unpaved).SelectMany(parts => parts)];

    private List<GroundArea> Unpaved(GroundArea area)
    {
        var offRoads = Without(area.Area, double.PositiveInfinity) ?? [area.Area];
        return [.. offRoads.SelectMany(OffThresholds).Select(part => area with { Area = part })];
    }

    private Region[] OffThresholds(Region region)
    {
        var near = Array.FindAll(thresholds, threshold => threshold.Bounds.Meets(region.Bounds));
        return near.Length == 0 ? [region] : Overlay.Subtract(region, near);
    }

    private static Region Threshold(Portal portal)
    {
        var mouth = portal.Mouth.Plan;
        var ahead = portal.Outward * ThresholdM;
        var left = portal.Outward.Left * (portal.Opening.HalfWidthM + ThresholdM);
        return new Region([mouth - left, mouth - left + ahead, mouth + left + ahead, mouth + left, mouth - left]);
    }

    // Each strip overlaps the next by a centimetre, or rounding would leave a hair of building across the road.
    private static Region Outline(Station from, Station to, double halfWidthM)
    {
        var along = (to.Point - from.Point).Unit;
        var left = (to.Point - from.Point).Unit.Left * halfWidthM;
        var start = from.Point - along * (Abs(from.Mitre.Dot(along)) * halfWidthM + IgnoredOverlapM);
        var end = to.Point + along * (Abs(to.Mitre.Dot(along)) * halfWidthM + IgnoredOverlapM);
        return new Region([start - left, end - left, end + left, start + left, start - left]);
    }

    /// <summary>
    /// Null where no carriageway touches the region. A viaduct passes over what is lower than itself.
    /// </summary>
    private Region[]? Without(Region region, double heightM)
    {
        List<Region>? cutters = null;
        foreach (var found in index.Find(region.Bounds))
        {
            var (from, to, halfWidthM, clearanceM) = strips[found];
            if (heightM > clearanceM && region.DistanceTo(from.Point, to.Point) < halfWidthM - IgnoredOverlapM)
                (cutters ??= []).Add(Outline(from, to, halfWidthM));
        }
        if (cutters is null)
            return null;
        var remnants = Overlay.Subtract(region, cutters);
        return remnants.Sum(part => part.AreaM2) > region.AreaM2 - 1e-6
            ? null
            : Array.FindAll(remnants, part => part.AreaM2 >= SmallestRemnantM2);
    }
}
