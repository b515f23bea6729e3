using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>Everything that a study knows of a place, in the metres of one frame.</summary>
internal sealed record Site(CoordinateSystem Frame)
{
    public IReadOnlyList<Road> Roads { get; init; } = [];

    public IReadOnlyList<Building> Buildings { get; init; } = [];

    public IReadOnlyList<GroundArea> Ground { get; init; } = [];

    public IReadOnlyList<Barrier> Barriers { get; init; } = [];

    public IReadOnlyList<ZoneArea> Zones { get; init; } = [];

    public IReadOnlyList<ListedReceiver> Receivers { get; init; } = [];

    public Box RoadBounds => Box.Around(Roads.Select(road => Box.Around(road.Line)));

    public Box BuildingBounds => Box.Around(Buildings.SelectMany(building => building.Footprint).Select(part => part.Bounds));
}

/// <summary>A prism with a flat roof. Footprints of different buildings do not overlap.</summary>
internal sealed record Building(Origin Origin, Region[] Footprint, double HeightM)
{
    public bool HeightIsAssumed { get; init; }

    public int? Storeys { get; init; }

    public string? Use { get; init; }
}

/// <summary>Unpaved ground. Areas do not overlap, and what none covers is paved.</summary>
internal sealed record GroundArea(Region Area, GroundType Type);

/// <summary>The types of area of the environmental standard. Exclusively industrial land has none.</summary>
internal enum Zone { AA, A, B, C, None }

internal sealed record ZoneArea(Region Area, Zone Zone);

internal sealed record Barrier(Origin Origin, Vec2[] Line, double HeightM);

internal sealed record ListedReceiver(Origin Origin, string Id, Vec2 Position, double HeightM)
{
    public double? MeasuredDayDb { get; init; }

    public double? MeasuredNightDb { get; init; }
}
