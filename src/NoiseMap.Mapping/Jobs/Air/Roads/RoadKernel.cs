using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>
/// The plumes and puffs of one source, all at once. Of two opposite winds only one reaches a receiver, so eight slots
/// hold the 16 directions. Four more hold the puffs of day and night, each with its image.
/// </summary>
internal readonly struct RoadKernel
{
    // The slots' exponential and logarithm work in decibels.
    private const float DbPerE = 4.3429448f;
    private const float FaintestDb = -200;

    private static readonly Floats DownwindX = Slots(point => -WindRose.Upwind(point).X);
    private static readonly Floats DownwindY = Slots(point => -WindRose.Upwind(point).Y);
    private static readonly Floats Gammas = Slots(slot =>
        IsDaySlot(slot) ? RoadSpread.DayGammaMs : RoadSpread.NightGammaMs
    );
    private static readonly Floats ImageSigns = Slots(slot => slot % 2 == 0 ? -1 : 1);

    private readonly Floats alongWind;
    private readonly Floats acrossWind;
    private readonly Floats puffVerticalS2;
    private readonly float halfWidthM;
    private readonly float firstSigmaZM;
    private readonly float directM2;
    private readonly float imageM2;
    private readonly float perStartS2;

    [MethodImpl(Inline)]
    public RoadKernel(RoadPiece piece, float receiverHeightM)
    {
        var spread = piece.Spread;
        var x = (float)piece.Along.X;
        var y = (float)piece.Along.Y;
        var sourceM = (float)piece.Spread.HeightM;
        alongWind = DownwindX * x + DownwindY * y;
        acrossWind = DownwindY * x - DownwindX * y;
        halfWidthM = (float)spread.WidthM / 2;
        firstSigmaZM = (float)spread.FirstSigmaZM;
        perStartS2 = (float)(1 / (spread.PuffStartS * spread.PuffStartS));
        directM2 = (receiverHeightM - sourceM) * (receiverHeightM - sourceM);
        imageM2 = (receiverHeightM + sourceM) * (receiverHeightM + sourceM);
        var verticalS = (receiverHeightM + ImageSigns * sourceM) / Gammas;
        puffVerticalS2 = verticalS * verticalS;
    }

    /// <summary>What the sums of the plumes lack, in a wind of 1 m/s.</summary>
    public static double PlumeScale => 1 / Tau;

    public static bool IsDaySlot(int slot) => slot < 2;

    /// <summary>What the sums of the puffs lack. The last four slots are idle.</summary>
    public static double PuffScale(int slot) =>
        slot < 4 ? 1 / (Pow(Tau, 1.5) * RoadSpread.AlphaMs * RoadSpread.AlphaMs * Gammas[slot]) : 0;

    public static Floats Slots(Func<int, double> valueOf) =>
        Vector256.Create<float>([.. Enumerable.Range(0, Width).Select(slot => (float)valueOf(slot))]);

    /// <summary>Adds a source that stands for a step of road, so far along the line from the receiver's foot.</summary>
    [MethodImpl(Inline)]
    public void Add(float alongM, float leftM, float stepM, float share, ref WindSlots sums)
    {
        Floats downwindM = acrossWind * leftM - alongWind * alongM;
        Floats crosswindM = alongWind * leftM + acrossWind * alongM;
        var beyondEdgeDb = ToDecibels(Max(Abs(downwindM) - halfWidthM, 1e-9f));
        var perSigmaY =
            1 / (halfWidthM + ToEnergy(beyondEdgeDb * (float)RoadSpread.SigmaYPower) * (float)RoadSpread.SigmaYFactor);
        var perSigmaZ =
            1
            / (firstSigmaZM + ToEnergy(beyondEdgeDb * (float)RoadSpread.SigmaZPower) * (float)RoadSpread.SigmaZFactor);
        Floats sideways = crosswindM * crosswindM * perSigmaY * perSigmaY;
        Floats perSigmaZ2 = perSigmaZ * perSigmaZ;
        var plume =
            (Decay((sideways + perSigmaZ2 * directM2) * 0.5f) + Decay((sideways + perSigmaZ2 * imageM2) * 0.5f))
            * perSigmaY
            * perSigmaZ
            * (stepM * share);
        var upwindShare = Min(Max(0.5f + downwindM / (Abs(alongWind) * stepM + (float)RoadPiece.AbreastM), 0), 1);
        sums.FirstWinds += plume * upwindShare;
        sums.OppositeWinds += plume * (1 - upwindShare);

        var twiceLS2 =
            puffVerticalS2 + (alongM * alongM + leftM * leftM) * (float)(1 / (RoadSpread.AlphaMs * RoadSpread.AlphaMs));
        var exponent = twiceLS2 * (perStartS2 / 2);
        sums.Puffs +=
            If(exponent < 0.02f, (1 - exponent * 0.5f) * (perStartS2 / 2), (1 - Decay(exponent)) / twiceLS2)
            * (stepM * share);
    }

    /// <summary>exp(−x), and 0 where products with it would be subnormal and so slow.</summary>
    [MethodImpl(Inline)]
    private static Floats Decay(Floats exponent)
    {
        var levelDb = exponent * -DbPerE;
        return (levelDb > FaintestDb) & ToEnergy(levelDb);
    }
}

/// <summary>One number for each of the winds from N to SSE, for those from S to NNW, and for the puffs.</summary>
internal struct WindSlots(Floats firstWinds, Floats oppositeWinds, Floats puffs)
{
    public Floats FirstWinds = firstWinds;
    public Floats OppositeWinds = oppositeWinds;
    public Floats Puffs = puffs;
}
