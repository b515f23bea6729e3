using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// A square of a lattice that is fixed in the working frame, so that no change to the inputs moves it.
/// </summary>
internal readonly record struct Square(int X, int Y)
{
    public const double SideM = Input.BuildingCensus.CellM;

    public Box Bounds => new(X * SideM, Y * SideM, (X + 1) * SideM, (Y + 1) * SideM);

    public static Square At(Vec2 point, double sideM = SideM) =>
        new((int)Floor(point.X / sideM), (int)Floor(point.Y / sideM));
}

/// <summary>
/// The unit of work: neighbouring receivers, which are laid out only when it is opened. Their number may be an
/// estimate.
/// </summary>
internal sealed record Tile(Vec2 Anchor, long Receivers, Func<ITileWork> Open);

internal interface ITileWork
{
    /// <summary>Holds every receiver; empty where there is none.</summary>
    Box Bounds { get; }

    /// <summary>Adds the receivers to the tile's key.</summary>
    void Describe(Fingerprint key);

    byte[] Solve(PointSolver solver, CancellationToken cancellation);

    /// <summary>
    /// Takes what <see cref="Solve"/> gave, in this run or an earlier one, and a way to read it again later.
    /// </summary>
    void Finish(ReadOnlySpan<byte> levels, Func<ReadOnlyMemory<byte>> readAgain);
}
