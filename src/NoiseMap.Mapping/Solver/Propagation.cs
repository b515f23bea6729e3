using System.Runtime.InteropServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Rows;

namespace NoiseMap.Mapping.Solver;

/// <summary>What one path loses besides spreading: to edges, buildings, ground and air. Both solvers use it. One for each thread.</summary>
internal sealed class Propagation(NoiseScene scene)
{
    private readonly Attenuations curves = scene.Curves;
    private readonly StripSurveyor? surveyor = scene.Rows?.NewSurveyor();
    private readonly BoxIndex.Visit wallVisit = new();
    private readonly SoftGround.Scratch groundScratch = new();
    private readonly List<Edge> edges = [];
    private readonly List<Stretch> stretches = [];
    private readonly List<int> found = [];
    private Spot receiver;
    private bool hasWalls, hasGround;

    /// <summary>Whether nothing but building rows lies within the receiver's reach.</summary>
    public bool IsPlain => !hasWalls && !hasGround;

    public void MoveTo(Spot place)
    {
        receiver = place;
        var reach = Box.Around(place.Plan).Grow(scene.Options.ReachM);
        (hasWalls, hasGround) = (scene.Walls.AnyIn(reach, found), scene.Ground.AnyIn(reach, found));
    }

    /// <summary>The share of a source's energy that arrives, against free spreading.</summary>
    public double Factor(Spot source, double spectrumFactor, in RowView rows)
    {
        var planM = source.Plan.DistanceTo(receiver.Plan);
        var (from, to) = (new Vec2(0, source.Z), new Vec2(planM, receiver.Z));
        var directM = from.DistanceTo(to);
        edges.Clear();
        if (hasWalls)
            scene.Walls.AddCrossings(source.Plan, receiver.Plan, planM, wallVisit, edges);
        var screening = edges.Count == 0 ? Screening.None : Screening.Over(CollectionsMarshal.AsSpan(edges), from, to, spectrumFactor, curves);
        var factor = curves.Air(directM) * (hasGround ? GroundFactor(source, from, to, screening) : 1);
        if (surveyor is null)
            return factor * screening.Factor;

        var measures = rows.Towards(source.Plan, surveyor);
        if (measures is { GapRatio: >= 0.99999f, LossDb: <= 0 })
            return factor * screening.Factor;
        var (front, back, groupEnd) = rows.Crossings(source.Plan, measures);

        double OverRoof(double farShare, double heightM)
        {
            var (near, far) = (new Vec2(front * planM, heightM), new Vec2(farShare * planM, heightM));
            return edges.Count == 0 ? Screening.OverRoof(from, near, far, to, directM, spectrumFactor, curves) : WithEdges(near, far, from, to, spectrumFactor);
        }

        var transmission = measures.LossDb > 0 ? Decibels.ToEnergy(-measures.LossDb) : 1;
        return factor * BuildingRows.EnergyFactor(measures.GapRatio, transmission, screening.Factor,
            transmission > 1e-3 ? OverRoof(back, measures.RowHeightM) : 0, transmission < 1 ? OverRoof(groupEnd, measures.GroupHeightM) : 0);
    }

    private double WithEdges(Vec2 near, Vec2 far, Vec2 from, Vec2 to, double spectrumFactor)
    {
        edges.Add(new Edge(near, EdgeKind.Wedge));
        edges.Add(new Edge(far, EdgeKind.Wedge));
        var factor = Screening.Over(CollectionsMarshal.AsSpan(edges), from, to, spectrumFactor, curves).Factor;
        edges.RemoveRange(edges.Count - 2, 2);
        return factor;
    }

    private double GroundFactor(Spot source, Vec2 from, Vec2 to, in Screening screening)
    {
        stretches.Clear();
        scene.Ground.AddStretches(source.Plan, receiver.Plan, to.X, groundScratch, stretches);
        return stretches.Count == 0 ? 1 : Decibels.ToEnergy(SoftGround.CorrectionDb(stretches, from, to, screening, curves.Edition.Ground));
    }
}
