using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// Traces laid point sources to every storey of a place, eight at a time. Paths of one direction share a bundle, since
/// they cross the same things. Paths over terrain, mirrored and unusual ones, and those of a calculation sheet go
/// through <see cref="Propagation"/>. One for each thread.
/// </summary>
internal sealed class PathTracer(NoiseScene scene, Surroundings around, Propagation paths, LanePaths lanePaths)
{
    private readonly BundlePropagation propagation = new(scene, around, paths);
    private readonly int[] starts = new int[Bearings.Turn + 1];
    private readonly int[] straightsInTile = new int[Width];
    private readonly int[] lanesOfBundle = new int[Width];
    private readonly List<(int Point, float SeenFromZ)> oneByOne = [];
    private int[] order = [];
    private int[] bearings = [];
    private float[] transfers = [];
    private Bundle bundle;
    private int storeys;

    public PointSources Sources { get; } = new(around);

    private bool GoesOneByOne =>
        scene.Obstacles.Relief.Terrain is not null || lanePaths.Sheet is not null || !scene.VectorCurves.Fit;

    public void BeginTile(Box receivers) => propagation.BeginTile(receivers);

    /// <summary>Of the buildings that paths of a length may cut, those that may lie within a distance.</summary>
    public ReadOnlySpan<int> BuildingsWithin(double pathsM, double distanceM) =>
        propagation.Cutter.BuildingsWithin(pathsM).Within(around.Position, distanceM);

    /// <summary>The energy that arrives at each storey for each unit of a laid lane's strength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<float> TransfersOf(int laid) => transfers.AsSpan(laid * storeys, storeys);

    /// <summary>
    /// With <paramref name="inViewWithinM"/>, only the sources that no building hides count, and no rows.
    /// </summary>
    public void Trace(double? inViewWithinM = null)
    {
        storeys = around.Storeys;
        if (transfers.Length < Sources.Lanes.Length * storeys)
            transfers = new float[2 * Sources.Lanes.Length * storeys];
        transfers.AsSpan(0, Sources.Lanes.Length * storeys).Clear();
        oneByOne.Clear();
        if (Sources.Points.IsEmpty)
            return;
        paths.MoveTo(around.Receiver(0));
        var count = Sources.Points.Length;
        var looksOverRoofs =
            paths.Outlook is { IsBlind: false } outlook && around.Receiver(storeys - 1).Z > outlook.LowestRoofZ;
        var isCut = ((!paths.IsPlain || looksOverRoofs) && !GoesOneByOne) || inViewWithinM is not null;
        Order(byBearing: isCut);
        for (var first = 0; first < count; first += Width)
        {
            var chosen = order.AsSpan(first, Width);
            bundle.Load(Sources.Points, chosen);
            var sector = isCut
                ? Bearings.Between(around.Position, bearings[chosen[0]], bearings[chosen[^1]], Longest(bundle.LengthM))
                : default;
            TraceBundle(chosen, AllSlots >> Max(first + Width - count, 0), sector, inViewWithinM);
        }
        if (oneByOne.Count > 0)
            TraceOneByOne(withRows: inViewWithinM is null);
    }

