using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>A feature with its attributes read and its geometry not yet repaired. <see cref="Bounds"/> follows the shape into the working frame.</summary>
internal sealed class Feature(Origin origin, Shape shape, Attributes values, int ordinal)
{
    public Origin Origin => origin;

    public Shape Shape => shape;

    public Attributes Values => values;

    public string Id => origin.Id ?? InvariantText.Of($"{ordinal}");

    public Box Bounds { get; private set; } = shape.Measure().Bounds;

    public Feature Move(Func<Vec2, Vec2> transform)
    {
        Bounds = shape.Measure(transform).Bounds;
        return this;
    }
}
