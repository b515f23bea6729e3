using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// A straight within reach of a place. <see cref="InTile"/> is its number among the straights of the tile.
/// </summary>
internal readonly record struct NearStraight(int InTile, double DistanceM);

/// <summary>
/// The place being solved: the elevations of its storeys, and the straights in its reach, in one fixed order. One for
/// each thread.
/// </summary>
internal sealed class Surroundings(NoiseScene scene)
{
    private readonly List<int> numbers = [];
    private readonly List<int> candidates = [];
    private readonly List<int> all = [];
    private readonly List<int> withPortals = [];
    private readonly Dictionary<int, int> chainsInTile = [];
    private Straight[] straights = [];
    private Course[] courses = [];
    private NearStraight[] near = [];
    private double[] elevationsM = [];
    private double[] chainDistancesM = [];
    private bool[] isChainKept = [];
    private int nearCount;

    public Vec2 Position { get; private set; }
    public double GroundM { get; private set; }
    public int Storeys { get; private set; }

    /// <summary>While this is set, <see cref="LookPast"/> leaves nothing out.</summary>
    public bool LooksAtAll { get; set; }

    public int StraightsInTile => numbers.Count;
    public ReadOnlySpan<NearStraight> Straights => near.AsSpan(0, nearCount);
    public ReadOnlySpan<int> StraightsWithPortals => CollectionsMarshal.AsSpan(withPortals);

    public Straight this[int inTile] => straights[inTile];

    public ref readonly Course CourseOf(int inTile) => ref courses[inTile];

    public Spot Receiver(int storey) => new(Position, elevationsM[storey]);

    public void BeginTile(Box receivers)
    {
        scene.Sources.Index.Find(receivers.Grow(scene.Options.ReachM), numbers);
        if (straights.Length < numbers.Count)
        {
            var room = 2 * numbers.Count;
            straights = new Straight[room];
            courses = new Course[room];
            near = new NearStraight[room];
            chainDistancesM = new double[room];
            isChainKept = new bool[room];
        }
        chainsInTile.Clear();
        withPortals.Clear();
        for (var i = 0; i < numbers.Count; i++)
        {
            var straight = scene.Sources.Straights[numbers[i]];
            straights[i] = straight;
            chainsInTile.TryAdd(straight.Chain, chainsInTile.Count);
            courses[i] = new Course(
                straight.Middle,
                straight.Along,
                straight.LengthM / 2,
                Pow(scene.Options.ReachM + straight.SpreadM, 2),
                chainsInTile[straight.Chain],
                straight.WholeStripsPerHalf
            );
            if (straight.Portals.Length > 0)
                withPortals.Add(i);
        }
        while (all.Count < numbers.Count)
            all.Add(all.Count);
        CollectionsMarshal.SetCount(all, numbers.Count);
        candidates.Clear();
        LooksAtAll = true;
    }

    /// <summary>Puts straights in the place of the tile's straights of the same numbers.</summary>
    public void Substitute(ReadOnlySpan<Straight> others)
    {
        foreach (var straight in others)
        {
            var inTile = numbers.IndexOf(straight.Number);
            if (inTile >= 0)
                straights[inTile] = straight;
        }
    }

    /// <summary>
    /// Chooses the streets to leave out: those of which every straight is done with and lies beyond a distance.
    /// </summary>
    public void LookPast(ReadOnlySpan<bool> isDone, double beyondM)
    {
        Array.Clear(isChainKept, 0, chainsInTile.Count);
        for (var i = 0; i < numbers.Count; i++)
            isChainKept[courses[i].Chain] |= !isDone[i] || straights[i].Portals.Length > 0;
        foreach (var straight in Straights)
            isChainKept[courses[straight.InTile].Chain] |= straight.DistanceM <= beyondM;
        candidates.Clear();
        for (var i = 0; i < numbers.Count; i++)
        {
            if (isChainKept[courses[i].Chain])
                candidates.Add(i);
        }
    }

    public void MoveTo(Vec2 position, ReadOnlySpan<double> heightsM)
    {
        Position = position;
        GroundM = scene.Obstacles.Relief.ElevationAt(position);
        Storeys = heightsM.Length;
        if (elevationsM.Length < Storeys)
            elevationsM = new double[Storeys];
        for (var storey = 0; storey < Storeys; storey++)
            elevationsM[storey] = GroundM + Max(heightsM[storey], PointSolver.NearestM);
        var count = 0;
        var chainsM = chainDistancesM;
        chainsM.AsSpan(0, chainsInTile.Count).Fill(double.PositiveInfinity);
        foreach (var i in CollectionsMarshal.AsSpan(LooksAtAll ? all : candidates))
        {
            ref readonly var course = ref courses[i];
            var distance2 = course.Distance2To(position);
            if (distance2 > course.HeardWithin2)
                continue;
            var distanceM = Sqrt(distance2);
            near[count++] = new NearStraight(i, distanceM);
            chainsM[course.Chain] = double.MinNative(chainsM[course.Chain], distanceM);
        }
        nearCount = count;
    }

    public bool HasRoadWithin(double distanceM)
    {
        foreach (var straight in Straights)
        {
            if (straight.DistanceM <= distanceM + straights[straight.InTile].SpreadM)
                return true;
        }
        return false;
    }

    /// <summary>The distance to the whole street that a straight is part of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ChainDistanceM(in Course course) => chainDistancesM[course.Chain];

    public RowView RowsOf(int inTile) =>
        scene.Rows is { } rows
            ? new RowView(
                rows,
                straights[inTile],
                Position,
                ChainDistanceM(courses[inTile]),
                scene.Options.Edition.Rows.DepthExponent
            )
            : default;
}

/// <summary>
/// What the inner loops need of a straight, without a pointer to follow. Its chain is numbered within the tile.
/// </summary>
internal readonly record struct Course(
    Vec2 Middle,
    Vec2 Along,
    double HalfM,
    double HeardWithin2,
    int Chain,
    int WholeStripsPerHalf
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance2To(Vec2 point)
    {
        var fromMiddle = point - Middle;
        double pastEndM = double.MaxNative(Abs(Along.Dot(fromMiddle)) - HalfM, 0);
        double besideM = Along.Cross(fromMiddle);
        return pastEndM * pastEndM + besideM * besideM;
    }
}
