using System.Numerics;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Contours;

/// <summary>
/// Finds which of a band's edges follows which, and where each starts. Its arrays are by edge, and serve band after
/// band.
/// </summary>
internal sealed class EdgeLinker(CellWindow window)
{
    public const int None = -1;

    private const int StepsPerBucket = 4;

    private readonly List<Vec2> points = [];
    private List<Edge> edges = [];
    private Vec2[] starts = [];
    private int[] next = [];
    private int[] twin = [];
    private int[] sameBucket = [];
    private int[] buckets = [];
    private bool[] isPassed = [];

    public int Count => edges.Count;

    public Edge this[int edge] => edges[edge];

    /// <summary>
    /// Keeps an array that is long enough. Replacing one for each band would leave much for the collector.
    /// </summary>
    public static void MakeRoom<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            array = new T[BitOperations.RoundUpToPowerOf2((uint)length)];
    }

    public Vec2 Start(int edge) => starts[edge];

    public int Next(int edge) => next[edge];

    /// <summary>
    /// The other edge that leaves the same vertex, as happens where two cells touch at a corner, or <see cref="None"/>.
    /// </summary>
    public int Twin(int edge) => twin[edge];

    public void Link(List<Edge> bandEdges)
    {
        edges = bandEdges;
        MakeRoom(ref starts, Count);
        MakeRoom(ref next, Count);
        MakeRoom(ref twin, Count);
        MakeRoom(ref sameBucket, Count);
        MakeRoom(ref isPassed, Count);
        // Buckets lie in the order of the rows, as the edges do, and so stay in the processor's cache.
        var bucketsPerRow = 2 * window.Columns / StepsPerBucket + 1;
        MakeRoom(ref buckets, 2 * window.Rows * bucketsPerRow);
        Array.Fill(buckets, None, 0, 2 * window.Rows * bucketsPerRow);

        ref int BucketOf(Vertex vertex) => ref buckets[vertex.Y * bucketsPerRow + vertex.X / StepsPerBucket];

        int Leaving(Vertex vertex)
        {
            var edge = BucketOf(vertex);
            while (edge != None && edges[edge].From != vertex)
                edge = sameBucket[edge];
            return edge;
        }

        for (var i = 0; i < Count; i++)
        {
            var from = edges[i].From;
            twin[i] = from.IsNode ? Leaving(from) : None;
            if (twin[i] != None)
                twin[twin[i]] = i;
            ref var bucket = ref BucketOf(from);
            sameBucket[i] = bucket;
            bucket = i;
            starts[i] = window.PositionOf(from);
        }
        for (var i = 0; i < Count; i++)
        {
            // Turning left keeps two touching cells apart.
            var first = Leaving(edges[i].To);
            next[i] =
                twin[first] == None
                || (starts[first] - starts[i]).Cross(window.PositionOf(edges[first].To) - starts[first]) > 0
                    ? first
                    : twin[first];
        }
    }

    /// <summary>The stretches of the band's outline that follow a break.</summary>
    public IEnumerable<Vec2[]> Lines(int level)
    {
        Array.Clear(isPassed, 0, Count);
        // Open lines come first, so that what is left is closed.
        for (var edge = 0; edge < Count; edge++)
        {
            if (!Follows(edge, level) && Follows(next[edge], level))
                yield return Walk(next[edge], level);
        }
        for (var edge = 0; edge < Count; edge++)
        {
            if (!isPassed[edge] && Follows(edge, level))
                yield return Walk(edge, level);
        }
    }

    private bool Follows(int edge, int level) => edges[edge].From.Level == level && edges[edge].To.Level == level;

    private Vec2[] Walk(int edge, int level)
    {
        points.Clear();
        for (; !isPassed[edge] && Follows(edge, level); edge = next[edge])
        {
            isPassed[edge] = true;
            points.Add(starts[edge]);
        }
        points.Add(starts[edge]);
        return points.ToArray();
    }
}
