using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>
/// Sums the hours beforehand, and spaces the sources by their distance from the receiver. Nothing is shared between
/// receivers, so nothing leaves a seam.
/// </summary>
internal sealed class RoadFastSolver(RoadAir air, WindSlots[][] weights, float[] perSpeedFactors) : IFieldSolver
{
    // A plume is about a seventh of its distance wide. With two points in each step, they lie closer than its σy.
    private const double StepPerDistance = 0.2;

    // As fine as the precise solver.
    private const double ShortestStepM = 0.5;

    // Gauss's two points lie 1 / (2 √3) of a step from its middle.
    private const double GaussOffset = 0.28867513459481287;

    // So small a part of a step needs only its middle.
    private const double OnePointShare = 0.25;

    private readonly List<int> near = [];

    /// <summary>
    /// For each value, the year's mean of emission × frequency / speed by direction, and of emission × frequency for
    /// the calms.
    /// </summary>
    public static WindSlots[] WeightsOf(RoadEmission emission, WindClimate wind) =>
        [
            .. Enumerable
                .Range(0, RoadEmission.Values)
                .Select(value =>
                {
                    double Mean(Func<int, WindRose, double> weight) =>
                        Enumerable
                            .Range(0, RoadEmission.Hours)
                            .Average(hour => emission.PerMetreSecond(hour, value) * weight(hour, wind.Hours[hour]));
                    double Wind(int point) =>
                        RoadKernel.PlumeScale
                        * Mean((_, rose) => rose.Shares[point] > 0 ? rose.Shares[point] / rose.SpeedsMs[point] : 0);
                    var opposite = RoadKernel.Slots(slot => Wind(slot + WindRose.Points / 2));
                    var puffs = RoadKernel.Slots(slot =>
                        RoadKernel.PuffScale(slot)
                        * Mean(
                            (hour, rose) =>
                                RoadSpread.IsDaytime(hour) == RoadKernel.IsDaySlot(slot) ? rose.CalmShare : 0
                        )
                    );
                    return new WindSlots(RoadKernel.Slots(Wind), opposite, puffs);
                }),
        ];

    public void BeginTile(Box bounds) => air.Index.Find(bounds.Grow(air.ReachM), near);

    public void Solve(Vec2 place, double heightM, Span<double> values)
    {
        Span<Floats> totals = stackalloc Floats[RoadEmission.Values];
        totals.Clear();
        foreach (var number in near)
        {
            var piece = air.Pieces[number];
            var (fromM, toM, leftM) = piece.Within(air.ReachM, place);
            if (toM <= fromM)
                continue;
            var kernel = new RoadKernel(piece, (float)heightM);
            var sums = default(WindSlots);
            if (toM > 0)
                March(kernel, piece, double.MaxNative(fromM, 0), toM, 1, leftM, ref sums);
            if (fromM < 0)
                March(kernel, piece, double.MaxNative(-toM, 0), -fromM, -1, leftM, ref sums);
            var ofRoad = weights[piece.Road];
            for (var value = 0; value < totals.Length; value++)
                totals[value] +=
                    (sums.FirstWinds * ofRoad[value].FirstWinds + sums.OppositeWinds * ofRoad[value].OppositeWinds)
                        * perSpeedFactors[number]
                    + sums.Puffs * ofRoad[value].Puffs;
        }
        for (var value = 0; value < totals.Length; value++)
        {
            for (var slot = 0; slot < FloatSlots.Width; slot++)
                values[value] += totals[value].GetElement(slot);
        }
    }

    /// <summary>
    /// Goes away from the receiver's foot in growing steps, so that it does not matter which way the road was drawn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void March(
        in RoadKernel kernel,
        RoadPiece piece,
        double nearM,
        double farM,
        int sense,
        double leftM,
        ref WindSlots sums
    )
    {
        while (nearM < farM)
        {
            var fullM = double.MaxNative(StepPerDistance * Sqrt(nearM * nearM + leftM * leftM), ShortestStepM);
            var stepM = double.MinNative(fullM, farM - nearM);
            var points = stepM < OnePointShare * fullM ? 1 : 2;
            for (var point = 0; point < points; point++)
            {
                var alongM = nearM + stepM * (0.5 + (2 * point + 1 - points) * GaussOffset);
                var share = piece.Side == 0 ? 1 : piece.ShareAt(leftM, Sqrt(alongM * alongM + leftM * leftM));
                kernel.Add((float)(sense * alongM), (float)leftM, (float)(stepM / points), (float)share, ref sums);
            }
            nearM += fullM;
        }
    }
}
