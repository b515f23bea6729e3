using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// <see cref="RowView"/> for eight paths at once, which may come from different straights. It serves every storey. One
/// for each thread.
/// </summary>
internal sealed class BundleRows(RowSurvey survey, Surroundings around, Curves curves, StripSurveyor surveyor)
{
    private static readonly Polynomial ArcTangent = new(Atan);
    private readonly Floats fromUnits = RowMeasures.Ranges(survey.DepthM) / ushort.MaxValue;
    private StraightStrips[] strips = [];
    private Block8 block;

    public Floats GapRatio { get; private set; }
    public Floats Transmission { get; private set; }
    public Floats RowHeightM { get; private set; }
    public Floats GroupHeightM { get; private set; }

    /// <summary>How far from the source each path crosses the three edges.</summary>
    public Floats FrontM { get; private set; }
    public Floats BackM { get; private set; }
    public Floats GroupEndM { get; private set; }

    public void BeginTile()
    {
        if (strips.Length < around.StraightsInTile)
            strips = new StraightStrips[2 * around.StraightsInTile];
        Array.Clear(strips);
    }

    /// <summary>False where no path meets a building.</summary>
    public bool Read(in Bundle paths, ReadOnlySpan<int> straightsInTile)
    {
        for (var slot = 0; slot < Width; slot++)
        {
            ref readonly var straight = ref around.CourseOf(straightsInTile[slot]);
            var fromMiddle = around.Position - straight.Middle;
            block[slot] = Vector256.Create(
                (float)straight.Along.X,
                (float)straight.Along.Y,
                (float)straight.Along.Dot(fromMiddle),
                (float)straight.Along.Cross(fromMiddle),
                (float)straight.HalfM,
                straight.WholeStripsPerHalf,
                (float)around.ChainDistanceM(straight),
                0
            );
        }
        Transpose(ref block);
        Floats alongX = block[0];
        Floats alongY = block[1];
        Floats alongM = block[2];
        Floats leftM = block[3];
        Floats halfM = block[4];
        Floats wholeStrips = block[5];
        Floats chainM = block[6];
        var pastEndM = alongM - Min(Max(alongM, -halfM), halfM);
        var distanceM = Max(Hypot(pastEndM, leftM), 1e-6f);
        Floats perDistance = 1 / distanceM;
        Floats sourceAlongM = alongX * paths.X + alongY * paths.Y;
        Floats sourceLeftM = alongX * paths.Y - alongY * paths.X;

        // The strip is read half way towards the source, or else one long building would shade every source of the
        // straight.
        var steps = StepsFromMiddle(
            alongM + 0.5f * Abs(leftM) * perDistance * (sourceAlongM + pastEndM),
            Abs(leftM),
            halfM,
            wholeStrips
        );
        var depthM = Min(distanceM, (float)survey.DepthM);
        var entry = Min(
            depthM,
            StripSurveyor.FineEntries + (depthM - StripSurveyor.FineEntries) * (float)(1 / StripSurveyor.CoarseStepM)
        );
        for (var slot = 0; slot < Width; slot++)
            block[slot] =
                (strips[straightsInTile[slot]] ??= survey.StripsOf(around[straightsInTile[slot]])).At(
                    Slot(ref steps, slot),
                    Slot(ref leftM, slot),
                    Slot(ref entry, slot),
                    surveyor
                ) * fromUnits;
        Transpose(ref block);
        if (!Any((block[0] < 0.99999f) | (block[1] > 0)))
            return false;

        GapRatio = block[0];
        Transmission = ToEnergy(
            -block[1] * curves.BendScale(Min(Max(chainM * perDistance, (float)RowView.LeastBendScale), 1))
        );
        RowHeightM = block[5];
        GroupHeightM = block[6];
        var acrossM = -(pastEndM * sourceAlongM + leftM * sourceLeftM) * perDistance;
        Floats sourceM = distanceM - acrossM;
        Floats stretch = paths.LengthM / Max(acrossM, (float)(2 * RowView.NearestEdgeM));
        FrontM = Min(Max(block[2] - sourceM, (float)RowView.NearestEdgeM) * stretch, paths.LengthM);
        BackM = Min(Max(block[3] - sourceM, (float)RowView.NearestEdgeM) * stretch, paths.LengthM);
        GroupEndM = Min(Max(block[4] - sourceM, (float)RowView.NearestEdgeM) * stretch, paths.LengthM);
        return true;
    }

    [MethodImpl(Inline)]
    private static Floats StepsFromMiddle(Floats alongM, Floats besideM, Floats halfM, Floats wholeStrips)
    {
        const float spacingM = (float)Sources.Straight.StripSpacingM;
        Floats fromMiddleM = Abs(alongM);
        Floats pastEndM = fromMiddleM - halfM;
        Floats wholeM = wholeStrips * spacingM;
        var lesserRad = ArcTangent.At(Max(Min(pastEndM, besideM), 0) / Max(Max(pastEndM, besideM), 1e-9f));
        var fanned =
            1 + If(pastEndM > besideM, (float)(PI / 2) - lesserRad, lesserRad) * (float)(1 / StraightStrips.FanStepRad);
        return CopySign(
            If(
                fromMiddleM > wholeM,
                wholeStrips + If(pastEndM > 0, fanned, (fromMiddleM - wholeM) / (halfM - wholeM)),
                fromMiddleM * (1 / spacingM)
            ),
            alongM
        );
    }
}
