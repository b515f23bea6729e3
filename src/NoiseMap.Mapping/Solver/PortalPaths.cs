using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>The sound from a tunnel's portal, which reaches only the half-space before it.</summary>
internal static class PortalPaths
{
    // Sources on the opening stand this far before it, so that the portal's own face does not screen them.
    private const double OutsideM = 0.05;

    // A portal that could bring at most this share of a place's other sound is left out. That is under 0.005 dB.
    private const double LeftOutBelowShare = 0.001;

    // Below this share only its opening is heard, without the point sources inside.
    private const double SpreadOnlyBelowShare = 0.005;

    // Below this share the point sources inside are merged coarsely.
    private const double CoarseBelowShare = 0.3;

    public static bool IsHeard(Portal portal, Vec2 receiver, double reachM, DayNight others)
    {
        var away = receiver - portal.Mouth.Plan;
        return portal.Outward.Dot(away) > 0
            && away.Length <= reachM
            && !portal.WholeStrength.IsBelow(others * (LeftOutBelowShare * away.LengthSquared));
    }

    /// <summary>
    /// <paramref name="others"/> is the sound that the portal adds to. The more there is, the coarser the sum may be.
    /// </summary>
    public static DayNight Sum(
        Portal portal,
        NoiseScene scene,
        Propagation paths,
        in RowView rows,
        DayNight others,
        List<Contribution>? sheet
    )
    {
        var receiver = paths.Receiver;
        var away = paths.Receiver.Plan - portal.Mouth.Plan;
        var outsideM = portal.Outward.Dot(away);
        var across = new Vec2(portal.Outward.Cross(away), receiver.Z - portal.Mouth.Z);
        Spot At(Vec2 inOpening, double depthM) =>
            new(
                portal.Mouth.Plan + portal.Outward.Left * inOpening.X - portal.Outward * depthM,
                portal.Mouth.Z + inOpening.Y
            );

        var sum = default(DayNight);
        // Far off, one path serves the whole opening.
        var isFar = !scene.Options.Precise && away.Length > 12 * portal.Opening.HalfWidthM;
        foreach (var part in isFar ? [new Vec2(0, 0.45 * portal.Opening.HeightM)] : portal.Parts.AsSpan())
        {
            var distanceM = Max(At(part, 0).DistanceTo(receiver), PointSolver.NearestM);
            var free = portal.SpreadStrength * (1 / (distanceM * distanceM * (isFar ? 1 : portal.Parts.Length)));
            sum += free * paths.Direct(At(part, -OutsideM), portal.SpectrumFactor, rows);
            sheet?.Add(
                new Contribution(
                    portal.Road,
                    Component.PortalSpread,
                    0,
                    At(part, 0),
                    0,
                    distanceM,
                    free,
                    1,
                    paths.Last!
                )
            );
        }
        var beyond = paths.Direct(At(default, -OutsideM), portal.SpectrumFactor, rows);
        var atMost = portal.WholeStrength * (beyond / away.LengthSquared);
        foreach (
            var point in scene.Options.Precise ? portal.Points
            : atMost.IsBelow(others * SpreadOnlyBelowShare) ? []
            : atMost.IsBelow(others * CoarseBelowShare) ? portal.CoarsePoints
            : portal.MergedPoints
        )
        {
            var source = At(new Vec2(point.LeftM, 0), point.DepthM);
            var distanceM = Max(source.DistanceTo(receiver), PointSolver.NearestM);
            var detourM = portal.Opening.DetourM(new Vec2(point.LeftM, 0), point.DepthM, across, outsideM);
            var free = point.Strength * (1 / (distanceM * distanceM));
            var rim = scene.Curves.KnifeEdge(portal.SpectrumFactor * detourM);
            sum += free * (rim * beyond);
            sheet?.Add(
                new Contribution(
                    portal.Road,
                    Component.PortalDirect,
                    point.Lane,
                    source,
                    0,
                    distanceM,
                    free,
                    1,
                    paths.Last! with
                    {
                        Diffraction = paths.Last.Diffraction * rim,
                        PathDifferenceM = detourM,
                    }
                )
            );
        }
        return sum;
    }
}
