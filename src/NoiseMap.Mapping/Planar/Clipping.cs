namespace NoiseMap.Mapping.Planar;

/// <summary>
/// Cuts lines and rings to a box, for drawing. A concave ring that leaves it twice stays one ring, joined along the
/// box's side.
/// </summary>
internal static class Clipping
{
    public static List<Vec2[]> Line(ReadOnlySpan<Vec2> line, Box box)
    {
        List<Vec2[]> parts = [];
        List<Vec2> part = [];
        for (var i = 1; i < line.Length; i++)
        {
            double first = 0;
            double last = 1;
            for (var side = 0; side < 4; side++)
            {
                double from = Inside(line[i - 1], box, side);
                double to = Inside(line[i], box, side);
                if (from < 0 && to < 0)
                {
                    first = 1;
                    last = 0;
                }
                else if (from < 0)
                    first = Max(first, from / (from - to));
                else if (to < 0)
                    last = Min(last, from / (from - to));
            }
            if (first < last && part.Count == 0)
                part.Add(Vec2.Lerp(line[i - 1], line[i], first));
            if (first < last)
                part.Add(Vec2.Lerp(line[i - 1], line[i], last));
            if (part.Count > 0 && (last < 1 || i == line.Length - 1))
            {
                parts.Add([.. part]);
                part.Clear();
            }
        }
        return parts;
    }

    /// <summary>Closed as it came, or empty.</summary>
    public static ReadOnlySpan<Vec2> Ring(ReadOnlySpan<Vec2> ring, Box box)
    {
        var bounds = Box.Empty;
        foreach (var point in ring)
            bounds = bounds.With(point);
        for (var side = 0; side < 4 && bounds.Within(box) != bounds; side++)
        {
            List<Vec2> kept = [];
            for (var i = 1; i < ring.Length; i++)
            {
                double from = Inside(ring[i - 1], box, side);
                double to = Inside(ring[i], box, side);
                if (from < 0 != to < 0)
                    kept.Add(Vec2.Lerp(ring[i - 1], ring[i], from / (from - to)));
                if (to >= 0)
                    kept.Add(ring[i]);
            }
            ring = kept.Count == 0 ? [] : (Vec2[])[.. kept, kept[0]];
        }
        return ring;
    }

    private static double Inside(Vec2 point, Box box, int side) =>
        side switch
        {
            0 => point.X - box.MinX,
            1 => box.MaxX - point.X,
            2 => point.Y - box.MinY,
            _ => box.MaxY - point.Y,
        };
}
