using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// A tunnel's mouth in its own plane: X runs across from the centreline, and Y up from the road surface.
/// </summary>
internal sealed record Opening(PortalShape Shape, double HalfWidthM, double HeightM)
{
    // The shortest detour over the rim is first sought among this many points.
    private const int RimSamples = 12;

    // The step round the best is then halved this many times.
    private const int Refinements = 14;

    public static Opening Of(Road tunnel)
    {
        var halfWidthM =
            tunnel.PortalWidthM / 2
            ?? (tunnel.PortalShape == PortalShape.Semicircle ? tunnel.PortalHeightM : null)
            ?? tunnel.EdgeM;
        return new Opening(
            tunnel.PortalShape,
            halfWidthM,
            tunnel.PortalShape == PortalShape.Semicircle ? halfWidthM : tunnel.PortalHeightM ?? halfWidthM
        );
    }

    /// <summary>The centres of twelve parts of equal area.</summary>
    public Vec2[] Parts =>
        [
            .. from across in Enumerable.Range(0, 4)
            from up in Enumerable.Range(0, 3)
            select Shape == PortalShape.Rectangle
                ? new Vec2(HalfWidthM * (across - 1.5) / 2, HeightM * (up + 0.5) / 3)
                : RimAt((across + 0.5) / 4) * Sqrt((up + 0.5) / 3),
        ];

    public double ShareFrom(double depthM) =>
        Shape == PortalShape.Semicircle
            ? TunnelPortal.SemicircleShare(HeightM, depthM)
            : TunnelPortal.RectangleShare(2 * HalfWidthM, HeightM, depthM);

    /// <summary>
    /// The shortest detour over the rim from a source at a depth inside to a receiver at a distance outside, negative
    /// where they see each other.
    /// </summary>
    public double DetourM(Vec2 source, double depthM, Vec2 receiver, double outsideM)
    {
        double Via(double share)
        {
            var rim = RimAt(share);
            return Sqrt((rim - source).LengthSquared + depthM * depthM)
                + Sqrt((rim - receiver).LengthSquared + outsideM * outsideM);
        }

        var best = 0.0;
        var shortestM = double.PositiveInfinity;
        for (var i = 0; i <= RimSamples + 2 * Refinements; i++)
        {
            var share =
                i <= RimSamples
                    ? (double)i / RimSamples
                    : Clamp(best + (i % 2 == 0 ? 1 : -1) * ScaleB(1.0 / RimSamples, -(i - RimSamples + 1) / 2), 0, 1);
            var lengthM = Via(share);
            if (lengthM < shortestM)
            {
                best = share;
                shortestM = lengthM;
            }
        }
        var through = Vec2.Lerp(source, receiver, depthM / (depthM + outsideM));
        var isSeen =
            Shape == PortalShape.Semicircle
                ? (through with { Y = Max(through.Y, 0) }).Length < HeightM
                : Abs(through.X) < HalfWidthM && through.Y < HeightM;
        return Max(shortestM - Sqrt((receiver - source).LengthSquared + Pow(depthM + outsideM, 2)), 0)
            * (isSeen ? -1 : 1);
    }

    private Vec2 RimAt(double share)
    {
        if (Shape == PortalShape.Semicircle)
            return new Vec2(double.CosPi(share), double.SinPi(share)) * HeightM;
        return new Vec2(HalfWidthM * Clamp(3 - 6 * share, -1, 1), HeightM * Min(1, 3 * Min(share, 1 - share)));
    }
}
