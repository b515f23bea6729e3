using System.Numerics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Mixed;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// How a path's energy arrives under the mixed model, as factors on it: in view, and hidden. What is hidden is the less
/// of what the rows let through and what one building's shadow does.
/// </summary>
internal readonly record struct MixedTerms(double InView, double Hidden, bool IsShaded)
{
    public double Factor => InView + Hidden;
}

/// <summary>The mixed model for one path. One for each thread.</summary>
internal sealed class MixedPath(NoiseScene scene, Outlook outlook)
{
    private readonly LineOfSight sight = new(scene.Screens!, scene.Obstacles.Relief);

    /// <summary>
    /// <paramref name="open"/> is the path's factor without buildings, and <paramref name="behindRows"/> that with the
    /// rows. <paramref name="piece"/> needs no way to it yet.
    /// </summary>
    public MixedTerms Of(
        Spot source,
        Spot receiver,
        Glimpse piece,
        double spectrumFactor,
        double open,
        double behindRows
    )
    {
        if (outlook.IsBlind)
            return new MixedTerms(0, behindRows, IsShaded: false);
        var way = source.Plan - receiver.Plan;
        var lengthM = Max(way.Length, 1e-4);
        var shaded = double.PositiveInfinity;
        if (outlook.Shadows.On(receiver.Plan, way * (1 / lengthM), lengthM) is { } shade)
            shaded = shade.RoundEnds * open + Min(OverRoof(shade, source.Z, receiver.Z, lengthM, spectrumFactor), open);
        var hidden = Min(behindRows, shaded);
        if (lengthM >= MixedRules.SeenWithinM)
            return new MixedTerms(0, hidden, shaded < behindRows);

        piece = piece with { Way = new Vector2((float)way.X, (float)way.Y) };
        var turns = Angles.Turns(FloatSlots.All(piece.Way.X), FloatSlots.All(piece.Way.Y))[0];
        var (inPlan, mirrored) = outlook.Seen(piece, turns);
        var seen = inPlan < 1 ? inPlan + (1 - inPlan) * OverRoofs(source, receiver) : 1;
        var presence = Outlook.Presence(FloatSlots.All((float)lengthM))[0];
        var inView = presence * (seen + outlook.MirrorGain(receiver.Z) * mirrored) * open;
        return new MixedTerms(inView, (1 - presence * seen) * hidden, shaded < behindRows);
    }

    private double OverRoofs(Spot source, Spot receiver)
    {
        if (Max(source.Z, receiver.Z) <= outlook.LowestRoofZ)
            return 0;
        var seenFromZ = sight.SeenFromZ(source, receiver.Plan);
        return double.IsFinite(seenFromZ) ? Clamp((receiver.Z - seenFromZ) / MixedRules.ClearsRoofM, 0, 1) : 0;
    }

    private double OverRoof(Shade shade, double sourceZ, double receiverZ, double lengthM, double spectrumFactor)
    {
        var from = new Vec2(0, sourceZ);
        var to = new Vec2(lengthM, receiverZ);
        var first = new Vec2(lengthM - shade.FarM, shade.RoofZ);
        var last = new Vec2(lengthM - shade.NearM, shade.RoofZ);
        return Obstruction.OverRoof(from, first, last, to, from.DistanceTo(to), spectrumFactor, scene.Curves);
    }
}
