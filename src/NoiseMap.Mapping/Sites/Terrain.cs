using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>What one file of a terrain covers, and the step to which its elevations were rounded, or 0.</summary>
internal readonly record struct TerrainSheet(Box Bounds, double StepM);

/// <summary>
/// Elevations on a square lattice, row by row from the south-west node, without holes. Beyond its edge the ground stays
/// as it is there.
/// </summary>
internal sealed class Terrain(Vec2 origin, double cellM, int columns, float[] elevationsM)
{
    // Ground that is guessed from Z carries its errors, of half a metre either way (grade D).
    private const double GuessedUnevennessM = 1;

    private readonly int rows = elevationsM.Length / columns;
    private Unevenness? unevenness;

    public Vec2 Origin => origin;
    public double CellM => cellM;
    public int Columns => columns;
    public int Rows => rows;
    public ReadOnlySpan<float> ElevationsM => elevationsM;
    public Box Bounds => Box.Around(origin, origin + new Vec2(columns - 1, rows - 1) * cellM);

    /// <summary>Where sheets overlap, the first counts.</summary>
    public IReadOnlyList<TerrainSheet> Sheets { get; init; } = [];

    /// <summary>False where it was made of the roads' Z, and so shows none of their banks and cuts.</summary>
    public bool IsSurveyed { get; init; } = true;

    /// <summary>The height of the relief around a place that may be no more than errors of the survey.</summary>
    public double UnevennessAt(Vec2 point) =>
        IsSurveyed ? (unevenness ??= new Unevenness(this)).At(point) : GuessedUnevennessM;

    public double ElevationAt(Vec2 point)
    {
        var x = double.ClampNative((point.X - origin.X) / cellM, 0, columns - 1);
        var y = double.ClampNative((point.Y - origin.Y) / cellM, 0, rows - 1);
        var column = Min((int)x, columns - 2);
        var row = Min((int)y, rows - 2);
        var at = row * columns + column;
        double south = elevationsM[at] + (elevationsM[at + 1] - elevationsM[at]) * (x - column);
        double north =
            elevationsM[at + columns] + (elevationsM[at + columns + 1] - elevationsM[at + columns]) * (x - column);
        return south + (north - south) * (y - row);
    }
}
