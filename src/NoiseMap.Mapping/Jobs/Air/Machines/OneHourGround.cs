using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// Where a maximum is looked for: on or outside the edge of the site, the work areas, and the strips Wc wide that
/// points and lines take up.
/// </summary>
internal sealed class OneHourGround
{
    // A boundary that was drawn by hand may miss its own start by so much.
    private const double ClosesWithinM = 1;

    private readonly Region[] closed;
    private readonly WorkPlace edge;

    public OneHourGround(IReadOnlyList<Region> site, IEnumerable<MachineSpread> spreads)
    {
        closed = Overlay.Union([
            .. site,
            .. spreads.SelectMany(spread =>
                spread.Area is { } area ? [area] : Overlay.Around(spread.Line, spread.Exhaust.WidthM / 2)
            ),
        ]);
        edge = new WorkPlace([], [.. closed.SelectMany(region => region.Rings)]);
    }

    public Vec2[][] Edges => edge.Lines;

    /// <summary>
    /// What the boundary encloses, in however many pieces it was drawn. A ring within a ring is somebody else's land,
    /// unless a machine works there.
    /// </summary>
    public static Region[] Enclosed(Site site, NoticeLog log)
    {
        if (site.Boundary.Count == 0)
            return [];
        Vec2[] ends = [.. site.Boundary.SelectMany(part => new[] { part.Line[0], part.Line[^1] }).Distinct()];
        var gaps = ends.SelectMany(
            (end, i) =>
                ends.Take(i)
                    .Where(other => other.DistanceTo(end) <= ClosesWithinM)
                    .Select(other => new[] { end, other })
        );
        List<Region> faces = [.. Overlay.EnclosedBy(site.Boundary.Select(part => part.Line).Concat(gaps))];
        if (faces.Count == 0)
            log.Add(Messages.BoundaryNotClosed, site.Boundary[0].Origin);
        List<Vec2> worked =
        [
            .. site.Machines.SelectMany(machine =>
                machine
                    .Place.Areas.Select(Overlay.PointInside)
                    .Concat(machine.Place.Lines.Select(line => Vec2.Lerp(line[0], line[1], 0.5)))
            ),
        ];
        return
        [
            .. faces.Where(face =>
                worked.Exists(face.Contains)
                || !faces.Exists(other =>
                    other != face && other.Rings.Length > 1 && Region.Encloses(other.Shell, Overlay.PointInside(face))
                )
            ),
        ];
    }

    /// <summary>The place itself, or the nearest point of the edge if it is closed to the public.</summary>
    public Vec2 Nearest(Vec2 place) =>
        Array.Exists(closed, region => region.Contains(place)) ? edge.NearestTo(place).Point : place;
}
