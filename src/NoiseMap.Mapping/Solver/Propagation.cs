using System.Runtime.InteropServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Mixed;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// What one path loses besides spreading: to edges, buildings, ground and air. Both solvers use it. One for each
/// thread.
/// </summary>
internal sealed class Propagation(NoiseScene scene, Outlook? outlook = null)
{
    /// <summary>The model is validated to this distance from the road, and to the height below.</summary>
    public const double ValidatedToM = 200;
    public const double ValidatedUpToM = 12;

    // A ground effect beyond this holds in still air only, and gets a notice.
    private const double StillAirOnlyPastDb = -20;

    // A reflected path starts this far off its wall, so that the wall itself does not screen it.
    private const double OffTheWallM = 0.01;

    private readonly Attenuations curves = scene.Curves;
    private readonly StripSurveyor? surveyor = scene.Rows?.NewSurveyor();
    private readonly PathProfile profile = new(scene.Obstacles);
    private readonly List<DeckSection> overhead = [];
    private readonly MixedPath? mixed = outlook is null ? null : new(scene, outlook);
    private Vec2? confinedTo;

    /// <summary>What the place sees, under the mixed model.</summary>
    public Outlook? Outlook => outlook;

    public Spot Receiver { get; private set; }

    public bool IsUnderDeck => overhead.Count > 0;

    public Caveats Caveats { get; set; }

    /// <summary>Whether nothing but building rows lies within the receiver's reach.</summary>
    public bool IsPlain => profile.IsClear;

    /// <summary>While this is set, <see cref="Last"/> holds the terms of the latest path.</summary>
    public bool KeepsTerms { get; set; }

    public PathTerms? Last { get; private set; }

    public void MoveTo(Spot place)
    {
        if (confinedTo != place.Plan)
            profile.Confine(place.Plan, scene.Options.ReachM);
        else if (Receiver == place)
            return;
        Receiver = place;
        confinedTo = place.Plan;
        scene.Sources.Decks.Near(place.Plan, overhead);
        for (var i = overhead.Count - 1; i >= 0; i--)
        {
            if (!overhead[i].Covers || overhead[i].Centre.Z <= place.Z)
                overhead.RemoveAt(i);
        }
    }

    /// <summary>
    /// The share of a source's energy that arrives, against free spreading. <paramref name="deck"/> is the chain of the
    /// viaduct that it drives on, or −1.
    /// </summary>
    public double Direct(Spot source, double spectrumFactor, in RowView rows, int deck = -1, in Glimpse piece = default)
    {
        profile.Clear();
        if (profile.IsClear)
            profile.Skip(source.Plan.DistanceTo(Receiver.Plan));
        else
            profile.AddLeg(source.Plan, Receiver.Plan);
        return Factor(source, spectrumFactor, rows, deck, piece);
    }

    /// <summary>
    /// The same for a mirror source, whose path is real only from a share of the way on. It passes no deck, having met
    /// one already.
    /// </summary>
    public double FromMirror(Spot image, double realFromShare, double spectrumFactor, in RowView rows, in Glimpse piece)
    {
        var lengthM = image.Plan.DistanceTo(Receiver.Plan);
        var skippedM = Min(realFromShare * lengthM + OffTheWallM, lengthM);
        profile.Clear();
        profile.Skip(skippedM);
        if (skippedM < lengthM)
            profile.AddLeg(Vec2.Lerp(image.Plan, Receiver.Plan, skippedM / lengthM), Receiver.Plan);
        profile.Overhangs.Clear();
        return Factor(image, spectrumFactor, rows, -1, piece);
    }

    /// <summary>The same by way of a wall, with both legs unfolded into one plane.</summary>
    public double Via(Spot source, Vec2 wall, double spectrumFactor, int deck)
    {
        profile.Clear();
        profile.AddLeg(source.Plan, wall + (source.Plan - wall).Unit * OffTheWallM);
        profile.Skip(2 * OffTheWallM);
        profile.AddLeg(wall + (Receiver.Plan - wall).Unit * OffTheWallM, Receiver.Plan);
        return Factor(source, spectrumFactor, default, deck, default);
    }

