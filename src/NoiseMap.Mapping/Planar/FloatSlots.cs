global using Floats = System.Runtime.Intrinsics.Vector256<float>;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace NoiseMap.Mapping.Planar;

/// <summary>
/// Lets a formula over eight floats read as it does over one. A comparison gives a mask for <see cref="If"/>.
/// The width is fixed and no operation is an estimate, so wider or narrower hardware gives the same bits.
/// </summary>
internal static class FloatSlots
{
    public const int Width = 8;
    public const uint AllSlots = (1 << Width) - 1;
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    extension(Floats)
    {
        [MethodImpl(Inline)]
        public static Floats operator +(Floats a, float b) => a + All(b);

        [MethodImpl(Inline)]
        public static Floats operator +(float a, Floats b) => All(a) + b;

        [MethodImpl(Inline)]
        public static Floats operator -(Floats a, float b) => a - All(b);

        [MethodImpl(Inline)]
        public static Floats operator -(float a, Floats b) => All(a) - b;

        [MethodImpl(Inline)]
        public static Floats operator /(float a, Floats b) => All(a) / b;

        [MethodImpl(Inline)]
        public static Floats operator <(Floats a, Floats b) => Vector256.LessThan(a, b);

        [MethodImpl(Inline)]
        public static Floats operator >(Floats a, Floats b) => Vector256.GreaterThan(a, b);

        [MethodImpl(Inline)]
        public static Floats operator <(Floats a, float b) => Vector256.LessThan(a, All(b));

        [MethodImpl(Inline)]
        public static Floats operator >(Floats a, float b) => Vector256.GreaterThan(a, All(b));
    }

    [MethodImpl(Inline)]
    public static Floats All(float value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static Floats If(Floats mask, Floats then, Floats otherwise) =>
        Vector256.ConditionalSelect(mask, then, otherwise);

    [MethodImpl(Inline)]
    public static Floats Is(Floats a, float b) => Vector256.Equals(a, All(b));

    [MethodImpl(Inline)]
    public static uint Bits(Floats mask) => mask.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static bool Any(Floats mask) => Bits(mask) != 0;

    [MethodImpl(Inline)]
    public static Floats Min(Floats a, Floats b) => Vector256.MinNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, Floats b) => Vector256.MaxNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Min(Floats a, float b) => Min(a, All(b));

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, float b) => Max(a, All(b));

    [MethodImpl(Inline)]
    public static Floats Abs(Floats a) => Vector256.Abs(a);

    [MethodImpl(Inline)]
    public static Floats Sqrt(Floats a) => Vector256.Sqrt(a);

    [MethodImpl(Inline)]
    public static Floats Hypot(Floats a, Floats b) => Sqrt(a * a + b * b);

    [MethodImpl(Inline)]
    public static Floats CopySign(Floats size, Floats sign) => If(All(-0f), sign, size);

    [MethodImpl(Inline)]
    public static ref float Slot(ref Floats values, int slot) =>
        ref Unsafe.Add(ref Unsafe.As<Floats, float>(ref values), slot & (Width - 1));

    /// <summary>10^(dB/10), within 0.0001 dB, and never less than 10⁻³⁰.</summary>
    [MethodImpl(Inline)]
    public static Floats ToEnergy(Floats levelDb)
    {
        var doublings = Max(levelDb, -300) * 0.33219281f;
        var whole = Vector256.Round(doublings);
        var x = (doublings - whole) * 0.69314718f;
        var exp = 1 + x * (1 + x * (0.5f + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
        return (exp.AsInt32() + (Vector256.ConvertToInt32Native(whole) << 23)).AsSingle();
    }

    /// <summary>10 lg of a positive value, within 0.0001 dB.</summary>
    [MethodImpl(Inline)]
    public static Floats ToDecibels(Floats energy)
    {
        var doublings = (energy.AsInt32() - All(0.70710678f).AsInt32()) >> 23;
        var rest = (energy.AsInt32() - (doublings << 23)).AsSingle();
        Floats x = (rest - 1) / (rest + 1);
        Floats x2 = x * x;
        return Vector256.ConvertToSingle(doublings) * 3.0103f + 8.6858896f * x * (1 + x2 * (1f / 3 + x2 * 0.2f));
    }

    /// <summary>Turns eight records of eight floats into eight columns, in place.</summary>
    public static void Transpose(ref Block8 block)
    {
        if (!Avx.IsSupported)
        {
            TransposeByElement(ref block);
            return;
        }
        for (var i = 0; i < Width; i += 4)
        {
            Floats lowAb = Avx.UnpackLow(block[i], block[i + 1]);
            Floats highAb = Avx.UnpackHigh(block[i], block[i + 1]);
            Floats lowCd = Avx.UnpackLow(block[i + 2], block[i + 3]);
            Floats highCd = Avx.UnpackHigh(block[i + 2], block[i + 3]);
            block[i] = Avx.Shuffle(lowAb, lowCd, 0x44);
            block[i + 1] = Avx.Shuffle(lowAb, lowCd, 0xEE);
            block[i + 2] = Avx.Shuffle(highAb, highCd, 0x44);
            block[i + 3] = Avx.Shuffle(highAb, highCd, 0xEE);
        }
        for (var i = 0; i < 4; i++)
            (block[i], block[i + 4]) = (
                Avx.Permute2x128(block[i], block[i + 4], 0x20),
                Avx.Permute2x128(block[i], block[i + 4], 0x31)
            );
    }

    private static void TransposeByElement(ref Block8 block)
    {
        for (var row = 1; row < Width; row++)
        {
            for (var column = 0; column < row; column++)
                (Slot(ref block[row], column), Slot(ref block[column], row)) = (
                    Slot(ref block[column], row),
                    Slot(ref block[row], column)
                );
        }
    }
}

[InlineArray(FloatSlots.Width)]
internal struct Block8
{
    private Floats row;
}
