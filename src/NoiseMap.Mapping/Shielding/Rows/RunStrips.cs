using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// The strips round one run, surveyed when first read. On each side they fan round the start, stand square along the run, and fan round the end.
/// The square ones are counted from the run's middle, so that neither its direction nor a millimetre of length moves them.
/// </summary>
internal sealed class RunStrips
{
    public const double FanStepRad = PI / 2 / FanSteps;
    private const int FanSteps = 9;
    private const double SpacingM = Run.StripSpacingM;

    private readonly Run run;
    private readonly int middle, perSide;
    private readonly double halfM, lastGapM;
    private readonly Vector128<ushort>[]?[] strips;

    public RunStrips(Run run)
    {
        (this.run, halfM) = (run, run.LengthM / 2);
        var perHalf = run.WholeStripsPerHalf + 1;
        lastGapM = halfM - (perHalf - 1) * SpacingM;
        middle = FanSteps + perHalf;
        perSide = 2 * middle + 1;
        strips = new Vector128<ushort>[]?[2 * perSide];
    }

    /// <summary>The measures at a place given along the run and to its left, read at a place in the strips' tables. They are still in packed units.</summary>
    public Vector256<float> Read(double alongM, double leftM, double entry, StripSurveyor surveyor)
    {
        var fromMiddleM = Abs(alongM - halfM);
        var whole = middle - FanSteps - 1;
        var steps = fromMiddleM > halfM ? whole + 1 + Atan2(fromMiddleM - halfM, Abs(leftM)) / FanStepRad
            : fromMiddleM <= whole * SpacingM ? fromMiddleM / SpacingM
            : whole + (fromMiddleM - whole * SpacingM) / lastGapM;
        return At((float)CopySign(steps, alongM - halfM), leftM < 0, (float)entry, surveyor);
    }

    /// <summary>The same, at a number of strips from the middle one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> At(float steps, bool isOnRight, float entry, StripSurveyor surveyor)
    {
        var place = middle + steps;
        var (first, at) = (Min(float.ConvertToIntegerNative<int>(place), perSide - 2), float.ConvertToIntegerNative<int>(entry));
        var (strip, deeper) = (first + (isOnRight ? perSide : 0), Vector256.Create(entry - at));
        var (near, far) = (strips[strip] ?? Survey(strip, surveyor), strips[strip + 1] ?? Survey(strip + 1, surveyor));
        return Mix(Mix(Widen(near[at]), Widen(near[at + 1]), deeper), Mix(Widen(far[at]), Widen(far[at + 1]), deeper), Vector256.Create(place - first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Widen(Vector128<ushort> packed) => Vector256.ConvertToSingle(Vector256.WidenLower(packed.ToVector256Unsafe()).AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Mix(Vector256<float> a, Vector256<float> b, Vector256<float> share) => a + (b - a) * share;

    // Two threads may survey one strip at once; both get the same table.
    private Vector128<ushort>[] Survey(int strip, StripSurveyor surveyor)
    {
        var steps = strip % perSide - middle;
        var square = strip < perSide ? run.Along.Left : -run.Along.Left;
        var (sin, cos) = SinCos(Max(Abs(steps) - (middle - FanSteps), 0) * FanStepRad);
        var origin = run.Middle + run.Along * Clamp(steps * SpacingM, -halfM, halfM);
        return strips[strip] = surveyor.Survey(origin, square * cos + run.Along * (Sign(steps) * sin));
    }
}
