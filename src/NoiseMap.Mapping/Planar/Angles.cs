using System.Runtime.CompilerServices;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Planar;

/// <summary>True angles of eight directions at once.</summary>
internal static class Angles
{
    private static readonly Polynomial TurnsOfTangent = new(tangent => Atan(tangent) / Tau);

    /// <summary>From east, anticlockwise, as a share of a whole turn: from 0 to 1.</summary>
    [MethodImpl(Inline)]
    public static Floats Turns(Floats x, Floats y)
    {
        Floats east = Abs(x);
        Floats north = Abs(y);
        var turns = TurnsOfTangent.At(Min(east, north) / Max(Max(east, north), 1e-20f));
        turns = If(north > east, 0.25f - turns, turns);
        turns = If(x < 0, 0.5f - turns, turns);
        return Max(If(y < 0, 1 - turns, turns), 0);
    }
}
