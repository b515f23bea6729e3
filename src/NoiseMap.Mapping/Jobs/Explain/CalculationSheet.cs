using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>All that is heard at one point, the loudest line first.</summary>
internal sealed record CalculationSheet(
    NoiseScene Scene,
    Spot Receiver,
    Vec2 Position,
    double HeightM,
    List<SheetLine> Lines
)
{
    /// <summary>With the residual noise.</summary>
    public DayNight Total { get; } = Lines.Aggregate(Scene.Options.Residual, (sum, line) => sum + line.Energy);

    public IEnumerable<Contribution> Paths => Lines.SelectMany(line => line.Paths);

    /// <summary>A path in plan.</summary>
    public Vec2[] RayOf(Contribution path) =>
        path.Via is { } wall ? [path.Source.Plan, wall, Position] : [path.Source.Plan, Position];
}
