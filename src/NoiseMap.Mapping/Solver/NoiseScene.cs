using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>How buildings screen.</summary>
public enum BuildingModel
{
    /// <summary>The mean effect of rows of buildings, measured from the footprints.</summary>
    Rows,

    None,
}

internal sealed record SolverOptions
{
    public Edition Edition { get; init; } = Edition.Rtn2013;

    public BuildingModel BuildingModel { get; init; }

    public double ReachM { get; init; } = 500;

    public bool AirAbsorption { get; init; } = true;

    public bool Precise { get; init; }
}

/// <summary>A site made ready for solving: its sources, and the indexes of all that screens them. Shared by all threads.</summary>
internal sealed class NoiseScene
{
    public NoiseScene(Site site, SolverOptions options, Workers workers, NoticeLog log)
    {
        Options = options;
        Curves = new Attenuations(options.Edition, options.AirAbsorption, tabulate: !options.Precise);
        Sources = new RoadSources(site.Roads, options.Edition);
        Walls = new Walls(site.Barriers, Sources);
        Footprints = Footprints.Of(site.Buildings);
        var carriageways = new Carriageways(Sources);
        Ground = new SoftGround(carriageways.ClearOf(site.Ground, workers));
        if (options.BuildingModel == BuildingModel.Rows && site.Buildings.Count > 0)
            Rows = new RowSurvey(Sources, carriageways.ClearOf(Footprints, workers, log), options.Edition.Rows, options.ReachM);
    }

    public SolverOptions Options { get; }

    public Attenuations Curves { get; }

    public RoadSources Sources { get; }

    public Walls Walls { get; }

    public SoftGround Ground { get; }

    /// <summary>The buildings as they were drawn.</summary>
    public Footprints Footprints { get; }

    public RowSurvey? Rows { get; }

    public PointSolver NewSolver() => Options.Precise ? new PreciseSolver(this) : new AdaptiveSolver(this);
}
