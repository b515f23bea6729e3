using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>A vertex of a line source. A point offset to the left by some metres lies at <see cref="Point"/> + <see cref="Mitre"/> × that offset.</summary>
internal readonly record struct Station(double ChainageM, Vec2 Point, Vec2 Mitre, double ElevationM)
{
    public Vec2 Offset(double leftM) => Point + Mitre * leftM;
}

/// <summary>A nearly straight stretch of road that is alike all along, though it may span several features.</summary>
internal sealed class LineSource(Station[] stations, Road[] roads, Road section, Emission emission, int group)
{
    public Station[] Stations => stations;

    /// <summary>The feature under each segment.</summary>
    public Road[] Roads => roads;

    /// <summary>The attributes that its features share, with left, right and uphill as the stations run.</summary>
    public Road Section => section;

    public Emission Emission => emission;

    public int Group => group;

    public Vec2 Start { get; } = stations[0].Point;

    public Vec2 End { get; } = stations[^1].Point;

    public double LengthM { get; } = stations[^1].ChainageM;

    public int SegmentAt(double chainageM)
    {
        var (low, high) = (0, stations.Length - 2);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = stations[middle].ChainageM <= chainageM ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    public Spot At(double chainageM, double offsetM)
    {
        var segment = SegmentAt(chainageM);
        ref readonly var from = ref stations[segment];
        ref readonly var to = ref stations[segment + 1];
        var t = (chainageM - from.ChainageM) / (to.ChainageM - from.ChainageM);
        return new Spot(Vec2.Lerp(from.Offset(offsetM), to.Offset(offsetM), t), from.ElevationM + (to.ElevationM - from.ElevationM) * t);
    }
}
