using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

internal enum RoadClass
{
    Expressway,
    National,
    Prefectural,
    Municipal,
    Local,
}

/// <summary>Which way traffic runs, against the direction in which the line is drawn.</summary>
internal enum Direction
{
    Both,
    Forward,
    Backward,
}

internal static class Directions
{
    /// <summary>1 where traffic runs only as the line is drawn, −1 where only against it, and else 0.</summary>
    public static int Heading(this Direction direction) =>
        direction switch
        {
            Direction.Forward => 1,
            Direction.Backward => -1,
            _ => 0,
        };
}

internal enum Structure
{
    AtGrade,
    Embankment,
    Cut,
    Viaduct,
    Tunnel,
}

internal enum PortalShape
{
    Semicircle,
    Rectangle,
}

/// <summary>The fields of a road that were empty, and rest on a premise.</summary>
[Flags]
internal enum Premised
{
    None = 0,
    Flow = 1,
    Pavement = 2,
    PavementAge = 4,
}

/// <summary>
/// One centreline without repeated vertices, and what is the same all along it. Left and right are as it is drawn.
/// </summary>
internal sealed record Road
{
    public required Origin Origin { get; init; }

    public required string Id { get; init; }

    public required Vec2[] Line { get; init; }

    public string? Name { get; init; }

    /// <summary>Its route's number.</summary>
    public string? Route { get; init; }

    public string? Group { get; init; }

    public RoadClass? Class { get; init; }

    public DailyTraffic Traffic { get; init; }

    /// <summary>
    /// Passes of construction vehicles in a day, both directions together. They are no part of <see cref="Traffic"/>.
    /// </summary>
    public double WorksVpd { get; init; }

    /// <summary>Null where nothing was said of it.</summary>
    public HaulLane? Haul { get; init; }

    /// <summary>Null where nothing was said of it. Noise must not depend on it.</summary>
    public RoadExhaust? Exhaust { get; init; }

    public bool TrafficIsAssumed { get; init; }

    public TrafficSource Source { get; init; } = TrafficSource.None;

    public Purpose Purpose { get; init; } = Purpose.Forecast;

    public Premised Premised { get; init; }

    /// <summary>What is added to the road's sound power so that it matches a measurement.</summary>
    public (double Day, double Night) CalibrationDb { get; init; }

    public required double SpeedKmh { get; init; }

    public required double HeavySpeedKmh { get; init; }

    public TrafficFlow Flow { get; init; }

    public required int Lanes { get; init; }

    public required double WidthM { get; init; }

    public double VergeM { get; init; }

    public Direction Direction { get; init; }

    public Pavement Pavement { get; init; }

    public double PavementAgeYears { get; init; }

    public double? GradientPct { get; init; }

    public Structure Structure { get; init; }

    /// <summary>
    /// Whether the structure was read from OpenStreetMap's tags, or has no height, so that its height is ours to
    /// choose.
    /// </summary>
    public bool HeightIsAssumed { get; init; }

    /// <summary>
    /// The road surface above the ground at the line's start, negative in a cut. It changes evenly to
    /// <see cref="EndHeightM"/>.
    /// </summary>
    public double HeightM { get; init; }

    public double? EndHeightM { get; init; }

    /// <summary>The surface's elevation at each vertex, where the user declared the geometry's Z to be that.</summary>
    public double[]? ElevationsM { get; init; }

    /// <summary>Its place in the stack of roads, where a map's tags give one. It says nothing of its height.</summary>
    public int? Layer { get; init; }

    /// <summary>Whether the road may be lifted to meet a bridge, since nothing was said of its structure.</summary>
    public bool MayRise { get; init; }

    /// <summary>Run per unit rise of an embankment's or a cut's sides.</summary>
    public double Slope { get; init; } = 1.5;

    public double LeftWallM { get; init; }

    public double RightWallM { get; init; }

    public double WallAbsorption { get; init; } = Surfaces.BareAbsorption;

    public double CutWallAbsorption { get; init; } = Surfaces.BareAbsorption;

    public BridgeType BridgeType { get; init; } = BridgeType.ConcreteDeckSteel;

    public double GirderM { get; init; } = 2;

    public double UndersideAbsorption { get; init; } = Surfaces.BareAbsorption;

    public double TunnelAbsorption { get; init; } = Surfaces.BareTunnelAbsorption;

    public PortalShape PortalShape { get; init; }

    /// <summary>Null spans the road from edge to edge.</summary>
    public double? PortalWidthM { get; init; }

    /// <summary>Of a rectangular opening; null is half its width.</summary>
    public double? PortalHeightM { get; init; }

    public bool IsWorksRoute => WorksVpd > 0 || Haul?.MostVpd > 0;

    public int Heading => Direction.Heading();

    public bool HasTraffic => Traffic.VehiclesPerDay > 0;

    /// <summary>From the centreline to the road edge.</summary>
    public double EdgeM => WidthM / 2 + VergeM;
}
