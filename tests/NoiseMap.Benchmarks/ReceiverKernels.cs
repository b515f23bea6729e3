using BenchmarkDotNet.Attributes;
using NoiseMap.Benchmarks.Cities;
using NoiseMap.Mapping;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Benchmarks;

/// <summary>
/// One receiver in the middle of the generated city, with every road in 500 m and its strips already surveyed.
/// </summary>
[MemoryDiagnoser]
public class ReceiverKernels
{
    private const int Receivers = 256;
    private Vec2[] places = [];
    private PointSolver solver = null!;

    [Params(BuildingModel.Rows, BuildingModel.Paths)]
    public BuildingModel Model { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var folder = Directory.CreateTempSubdirectory();
        City.Write(4, folder.FullName);
        var site = new Job(
            RunJob.Kind,
            new StudySettings
            {
                Roads = [Path.Combine(folder.FullName, "roads.geojson")],
                Buildings = [Path.Combine(folder.FullName, "buildings.geojson")],
            }
        )
            .Load()
            .Site;
        folder.Delete(recursive: true);
        var scene = new NoiseScene(site, new() { BuildingModel = Model }, Workers.AllCores, new NoticeLog());
        var centre = site.RoadBounds.Centre;
        places =
        [
            .. Enumerable
                .InfiniteSequence(0, 1)
                .Select(i => centre + new Vec2(i % 24, i / 24) * 7)
                .Where(place => scene.Footprints.BuildingAt(place) is null)
                .Take(Receivers),
        ];
        solver = scene.NewSolver();
        solver.BeginTile(Box.Around(places));
    }

    [Benchmark(OperationsPerInvoke = Receivers)]
    public double Receiver()
    {
        var sum = 0.0;
        foreach (var place in places)
            sum += solver.Solve(place, [1.2]).Total(0).Day;
        return sum;
    }
}
