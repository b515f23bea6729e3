using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// A vertex of a line source. A point offset to the left by some metres lies at <see cref="Point"/> +
/// <see cref="Mitre"/> × that offset.
/// </summary>
internal readonly record struct Station(double ChainageM, Vec2 Point, Vec2 Mitre, double ElevationM, double GroundM)
{
    public double HeightM => ElevationM - GroundM;

    public Vec2 Offset(double leftM) => Point + Mitre * leftM;
}

/// <summary>The ways by which a road is heard.</summary>
internal enum Component
{
    Direct,
    StructureBorne,
    UndersideReflection,
    CutWallReflection,
    PortalDirect,
    PortalSpread,
    WallReflection,
}

/// <summary>A nearly straight stretch of road that is alike all along, though it may span several features.</summary>
internal sealed class LineSource(
    Component component,
    Station[] stations,
    Road[] roads,
    Road section,
    Emission emission,
    int group,
    int chain
)
{
    public Component Component => component;

    public Station[] Stations => stations;

    /// <summary>The attributes that its features share, with left, right and uphill as the stations run.</summary>
    public Road Section => section;

    public Emission Emission => emission;

    public int Group => group;

    public int Chain => chain;

    /// <summary>The chain of the viaduct that its vehicles drive on, or −1.</summary>
    public int Deck { get; } = component == Component.Direct && section.Structure == Structure.Viaduct ? chain : -1;

    public Vec2 Start { get; } = stations[0].Point;

    public Vec2 End { get; } = stations[^1].Point;

    public double LengthM { get; } = stations[^1].ChainageM;
    public Vec2 Along { get; } = (stations[^1].Point - stations[0].Point).Unit;

    /// <summary>Its length for each metre of the straight line between its ends.</summary>
    public double Winding { get; } = stations[^1].ChainageM / stations[0].Point.DistanceTo(stations[^1].Point);
    public double MeanElevationM { get; } = (stations[0].ElevationM + stations[^1].ElevationM) / 2;
    public bool IsOnEarthwork { get; } = section.Structure is Structure.Embankment or Structure.Cut;
    public bool IsMirrored => component is Component.UndersideReflection or Component.CutWallReflection;
    public bool HasEdges => section is not { Structure: Structure.AtGrade, LeftWallM: 0, RightWallM: 0 };

    public Road RoadAt(double chainageM) => roads[SegmentAt(chainageM)];

    public Vec2 AlongAt(double chainageM)
    {
        var i = SegmentAt(chainageM);
        return (stations[i + 1].Point - stations[i].Point).Unit;
    }

    public double HeightAt(double chainageM)
    {
        var i = SegmentAt(chainageM);
        return double.Lerp(
            stations[i].HeightM,
            stations[i + 1].HeightM,
            (chainageM - stations[i].ChainageM) / (stations[i + 1].ChainageM - stations[i].ChainageM)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SegmentAt(double chainageM)
    {
        var low = 0;
        var high = stations.Length - 2;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = stations[middle].ChainageM <= chainageM ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    /// <summary>A road is level from side to side on any terrain, so its stations say all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spot At(double chainageM, double offsetM)
    {
        var segment = SegmentAt(chainageM);
        ref readonly var from = ref stations[segment];
        ref readonly var to = ref stations[segment + 1];
        var t = (chainageM - from.ChainageM) / (to.ChainageM - from.ChainageM);
        return new Spot(
            Vec2.Lerp(from.Offset(offsetM), to.Offset(offsetM), t),
            from.ElevationM + (to.ElevationM - from.ElevationM) * t
        );
    }
}
