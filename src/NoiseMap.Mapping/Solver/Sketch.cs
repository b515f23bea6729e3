using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Solver.Vectors;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// Roads as a few sources on their centrelines, and each one's share of the sound that these bring to the place.
/// </summary>
internal sealed class Sketch(NoiseScene scene, Surroundings around, PathTracer tracer, VisibleCorners? corners)
{
    /// <summary>A source's length as a share of its distance.</summary>
    public const double Step = 1;

    private readonly Energies sketched = new(scene.Groups.Count, 0);
    private readonly bool isAmongFootprints = scene.Obstacles.Buildings is not null;
    private DayNight[] perTotal = [];

    /// <summary>
    /// The share of its group's energy that a strength would have if all of it arrived, by day or by night.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareOfUnit(DayNight strength, int group, int storey)
    {
        var share = strength * perTotal[group * around.Storeys + storey];
        return double.MaxNative(share.Day, share.Night);
    }

    public void TakeSharesOf(Energies totals)
    {
        if (perTotal.Length < totals.Storeys * scene.Groups.Count)
            perTotal = new DayNight[totals.Storeys * scene.Groups.Count];
        for (var storey = 0; storey < totals.Storeys; storey++)
        {
            var byGroup = totals.ByGroup(storey);
            for (var group = 0; group < byGroup.Length; group++)
                perTotal[group * totals.Storeys + storey] = new DayNight(
                    1 / (byGroup[group].Day + 1e-30),
                    1 / (byGroup[group].Night + 1e-30)
                );
        }
    }

    public void AddRemote(bool[] isRemote, Energies sum)
    {
        tracer.Sources.Clear(scene.Options.ReachM);
        foreach (var near in around.Straights)
        {
            if (isRemote[near.InTile])
                Lay(near.InTile);
        }
        tracer.Trace();
        AddAllTraced(sum);
    }

    public void Lay(int inTile)
    {
        var sources = around[inTile].Sources;
        for (var number = 0; number < sources.Length; number++)
            tracer.Sources.Lay(
                inTile,
                sources[number],
                sources[number].Emission.Merged,
                Step,
                isAmongFootprints ? CornersBefore(sources[number]) : []
            );
    }

    public ReadOnlySpan<ShadowEnd> CornersBefore(LineSource source) =>
        corners!.Towards(
            source.Start - around.Position,
            source.End - around.Position,
            RoadSources.StraightWithinM + (source.IsMirrored ? 3 * source.Section.EdgeM : source.Section.WidthM / 2)
        );

    public void Trace(Energies? besides)
    {
        tracer.Trace();
        sketched.Clear(around.Storeys);
        for (var storey = 0; besides is not null && storey < around.Storeys; storey++)
        {
            for (var group = 0; group < scene.Groups.Count; group++)
                sketched.Add(storey, group, besides.ByGroup(storey)[group], null);
        }
        AddAllTraced(sketched);
        TakeSharesOf(sketched);
    }

    public void AddAllTraced(Energies sum)
    {
        for (var i = 0; i < tracer.Sources.Lanes.Length; i++)
            AddTraced(i, sum);
    }

    public void AddTraced(int laid, Energies sum)
    {
        ref readonly var lane = ref tracer.Sources.Lanes[laid];
        var source = lane.Source;
        var strength = lane.Strength;
        var transfers = tracer.TransfersOf(laid);
        for (var storey = 0; storey < transfers.Length; storey++)
            sum.Add(storey, source.Group, strength * transfers[storey], source.Emission.PremiseGains);
    }

    /// <summary>A sketched road's largest share at any storey, and what it would be without its screens.</summary>
    public (double Screened, double Free) ShareOf(int laid)
    {
        var source = tracer.Sources.Lanes[laid].Source;
        var screened = 0.0;
        var ofUnit = 0.0;
        var transfers = tracer.TransfersOf(laid);
        for (var storey = 0; storey < transfers.Length; storey++)
        {
            var share = ShareOfUnit(tracer.Sources.Lanes[laid].Strength, source.Group, storey);
            screened = double.MaxNative(screened, share * transfers[storey]);
            ofUnit = double.MaxNative(ofUnit, share);
        }
        return (screened, ofUnit * tracer.Sources.Lanes[laid].Free);
    }
}
