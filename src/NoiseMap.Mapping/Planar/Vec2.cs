namespace NoiseMap.Mapping.Planar;

/// <summary>A point or a direction in plan. X is east.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public double LengthSquared => X * X + Y * Y;

    public double Length => Sqrt(LengthSquared);

    public Vec2 Unit => this * (1 / Length);

    /// <summary>Turned a quarter anticlockwise.</summary>
    public Vec2 Left => new(-Y, X);

    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Y);

    public static Vec2 operator *(Vec2 a, double factor) => new(a.X * factor, a.Y * factor);

    public static Vec2 Lerp(Vec2 a, Vec2 b, double t) => a + (b - a) * t;

    // The compiler's own would print Unit, and its Unit, without end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");

    public double Dot(Vec2 other) => X * other.X + Y * other.Y;

    /// <summary>Positive where <paramref name="other"/> points to the left of this.</summary>
    public double Cross(Vec2 other) => X * other.Y - Y * other.X;

    public double DistanceTo(Vec2 other) => (other - this).Length;

    /// <summary>How far from a to b, from 0 to 1, the segment comes nearest to this point.</summary>
    public double FootOn(Vec2 a, Vec2 b)
    {
        var along = b - a;
        return along.LengthSquared > 0 ? Clamp((this - a).Dot(along) / along.LengthSquared, 0, 1) : 0;
    }

    public double DistanceTo(Vec2 a, Vec2 b) => DistanceTo(Lerp(a, b, FootOn(a, b)));
}
