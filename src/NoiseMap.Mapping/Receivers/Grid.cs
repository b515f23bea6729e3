using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Receivers;

/// <summary>
/// Square cells whose edges lie on multiples of their size. Row 0 is the northern one, and a cell's level is that of
/// its centre.
/// </summary>
internal sealed record Grid(long WestCells, long NorthCells, double CellM, int Columns, int Rows)
{
    // An edge that reprojection left a hair past a multiple must not add a row of cells.
    private const double Slack = 1e-4;

    public double WestM => WestCells * CellM;

    public double NorthM => NorthCells * CellM;

    public Box Bounds => new(WestM, NorthM - Rows * CellM, WestM + Columns * CellM, NorthM);

    public static double CellsToCover(Box area, double cellM) => (area.Width / cellM + 1) * (area.Height / cellM + 1);

    public static Grid Covering(Box area, double cellM)
    {
        var west = (long)Floor(area.MinX / cellM + Slack);
        var north = (long)Ceiling(area.MaxY / cellM - Slack);
        return new Grid(
            west,
            north,
            cellM,
            (int)Max(1, Ceiling(area.MaxX / cellM - Slack) - west),
            (int)Max(1, north - Floor(area.MinY / cellM + Slack))
        );
    }

    public Vec2 Centre(double column, double row) =>
        new((WestCells + column + 0.5) * CellM, (NorthCells - row - 0.5) * CellM);
}
