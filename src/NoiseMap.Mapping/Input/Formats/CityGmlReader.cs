using System.Xml.Linq;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Streams PLATEAU's CityGML: buildings, use districts or land use, each seen from above.</summary>
internal sealed class CityGmlReader(InputFile input, FeatureFile file)
{
    private const string Format = "CityGML";

    // From the plainest geometry to the richest; the first that a building has gives its footprint.
    private static readonly string[] Outlines = ["lod0FootPrint", "lod0RoofEdge", "lod1Solid", "lod1MultiSurface", "GroundSurface", "RoofSurface", "lod2Solid", "lod2MultiSurface", "lod0MultiSurface"];

    private static readonly string[] DistrictNames =
    [
        "第1種低層住居専用地域", "第2種低層住居専用地域", "第1種中高層住居専用地域", "第2種中高層住居専用地域", "第1種住居地域", "第2種住居地域", "準住居地域",
        "田園住居地域", "近隣商業地域", "商業地域", "準工業地域", "工業地域", "工業専用地域",
    ];

    private bool northFirst = true;

    public static FeatureFile Read(InputFile input, string layer)
    {
        var file = new FeatureFile(input.Name, Format) { Encoding = input.DetectEncoding(null) };
        file.Features = input.Guarded(Format, new CityGmlReader(input, file).Features(layer));
        return file;
    }

    private static string? Text(XElement owner, string name) => owner.Element(name)?.Value;

    private static IEnumerable<XElement> OwnDescendants(XElement owner, string name) =>
        owner.Elements().Where(child => child.Name != "consistsOfBuildingPart" && child.Name != "buildingPart").SelectMany(child => child.DescendantsAndSelf(name));

    private static List<Cell> BuildingCells(XElement part, XElement building, IEnumerable<double> elevationsM)
    {
        var id = building.Descendants("buildingID").FirstOrDefault()?.Value ?? building.Elements("stringAttribute").FirstOrDefault(named => (string?)named.Attribute("name") == "建物ID")?.Value;
        var measured = Text(part, "measuredHeight") is { } text && !text.TrimStart().StartsWith('-') ? text : null;
        var solidM = measured is null && elevationsM.ToList() is { Count: > 0 } all && all.Max() - all.Min() is var span and > 1 ? Round(span, 2) : (double?)null;
        return
        [
            new("buildingID", id), new("gml_id", (string?)building.Attribute("id")),
            new("measuredHeight", measured ?? (object?)solidM ?? Text(building, "measuredHeight")),
            new("storeysAboveGround", Text(part, "storeysAboveGround") ?? Text(building, "storeysAboveGround")),
            new("usage", Text(part, "usage") ?? Text(building, "usage")),
        ];
    }

    private IEnumerable<RawFeature> Features(string layer)
    {
        var (wanted, number) = (layer switch { "buildings" => "Building", "zones" => "UseDistrict", "ground" => "LandUse", _ => null }, 0);
        foreach (var element in XmlFiles.Elements(input, name => name == wanted || name == "Envelope", name => name is "appearance" or "appearanceMember" or "interiorRoom"))
        {
            if (file.CrsText is null && element.DescendantsAndSelf().Attributes("srsName").FirstOrDefault() is { } frame)
            {
                file.CrsText = frame.Value;
                northFirst = IsNorthFirst(frame.Value);
            }
            if (element.Name == "Envelope")
                continue;
            number++;
            var parts = element.Descendants("BuildingPart").Prepend(element).Select(part => (Element: part, Shape: FromAbove(part))).ToList();
            foreach (var (part, shape) in parts.Exists(part => part.Shape.Polygons.Length > 0) ? parts.Where(part => part.Shape.Polygons.Length > 0) : parts.Take(1))
            {
                yield return new RawFeature(number, shape, wanted switch
                {
                    "Building" => BuildingCells(part, element, OwnDescendants(part, "LinearRing").Where(ring => !ring.Ancestors().Any(above => above.Name.LocalName.StartsWith("lod0", StringComparison.Ordinal)))
                        .SelectMany(ring => Ring(ring).Z ?? [])),
                    "LandUse" => [new("gml_id", (string?)element.Attribute("id")), new("land_use_class", Text(element, "class"))],
                    _ => [new("gml_id", (string?)element.Attribute("id")),
                        new("用途地域", int.TryParse(Text(element, "function"), out var code) ? DistrictNames.ElementAtOrDefault(code - 1) : Text(element, "function"))],
                });
            }
        }
    }

    /// <summary>GML follows the EPSG's order of axes, which puts north first for degrees and for Japan's plane rectangular zones.</summary>
    public static bool IsNorthFirst(string frame)
    {
        try
        {
            return CrsReader.Read(frame) is var system && (system.IsGeographic || system.Name.Contains("Japan", StringComparison.Ordinal)) && !frame.EndsWith("CRS84", StringComparison.Ordinal);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private Shape FromAbove(XElement owner)
    {
        foreach (var outline in Outlines)
        {
            var faces = OwnDescendants(owner, outline).Descendants("Polygon").Select(polygon => polygon.Descendants("LinearRing").Select(ring => Ring(ring).Points).ToArray())
                .Where(rings => rings is [{ Length: > 2 } shell, ..] && Abs(Region.SignedArea(shell)) > 1e-3 * Box.Around(shell).Width * Box.Around(shell).Height).ToList();
            // A solid's floor and roof are the same outline twice.
            if (faces.Count > 0)
                return new Shape([], [], [.. faces.DistinctBy(rings => string.Join(';', rings[0].Distinct().OrderBy(point => (point.X, point.Y)).Select(point => (point.X, point.Y))))]);
        }
        return Shape.Empty;
    }

    private RawLine Ring(XElement ring)
    {
        var list = ring.Element("posList");
        var numbers = XmlFiles.Numbers(list?.Value ?? string.Join(' ', ring.Elements("pos").Select(position => position.Value)));
        var dimensions = (int?)ring.DescendantsAndSelf().Concat(ring.Ancestors()).Attributes("srsDimension").FirstOrDefault() is 2 ? 2 : 3;
        if (numbers.Length % dimensions != 0)
            throw new FormatException("a ring's coordinates do not come in threes");
        var positions = numbers.Chunk(dimensions).ToArray();
        return new RawLine(Array.ConvertAll(positions, p => northFirst ? new Vec2(p[1], p[0]) : new Vec2(p[0], p[1])), dimensions == 3 ? Array.ConvertAll(positions, p => p[2]) : null);
    }
}