    private static float Longest(Floats lengthsM)
    {
        var four = Vector128.MaxNative(lengthsM.GetLower(), lengthsM.GetUpper());
        return float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3]));
    }

    // The last source fills up the last bundle.
    private void Order(bool byBearing)
    {
        var points = Sources.Points;
        if (order.Length < points.Length + Width)
        {
            order = new int[2 * points.Length + Width];
            bearings = new int[2 * points.Length + Width];
        }
        if (byBearing)
        {
            Array.Clear(starts);
            for (var i = 0; i < points.Length; i++)
            {
                bearings[i] = Bearings.Whole(points[i][0], points[i][1]);
                starts[bearings[i] + 1]++;
            }
            for (int bearing = 1, sum = 0; bearing < Bearings.Turn; bearing++)
            {
                sum += starts[bearing];
                starts[bearing] = sum;
            }
        }
        for (var i = 0; i < points.Length; i++)
            order[byBearing ? starts[bearings[i]]++ : i] = i;
        order.AsSpan(points.Length, Width).Fill(order[Max(points.Length - 1, 0)]);
    }

    private void TraceBundle(ReadOnlySpan<int> chosen, uint slots, in Sector sector, double? inViewWithinM)
    {
        var seenFromZ = All(float.MinValue);
        if (inViewWithinM is { } withinM)
        {
            var highestZ = (float)around.Receiver(storeys - 1).Z;
            seenFromZ = propagation.Cutter.SeenFromZ(bundle, sector, withinM, highestZ);
            slots &= ~Bits(seenFromZ > highestZ);
        }
        if (slots == 0)
            return;
        var pieces = Sources.Pieces;
        for (var slot = 0; slot < Width; slot++)
        {
            lanesOfBundle[slot] = pieces[chosen[slot]].Lane;
            straightsInTile[slot] = pieces[chosen[slot]].InTile;
        }
        var unusual = GoesOneByOne
            ? slots
            : slots
                & propagation.Prepare(bundle, sector, inViewWithinM is null ? straightsInTile : [], Sources, chosen);
        for (var rest = unusual; rest != 0; rest &= rest - 1)
            oneByOne.Add(
                (chosen[BitOperations.TrailingZeroCount(rest)], seenFromZ[BitOperations.TrailingZeroCount(rest)])
            );

        slots &= ~unusual;
        for (var storey = 0; storey < storeys && slots != 0; storey++)
        {
            var receiverZ = (float)around.Receiver(storey).Z;
            var seen = slots & ~Bits(seenFromZ > receiverZ);
            var energy = seen == 0 ? default : propagation.Arriving(bundle, receiverZ);
            for (; seen != 0; seen &= seen - 1)
            {
                var slot = BitOperations.TrailingZeroCount(seen);
                transfers[lanesOfBundle[slot] * storeys + storey] += scene.Options.Emission.Directivity
                    ? Slot(ref energy, slot) * Directivity(chosen[slot], storey)
                    : Slot(ref energy, slot);
            }
        }
    }

    private Spot SpotOf(int point) =>
        new(around.Position + new Vec2(Sources.Points[point][0], Sources.Points[point][1]), Sources.Points[point][2]);

    private float Directivity(int point, int storey) =>
        (float)
            lanePaths.Directivity(
                Sources.Lanes[Sources.Pieces[point].Lane].Source,
                Sources.Pieces[point].ChainageM,
                SpotOf(point),
                around.Receiver(storey)
            );

    private void TraceOneByOne(bool withRows)
    {
        var rows = default(RowView);
        var rowsOfStraight = -1;
        for (var storey = 0; storey < storeys; storey++)
        {
            var receiver = around.Receiver(storey);
            paths.MoveTo(receiver);
            foreach (var (point, seenFromZ) in oneByOne)
            {
                if (seenFromZ > receiver.Z)
                    continue;
                var piece = Sources.Pieces[point];
                var weightM = Sources.Points[point][3];
                var laid = Sources.Lanes[piece.Lane];
                if (
                    laid.Source.Component == Component.UndersideReflection
                    && !scene.Sources.Decks.MayBeNear(SpotOf(point).Plan)
                )
                    continue;
                if (withRows && laid.InTile != rowsOfStraight)
                {
                    rowsOfStraight = laid.InTile;
                    rows = around.RowsOf(rowsOfStraight);
                }
                var spreading =
                    weightM
                    / Max(SpotOf(point).DistanceSquaredTo(receiver), PointSolver.NearestM * PointSolver.NearestM);
                transfers[piece.Lane * storeys + storey] += (float)
                    lanePaths.Arriving(laid.Source, laid.Traffic, piece.ChainageM, piece.LengthM, spreading, rows);
            }
        }
    }
}
