using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// One building's facade points with their energies: for each point, day and night by group, and then in total under
/// each premise.
/// </summary>
internal readonly record struct SolvedFacade(
    int Number,
    Building Building,
    FacadePoint[] Points,
    ReadOnlyMemory<float> Values,
    int Groups,
    int Premises
)
{
    public DayNight At(int point, int slot)
    {
        var at = 2 * (point * (Groups + Premises) + slot);
        return new(Values.Span[at], Values.Span[at + 1]);
    }
}

/// <summary>
/// The facades of buildings as tiles, each building whole in one. A city's points are too many to hold,
/// so they are handed to <paramref name="take"/> as they are solved, from any thread, and read back by
/// <see cref="All"/>.
/// </summary>
internal sealed class FacadeTiles(IReadOnlyList<Building> buildings, NoiseScene scene, Action<SolvedFacade> take)
{
    // The places of a building within this radius share one sketch of the far roads.
    private const double SharingRadiusM = 14;
    private readonly List<Entry> entries = [];

    /// <summary>Tile by tile, so that neighbours follow each other.</summary>
    public IEnumerable<SolvedFacade> All =>
        entries
            .Where(entry => entry.Read is not null)
            .SelectMany(entry => new Work(this, entry).Facades(entry.Read!().Span));

    private IReadOnlyList<Building> Buildings => buildings;
    private NoiseScene Scene => scene;
    private Action<SolvedFacade> Take => take;

    public List<Tile> Tiles()
    {
        entries.AddRange(
            Enumerable
                .Range(0, buildings.Count)
                .GroupBy(i => Square.At(buildings[i].Footprint[0].Bounds.Centre))
                .OrderBy(square => (-square.Key.Y / 8, square.Key.X, square.Key.Y))
                .Select(square => new Entry(square.Key, [.. square]))
        );
        return entries.ConvertAll(entry => new Tile(
            entry.Square.Bounds.Centre,
            entry.Members.Sum(i => Facades.LikelyPoints(buildings[i])),
            () => new Work(this, entry)
        ));
    }

    /// <summary>
    /// Fills in the values of a <see cref="SolvedFacade"/>. The solver's tile must hold the points, with the margin of
    /// their clusters.
    /// </summary>
    public static void SolveFacade(
        NoiseScene scene,
        PointSolver solver,
        Building building,
        FacadePoint[] facade,
        Span<float> values,
        CancellationToken cancellation
    )
    {
        var heightsM = Facades.HeightsOf(building);
        for (int first = 0, last; first < facade.Length; first = last)
        {
            cancellation.ThrowIfCancellationRequested();
            var around = Box.Empty;
            for (last = first; last < facade.Length; last++)
            {
                var wider = around.With(facade[last].Position);
                if (wider.RadiusM > SharingRadiusM)
                    break;
                around = wider;
            }
            solver.BeginCluster(around.Centre, around.RadiusM, heightsM);
            SolvePlaces(
                scene,
                solver,
                facade.AsSpan(first..last),
                heightsM,
                building,
                values[(2 * first * (scene.Groups.Count + scene.Premises))..]
            );
        }
    }

    // The storeys of a place share their paths, except among real footprints, where each storey sees past other
    // corners.
    private static void SolvePlaces(
        NoiseScene scene,
        PointSolver solver,
        ReadOnlySpan<FacadePoint> facade,
        double[] heightsM,
        Building building,
        Span<float> values
    )
    {
        var together = scene.Obstacles.Buildings is null;
        Energies? energies = null;
        var at = 0;
        var groups = scene.Groups.Count;
        var premises = scene.Premises;
        for (var i = 0; i < facade.Length; i++)
        {
            if (!together || i == 0 || facade[i].Position != facade[i - 1].Position)
                energies = solver.Solve(facade[i].Position, together ? heightsM : [facade[i].HeightM], building);
            var storey = together ? facade[i].Storey - 1 : 0;
            for (var slot = 0; slot < groups + premises; slot++)
            {
                var energy =
                    slot < groups ? energies!.ByGroup(storey)[slot] : energies!.TotalUnder(slot - groups, storey);
                values[at++] = (float)energy.Day;
                values[at++] = (float)energy.Night;
            }
        }
    }

    private sealed record Entry(Square Square, int[] Members)
    {
        public Func<ReadOnlyMemory<byte>>? Read { get; set; }
    }

    private sealed class Work : ITileWork
    {
        private readonly FacadeTiles owner;
        private readonly Entry entry;
        private readonly FacadePoint[][] points;
        private readonly int groups;
        private readonly int premises;

        public Work(FacadeTiles owner, Entry entry)
        {
            this.owner = owner;
            this.entry = entry;
            groups = owner.Scene.Groups.Count;
            premises = owner.Scene.Premises;
            var placer = new Facades(owner.Scene.Footprints);
            points = Array.ConvertAll(entry.Members, i => placer.Of(owner.Buildings[i]));
            var bounds = entry.Square.Bounds;
            foreach (var facade in points)
            {
                foreach (var point in facade)
                    bounds = bounds.With(point.Position);
            }
            Bounds = bounds.Grow(PointSolver.ClusterMarginM);
        }

        public Box Bounds { get; }

        private int PerPoint => 2 * (groups + premises);

        public void Describe(Fingerprint key)
        {
            key.AddText("facades");
            List<double> figures = [];
            foreach (var (facade, member) in points.Zip(entry.Members))
            {
                figures.Clear();
                foreach (var point in facade)
                    figures.AddRange(point.Position.X, point.Position.Y, point.HeightM);
                key.Add<double>(CollectionsMarshal.AsSpan(figures))
                    .Add<double>(Receivers.Facades.HeightsOf(owner.Buildings[member]));
            }
        }

        public byte[] Solve(PointSolver solver, CancellationToken cancellation)
        {
            var bytes = new byte[points.Sum(facade => facade.Length) * PerPoint * sizeof(float)];
            var done = 0;
            foreach (var (facade, member) in points.Zip(entry.Members))
            {
                SolveFacade(
                    owner.Scene,
                    solver,
                    owner.Buildings[member],
                    facade,
                    MemoryMarshal.Cast<byte, float>(bytes.AsSpan())[(done * PerPoint)..],
                    cancellation
                );
                done += facade.Length;
            }
            return bytes;
        }

        public void Finish(ReadOnlySpan<byte> levels, Func<ReadOnlyMemory<byte>> readAgain)
        {
            entry.Read = readAgain;
            Facades(levels).ForEach(owner.Take);
        }

        public List<SolvedFacade> Facades(ReadOnlySpan<byte> levels)
        {
            var values = MemoryMarshal.Cast<byte, float>(levels).ToArray();
            var done = 0;
            List<SolvedFacade> facades = new(points.Length);
            foreach (var (facade, member) in points.Zip(entry.Members))
            {
                facades.Add(
                    new SolvedFacade(
                        member,
                        owner.Buildings[member],
                        facade,
                        values.AsMemory(done, facade.Length * PerPoint),
                        groups,
                        premises
                    )
                );
                done += facade.Length * PerPoint;
            }
            return facades;
        }
    }
}
