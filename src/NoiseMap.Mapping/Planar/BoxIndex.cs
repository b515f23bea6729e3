using System.Runtime.CompilerServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>Finds items by their bounding boxes, through a flat uniform grid. Safe to read from many threads.</summary>
internal sealed class BoxIndex
{
    private const double MostCells = 16e6;

    private readonly Box[] boxes;
    private readonly Box bounds;
    private readonly double cellM;
    private readonly int columns;
    private readonly int rows;
    private readonly int[] starts;
    private readonly int[] items;

    public BoxIndex(IEnumerable<Box> itemBoxes, double cellM)
    {
        boxes = [.. itemBoxes];
        bounds = boxes.Length > 0 ? Box.Around(boxes) : default;
        // Cells grow where the scene is vast, or its items are so large that each would fill very many.
        var coveredM2 = boxes.Sum(box => box.Width * box.Height);
        this.cellM = Max(cellM, Sqrt(Max(bounds.Width * bounds.Height, coveredM2 / 4) / MostCells));
        columns = (int)(bounds.Width / this.cellM) + 1;
        rows = (int)(bounds.Height / this.cellM) + 1;
        starts = new int[columns * rows + 1];
        ForEachCell((_, cell) => starts[cell + 1]++);
        for (var cell = 1; cell < starts.Length; cell++)
            starts[cell] += starts[cell - 1];
        items = new int[starts[^1]];
        var next = (int[])starts.Clone();
        ForEachCell((item, cell) => items[next[cell]++] = item);
    }

    /// <summary>The items that may cover a point.</summary>
    public ReadOnlySpan<int> At(Vec2 point) => bounds.Contains(point) ? Cell(Column(point.X), Row(point.Y)) : [];

    /// <summary>
    /// Replaces the list's content with the items whose boxes meet the area, each once and in ascending order.
    /// </summary>
    public void Find(Box area, List<int> found)
    {
        found.Clear();
        if (!area.Meets(bounds))
            return;
        for (var row = Row(area.MinY); row <= Row(area.MaxY); row++)
        {
            for (var column = Column(area.MinX); column <= Column(area.MaxX); column++)
            {
                foreach (var item in Cell(column, row))
                {
                    ref var box = ref boxes[item];
                    if (
                        box.Meets(area)
                        && Column(Max(box.MinX, area.MinX)) == column
                        && Row(Max(box.MinY, area.MinY)) == row
                    )
                        found.Add(item);
                }
            }
        }
        found.Sort();
    }

    public bool AnyIn(Box area)
    {
        for (var row = Row(area.MinY); area.Meets(bounds) && row <= Row(area.MaxY); row++)
        {
            foreach (
                var item in items.AsSpan(
                    starts[row * columns + Column(area.MinX)]..starts[row * columns + Column(area.MaxX) + 1]
                )
            )
            {
                if (boxes[item].Meets(area))
                    return true;
            }
        }
        return false;
    }

    public List<int> Find(Box area)
    {
        List<int> found = [];
        Find(area, found);
        return found;
    }

    /// <summary>The items that may lie within a margin of a segment, each once, in no stated order.</summary>
    public ReadOnlySpan<int> Along(Vec2 a, Vec2 b, double marginM, Visit visit)
    {
        visit.Begin(boxes.Length);
        if (boxes.Length == 0 || !Box.Around(a, b).Grow(marginM).Meets(bounds))
            return [];
        if (a.Y > b.Y)
            (a, b) = (b, a);
        marginM += 1e-6;
        var perY = b.Y - a.Y > 1e-9 ? 1 / (b.Y - a.Y) : 0;
        for (int row = Row(a.Y - marginM), lastRow = Row(b.Y + marginM); row <= lastRow; row++)
        {
            var bottom = bounds.MinY + row * cellM;
            var x0 = a.X + (b.X - a.X) * double.ClampNative((bottom - marginM - a.Y) * perY, 0, 1);
            var x1 =
                perY == 0 ? b.X : a.X + (b.X - a.X) * double.ClampNative((bottom + cellM + marginM - a.Y) * perY, 0, 1);
            var first = row * columns + Column(double.MinNative(x0, x1) - marginM);
            var last = row * columns + Column(double.MaxNative(x0, x1) + marginM);
            foreach (var item in items.AsSpan(starts[first], starts[last + 1] - starts[first]))
                visit.Add(item);
        }
        return visit.Found;
    }

    private ReadOnlySpan<int> Cell(int column, int row) =>
        items.AsSpan(starts[row * columns + column]..starts[row * columns + column + 1]);

    private int Column(double x) => CellOf(x - bounds.MinX, columns);

    private int Row(double y) => CellOf(y - bounds.MinY, rows);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(double offsetM, int count) =>
        Max(0, double.ConvertToIntegerNative<int>(double.MinNative(offsetM / cellM, count - 1)));

    private void ForEachCell(Action<int, int> action)
    {
        for (var item = 0; item < boxes.Length; item++)
        {
            var box = boxes[item];
            for (var row = Row(box.MinY); row <= Row(box.MaxY); row++)
            {
                for (var column = Column(box.MinX); column <= Column(box.MaxX); column++)
                    action(item, row * columns + column);
            }
        }
    }

    /// <summary>One thread's scratch space for <see cref="Along"/>.</summary>
    internal sealed class Visit
    {
        private int[] lastSeen = [];
        private int[] found = new int[64];
        private int stamp;
        private int count;

        public ReadOnlySpan<int> Found => found.AsSpan(0, count);

        public void Begin(int itemCount)
        {
            if (lastSeen.Length < itemCount || stamp == int.MaxValue)
            {
                lastSeen = new int[itemCount];
                stamp = 0;
            }
            stamp++;
            count = 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int item)
        {
            if (lastSeen[item] == stamp)
                return;
            lastSeen[item] = stamp;
            if (count == found.Length)
                Array.Resize(ref found, 2 * count);
            found[count++] = item;
        }
    }
}
