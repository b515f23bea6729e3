using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>A feature with its attributes read and its geometry not yet repaired.</summary>
internal sealed class Feature(Origin origin, Shape shape, Attributes values, int ordinal)
{
    public Origin Origin => origin;

    public Shape Shape => shape;

    public Attributes Values => values;

    /// <summary>A road's 24 hours, where a traffic table counts them.</summary>
    public IReadOnlyList<Sites.HourlyTraffic>? Counts { get; set; }

    /// <summary>Whether a road's traffic is the road census's.</summary>
    public bool IsFromCensus { get; set; }

    /// <summary>Where a road's traffic came from, and its share of the whole road's.</summary>
    public Sites.TrafficSource Source { get; set; } = Sites.TrafficSource.None;

    /// <summary>The lanes that a road has for long, where its neighbours tell more than its own field.</summary>
    public double? ThroughLanes { get; set; }

    /// <summary>Of a piece of a road: from and to which share of the feature's length it runs.</summary>
    public (double From, double To) Portion { get; private init; } = (0, 1);

    public string Id => origin.Id ?? InvariantText.Of($"{ordinal}");

    /// <summary>The same feature with a part of its geometry, for a layer that takes several kinds.</summary>
    public Feature With(Shape part) => new(origin, part, values, ordinal);

    /// <summary>A piece of a road, whose values can be changed without changing those of the other pieces.</summary>
    public Feature Piece(RawLine line, double fromShare, double toShare) =>
        new(origin, new Shape([], [line], []), values.Copy(), ordinal)
        {
            Portion = (fromShare, toShare),
            ThroughLanes = ThroughLanes,
        };
}
