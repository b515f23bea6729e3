using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>The sound from a tunnel's portal, which reaches only the half-space before it.</summary>
internal static class PortalPaths
{
    /// <summary>Paths start this far outside, clear of the hillside or the building that the tunnel enters.</summary>
    private const double OutsideM = 0.05;

    // Shares of the other sound at the receiver that a portal could have at the very most.
    private const double LeftOutBelow = 0.001, SpreadOnlyBelow = 0.005, CoarseBelow = 0.3;

    public static bool IsHeard(Portal portal, Vec2 receiver, double reachM, DayNight others) => receiver - portal.Mouth.Plan is var away
        && portal.Outward.Dot(away) > 0 && away.Length <= reachM && !portal.WholeStrength.IsBelow(others * (LeftOutBelow * away.LengthSquared));

    /// <summary><paramref name="others"/> is the sound that the portal adds to. The more there is, the coarser the sum may be.</summary>
    public static DayNight Sum(Portal portal, NoiseScene scene, Propagation paths, in RowView rows, DayNight others, List<Contribution>? sheet)
    {
        var (receiver, away) = (paths.Receiver, paths.Receiver.Plan - portal.Mouth.Plan);
        var (outsideM, across) = (portal.Outward.Dot(away), new Vec2(portal.Outward.Cross(away), receiver.Z - portal.Mouth.Z));
        Spot At(Vec2 inOpening, double depthM) => new(portal.Mouth.Plan + portal.Outward.Left * inOpening.X - portal.Outward * depthM, portal.Mouth.Z + inOpening.Y);

        var sum = default(DayNight);
        // Far off, one path serves the whole opening.
        var isFar = !scene.Options.Precise && away.Length > 12 * portal.Opening.HalfWidthM;
        foreach (var part in isFar ? [new Vec2(0, 0.45 * portal.Opening.HeightM)] : portal.Parts.AsSpan())
        {
            var distanceM = Max(At(part, 0).DistanceTo(receiver), PointSolver.NearestM);
            var free = portal.SpreadStrength * (1 / (distanceM * distanceM * (isFar ? 1 : portal.Parts.Length)));
            sum += free * paths.Direct(At(part, -OutsideM), portal.SpectrumFactor, rows);
            sheet?.Add(new Contribution(portal.Road, Component.PortalSpread, 0, At(part, 0), 0, distanceM, free, 1, paths.Last!));
        }
        var beyond = paths.Direct(At(default, -OutsideM), portal.SpectrumFactor, rows);
        var atMost = portal.WholeStrength * (beyond / away.LengthSquared);
        foreach (var point in scene.Options.Precise ? portal.Points : atMost.IsBelow(others * SpreadOnlyBelow) ? [] : atMost.IsBelow(others * CoarseBelow) ? portal.CoarsePoints : portal.MergedPoints)
        {
            var source = At(new Vec2(point.LeftM, 0), point.DepthM);
            var (distanceM, detourM) = (Max(source.DistanceTo(receiver), PointSolver.NearestM), portal.Opening.DetourM(new Vec2(point.LeftM, 0), point.DepthM, across, outsideM));
            var (free, rim) = (point.Strength * (1 / (distanceM * distanceM)), scene.Curves.KnifeEdge(portal.SpectrumFactor * detourM));
            sum += free * (rim * beyond);
            sheet?.Add(new Contribution(portal.Road, Component.PortalDirect, point.Lane, source, 0, distanceM, free, 1,
                paths.Last! with { Diffraction = paths.Last.Diffraction * rim, PathDifferenceM = detourM }));
        }
        return sum;
    }
}
