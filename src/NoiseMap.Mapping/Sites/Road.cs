using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

internal enum RoadClass { Expressway, National, Prefectural, Municipal, Local }

/// <summary>Which way traffic runs, against the direction in which the line is drawn.</summary>
internal enum Direction { Both, Forward, Backward }

internal enum Structure { AtGrade, Embankment, Cut, Viaduct, Tunnel }

/// <summary>One centreline without repeated vertices, and what is the same all along it. Left and right are as it is drawn.</summary>
internal sealed record Road
{
    public required Origin Origin { get; init; }

    public required string Id { get; init; }

    public required Vec2[] Line { get; init; }

    public string? Name { get; init; }

    public string? Group { get; init; }

    public RoadClass? Class { get; init; }

    public DailyTraffic Traffic { get; init; }

    public bool TrafficIsAssumed { get; init; }

    public required double SpeedKmh { get; init; }

    public required double HeavySpeedKmh { get; init; }

    public required TrafficFlow Flow { get; init; }

    public required int Lanes { get; init; }

    public required double WidthM { get; init; }

    public double VergeM { get; init; }

    public Direction Direction { get; init; }

    public Pavement Pavement { get; init; }

    public double PavementAgeYears { get; init; }

    public double? GradientPct { get; init; }

    public Structure Structure { get; init; }

    public double LeftWallM { get; init; }

    public double RightWallM { get; init; }

    public bool HasTraffic => Traffic.VehiclesPerDay > 0;

    /// <summary>From the centreline to the road edge.</summary>
    public double EdgeM => WidthM / 2 + VergeM;
}
