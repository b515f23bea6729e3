using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// A part of a footprint: a box in the footprint's own axes, with X the depth, and the area that is built of it.
/// <see cref="Behind"/> is the part whose wing it is, or −1.
/// </summary>
internal readonly record struct Part(Box Box, double AreaM2, int Behind);

/// <summary>
/// Cuts a footprint with wings or courtyards into convex parts, square to a direction of view. The bar that faces the
/// road stays whole, so a wing that is added behind it changes nothing of it.
/// </summary>
internal static class Wings
{
    // Corners whose depths differ by less lie on one line, since no surveyed building is quite square.
    private const double SameDepthM = 0.5;

    // Widths and sides that differ by less are the same.
    private const double SameWidthM = 0.05;

    /// <summary>The direction of its longest wall.</summary>
    public static Vec2 AxisOf(Region outline)
    {
        var corners = Corners(outline.Shell);
        var walls = corners.Zip(corners.Skip(1), (from, to) => to - from);
        return walls.MaxBy(wall => wall.LengthSquared).Unit;
    }

    /// <summary>Front first. Coordinates count from <paramref name="origin"/>, with X along the view.</summary>
    public static Part[] Of(Region outline, Vec2 origin, Vec2 view)
    {
        var rings = Array.ConvertAll(outline.Rings, ring =>
            Array.ConvertAll(Corners(ring), corner => new Vec2(view.Dot(corner - origin), view.Cross(corner - origin)))
        );
        var depths = SnapDepths(rings);
        List<Part> parts = [];
        List<(Slice Slice, int Part)> before = [];
        for (var band = 1; band < depths.Count; band++)
        {
            var slices = Slices(rings, depths[band - 1], depths[band]);
            before = slices.ConvertAll(slice => (slice, Add(slice, before, parts)));
        }
        // A part that spreads beyond the one before it is no wing of that.
        for (var i = 0; i < parts.Count; i++)
        {
            var behind = parts[i].Behind;
            if (behind >= 0 && parts[behind].Behind >= 0)
                behind = parts[behind].Behind;
            var isWithin =
                behind >= 0
                && parts[i].Box.MinY > parts[behind].Box.MinY - SameDepthM
                && parts[i].Box.MaxY < parts[behind].Box.MaxY + SameDepthM;
            parts[i] = parts[i] with { Behind = isWithin ? behind : -1 };
        }
        return [.. parts];
    }

    private static Vec2[] Corners(Vec2[] ring)
    {
        var corners = Polyline.Corners(ring, SameWidthM / 2).ConvertAll(corner => ring[corner]);
        // The ring may start in the middle of a wall.
        if (corners.Count > 4 && corners[0].DistanceTo(corners[^2], corners[1]) < SameWidthM / 2)
        {
            corners.RemoveAt(0);
            corners[^1] = corners[0];
        }
        return [.. corners];
    }

    /// <summary>Moves each corner to the depth of its line, and returns those depths in order.</summary>
    private static List<double> SnapDepths(Vec2[][] rings)
    {
        List<double> firsts = [];
        List<double> lasts = [];
        foreach (var depthM in rings.SelectMany(ring => ring).Select(corner => corner.X).Order())
        {
            if (firsts.Count == 0 || depthM > firsts[^1] + SameDepthM)
            {
                firsts.Add(depthM);
                lasts.Add(depthM);
            }
            lasts[^1] = depthM;
        }
        List<double> depths = [.. firsts.Zip(lasts, (first, last) => (first + last) / 2)];
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var found = firsts.BinarySearch(ring[i].X);
                ring[i] = ring[i] with { X = depths[found < 0 ? ~found - 1 : found] };
            }
        }
        return depths;
    }

    /// <summary>What is built between two depths that have no corner between them.</summary>
    private static List<Slice> Slices(Vec2[][] rings, double frontM, double backM)
    {
        List<(double Front, double Back)> walls = [];
        foreach (var ring in rings)
        {
            for (var i = 1; i < ring.Length; i++)
            {
                var (near, far) = ring[i - 1].X < ring[i].X ? (ring[i - 1], ring[i]) : (ring[i], ring[i - 1]);
                double At(double depthM) => double.Lerp(near.Y, far.Y, (depthM - near.X) / (far.X - near.X));

                if (near.X <= frontM && far.X >= backM)
                    walls.Add((At(frontM), At(backM)));
            }
        }
        walls.Sort((one, other) => (one.Front + one.Back).CompareTo(other.Front + other.Back));
        return [.. walls.Chunk(2).Select(pair => new Slice(frontM, backM, pair[0], pair[^1]))];
    }

    /// <summary>Adds a slice to the part that it carries on, or else begins one. Returns the part's number.</summary>
    private static int Add(Slice slice, List<(Slice Slice, int Part)> before, List<Part> parts)
    {
        var number = before.FindIndex(earlier => slice.CarriesOn(earlier.Slice));
        if (number >= 0)
        {
            var part = parts[before[number].Part];
            parts[before[number].Part] = part with
            {
                Box = part.Box.Union(slice.Box),
                AreaM2 = part.AreaM2 + slice.AreaM2,
            };
            return before[number].Part;
        }
        number = before.FindIndex(earlier => slice.Adjoins(earlier.Slice));
        parts.Add(new Part(slice.Box, slice.AreaM2, number < 0 ? -1 : before[number].Part));
        return parts.Count - 1;
    }

    /// <summary>A trapezium, by where its two side walls cross its front and its back.</summary>
    private readonly record struct Slice(
        double FrontM,
        double BackM,
        (double Front, double Back) Right,
        (double Front, double Back) Left
    )
    {
        // A side that turns outwards by less than this, per metre of depth, is straight.
        private const double StraightWithin = 0.1;

        public Box Box => new(FrontM, Min(Right.Front, Right.Back), BackM, Max(Left.Front, Left.Back));

        public double AreaM2 => (BackM - FrontM) * (Left.Front - Right.Front + Left.Back - Right.Back) / 2;

        private double RightSlope => (Right.Back - Right.Front) / (BackM - FrontM);

        private double LeftSlope => (Left.Back - Left.Front) / (BackM - FrontM);

        public bool Adjoins(Slice earlier) => Left.Front > earlier.Right.Back && Right.Front < earlier.Left.Back;

        public bool CarriesOn(Slice earlier) =>
            Abs(Left.Front - earlier.Left.Back) < SameWidthM
            && Abs(Right.Front - earlier.Right.Back) < SameWidthM
            && LeftSlope < earlier.LeftSlope + StraightWithin
            && RightSlope > earlier.RightSlope - StraightWithin;
    }
}
