using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Tests.Support.Scenes;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Tests.Jobs.Construction;

/// <summary>Small building sites, and what is heard in them at the machines' own height, 1.5 m.</summary>
internal static class WorksScenes
{
    public static Site Open { get; } = Works(At(0, 0));

    public static ConstructionSettings OverTopOnly { get; } = new() { OverTopOnly = true };

    public static Machine At(double x, double y) =>
        new(Anywhere, "machine", WorkPlace.At(new Vec2(x, y))) { PowerDb = 100, DeltaDb = 5 };

    public static Site Works(params Machine[] machines) => With() with { Machines = machines };

    public static Barrier Fence(string line, double heightM) =>
        Wall(line, heightM) with
        {
            Material = BarrierMaterial.Sheet,
        };

    public static MachineScene SceneOf(
        Site site,
        SolverOptions? options = null,
        ConstructionSettings? settings = null
    ) => new(site, options ?? new(), settings ?? new(), new Workers(1), new NoticeLog());

    public static MachineSound Hear(Site site, double x, double y, SolverOptions? options = null) =>
        new MachinePaths(SceneOf(site, options)).Sum(
            MachineSource.Of(site.Machines, new NoticeLog()),
            new Vec2(x, y),
            1.5
        );

    /// <summary>What the screens of a site with one machine at the origin do to the level at a place.</summary>
    public static Func<Vec2, double> Changes(Site site, ConstructionSettings? settings = null)
    {
        var paths = new MachinePaths(SceneOf(site, settings: settings));
        var sources = MachineSource.Of(site.Machines, new NoticeLog());
        return place => paths.Sum(sources, place, 1.5).LaeffDb!.Value - (92 - 20 * Log10(place.Length));
    }

    public static double ChangeDb(Site site, double x, double y, ConstructionSettings? settings = null) =>
        Changes(site, settings)(new Vec2(x, y));
}
