using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>A run within reach of a place. <see cref="InTile"/> is its number among the runs of the tile.</summary>
internal readonly record struct NearRun(int InTile, double DistanceM);

/// <summary>The place being solved: the elevations of its storeys, and the runs in its reach, in one fixed order. One for each thread.</summary>
internal sealed class Surroundings(NoiseScene scene)
{
    private readonly List<int> numbers = [];
    private readonly Dictionary<int, int> chainsInTile = [];
    private Run[] runs = [];
    private Course[] courses = [];
    private NearRun[] near = [];
    private double[] elevationsM = [], chainDistancesM = [];
    private int nearCount;

    public Vec2 Position { get; private set; }
    public double GroundM { get; private set; }
    public int Storeys { get; private set; }
    public int RunsInTile => numbers.Count;
    public ReadOnlySpan<NearRun> Runs => near.AsSpan(0, nearCount);

    public Run this[int inTile] => runs[inTile];

    public Spot Receiver(int storey) => new(Position, elevationsM[storey]);

    public void BeginTile(Box receivers)
    {
        scene.Sources.Index.Find(receivers.Grow(scene.Options.ReachM), numbers);
        if (runs.Length < numbers.Count)
            (runs, courses, near, chainDistancesM) = (new Run[2 * numbers.Count], new Course[2 * numbers.Count], new NearRun[2 * numbers.Count], new double[2 * numbers.Count]);
        chainsInTile.Clear();
        for (var i = 0; i < numbers.Count; i++)
        {
            var run = runs[i] = scene.Sources.Runs[numbers[i]];
            chainsInTile.TryAdd(run.Chain, chainsInTile.Count);
            courses[i] = new Course(run.Start, run.Along, run.LengthM, Pow(scene.Options.ReachM + run.SpreadM, 2), chainsInTile[run.Chain]);
        }
    }

    public void MoveTo(Vec2 position, ReadOnlySpan<double> heightsM)
    {
        (Position, GroundM, Storeys) = (position, scene.Obstacles.Relief.ElevationAt(position), heightsM.Length);
        if (elevationsM.Length < Storeys)
            elevationsM = new double[Storeys];
        for (var storey = 0; storey < Storeys; storey++)
            elevationsM[storey] = GroundM + Max(heightsM[storey], PointSolver.NearestM);
        var (count, chainsM) = (0, chainDistancesM);
        var all = courses.AsSpan(0, numbers.Count);
        chainsM.AsSpan(0, chainsInTile.Count).Fill(double.PositiveInfinity);
        for (var i = 0; i < all.Length; i++)
        {
            ref readonly var course = ref all[i];
            var fromStart = position - course.Start;
            var distance2 = (fromStart - course.Along * double.ClampNative(fromStart.Dot(course.Along), 0, course.LengthM)).LengthSquared;
            if (distance2 > course.HeardWithin2)
                continue;
            var distanceM = Sqrt(distance2);
            near[count++] = new NearRun(i, distanceM);
            chainsM[course.Chain] = double.MinNative(chainsM[course.Chain], distanceM);
        }
        nearCount = count;
    }

    public bool HasRoadWithin(double distanceM)
    {
        foreach (var run in Runs)
        {
            if (run.DistanceM <= distanceM + runs[run.InTile].SpreadM)
                return true;
        }
        return false;
    }

    /// <summary>The distance to the whole street that a run is part of.</summary>
    public double ChainDistanceM(int inTile) => chainDistancesM[courses[inTile].Chain];

    public RowView RowsOf(int inTile) => scene.Rows is { } rows ? new RowView(rows, runs[inTile], Position, ChainDistanceM(inTile), scene.Options.Edition.Rows.DepthExponent) : default;

    private readonly record struct Course(Vec2 Start, Vec2 Along, double LengthM, double HeardWithin2, int Chain);
}
