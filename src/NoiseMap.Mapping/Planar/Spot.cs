namespace NoiseMap.Mapping.Planar;

/// <summary>A place in plan and its elevation above the datum.</summary>
internal readonly record struct Spot(Vec2 Plan, double Z)
{
    public double DistanceSquaredTo(Spot other) => (other.Plan - Plan).LengthSquared + (other.Z - Z) * (other.Z - Z);

    public double DistanceTo(Spot other) => Sqrt(DistanceSquaredTo(other));
}
