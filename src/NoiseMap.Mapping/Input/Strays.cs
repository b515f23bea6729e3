using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>
/// Finds features that a slip has put far from their layer, before they can stretch the map over half the world.
/// </summary>
internal static class Strays
{
    // A feature this near (0, 0) most likely lost its coordinates.
    private const double NearOriginM = 200;

    // That holds only where the rest of its layer lies at least this far from there.
    private const double FarFromOriginM = 2000;

    // A feature this far from the rest of its layer is a stray wherever it lies.
    private const double FarFromRestM = 100_000;

    // Near enough for these tests.
    private const double MetresPerDegree = 111_000;

    public static readonly NoticeKind LeftOut = NoticeKind.Warning(
        "stray_feature",
        "A feature lies at (0, 0) or far from all the others, and was left out. Move or delete it.",
        "(0, 0) または他の地物から遠く離れた位置にある地物を除外しました。移動するか削除してください。"
    );

    /// <summary>The middle of the boxes that count, which a few strays do not move. Null where none counts.</summary>
    public static Vec2? Median(List<Box> boxes, Func<Box, bool> counts)
    {
        var x = Ranked(boxes, counts, box => box.Centre.X, count => count / 2);
        var y = Ranked(boxes, counts, box => box.Centre.Y, count => count / 2);
        return x is null || y is null ? null : new Vec2(x.Value, y.Value);
    }

    /// <summary>
    /// Empties the strays' boxes. Works in the file's own coordinates, where (0, 0) is what a lost position looks like.
    /// </summary>
    public static void Mark(LayerFile file)
    {
        static bool IsAway(Box box) => box.DistanceTo(default) > 0.01;

        var boxes = file.Boxes;
        file.PlacedCount = boxes.Count;
        if (Median(boxes, IsAway) is not { } middle)
            return;
        var away = 0;
        var spread = Ranked(
            boxes,
            IsAway,
            box => box.Centre.DistanceTo(middle),
            count =>
            {
                away = count;
                return (count - 1) * 9 / 10;
            }
        )!.Value;
        var unitM = file.Crs.IsGeographic ? MetresPerDegree : 1;
        var originIsFar = (middle.Length - 3 * spread) * unitM > FarFromOriginM;
        for (var i = 0; i < boxes.Count; i++)
        {
            var box = boxes[i];
            // A small feature near the origin, or a large one with a vertex exactly on it.
            var isAtOrigin =
                box.DistanceTo(default) * unitM < NearOriginM
                && (Max(box.Width, box.Height) * unitM < FarFromOriginM || file.TouchingZero.Contains(i));
            if (
                (originIsFar && isAtOrigin)
                || (away > 2 && box.DistanceTo(Box.Around(middle)) > Max(FarFromRestM / unitM, 20 * spread))
            )
            {
                boxes[i] = Box.Empty;
                file.PlacedCount = file.PlacedCount - 1;
            }
        }
    }

    private static double? Ranked(
        List<Box> boxes,
        Func<Box, bool> counts,
        Func<Box, double> measure,
        Func<int, int> rankAmong
    )
    {
        var values = new double[boxes.Count];
        var count = 0;
        foreach (var box in boxes)
        {
            if (counts(box))
                values[count++] = measure(box);
        }
        return count == 0 ? null : Select(values.AsSpan(0, count), rankAmong(count));
    }

    // Hoare's selection: sorting a city's buildings five times over would take seconds.
    private static double Select(Span<double> values, int rank)
    {
        var random = new Random(0);
        for (int low = 0, high = values.Length - 1; low < high; )
        {
            var pivot = values[random.Next(low, high + 1)];
            var i = low;
            var j = high;
            while (i <= j)
            {
                if (values[i] < pivot)
                    i++;
                else if (values[j] > pivot)
                    j--;
                else
                {
                    (values[i], values[j]) = (values[j], values[i]);
                    i++;
                    j--;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
        return values[rank];
    }
}
