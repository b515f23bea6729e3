using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>Everything that a study knows of a place, in the metres of one frame.</summary>
internal sealed record Site(CoordinateSystem Frame)
{
    public IReadOnlyList<Road> Roads { get; init; } = [];

    public Corridors Corridors { get; init; } = Corridors.None;

    public IReadOnlyList<Building> Buildings { get; init; } = [];

    public IReadOnlyList<GroundArea> Ground { get; init; } = [];

    public IReadOnlyList<Barrier> Barriers { get; init; } = [];

    public IReadOnlyList<ZoneArea> Zones { get; init; } = [];

    public IReadOnlyList<ListedReceiver> Receivers { get; init; } = [];

    public IReadOnlyList<SectionLine> Sections { get; init; } = [];

    public IReadOnlyList<Machine> Machines { get; init; } = [];

    /// <summary>Of the construction site.</summary>
    public IReadOnlyList<BoundaryLine> Boundary { get; init; } = [];

    /// <summary>Whom the inputs must be credited to, on every map.</summary>
    public IReadOnlyList<string> Credits { get; init; } = [];

    /// <summary>Null is level ground.</summary>
    public Terrain? Terrain { get; init; }

    public bool IsEstimate => Roads.Any(road => road.TrafficIsAssumed);

    public Box RoadBounds => Box.Around(Roads.Select(road => Box.Around(road.Line)));

    /// <summary>Of the machines and the site boundary.</summary>
    public Box WorksBounds =>
        Box.Around(
            Machines.Select(machine => machine.Place.Bounds).Concat(Boundary.Select(part => Box.Around(part.Line)))
        );

    public Box BuildingBounds =>
        Box.Around(Buildings.SelectMany(building => building.Footprint).Select(part => part.Bounds));
}

/// <summary>A prism with a flat roof. Footprints of different buildings do not overlap.</summary>
internal sealed record Building(Origin Origin, Region[] Footprint, double HeightM)
{
    private readonly RareFields rare = RareFields.Unstated;

    public bool HeightIsAssumed { get; init; }

    public int? Storeys { get; init; }

    public string Id { get; init; } = "";

    public string? Use { get; init; }

    public int? Dwellings
    {
        get => rare.Dwellings;
        init => rare = value == Dwellings ? rare : rare with { Dwellings = value };
    }

    public double? Population
    {
        get => rare.Population;
        init => rare = value == Population ? rare : rare with { Population = value };
    }

    public double? InsulationDb
    {
        get => rare.InsulationDb;
        init => rare = value == InsulationDb ? rare : rare with { InsulationDb = value };
    }

    public double Absorption
    {
        get => rare.Absorption;
        init => rare = value == Absorption ? rare : rare with { Absorption = value };
    }

    /// <summary>What few buildings state. The others, which may be millions, share one instance.</summary>
    private sealed record RareFields(int? Dwellings, double? Population, double? InsulationDb, double Absorption)
    {
        public static readonly RareFields Unstated = new(null, null, null, Surfaces.BareAbsorption);
    }
}

/// <summary>Unpaved ground. Areas do not overlap, and what none covers is paved.</summary>
internal sealed record GroundArea(Region Area, GroundType Type);

/// <summary>The types of area of the environmental standard. Exclusively industrial land has none.</summary>
internal enum Zone
{
    AA,
    A,
    B,
    C,
    None,
}

internal sealed record ZoneArea(Region Area, Zone Zone);

/// <summary>A wall, or with a thickness an earth berm. Its base is solid, unless it stands on a viaduct.</summary>
internal sealed record Barrier(Origin Origin, Vec2[] Line, double HeightM)
{
    public double BaseM { get; init; }

    /// <summary>Whether nothing was said of its base, so that it may stand on a deck that it follows.</summary>
    public bool MayRise { get; init; }

    public double ThicknessM { get; init; }

    public double Absorption { get; init; } = Surfaces.BareAbsorption;

    public double OpeningRatio { get; init; }

    public BarrierMaterial? Material { get; init; }

    public double? OwnLossDb { get; init; }

    /// <summary>
    /// What sound loses on its way through. A barrier that has this is a fence of the works, and any other is permanent
    /// and opaque.
    /// </summary>
    public double? FenceLossDb =>
        OwnLossDb
        ?? Material switch
        {
            BarrierMaterial.Sheet => ConstructionNoise.SheetLossDb,
            BarrierMaterial.Panel => ConstructionNoise.PanelLossDb,
            _ => null,
        };
}

internal enum BarrierMaterial
{
    Sheet,
    Panel,
    Solid,
    Unknown,
}

internal static class Surfaces
{
    /// <summary>Of concrete and other bare surfaces (grade B).</summary>
    public const double BareAbsorption = 0.02;

    /// <summary>A tunnel's parameter a, bare (grade A) and with porous asphalt (grade C).</summary>
    public const double BareTunnelAbsorption = 0.04;
    public const double PorousTunnelAbsorption = 0.1;
}

/// <summary>A cross-section for the assessment's own table.</summary>
internal sealed record SectionLine(Origin Origin, string Id, Vec2 Start, Vec2 End, int Storeys);

internal sealed record ListedReceiver(Origin Origin, string Id, Vec2 Position, double HeightM)
{
    public double? MeasuredDayDb { get; init; }

    public double? MeasuredNightDb { get; init; }
}
