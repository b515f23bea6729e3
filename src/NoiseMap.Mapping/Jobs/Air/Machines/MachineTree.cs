using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// The fast sum over an area or a line: patches are halved until they are small beside their distance, and read from a
/// kernel.
/// </summary>
internal sealed class MachineTree
{
    // A patch is halved while it is larger than this share of its distance.
    private const double SizePerDistance = 0.15;

    // Over this further share of size, the whole fades into its halves, so that no map shows a seam.
    private const double FadesOver = 0.25;

    // No patch is halved below this share of the plume's first width, or below the size that follows.
    private const double SmallestPerWidth = 1.0 / 24;
    private const double SmallestAtMostM = 2;

    private readonly MachinePatch whole;
    private readonly Vec2 origin;
    private readonly Vec2 axis;
    private readonly double reachM;
    private readonly double smallestM;
    private readonly double axisAngle;

    public MachineTree(MachineSpread spread, double reachM)
    {
        // Cuts follow the longest side, so that they turn with the scene and leave a rectangle in rectangles.
        Vec2[] sides = [.. spread.Line.Zip(spread.Line.Skip(1), (from, to) => to - from)];
        var longestM = sides.Max(side => side.Length);
        origin = spread.Line[0];
        axis = sides.First(side => side.Length > longestM * 0.999999).Unit;
        this.reachM = reachM;
        smallestM = Min(spread.Exhaust.WidthM * SmallestPerWidth, SmallestAtMostM);
        axisAngle = Atan2(axis.Y, axis.X);
        whole = new MachinePatch(
            [.. (spread.Area?.Rings ?? [spread.Line]).Select(outline => Array.ConvertAll(outline, Local))],
            spread.Area is not null
        );
    }

    /// <summary>The concentration for a unit emission.</summary>
    public double At(Vec2 place, MachineKernel kernel, int turn, double coarseness) =>
        Sum(whole, Local(place), kernel, axisAngle + turn * Tau / WindRose.Points, coarseness) / whole.Measure;

    private Vec2 Local(Vec2 place) => new(axis.Dot(place - origin), axis.Cross(place - origin));

    private double Sum(MachinePatch patch, Vec2 place, MachineKernel kernel, double turned, double coarseness)
    {
        var offset = place - patch.Centre;
        var distanceM = Max(offset.Length, 1e-9);
        // A patch fades into its halves, so that no step shows where it is first cut.
        var cut = Clamp((patch.SizeM / coarseness / Max(smallestM, SizePerDistance * distanceM) - 1) / FadesOver, 0, 1);
        var sum = 0.0;
        if (cut > 0)
        {
            foreach (var half in patch.Halves)
                sum += cut * Sum(half, place, kernel, turned, coarseness);
        }
        if (cut == 1 || distanceM - patch.SizeM > reachM)
            return sum;
        var outward = distanceM > 1e-9 ? offset * (1 / distanceM) : new Vec2(1, 0);
        var inReach =
            distanceM + patch.SizeM < reachM
                ? 1
                : Clamp(0.5 + (reachM - distanceM) / (2 * patch.HalfExtentM(outward) + 1e-9), 0, 1);
        return sum
            + (1 - cut)
                * inReach
                * patch.Measure
                * kernel.Mean(
                    distanceM,
                    Atan2(offset.X, offset.Y) - turned,
                    patch.HalfExtentM(outward.Left) / distanceM
                );
    }
}
