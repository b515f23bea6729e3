using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>
/// All that a job can be told. Each property is the option and project key of the same name, as docs/project-file.md
/// describes it.
/// </summary>
public sealed record StudySettings
{
    public IReadOnlyList<string> Roads { get; init; } = [];

    public IReadOnlyList<string> Buildings { get; init; } = [];

    public IReadOnlyList<string> Ground { get; init; } = [];

    public IReadOnlyList<string> Barriers { get; init; } = [];

    public IReadOnlyList<string> Zones { get; init; } = [];

    public IReadOnlyList<string> Terrain { get; init; } = [];

    public IReadOnlyList<string> Receivers { get; init; } = [];

    public IReadOnlyList<string> Traffic { get; init; } = [];

    public IReadOnlyList<string> Sections { get; init; } = [];

    public IReadOnlyList<string> Machines { get; init; } = [];

    public string Out { get; init; } = "out";

    /// <summary>Null is 10 m, or no grid where receivers are listed; 0 is no grid.</summary>
    public double? GridM { get; init; }

    /// <summary>Unless set, 1.2 m, and 1.5 m for air quality.</summary>
    public IReadOnlyList<double> HeightsM
    {
        get => StatedHeightsM ?? [Input.Layers.ReceiverLayer.UsualHeightM];
        init => StatedHeightsM = value;
    }

    /// <summary>MINX,MINY,MAXX,MAXY, or the path of a file of polygons.</summary>
    public string? Area { get; init; }

    public bool Facades { get; init; }

    /// <summary>A file of limits in place of Japan's.</summary>
    public string? Standards { get; init; }

    public bool Calibrate { get; init; }

    public double? ResidualDayDb { get; init; }

    public double? ResidualNightDb { get; init; }

    /// <summary>The one scenario of the project file to run in place of all, or "base" for none.</summary>
    public string? Scenario { get; init; }

    public BuildingModel BuildingModel { get; init; } = BuildingModel.Mixed;

    public int Reflections { get; init; }

    /// <summary>2013, 2018, or the path of an edition file.</summary>
    public string Edition { get; init; } = "2013";

    /// <summary>Unless set, 500 m, and no limit for dust.</summary>
    public double MaxDistanceM
    {
        get => StatedMaxDistanceM ?? 500;
        init => StatedMaxDistanceM = value;
    }

    public bool NoAirAbsorption { get; init; }

    public bool Directivity { get; init; }

    public bool MotorcycleAllowance { get; init; }

    public bool ZElevation { get; init; }

    public bool AssumeTraffic { get; init; }

    /// <summary>Null is a survey where a road's traffic is assumed or from the census, and else a forecast.</summary>
    public Purpose? Purpose { get; init; }

    /// <summary>A table that replaces the built-in one behind <see cref="AssumeTraffic"/>.</summary>
    public string? TypicalTraffic { get; init; }

    /// <summary>Column names by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Fields { get; init; } = new Dictionary<string, string>();

    /// <summary>Values for empty cells by LAYER.FIELD.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Whom to credit on the maps, besides the public sources that are recognised. "none" leaves those out.
    /// </summary>
    public IReadOnlyList<string> Credits { get; init; } = [];

    public string? Crs { get; init; }

    public string? WorkCrs { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The kinds of output to write; empty for all.</summary>
    public IReadOnlyList<string> Outputs { get; init; } = [];

    /// <summary>Null follows the locale.</summary>
    public Language? Language { get; init; }

    /// <summary>Null uses every core.</summary>
    public int? Threads { get; init; }

    public bool Precise { get; init; }

    /// <summary>
    /// Whether to reuse the tiles of earlier runs into the same folder, where nothing in their reach has changed.
    /// </summary>
    public bool Resume { get; init; }

    /// <summary>I/N: computes only share I of N, counted from 0, for <see cref="ShardMerge"/> to join.</summary>
    public string? Shard { get; init; }

    /// <summary>X,Y or X,Y,HEIGHT: the point of a calculation sheet.</summary>
    public string? At { get; init; }

    /// <summary>X1,Y1,X2,Y2: the line of a section.</summary>
    public string? Line { get; init; }

    public double AverageAlongM { get; init; }

    public ConstructionSettings Construction { get; init; } = new();

    public CapacitySettings Capacity { get; init; } = new();

    public RegressionSettings Regression { get; init; } = new();

    public BarrierSettings BarrierDesign { get; init; } = new();

    public WindSettings Wind { get; init; } = new();

    public AirSettings Air { get; init; } = new();

    public OneHourSettings OneHour { get; init; } = new();

    public DustSettings Dust { get; init; } = new();

    /// <summary>Whether the command-line tool keeps progress and notices to itself.</summary>
    internal bool Quiet { get; init; }

    /// <summary>Whether the command-line tool prints its result as JSON.</summary>
    internal bool Json { get; init; }

    /// <summary>Whether empty fields are filled as release 1.0.0 did, whatever the purpose.</summary>
    internal bool KeepsFirstPremises { get; init; }

    /// <summary>Whether the building model is rows only because a project file names none.</summary>
    internal bool KeepsRowsOfProject { get; init; }

    internal IReadOnlyList<double>? StatedHeightsM { get; private init; }

    internal double? StatedMaxDistanceM { get; private init; }

    internal IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    internal string? ProjectPath { get; init; }
    internal Input.Layers.RoadChange? Change { get; init; }

    /// <summary>Reads a noisemap.toml. Paths in it are relative to it.</summary>
    public static StudySettings FromProjectFile(string path) => new ProjectFile(JobCatalog.Settings).Read(path);
}
