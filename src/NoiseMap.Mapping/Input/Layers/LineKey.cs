using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Equal for lines with the same vertices, drawn in either direction.</summary>
internal readonly struct LineKey(Vec2[] line) : IEquatable<LineKey>
{
    private readonly Vec2[] line = line;

    public bool IsReversed => (line[0].X, line[0].Y).CompareTo((line[^1].X, line[^1].Y)) > 0;

    public bool Equals(LineKey other)
    {
        var forward = line.Length == other.line.Length;
        var backward = line.Length == other.line.Length;
        for (var i = 0; i < line.Length && (forward || backward); i++)
        {
            forward = forward && line[i] == other.line[i];
            backward = backward && line[i] == other.line[^(i + 1)];
        }
        return forward || backward;
    }

    public override bool Equals(object? obj) => obj is LineKey other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(line.Length, line[0].GetHashCode() + line[^1].GetHashCode());
}
