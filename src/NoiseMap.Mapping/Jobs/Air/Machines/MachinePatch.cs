using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// A piece of a work area or line with its exact moments. It halves itself when first asked, so only pieces near a
/// receiver ever exist.
/// </summary>
internal sealed class MachinePatch
{
    private const double Far = 1e9;

    private readonly Vec2[][] outlines;
    private readonly bool isArea;
    private readonly double varianceX;
    private readonly double varianceY;
    private readonly double covariance;
    private MachinePatch[]? halves;

    /// <summary>The rings of an area, or one line.</summary>
    public MachinePatch(Vec2[][] outlines, bool isArea)
    {
        this.outlines = outlines;
        this.isArea = isArea;
        var origin = outlines.Length > 0 ? outlines[0][0] : default;
        var first = default(Vec2);
        var xx = 0.0;
        var yy = 0.0;
        var xy = 0.0;
        foreach (var outline in outlines)
        {
            for (var i = 1; i < outline.Length; i++)
            {
                // The moments of a segment, or of the triangle that it makes with the origin.
                var a = outline[i - 1] - origin;
                var b = outline[i] - origin;
                var (measure, corners, sum) = isArea ? (a.Cross(b) / 2, 3.0, a + b) : (a.DistanceTo(b), 2.0, a + b);
                var second = measure / (corners * (corners + 1));
                Measure += measure;
                first += sum * (measure / corners);
                xx += second * (a.X * a.X + b.X * b.X + sum.X * sum.X);
                yy += second * (a.Y * a.Y + b.Y * b.Y + sum.Y * sum.Y);
                xy += second * (a.X * a.Y + b.X * b.Y + sum.X * sum.Y);
            }
        }
        var mean = first * (1 / Measure);
        varianceX = xx / Measure - mean.X * mean.X;
        varianceY = yy / Measure - mean.Y * mean.Y;
        covariance = xy / Measure - mean.X * mean.Y;
        Centre = origin + mean;
        SizeM = Sqrt(12 * Max(0, varianceX + varianceY));
    }

    /// <summary>Its area or its length.</summary>
    public double Measure { get; }

    public Vec2 Centre { get; }

    /// <summary>A rectangle's diagonal, and a straight line's length.</summary>
    public double SizeM { get; }

    public bool IsEmpty => !(Measure > 1e-12);

    /// <summary>Threads that race here make the same halves.</summary>
    public MachinePatch[] Halves =>
        halves ??= Array.FindAll(isArea ? AreaHalves() : LineHalves(), half => !half.IsEmpty);

    /// <summary>Half the length of the even strip that has its variance along a unit vector.</summary>
    public double HalfExtentM(Vec2 along) =>
        Sqrt(
            3
                * Max(
                    0,
                    varianceX * along.X * along.X + 2 * covariance * along.X * along.Y + varianceY * along.Y * along.Y
                )
        );

    /// <summary>The part of an area inside a box.</summary>
    public MachinePatch Within(Box box) =>
        new(
            [.. outlines.Select(ring => Clipping.Ring(ring, box).ToArray()).Where(ring => ring.Length > 0)],
            isArea: true
        );

    // The margin keeps rounding from choosing how a square is cut.
    private MachinePatch[] AreaHalves()
    {
        if (varianceX * 1.01 > varianceY)
            return [Within(new(-Far, -Far, Centre.X, Far)), Within(new(Centre.X, -Far, Far, Far))];
        return [Within(new(-Far, -Far, Far, Centre.Y)), Within(new(-Far, Centre.Y, Far, Far))];
    }

    private MachinePatch[] LineHalves()
    {
        var line = outlines[0];
        var chainages = Polyline.Chainages(outlines[0]);
        var end = Array.FindIndex(chainages, chainage => chainage > Measure / 2);
        var middle = Vec2.Lerp(
            line[end - 1],
            line[end],
            (Measure / 2 - chainages[end - 1]) / (chainages[end] - chainages[end - 1])
        );
        return
        [
            new(
                [
                    [.. line[..end], middle],
                ],
                isArea: false
            ),
            new(
                [
                    [middle, .. line[end..]],
                ],
                isArea: false
            ),
        ];
    }
}
