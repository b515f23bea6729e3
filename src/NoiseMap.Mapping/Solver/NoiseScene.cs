using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Mixed;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// A site made ready for solving: its sources, and the indexes of all that screens them. Shared by all threads.
/// </summary>
internal sealed class NoiseScene
{
    public const string ResidualGroup = "residual";
    private int caveats;

    public NoiseScene(Site site, SolverOptions options, Workers workers, NoticeLog log)
    {
        Options = options;
        Curves = new Attenuations(options.Edition, options.AirAbsorption, tabulate: !options.Precise);
        VectorCurves = new Vectors.Curves(Curves, options.AirAbsorption);
        Sources = new RoadSources(site, options.Emission);
        Footprints = Footprints.Of(site.Buildings);
        var carriageways = new Carriageways(Sources);
        var relief = new Relief(site.Terrain, Sources);
        var screens =
            options.BuildingModel != BuildingModel.None && site.Buildings.Count > 0
                ? Bodies.Of(carriageways.ClearOf(Footprints, workers, log), workers)
                : null;
        Screens = screens;
        Groups = options.Residual == default ? Sources.Groups : [.. Sources.Groups, ResidualGroup];
        var cut = options.BuildingModel == BuildingModel.Paths ? screens : null;
        Obstacles = new Obstacles(
            relief,
            new Walls(site.Barriers, Sources, relief),
            new SoftGround(carriageways.ClearOf(site.Ground, workers)),
            cut,
            [.. (cut?.Packed ?? []).Select(block => relief.NaturalAt(block.Centre) + block.HeightM)]
        );
        if (options.BuildingModel is BuildingModel.Rows or BuildingModel.Mixed && screens is not null)
            Rows = new RowSurvey(Sources, screens, options.Edition.Rows, options.ReachM);
    }

    public SolverOptions Options { get; }

    public Attenuations Curves { get; }

    public Vectors.Curves VectorCurves { get; }
    public RoadSources Sources { get; }

    public Obstacles Obstacles { get; }

    /// <summary>Of all the tiles so far.</summary>
    public Caveats Caveats => (Caveats)caveats;

    /// <summary>The buildings as they were drawn.</summary>
    public Footprints Footprints { get; }

    /// <summary>The buildings as they screen: without the carriageways, and welded where they touch.</summary>
    public Footprints? Screens { get; }

    /// <summary>The roads' groups, and last the residual noise if there is any.</summary>
    public IReadOnlyList<string?> Groups { get; }

    public RowSurvey? Rows { get; }

    public bool IsMixed => Rows is not null && Options.BuildingModel == BuildingModel.Mixed;

    /// <summary>The elevation of the roof over a place, or null in the open.</summary>
    public double? RoofAt(Vec2 place) =>
        Footprints.BuildingAt(place) is { } building
            ? Obstacles.Relief.NaturalAt(building.Footprint[0].Centroid) + building.HeightM
            : null;

    public void Note(Caveats met) => Interlocked.Or(ref caveats, (int)met);

    public int Premises => Options.Emission.WithPremises ? Premise.All.Count : 0;

    public Energies NewEnergies() => new(Groups.Count, Premises);

    public Outlook? NewOutlook() => IsMixed ? new(Screens!, Obstacles.Relief, Options.ReachM, Options.Precise) : null;

    public PointSolver NewSolver() => Options.Precise ? new PreciseSolver(this) : new AdaptiveSolver(this);
}
