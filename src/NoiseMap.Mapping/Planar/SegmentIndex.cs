using System.Runtime.InteropServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>Finds the segments of many lines by place. Safe to read from many threads.</summary>
internal sealed class SegmentIndex
{
    // Segments are indexed in batches, which keeps a prefecture's index small.
    private const int BatchSize = 6;

    [ThreadStatic]
    private static List<int>? foundBatches;

    [ThreadStatic]
    private static List<(int, int)>? found;

    private readonly IReadOnlyList<Vec2[]> lines;
    private readonly List<(int Line, int First, int Last)> batches = [];
    private readonly BoxIndex index;

    public SegmentIndex(IReadOnlyList<Vec2[]> lines)
    {
        this.lines = lines;
        foreach (var (number, line) in lines.Index())
        {
            for (var first = 0; first < line.Length - 1; first += BatchSize)
                batches.Add((number, first, Min(first + BatchSize, line.Length - 1)));
        }
        var boxes = batches.Select(batch => Box.Around(lines[batch.Line].AsSpan(batch.First..(batch.Last + 1))));
        index = new BoxIndex(boxes, cellM: 100);
    }

    /// <summary>
    /// The segments whose boxes meet an area, in the lines' order. Segment i starts at vertex i. The answer holds until
    /// this thread asks again.
    /// </summary>
    public ReadOnlySpan<(int Line, int Segment)> In(Box area)
    {
        foundBatches ??= [];
        found ??= [];
        found.Clear();
        index.Find(area, foundBatches);
        foreach (var number in foundBatches)
        {
            var (line, first, last) = batches[number];
            var points = lines[line];
            for (var segment = first; segment < last; segment++)
            {
                if (Box.Empty.With(points[segment]).With(points[segment + 1]).Meets(area))
                    found.Add((line, segment));
            }
        }
        return CollectionsMarshal.AsSpan(found);
    }
}
