using System.Xml.Linq;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Reads GML's coordinates and measures.</summary>
internal static class Gml
{
    /// <summary>
    /// GML follows the EPSG's order of axes, which puts north first for degrees and for Japan's plane rectangular
    /// zones.
    /// </summary>
    public static bool IsNorthFirst(string frame)
    {
        try
        {
            var system = CrsReader.Read(frame);
            return (system.IsGeographic || system.Name.Contains("Japan", StringComparison.Ordinal))
                && !frame.EndsWith("CRS84", StringComparison.Ordinal);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    public static RawLine Ring(XElement ring, bool northFirst)
    {
        var numbers = XmlFiles.Numbers(
            (ring.Element("posList") ?? ring.Element("coordinates"))?.Value
                ?? string.Join(' ', ring.Elements("pos").Select(position => position.Value))
        );
        bool ClosesIn(int count) =>
            numbers.Length >= 4 * count
            && numbers.Length % count == 0
            && numbers.AsSpan(0, count).SequenceEqual(numbers.AsSpan(^count));
        // srsDimension is optional. A ring ends as it begins, which tells pairs from triples.
        var stated = (int?)
            ring.DescendantsAndSelf().Concat(ring.Ancestors()).Attributes("srsDimension").FirstOrDefault();
        var dimensions = stated == 2 || (stated is null && ClosesIn(2) && !ClosesIn(3)) ? 2 : 3;
        if (numbers.Length % dimensions != 0)
            throw new FormatException($"a ring's coordinates do not come in {(dimensions == 2 ? "pairs" : "threes")}");
        var positions = numbers.Chunk(dimensions).ToArray();
        return new RawLine(
            Array.ConvertAll(positions, p => northFirst ? new Vec2(p[1], p[0]) : new Vec2(p[0], p[1])),
            dimensions == 3 ? Array.ConvertAll(positions, p => p[2]) : null
        );
    }

    /// <summary>
    /// A length as a user would type it, with its unit where that is not the metre. Units are often the end of a URN.
    /// </summary>
    public static string? Length(XElement? measure)
    {
        var unit = ((string?)measure?.Attribute("uom"))?.Split(':', '#', '/')[^1];
        return unit is ("ft" or "cm" or "mm") ? $"{measure!.Value.Trim()} {unit}" : measure?.Value;
    }
}
