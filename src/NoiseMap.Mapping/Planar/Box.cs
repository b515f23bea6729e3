using System.Runtime.CompilerServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>An upright rectangle. <see cref="Empty"/> meets nothing and adds nothing to a union.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    public static Box Empty =>
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public bool IsEmpty => MinX > MaxX;

    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    public Vec2 Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    /// <summary>From its centre to a corner.</summary>
    public double RadiusM => new Vec2(Width, Height).Length / 2;

    public Vec2[] Ring => [new(MinX, MinY), new(MaxX, MinY), new(MaxX, MaxY), new(MinX, MaxY), new(MinX, MinY)];

    public static Box Around(params ReadOnlySpan<Vec2> points)
    {
        var box = Empty;
        foreach (var point in points)
            box = box.Union(new Box(point.X, point.Y, point.X, point.Y));
        return box;
    }

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate(Empty, (all, box) => all.Union(box));

    public Box Union(Box other) =>
        new(Min(MinX, other.MinX), Min(MinY, other.MinY), Max(MaxX, other.MaxX), Max(MaxY, other.MaxY));

    /// <summary>Grown to hold a point, which must be finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box With(Vec2 point) =>
        new(
            double.MinNative(MinX, point.X),
            double.MinNative(MinY, point.Y),
            double.MaxNative(MaxX, point.X),
            double.MaxNative(MaxY, point.Y)
        );

    public Box Within(Box other) =>
        new(Max(MinX, other.MinX), Max(MinY, other.MinY), Min(MaxX, other.MaxX), Min(MaxY, other.MaxY));

    public Box Grow(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    public bool Meets(Box other) =>
        MinX <= other.MaxX && other.MinX <= MaxX && MinY <= other.MaxY && other.MinY <= MaxY;

    public bool Contains(Vec2 point) => point.X >= MinX && point.X <= MaxX && point.Y >= MinY && point.Y <= MaxY;

    public double DistanceTo(Box other) =>
        new Vec2(
            Max(0, Max(MinX - other.MaxX, other.MinX - MaxX)),
            Max(0, Max(MinY - other.MaxY, other.MinY - MaxY))
        ).Length;
}
