using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// Most roads in reach are far off and faint, and sound alike all over a block. They are merged into one sum for each
/// square of a fixed lattice, which the clusters in that square share. One for each thread.
/// </summary>
internal sealed class RemoteRoads(NoiseScene scene, Surroundings around, Action<bool[], Energies> sketch)
{
    /// <summary>
    /// The side of the lattice's squares. It is small beside the distance from which a road is remote.
    /// </summary>
    public const double SideM = 64;

    // A road is remote beyond this distance from a square's middle, which is past the range in which the model is
    // validated.
    private const double RemoteBeyondM = 220;

    // It must also bring, unscreened, less than this share of the sound of all roads that far off.
    private const double FaintBelowShare = 0.015;

    // With fewer such roads, merging them saves little and their errors do not even out.
    private const int FewestRemoteRoads = 60;

    // Storeys share their paths in plan, so this many are traced together.
    private const int StoreysAtOnce = 4;
    private readonly Dictionary<Vec2, bool[]?> straightsBySquare = [];
    private readonly Dictionary<(Vec2 Centre, double HeightM), Energies> sums = [];

    public void BeginTile()
    {
        straightsBySquare.Clear();
        sums.Clear();
    }

    /// <summary>Drops the sums that the traffic of some straights has a part in.</summary>
    public void Forget(ReadOnlySpan<Straight> changed)
    {
        foreach (var straight in changed)
        {
            if (
                straightsBySquare.Keys.Any(centre =>
                    centre.DistanceTo(straight.Start, straight.End) > RemoteBeyondM - 1
                )
            )
                BeginTile();
        }
    }

    /// <summary>
    /// Adds their sound at a place to a sum, and says which straights of the tile they are. Null where too few are
    /// remote. It moves the surroundings.
    /// </summary>
    public bool[]? AddTo(Energies sum, Vec2 place, ReadOnlySpan<double> heightsM)
    {
        var centre = new Vec2(Floor(place.X / SideM) + 0.5, Floor(place.Y / SideM) + 0.5) * SideM;
        if (!straightsBySquare.TryGetValue(centre, out var isRemote))
        {
            isRemote = Choose(centre);
            straightsBySquare[centre] = isRemote;
        }
        for (var storey = 0; isRemote is not null && storey < heightsM.Length; storey++)
        {
            // The usual storeys are traced in fixed sets, so that no sum depends on who asked first.
            var usual = (int)Round((heightsM[storey] - Facades.AboveFloorM) / Facades.StoreyM);
            var isUsual = Abs(UsualHeightM(usual) - heightsM[storey]) < 0.01;
            var lowestM = isUsual ? UsualHeightM(usual - usual % StoreysAtOnce) : heightsM[storey];
            if (!sums.TryGetValue((centre, lowestM), out var energies))
            {
                energies = Trace(centre, isRemote, lowestM, isUsual ? StoreysAtOnce : 1);
                sums[(centre, lowestM)] = energies;
            }
            sum.Add(storey, energies, isUsual ? usual % StoreysAtOnce : 0);
        }
        return isRemote;
    }

    private static double UsualHeightM(int storey) => Facades.AboveFloorM + storey * Facades.StoreyM;

    private bool[]? Choose(Vec2 centre)
    {
        DayNight Unscreened(NearStraight near)
        {
            var sum = default(DayNight);
            foreach (var source in near.DistanceM > RemoteBeyondM ? around[near.InTile].Sources : [])
            {
                // A straight may go on far out of reach, where a tile's key does not follow it.
                var distanceM = centre.DistanceTo(source.Start, source.End);
                if (distanceM <= scene.Options.ReachM)
                    sum += source.Emission.Merged.Strength * (source.LengthM / (distanceM * distanceM));
            }
            return sum;
        }
        around.MoveTo(centre, [0]);
        var total = default(DayNight);
        var isRemote = new bool[around.StraightsInTile];
        var count = 0;
        foreach (var near in around.Straights)
            total += Unscreened(near);
        foreach (var near in around.Straights)
        {
            isRemote[near.InTile] = near.DistanceM > RemoteBeyondM && Unscreened(near).IsBelow(total * FaintBelowShare);
            if (isRemote[near.InTile])
                count++;
        }
        return count >= FewestRemoteRoads ? isRemote : null;
    }

    private Energies Trace(Vec2 centre, bool[] isRemote, double lowestM, int storeys)
    {
        Span<double> heightsM = stackalloc double[storeys];
        for (var storey = 0; storey < storeys; storey++)
            heightsM[storey] = lowestM + storey * Facades.StoreyM;
        around.MoveTo(centre, heightsM);
        var energies = scene.NewEnergies();
        energies.Clear(storeys);
        sketch(isRemote, energies);
        return energies;
    }
}
