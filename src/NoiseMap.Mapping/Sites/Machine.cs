using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>The kinds of work whose sound power is known, then those of which only the dust is.</summary>
internal enum WorkKind
{
    Excavation,
    Embankment,
    SlopeFill,
    SlopeCut,
    ConcretePump,
    DownTheHoleHammer,
    SteelBridgeErection,
    AsphaltPaving,
    Demolition,
    CrushedStone,
    BaseCourse,
}

/// <summary>
/// Construction machines of one kind, and where they work. Whether they are described well enough is for each job to
/// say.
/// </summary>
internal sealed record Machine(Origin Origin, string Id, WorkPlace Place)
{
    public string? Name { get; init; }

    public WorkKind? Work { get; init; }

    /// <summary>Null where the work has no known sound power.</summary>
    public UnitKind? Unit => Work <= WorkKind.AsphaltPaving ? (UnitKind)Work : null;

    /// <summary>Null where the work has no known dust. That of paving is printed for its base course.</summary>
    public DustyWork? DustyWork =>
        Work switch
        {
            WorkKind.Excavation => Dispersion.DustyWork.Excavation,
            WorkKind.Demolition => Dispersion.DustyWork.Demolition,
            WorkKind.CrushedStone => Dispersion.DustyWork.CrushedStone,
            WorkKind.AsphaltPaving or WorkKind.BaseCourse => Dispersion.DustyWork.BaseCourse,
            _ => null,
        };

    /// <summary>The user's own, in t/km² for one unit and one day, which goes before that of the work.</summary>
    public double? DustCoefficient { get; init; }

    public double DustReductionPct { get; init; }

    /// <summary>As typed, since only dust reads them. Null works all year.</summary>
    public string? Seasons { get; init; }

    /// <summary>The user's own L_WAeff, which goes before that of the unit.</summary>
    public double? PowerDb { get; init; }

    public double? DeltaDb { get; init; }

    public double Count { get; init; } = 1;

    /// <summary>Above the ground; null where it was not given.</summary>
    public double? HeightM { get; init; }

    /// <summary>Null where nothing was said of it.</summary>
    public Engine? Engine { get; init; }

    /// <summary>Null works in every phase.</summary>
    public string? Phase { get; init; }
}

/// <summary>A part of the site boundary: an open line or a ring.</summary>
internal sealed record BoundaryLine(Origin Origin, Vec2[] Line);