    private double Factor(Spot source, double spectrumFactor, in RowView rows, int deck, in Glimpse piece)
    {
        var from = new Vec2(0, source.Z);
        var to = new Vec2(profile.LengthM, Receiver.Z);
        var directM = from.DistanceTo(to);
        var obstruction = Obstruction.None;
        var under = 1.0;
        var ground = 1.0;
        if (!profile.IsClear)
        {
            profile.Finish();
            if (profile.Overhangs.Count > 0 || (deck >= 0 && overhead.Count > 0))
                under = curves.Wedge(spectrumFactor * DetourUnderDecksM(source, from, to, deck));
            obstruction = Obstruction.Over(profile.EdgeSpan, from, to, spectrumFactor, curves);
            if (scene.Obstacles.Buildings is not null && profile.Edges.Count > 2 && obstruction.Bends > 0)
            {
                var least = Obstruction.OverStrongestPair(
                    profile.EdgeSpan,
                    from,
                    to,
                    obstruction.Factor,
                    spectrumFactor,
                    curves
                );
                obstruction = obstruction with { Factor = least };
            }
            ground =
                profile.Stretches.Count == 0
                    ? 1
                    : GroundFactor(profile.Stretches, from, to, obstruction, profile.Ground);
        }
        var air = curves.Air(directM);
        var measures = default(RowMeasures);
        var screened = obstruction.Factor;
        if (surveyor is not null && rows.Exists)
        {
            measures = rows.Towards(source.Plan, surveyor);
            if (measures is not { GapRatio: >= 0.99999f, LossDb: <= 0 })
                screened = BehindRows(
                    measures,
                    rows.Crossings(source.Plan, measures),
                    from,
                    to,
                    directM,
                    obstruction.Factor,
                    spectrumFactor
                );
        }
        var parts = rows.Exists
            ? mixed?.Of(source, Receiver, piece, spectrumFactor, obstruction.Factor, screened)
            : null;
        screened = parts?.Factor ?? screened;
        if (KeepsTerms)
        {
            Last = new PathTerms(
                obstruction.Factor * under,
                screened / obstruction.Factor,
                ground,
                air,
                obstruction.PathDifferenceM,
                surveyor is null ? null : measures
            )
            {
                Mixed = parts,
                Ray = obstruction.Bends == 0 ? [from, to] : [from, obstruction.FirstBend, obstruction.LastBend, to],
            };
        }
        return screened * under * ground * air;
    }

    private double DetourUnderDecksM(Spot source, Vec2 from, Vec2 to, int deck)
    {
        foreach (ref readonly var above in CollectionsMarshal.AsSpan(overhead))
        {
            if (above.Chain != deck)
                continue;
            profile.Overhangs.Clear();
            return DeckScreens.AroundM(above, source, Receiver);
        }
        return DeckScreens.Resolve(profile, from, to, deck);
    }

    private double BehindRows(
        in RowMeasures rows,
        (double Front, double Back, double GroupEnd) shares,
        Vec2 from,
        Vec2 to,
        double directM,
        double withoutBuildings,
        double spectrumFactor
    )
    {
        double OverRoof(double farShare, double heightM)
        {
            var nearM = shares.Front * to.X;
            var farM = farShare * to.X;
            var near = new Vec2(nearM, heightM + profile.Ground.ElevationAt(nearM));
            var far = new Vec2(farM, heightM + profile.Ground.ElevationAt(farM));
            if (profile.Edges.Count == 0)
                return Obstruction.OverRoof(from, near, far, to, directM, spectrumFactor, curves);
            profile.Edges.Add(new Edge(near, EdgeKind.Wedge));
            profile.Edges.Add(new Edge(far, EdgeKind.Wedge));
            var factor = Obstruction.Over(profile.EdgeSpan, from, to, spectrumFactor, curves).Factor;
            profile.Edges.RemoveRange(profile.Edges.Count - 2, 2);
            // Turning two separate walls into a thick pair must not make houses a gain.
            return Min(factor, withoutBuildings);
        }

        var transmission = rows.LossDb > 0 ? Decibels.ToEnergy(-rows.LossDb) : 1;
        var isRowTaller = rows.RowHeightM > rows.GroupHeightM;
        var overRow = transmission > 1e-3 || isRowTaller ? OverRoof(shares.Back, rows.RowHeightM) : 0;
        var overGroup = transmission < 1 ? OverRoof(shares.GroupEnd, rows.GroupHeightM) : 0;
        // What goes over a low group must still pass the taller row before it.
        if (isRowTaller)
            overGroup = double.Lerp(Min(overRow, overGroup), overGroup, rows.GapRatio);
        var factor = BuildingRows.EnergyFactor(rows.GapRatio, transmission, withoutBuildings, overRow, overGroup);
        if (mixed is null)
            return factor;
        return Min(factor + MixedRules.Scattered(rows.GapRatio * transmission) * withoutBuildings, withoutBuildings);
    }

    public double GroundFactor(
        List<Stretch> stretches,
        Vec2 from,
        Vec2 to,
        in Obstruction obstruction,
        GroundLine? ground
    )
    {
        var correctionDb = SoftGround.CorrectionDb(stretches, from, to, obstruction, ground, curves.Edition.Ground);
        if (correctionDb < StillAirOnlyPastDb && to.X < ValidatedToM)
            Caveats |= Caveats.StillAirOnly;
        return correctionDb == 0 ? 1 : Decibels.ToEnergy(correctionDb);
    }
}
