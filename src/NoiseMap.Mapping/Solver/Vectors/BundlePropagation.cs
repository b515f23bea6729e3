using System.Numerics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// <see cref="Propagation"/> for eight paths at once. What they cross is found once, and serves every storey. One for
/// each thread.
/// </summary>
internal sealed class BundlePropagation(NoiseScene scene, Surroundings around, Propagation scalar)
{
    private readonly Curves curves = scene.VectorCurves;
    private readonly BundleObstruction obstruction = new(scene.VectorCurves);
    private readonly BundleRows? rows = scene.Rows is { } survey
        ? new(survey, around, scene.VectorCurves, survey.NewSurveyor())
        : null;
    private readonly List<Stretch>[] stretches = [.. Enumerable.Range(0, Width).Select(_ => new List<Stretch>())];
    private Floats rowFrontZ;
    private Floats rowBackZ;
    private Floats groupFrontZ;
    private Floats groupEndZ;
    private bool hasRows;
    private uint overSoftGround;

    public BundleCutter Cutter { get; } = new(scene);

    private BundleMixed? Mixed => field ??= scalar.Outlook is { } outlook ? new(scene, around, outlook, Cutter) : null;

    public void BeginTile(Box receivers)
    {
        Cutter.BeginTile(receivers);
        rows?.BeginTile();
    }

    /// <summary>
    /// Returns the paths that must be traced one by one instead. Without straights, the paths meet no rows.
    /// </summary>
    public uint Prepare(
        in Bundle paths,
        in Sector sector,
        ReadOnlySpan<int> straightsInTile,
        PointSources sources,
        ReadOnlySpan<int> chosen
    )
    {
        Cutter.Clear();
        if (!scalar.IsPlain)
            Cutter.Cut(paths, sector);
        var uneven = around.GroundM != 0 ? AllSlots : Bits(~Is(paths.GroundM, 0));
        foreach (ref readonly var slot in Cutter.Breaks.Entries)
            uneven |= slot.Taken;
        var unusual =
            Cutter.Unusual
            | (Cutter.OverSoftGround & uneven)
            | Bits(paths.Mirrored > 0)
            | (scalar.IsUnderDeck ? Bits(paths.Deck > -1) : 0);
        overSoftGround = Cutter.OverSoftGround & ~unusual;
        for (var slots = overSoftGround; slots != 0; slots &= slots - 1)
        {
            var slot = BitOperations.TrailingZeroCount(slots);
            stretches[slot].Clear();
            SoftGround.AddStretches(Cutter.GroundCrossings[slot], paths.LengthM[slot], stretches[slot]);
        }
        Mixed?.Prepare(paths, sector, sources, chosen);
        hasRows =
            rows is not null
            && straightsInTile.Length > 0
            && Mixed?.IsAllSeen != true
            && rows.Read(paths, straightsInTile);
        if (!hasRows)
            return unusual;
        var frontZ = uneven == 0 ? default : GroundAt(rows!.FrontM, paths);
        rowFrontZ = frontZ + rows!.RowHeightM;
        groupFrontZ = frontZ + rows.GroupHeightM;
        rowBackZ = rows.RowHeightM + (uneven == 0 ? default : GroundAt(rows.BackM, paths));
        groupEndZ = rows.GroupHeightM + (uneven == 0 ? default : GroundAt(rows.GroupEndM, paths));
        return unusual;
    }

    /// <summary>The energy that arrives at one storey for each unit of the lanes' strength.</summary>
    public Floats Arriving(in Bundle paths, float receiverZ)
    {
        Sight sight;
        sight.SourceZ = paths.Z;
        sight.ReceiverZ = All(receiverZ);
        sight.LengthM = paths.LengthM;
        sight.SpectrumFactor = paths.SpectrumFactor;
        sight.DirectM = Hypot(paths.LengthM, receiverZ - paths.Z);
        var energy =
            paths.WeightM
            / Max(sight.DirectM * sight.DirectM, (float)(PointSolver.NearestM * PointSolver.NearestM))
            * curves.Air(sight.DirectM);

        var edges = Cutter.Edges;
        var fixedEdges = Cutter.Edges.Count;
        if (Cutter.Overhangs.Count > 0)
            energy *= curves.Wedge(
                sight.SpectrumFactor * BundleDecks.Resolve(Cutter.Overhangs.Entries, paths.Deck, sight, edges)
            );
        var screened = edges.Count == 0 ? All(1) : obstruction.Over(edges.Entries, 0, sight);
        if (edges.Count > 2 && scene.Obstacles.Buildings is not null)
            screened = obstruction.OverStrongestPair(edges.Entries, screened, sight);
        if (overSoftGround != 0)
            energy *= GroundFactors(sight, bends: edges.Count > 0);
        var behindRows = hasRows ? BehindRows(screened, sight) : screened;
        edges.Count = fixedEdges;
        return energy * (Mixed?.Factor(screened, behindRows, sight, receiverZ) ?? behindRows);
    }

