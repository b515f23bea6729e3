using System.Numerics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Mixed;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary><see cref="MixedPath"/> for eight paths at once. It serves every storey. One for each thread.</summary>
internal sealed class BundleMixed(NoiseScene scene, Surroundings around, Outlook outlook, BundleCutter cutter)
{
    private readonly BundleObstruction obstruction = new(scene.VectorCurves);
    private Floats presence;
    private Floats inPlan;
    private Floats mirrored;
    private Floats seenFromZ;
    private Floats isShaded;
    private Floats roundEnds;
    private Floats firstM;
    private Floats lastM;
    private Floats roofZ;
    private bool looksOverRoofs;

    /// <summary>Whether all eight are in plain view, so that no rows need be read.</summary>
    public bool IsAllSeen { get; private set; }

    /// <summary><see cref="MixedRules.Scattered"/>.</summary>
    public static Floats Scattered(Floats through)
    {
        var raised = ToEnergy(ToDecibels(Max(through, 1e-20f)) * MixedRules.ScatteredPower);
        return Min(raised, through * MixedRules.MostScattered) - through;
    }

    public void Prepare(in Bundle paths, in Sector sector, PointSources sources, ReadOnlySpan<int> chosen)
    {
        presence = outlook.IsBlind ? default : Outlook.Presence(paths.LengthM);
        inPlan = default;
        mirrored = default;
        looksOverRoofs = false;
        if (Any(presence > 0))
            Look(paths, sector, sources, chosen);
        IsAllSeen = !Any(presence * inPlan < 1);
        isShaded = default;
        if (!IsAllSeen && outlook.Shadows.Casters.Length > 0)
            FindShades(paths);
    }

    /// <summary><paramref name="open"/> is the factor without buildings.</summary>
    public Floats Factor(Floats open, Floats behindRows, in Sight sight, float receiverZ)
    {
        var hidden = behindRows;
        // No shadow is darker than what comes round its ends.
        if (Any(isShaded & (roundEnds * open < behindRows)))
        {
            var overRoof = obstruction.OverRoof(firstM, roofZ, lastM, roofZ, sight);
            hidden = If(isShaded, Min(behindRows, roundEnds * open + Min(overRoof, open)), behindRows);
        }
        var seen = inPlan;
        if (looksOverRoofs)
            seen += (1 - inPlan) * Min(Max((receiverZ - seenFromZ) * (1 / MixedRules.ClearsRoofM), 0), 1);
        return presence * (seen + mirrored * outlook.MirrorGain(receiverZ)) * open + (1 - presence * seen) * hidden;
    }

    private void Look(in Bundle paths, in Sector sector, PointSources sources, ReadOnlySpan<int> chosen)
    {
        var turns = Angles.Turns(paths.X, paths.Y);
        for (var slots = Bits(presence > 0); slots != 0; slots &= slots - 1)
        {
            var slot = BitOperations.TrailingZeroCount(slots);
            var piece = sources.Pieces[chosen[slot]];
            var along = sources.Lanes[piece.Lane].Source.AlongAt(piece.ChainageM);
            var point = sources.Points[chosen[slot]];
            var way = new Vector2(point[0], point[1]);
            var direction = new Vector2((float)along.X, (float)along.Y);
            // Along a straight line, ∫ ds / r² in plan is the angle that it spans, over its distance.
            var spanRad = point[3] * Abs(direction.X * way.Y - direction.Y * way.X) / Max(way.LengthSquared(), 1e-6f);
            var glimpse = new Glimpse(way, direction, Min(spanRad, MathF.PI), piece.LengthM);
            (Slot(ref inPlan, slot), Slot(ref mirrored, slot)) = outlook.Seen(glimpse, Slot(ref turns, slot));
        }
        var highestZ = (float)around.Receiver(around.Storeys - 1).Z;
        looksOverRoofs = Any((presence > 0) & (inPlan < 1) & (Max(paths.Z, highestZ) > (float)outlook.LowestRoofZ));
        if (!looksOverRoofs)
            return;
        var reached = sector with { Apex = around.Position, RadiusM = outlook.WithinM };
        seenFromZ = cutter.SeenFromZ(paths, reached, outlook.WithinM, highestZ);
        // A middle that is open in plan says nothing of the roofs beside it.
        seenFromZ = If(seenFromZ > float.MinValue, seenFromZ, All(float.MaxValue));
    }

    private void FindShades(in Bundle paths)
    {
        var rays = new Rays(paths, around.Position);
        var least = All(float.MaxValue);
        roundEnds = All(1);
        firstM = paths.LengthM * 0.25f;
        lastM = paths.LengthM * 0.75f;
        roofZ = default;
        foreach (ref readonly var caster in outlook.Shadows.Casters)
        {
            if (!rays.Fan.Meets(caster.Circle.X, caster.Circle.Y, caster.Circle.Z))
                continue;
            if (!rays.Cut(scene.Screens!, caster.Block, withHoles: true, out var nearM, out var farM))
                continue;
            Floats heightM = All(caster.HeightM);
            Floats isCut = farM > 0;
            nearM &= isCut;
            var detourM = Hypot(nearM, heightM) + (farM - nearM) + Hypot(paths.LengthM - farM, heightM) - paths.LengthM;
            var rough = caster.RoundEnds + 1 / (3 + 100 * Max(detourM, 0));
            var isDeepest = isCut & (rough < least);
            least = If(isDeepest, rough, least);
            roundEnds = If(isDeepest, All(caster.RoundEnds), roundEnds);
            firstM = If(isDeepest, paths.LengthM - farM, firstM);
            lastM = If(isDeepest, paths.LengthM - nearM, lastM);
            roofZ = If(isDeepest, All(caster.RoofZ), roofZ);
            isShaded |= isCut;
        }
    }
}
