using System.Runtime.CompilerServices;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>
/// A straight part of a road's centre that emits and spreads alike all along. Where the walls of its two sides differ
/// there are two pieces, one for the receivers on the left (side 1) and one for those on the right (−1).
/// </summary>
internal sealed record RoadPiece(Vec2 Start, Vec2 End, int Road, RoadSpread Spread, int Side = 0)
{
    /// <summary>
    /// A receiver within this of a wind's crosswind line through a source gets half of its plume, so that rounding
    /// decides nothing.
    /// </summary>
    public const double AbreastM = 0.001;

    // Grade D. The two sides blend within about 6° of the road's line, or a seam would run on from the end of every
    // wall.
    private const double BlendSine = 0.1;

    public Vec2 Start { get; } = Start;

    public Vec2 End { get; } = End;

    public Vec2 Along { get; } = (End - Start).Unit;

    public double LengthM { get; } = Start.DistanceTo(End);

    /// <summary>
    /// The part within reach of a place, in metres along the line from the place's foot on it, and how far to the left
    /// the place lies. It may be empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double FromM, double ToM, double LeftM) Within(double reachM, Vec2 place)
    {
        var footM = Along.Dot(place - Start);
        var leftM = Along.Cross(place - Start);
        var halfChordM = Sqrt(double.MaxNative(reachM * reachM - leftM * leftM, 0));
        return (double.MaxNative(-footM, -halfChordM), double.MinNative(LengthM - footM, halfChordM), leftM);
    }

    /// <summary>How much a source on this piece counts for a receiver.</summary>
    public double ShareAt(double leftM, double distanceM) =>
        Side == 0 ? 1 : 0.5 + Clamp(Side * leftM / (BlendSine * distanceM + Spread.WidthM / 4), -1, 1) / 2;
}