    private Floats BehindRows(Floats withoutBuildings, in Sight sight)
    {
        Floats gapRatio = rows!.GapRatio;
        Floats transmission = rows.Transmission;
        var isRowTaller = rows.RowHeightM > rows.GroupHeightM;
        var needsRow = (transmission > 1e-3f) | isRowTaller;
        var overFrontRow = Any(needsRow)
            ? OverRoof(rowFrontZ, rows.BackM, rowBackZ, withoutBuildings, sight) & needsRow
            : default;
        var overGroup = Any(transmission < 1)
            ? OverRoof(groupFrontZ, rows.GroupEndM, groupEndZ, withoutBuildings, sight)
            : default;
        // What goes over a low group must still pass the taller row before it.
        overGroup -= isRowTaller & ((1 - gapRatio) * Max(overGroup - overFrontRow, 0));
        var factor =
            transmission * gapRatio * withoutBuildings
            + transmission * (1 - gapRatio) * overFrontRow
            + (1 - transmission) * overGroup;
        if (Mixed is null)
            return factor;
        return Min(factor + BundleMixed.Scattered(transmission * gapRatio) * withoutBuildings, withoutBuildings);
    }

    private Floats OverRoof(Floats nearZ, Floats farM, Floats farZ, Floats withoutBuildings, in Sight sight)
    {
        var edges = Cutter.Edges;
        var others = Cutter.Edges.Count;
        if (others == 0)
            return obstruction.OverRoof(rows!.FrontM, nearZ, farM, farZ, sight);
        edges.Append(rows!.FrontM, nearZ, All(Edges.Wedge));
        edges.Append(farM, farZ, All(Edges.Wedge));
        var factor = obstruction.Over(edges.Entries, others, sight);
        edges.Count = others;
        // Turning two separate walls into a thick pair must not make houses a gain.
        return Min(factor, withoutBuildings);
    }

    /// <summary>The ground runs straight from break to break.</summary>
    private Floats GroundAt(Floats atM, in Bundle paths)
    {
        Floats beforeM = default;
        Floats beforeZ = paths.GroundM;
        Floats afterM = paths.LengthM;
        Floats afterZ = All((float)around.GroundM);
        foreach (ref readonly var point in Cutter.Breaks.Entries)
        {
            Floats isBefore = point.IsPresent & ~(point.X > atM) & (point.X > beforeM);
            Floats isAfter = point.IsPresent & (point.X > atM) & (point.X < afterM);
            beforeM = If(isBefore, point.X, beforeM);
            beforeZ = If(isBefore, point.Z, beforeZ);
            afterM = If(isAfter, point.X, afterM);
            afterZ = If(isAfter, point.Z, afterZ);
        }
        return beforeZ + (afterZ - beforeZ) * (atM - beforeM) / Max(afterM - beforeM, 1e-6f);
    }

    private Floats GroundFactors(in Sight sight, bool bends)
    {
        var factors = All(1);
        for (var slots = overSoftGround; slots != 0; slots &= slots - 1)
        {
            var slot = BitOperations.TrailingZeroCount(slots);
            Slot(ref factors, slot) = (float)
                scalar.GroundFactor(
                    stretches[slot],
                    new Vec2(0, sight.SourceZ[slot]),
                    new Vec2(sight.LengthM[slot], sight.ReceiverZ[slot]),
                    bends ? obstruction.BendsOf(slot) : Obstruction.None,
                    ground: null
                );
        }
        return factors;
    }
}
