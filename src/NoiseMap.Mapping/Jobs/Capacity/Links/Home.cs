using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// A place to protect: a building with dwellings, or a listed receiver. It is solved and judged just as in a run.
/// </summary>
internal sealed class Home
{
    private readonly StandardMap map;

    public Home(
        Building? building,
        string id,
        FacadePoint[] points,
        Requirement[] requirements,
        DayNight[] today,
        StandardMap map
    )
    {
        Building = building;
        Id = id;
        Points = points;
        Requirements = requirements;
        this.map = map;
        Bounds = Box.Around(Array.ConvertAll(points, point => point.Position));
        Today = Judge(today);
    }

    /// <summary>Null for a receiver.</summary>
    public Building? Building { get; }

    public string Id { get; }

    public FacadePoint[] Points { get; }

    public Requirement[] Requirements { get; }

    public Box Bounds { get; }

    public Exposure Today { get; }

    public static DayNight[] Totals(SolvedFacade facade)
    {
        var totals = new DayNight[facade.Points.Length];
        for (var point = 0; point < totals.Length; point++)
        {
            for (var group = 0; group < facade.Groups; group++)
                totals[point] += facade.At(point, group);
        }
        return totals;
    }

    /// <summary>The solver's tile must hold it.</summary>
    public Exposure Solve(NoiseScene scene, PointSolver solver, CancellationToken cancellation)
    {
        if (Building is null)
            return Judge([solver.Solve(Points[0].Position, [Points[0].HeightM]).Total(0)]);
        var values = new float[2 * Points.Length * (scene.Groups.Count + scene.Premises)];
        FacadeTiles.SolveFacade(scene, solver, Building, Points, values, cancellation);
        return Judge(Totals(new SolvedFacade(0, Building, Points, values, scene.Groups.Count, scene.Premises)));
    }

    // Which points stand for the dwellings depends on the levels, so it is asked anew each time.
    private Exposure Judge(DayNight[] energies)
    {
        if (Building is null)
            return new Exposure(this, energies, Requirements[0].Standard is null || energies[0] == default ? [] : [0]);
        var levels = new Judged[Points.Length];
        for (var i = 0; i < levels.Length; i++)
            levels[i] = new Judged(Points[i].Position, Points[i].HeightM, energies[i], Requirements[i]);
        return new Exposure(
            this,
            energies,
            [
                .. from dwelling in new BuildingResult(Building, [.. Points.Zip(levels)], map).Dwellings
                where dwelling is { IsAssessed: true, Point.Requirement.Standard: not null }
                select Array.IndexOf(levels, dwelling.Point),
            ]
        );
    }
}

/// <summary>
/// The energy at every point of a home under some traffic, and the point that judges each of its assessed dwellings.
/// </summary>
internal sealed record Exposure(Home Home, DayNight[] Energies, int[] Dwellings)
{
    public Reading At(int point, Period period) => new(Home, point, period, Energies[point][period]);

    public IEnumerable<Reading> Readings(Period period) => Dwellings.Select(point => At(point, period));

    /// <summary>The dwelling that is nearest to its standard, or farthest above it.</summary>
    public Reading Worst(Period period) =>
        Dwellings.Length == 0 ? new Reading(Home, 0, period, 0) : Readings(period).MaxBy(reading => reading.OverAimDb);

    public IEnumerable<Reading> Exceeding(Period period) => Readings(period).Where(reading => !reading.Meets);
}

/// <summary>The level at one point of a home in one period.</summary>
internal readonly record struct Reading(Home Home, int Point, Period Period, double Energy)
{
    public FacadePoint Place => Home.Points[Point];

    public Requirement Requirement => Home.Requirements[Point];

    public double? LevelDb => DayNight.LevelDb(Energy);

    public int? LimitDb => StandardEdge.LimitDb(Requirement, Period);

    public bool Meets => LimitDb is not { } limitDb || Limits.Meets(LevelDb, limitDb);

    public double AimEnergy => StandardEdge.Energy(Requirement, Period);

    public double OverAimDb => Decibels.FromEnergy(Energy / AimEnergy);
}
