using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// The strips round one straight, surveyed when first read. On each side they fan round the start, stand square along
/// the straight, and fan round the end. The square ones are counted from the straight's middle, so that neither its
/// direction nor a millimetre of length moves them.
/// </summary>
internal sealed class StraightStrips
{
    public const double FanStepRad = PI / 2 / FanSteps;
    private const int FanSteps = 9;
    private const double SpacingM = Straight.StripSpacingM;

    private readonly Straight straight;
    private readonly int middle;
    private readonly int perSide;
    private readonly double halfM;
    private readonly double lastGapM;
    private readonly Vector128<ushort>[]?[] strips;

    public StraightStrips(Straight straight)
    {
        this.straight = straight;
        halfM = straight.LengthM / 2;
        var perHalf = straight.WholeStripsPerHalf + 1;
        lastGapM = halfM - (perHalf - 1) * SpacingM;
        middle = FanSteps + perHalf;
        perSide = 2 * middle + 1;
        strips = new Vector128<ushort>[]?[2 * perSide];
    }

    /// <summary>
    /// The measures at a place given along the straight and to its left, read at a place in the strips' tables. They
    /// are still in packed units.
    /// </summary>
    public Vector256<float> Read(double alongM, double leftM, double entry, StripSurveyor surveyor)
    {
        var fromMiddleM = Abs(alongM - halfM);
        var whole = middle - FanSteps - 1;
        var steps =
            fromMiddleM > halfM ? whole + 1 + Atan2(fromMiddleM - halfM, Abs(leftM)) / FanStepRad
            : fromMiddleM <= whole * SpacingM ? fromMiddleM / SpacingM
            : whole + (fromMiddleM - whole * SpacingM) / lastGapM;
        return At((float)CopySign(steps, alongM - halfM), (float)leftM, (float)entry, surveyor);
    }

    /// <summary>The same, at a number of strips from the middle one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> At(float steps, float leftM, float entry, StripSurveyor surveyor)
    {
        var place = middle + steps;
        var first = float.ConvertToIntegerNative<int>(float.MinNative(place, perSide - 2));
        var at = float.ConvertToIntegerNative<int>(entry);
        // The side comes from the sign bit, since a branch on it is guessed wrong half the time.
        var strip = first + (BitConverter.SingleToInt32Bits(leftM) >> 31 & perSide);
        var deeper = Vector256.Create(entry - at);
        var near = strips[strip] ?? Survey(strip, surveyor);
        var far = strips[strip + 1] ?? Survey(strip + 1, surveyor);
        // Checking each table's own length would cost a cache miss.
        if ((uint)at >= surveyor.Entries - 1)
            throw new ArgumentOutOfRangeException(nameof(entry));
        return Mix(Between(near, at, deeper), Between(far, at, deeper), Vector256.Create(place - first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Between(Vector128<ushort>[] table, int at, Vector256<float> deeper)
    {
        var pair = Vector256.LoadUnsafe(
            ref Unsafe.As<Vector128<ushort>, ushort>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), at))
        );
        return Mix(
            Vector256.ConvertToSingle(Vector256.WidenLower(pair).AsInt32()),
            Vector256.ConvertToSingle(Vector256.WidenUpper(pair).AsInt32()),
            deeper
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Mix(Vector256<float> a, Vector256<float> b, Vector256<float> share) =>
        a + (b - a) * share;

    // Two threads may survey one strip at once; both get the same table.
    private Vector128<ushort>[] Survey(int strip, StripSurveyor surveyor)
    {
        var steps = strip % perSide - middle;
        var square = strip < perSide ? straight.Along.Left : -straight.Along.Left;
        var (sin, cos) = SinCos(Max(Abs(steps) - (middle - FanSteps), 0) * FanStepRad);
        var origin = straight.Middle + straight.Along * Clamp(steps * SpacingM, -halfM, halfM);
        return strips[strip] = surveyor.Survey(origin, square * cos + straight.Along * (Sign(steps) * sin));
    }
}
