namespace NoiseMap.Mapping.Planar;

/// <summary>One polygon: closed rings, the shell first. The inside lies to the left of every ring.</summary>
internal sealed class Region
{
    /// <summary>Takes the rings over, and turns round those that run the wrong way.</summary>
    public Region(params Vec2[][] rings)
    {
        for (var i = 0; i < rings.Length; i++)
        {
            var area = SignedArea(rings[i]);
            if (area > 0 != (i == 0))
                Array.Reverse(rings[i]);
            AreaM2 += i == 0 ? Abs(area) : -Abs(area);
        }
        Rings = rings;
        Bounds = Box.Around(rings[0]);
    }

    public Vec2[][] Rings { get; }

    public Vec2[] Shell => Rings[0];

    public Box Bounds { get; }

    public double AreaM2 { get; }

    /// <summary>The shell's centre of area.</summary>
    public Vec2 Centroid
    {
        get
        {
            var shell = Shell;
            var moment = default(Vec2);
            for (var i = 2; i < shell.Length; i++)
                moment +=
                    (shell[i - 1] - shell[0] + (shell[i] - shell[0]))
                    * (shell[i - 1] - shell[0]).Cross(shell[i] - shell[0]);
            return shell[0] + moment * (1 / (6 * SignedArea(shell)));
        }
    }

    /// <summary>A dent of under 2 cm is none, so that a vertex on a straight wall does not count.</summary>
    public bool IsConvex
    {
        get
        {
            const double dentM = 0.02;
            var shell = Shell;
            for (var i = 1; i < shell.Length; i++)
            {
                var next = shell[i == shell.Length - 1 ? 1 : i + 1];
                var chord = next - shell[i - 1];
                if (chord.Cross(shell[i] - shell[i - 1]) > dentM * chord.Length)
                    return false;
            }
            return Rings.Length == 1;
        }
    }

    /// <summary>Positive for a closed ring that runs anticlockwise.</summary>
    public static double SignedArea(ReadOnlySpan<Vec2> ring)
    {
        var twice = 0.0;
        for (var i = 2; i < ring.Length; i++)
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return twice / 2;
    }

    public static bool Encloses(ReadOnlySpan<Vec2> ring, Vec2 point)
    {
        var inside = false;
        for (var i = 1; i < ring.Length; i++)
        {
            var a = ring[i - 1];
            var b = ring[i];
            if (a.Y > point.Y != b.Y > point.Y && point.X < a.X + (point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X))
                inside = !inside;
        }
        return inside;
    }

    public bool Contains(Vec2 point)
    {
        if (!Bounds.Contains(point))
            return false;
        var inside = false;
        foreach (var ring in Rings)
            inside ^= Encloses(ring, point);
        return inside;
    }

    public double DistanceToOutline(Vec2 point)
    {
        var nearest = double.PositiveInfinity;
        foreach (var ring in Rings)
            nearest = Min(nearest, Polyline.Distance(ring, point));
        return nearest;
    }

    /// <summary>The distance to a segment, 0 where it touches or lies inside.</summary>
    public double DistanceTo(Vec2 a, Vec2 b)
    {
        var nearest = Contains(a) ? 0 : double.PositiveInfinity;
        foreach (var ring in Rings)
        {
            for (var i = 1; i < ring.Length && nearest > 0; i++)
            {
                var p = ring[i - 1];
                var q = ring[i];
                nearest = Polyline.Crosses(a, b, p, q, out _, out _)
                    ? 0
                    : Min(Min(nearest, p.DistanceTo(a, b)), Min(a.DistanceTo(p, q), b.DistanceTo(p, q)));
            }
        }
        return nearest;
    }
}
