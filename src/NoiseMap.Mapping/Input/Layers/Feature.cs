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

    public Box Bounds { get; private set; } = Box.Around(shape.Parts.Select(part => Box.Around(part)));

    public Feature Move(Func<Vec2, Vec2> transform)
    {
        Bounds = Box.Empty;
        foreach (var part in shape.Parts)
        {
            for (var i = 0; i < part.Length; i++)
                part[i] = transform(part[i]);
            Bounds = Bounds.Union(Box.Around(part));
        }
        return this;
    }
}
