using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>The straight path from a machine to a place, which must lie apart in plan.</summary>
internal readonly struct SightLine(Spot from, Spot to)
{
    private readonly Vec2 heading = (to.Plan - from.Plan).Unit;
    private readonly double directM = from.DistanceTo(to);

    public Spot From => from;

    public Spot To => to;

    /// <summary>In plan.</summary>
    public double LengthM { get; } = from.Plan.DistanceTo(to.Plan);

    /// <summary>The machine in the path's vertical plane.</summary>
    public Vec2 Source => new(0, from.Z);

    public Vec2 Receiver => new(LengthM, to.Z);

    /// <summary>X runs from the machine along the path, and Y to its left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Local(Vec2 point) => new(heading.Dot(point - from.Plan), heading.Cross(point - from.Plan));

    /// <summary>How much longer than the path a way is that has this length in plan, and climbs evenly.</summary>
    public double DetourM(double planM) => new Vec2(planM, to.Z - from.Z).Length - directM;

    /// <summary>The length in plan of the way that bends at a point.</summary>
    public double ViaM(Vec2 point) => from.Plan.DistanceTo(point) + point.DistanceTo(to.Plan);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Crosses(Vec2 start, Vec2 end) => Polyline.Crosses(from.Plan, to.Plan, start, end, out _, out _);

    /// <summary>A point on the path counts as lying to its right, as it does for <see cref="Crosses"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOnLeft(Vec2 point) => (to.Plan - from.Plan).Cross(point - from.Plan) > 0;
}
