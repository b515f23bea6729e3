using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Elevations in a file's own coordinates.</summary>
internal abstract record ElevationFile(string Name, string Format, string? CrsText)
{
    public abstract Box Bounds { get; }

    /// <summary>How far apart its points lie, eastwards and northwards.</summary>
    public abstract Vec2 Spacing { get; }

    public abstract IEnumerable<float> Values { get; }

    /// <summary>NaN where the file has none.</summary>
    public abstract double At(Vec2 point);
}

/// <summary>
/// Cells row by row from the north-west one, whose centre is <see cref="FirstCentre"/>. NaN is nodata.
/// </summary>
internal sealed record ElevationGrid(
    string Name,
    string Format,
    string? CrsText,
    Vec2 FirstCentre,
    Vec2 Cell,
    int Columns,
    float[] Cells
) : ElevationFile(Name, Format, CrsText)
{
    private int Rows => Cells.Length / Columns;

    public override Box Bounds =>
        new(
            FirstCentre.X - Cell.X / 2,
            FirstCentre.Y - (Rows - 0.5) * Cell.Y,
            FirstCentre.X + (Columns - 0.5) * Cell.X,
            FirstCentre.Y + Cell.Y / 2
        );

    public override Vec2 Spacing => Cell;

    public override IEnumerable<float> Values => Cells.Where(value => !float.IsNaN(value));

    /// <summary>
    /// No land lies outside this range, so such a value is a mark for nodata whether or not the file says so.
    /// </summary>
    public static float OrNodata(double value, double? nodata) =>
        value is > -500 and < 9000 && (float)value != (float?)nodata ? (float)value : float.NaN;

    public override double At(Vec2 point)
    {
        var x = (point.X - FirstCentre.X) / Cell.X;
        var y = (FirstCentre.Y - point.Y) / Cell.Y;
        if (!(x >= -0.501 && y >= -0.501 && x <= Columns - 0.499 && y <= Rows - 0.499))
            return double.NaN;
        var sum = 0.0;
        var weights = 0.0;
        for (var corner = 0; corner < 4; corner++)
        {
            var column = (int)Floor(x) + corner % 2;
            var row = (int)Floor(y) + corner / 2;
            var isInside = column >= 0 && row >= 0 && column < Columns && row < Rows;
            var value = isInside ? Cells[row * Columns + column] : float.NaN;
            if (!float.IsNaN(value))
            {
                sum = sum + value * (1 - Abs(x - column)) * (1 - Abs(y - row));
                weights = weights + (1 - Abs(x - column)) * (1 - Abs(y - row));
            }
        }
        return weights > 0.2 ? sum / weights : double.NaN;
    }
}

/// <summary>A triangulated surface, three corners at a time.</summary>
internal sealed record ElevationTriangles(string Name, string Format, string? CrsText, List<Spot> Corners)
    : ElevationFile(Name, Format, CrsText)
{
    private BoxIndex? index;

    public override Box Bounds { get; } = Corners.Aggregate(Box.Empty, (box, corner) => box.With(corner.Plan));

    // Half a typical triangle keeps its shape on a lattice.
    public override Vec2 Spacing
    {
        get
        {
            var middle = Boxes().OrderBy(box => box.Width * box.Height).ElementAt(Corners.Count / 6);
            return new Vec2(middle.Width, middle.Height) * 0.5;
        }
    }

    public override IEnumerable<float> Values => Corners.Select(corner => (float)corner.Z);

    public override double At(Vec2 point)
    {
        foreach (
            var triangle in LazyInitializer
                .EnsureInitialized(ref index, () => new BoxIndex(Boxes(), Max(2 * Spacing.X, 1e-7)))
                .At(point)
        )
        {
            var a = Corners[3 * triangle];
            var b = Corners[3 * triangle + 1];
            var c = Corners[3 * triangle + 2];
            var area = (b.Plan - a.Plan).Cross(c.Plan - a.Plan);
            var u = (point - a.Plan).Cross(c.Plan - a.Plan) / area;
            var v = (b.Plan - a.Plan).Cross(point - a.Plan) / area;
            if (u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6)
                return a.Z + u * (b.Z - a.Z) + v * (c.Z - a.Z);
        }
        return double.NaN;
    }

    private IEnumerable<Box> Boxes() =>
        Corners.Chunk(3).Select(corners => Box.Around(corners[0].Plan, corners[1].Plan, corners[2].Plan));
}
