using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Gives every patch of ground to one owner.</summary>
internal static class Overlaps
{
    /// <summary>Neighbours drawn from different surveys overlap by this much, which changes no level.</summary>
    private const double IgnoredDepthM = 0.15;

    /// <summary>
    /// Each owner's regions, less those of the owners that beat it. An owner that loses nothing gets its own array
    /// back. <paramref name="compare"/> is positive where the first owner wins; a tie goes to the earlier one.
    /// </summary>
    public static Region[][] Resolve(Region[][] owners, Comparison<int> compare, double cellM, Workers workers)
    {
        var bounds = Array.ConvertAll(owners, regions =>
            regions is [var only] ? only.Bounds : Box.Around(regions.Select(region => region.Bounds))
        );
        int[] present = [.. Enumerable.Range(0, owners.Length).Where(owner => owners[owner].Length > 0)];
        var index = new BoxIndex(present.Select(owner => bounds[owner]), cellM);

        Region[] Remainder(int owner)
        {
            List<Region>? cutters = null;
            foreach (var found in index.Find(bounds[owner]))
            {
                var rival = present[found];
                if (rival == owner)
                    continue;
                var order = compare(rival, owner);
                if (order < 0 || (order == 0 && rival > owner))
                    continue;
                foreach (var cutter in owners[rival])
                {
                    if (OverlapsAny(owners[owner], cutter))
                        (cutters ??= []).Add(cutter);
                }
            }
            return cutters is null ? owners[owner] : Subtract(owners[owner], cutters);
        }

        return workers.Map([.. Enumerable.Range(0, owners.Length)], Remainder);
    }

    private static Region[] Subtract(Region[] regions, List<Region> cutters) =>
        [
            .. regions
                .SelectMany(region => Overlay.Subtract(region, cutters))
                .Where(region => !ShapeRepair.IsSliver(region)),
        ];

    private static bool OverlapsAny(Region[] regions, Region other)
    {
        foreach (var region in regions)
        {
            if (Overlap(region, other))
                return true;
        }
        return false;
    }

    private static bool Overlap(Region a, Region b) =>
        a.Bounds.Grow(-IgnoredDepthM).Meets(b.Bounds)
        && (
            (long)a.Shell.Length * b.Shell.Length > 250_000
            || Enters(a, b)
            || Enters(b, a)
            || SidesCross(a.Shell, b.Shell)
        );

    // Probes just inside each side, so that a shared wall does not count and a duplicate does.
    private static bool Enters(Region guest, Region host)
    {
        var ring = guest.Shell;
        for (var i = 1; i < ring.Length; i++)
        {
            var inward = (ring[i] - ring[i - 1]).Unit.Left * (2 * IgnoredDepthM);
            foreach (var probe in (ReadOnlySpan<Vec2>)[Vec2.Lerp(ring[i - 1], ring[i], 0.5) + inward, ring[i]])
            {
                if (host.Contains(probe) && host.DistanceToOutline(probe) > IgnoredDepthM)
                    return true;
            }
        }
        return false;
    }

    private static bool SidesCross(Vec2[] a, Vec2[] b)
    {
        static bool Straddles(Vec2 from, Vec2 to, Vec2 p, Vec2 q)
        {
            var side = (to - from).Unit;
            return Min(Abs(side.Cross(p - from)), Abs(side.Cross(q - from))) > IgnoredDepthM;
        }

        for (var i = 1; i < a.Length; i++)
        {
            for (var j = 1; j < b.Length; j++)
            {
                if (
                    Polyline.Crosses(a[i - 1], a[i], b[j - 1], b[j], out _, out _)
                    && Straddles(a[i - 1], a[i], b[j - 1], b[j])
                    && Straddles(b[j - 1], b[j], a[i - 1], a[i])
                )
                    return true;
            }
        }
        return false;
    }
}
