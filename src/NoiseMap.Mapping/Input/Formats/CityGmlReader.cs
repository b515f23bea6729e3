using System.Xml.Linq;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Streams PLATEAU's CityGML: buildings, use districts or land use, each seen from above.</summary>
internal sealed class CityGmlReader(InputFile input, FeatureFile file)
{
    private const string Format = "CityGML";

    // From the plainest geometry to the richest; the first that a building has gives its footprint.
    private static readonly string[] Outlines =
    [
        "lod0FootPrint",
        "lod0RoofEdge",
        "lod1Solid",
        "lod1MultiSurface",
        "GroundSurface",
        "RoofSurface",
        "lod2Solid",
        "lod2MultiSurface",
        "lod0MultiSurface",
    ];

    private static readonly string[] DistrictNames =
    [
        "第1種低層住居専用地域",
        "第2種低層住居専用地域",
        "第1種中高層住居専用地域",
        "第2種中高層住居専用地域",
        "第1種住居地域",
        "第2種住居地域",
        "準住居地域",
        "田園住居地域",
        "近隣商業地域",
        "商業地域",
        "準工業地域",
        "工業地域",
        "工業専用地域",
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
        owner
            .Elements()
            .Where(child => child.Name != "consistsOfBuildingPart" && child.Name != "buildingPart")
            .SelectMany(child => child.DescendantsAndSelf(name));

    // CityGML 3 has a list of heights in place of measuredHeight, of which only those from the ground are the
    // building's. PLATEAU writes −9999 for unknown.
    private static string? StatedHeight(XElement owner)
    {
        var fromGround = owner
            .Elements("height")
            .Elements("Height")
            .Where(height =>
                Text(height, "lowReference")?.Contains("ground", StringComparison.OrdinalIgnoreCase) != false
            );
        var height = owner.Element("measuredHeight")
            ?? fromGround.Elements("value").MaxBy(value => XmlFiles.Numbers(value.Value).FirstOrDefault());
        if (Gml.Length(height) is { } text && !text.TrimStart().StartsWith('-'))
            return text;
        return null;
    }

    private static List<Cell> BuildingCells(XElement part, XElement building, IEnumerable<double> elevationsM)
    {
        var id = building.Descendants("buildingID").FirstOrDefault()?.Value
            ?? building
                .Elements("stringAttribute")
                .FirstOrDefault(named => (string?)named.Attribute("name") == "建物ID")
                ?.Value;
        var measured = StatedHeight(part);
        var solidM = measured is null ? SpanM([.. elevationsM]) : null;
        return
        [
            new("buildingID", id),
            new("gml_id", (string?)building.Attribute("id")),
            new("measuredHeight", measured ?? (object?)solidM ?? StatedHeight(building)),
            new("storeysAboveGround", Text(part, "storeysAboveGround") ?? Text(building, "storeysAboveGround")),
            new("usage", Text(part, "usage") ?? Text(building, "usage")),
        ];
    }

    private IEnumerable<RawFeature> Features(string layer)
    {
        var wanted = layer switch
        {
            "buildings" => "Building",
            "zones" => "UseDistrict",
            "ground" => "LandUse",
            _ => null,
        };
        var number = 0;
        foreach (
            var element in XmlFiles.Elements(
                input,
                name => name == wanted || name == "Envelope",
                name => name is "appearance" or "appearanceMember" or "interiorRoom" or "buildingRoom"
            )
        )
        {
            if (
                file.CrsText is null
                && element.DescendantsAndSelf().Attributes("srsName").FirstOrDefault() is { } frame
            )
            {
                file.CrsText = frame.Value;
                northFirst = Gml.IsNorthFirst(frame.Value);
            }
            if (element.Name == "Envelope")
                continue;
            number++;
            var parts = element
                .Descendants("BuildingPart")
                .Prepend(element)
                .Select(part => (Element: part, Shape: FromAbove(part)))
                .ToList();
            foreach (
                var (part, shape) in parts.Exists(part => part.Shape.Polygons.Length > 0)
                    ? parts.Where(part => part.Shape.Polygons.Length > 0)
                    : parts.Take(1)
            )
            {
                yield return new RawFeature(
                    number,
                    shape,
                    wanted switch
                    {
                        "Building" => BuildingCells(part, element, ElevationsM(part, northFirst)),
                        "LandUse" =>
                        [
                            new("gml_id", (string?)element.Attribute("id")),
                            new("land_use_class", Text(element, "class")),
                        ],
                        _ =>
                        [
                            new("gml_id", (string?)element.Attribute("id")),
                            new("用途地域", DistrictName(Text(element, "function"))),
                        ],
                    }
                );
            }
        }
    }

    private Shape FromAbove(XElement owner)
    {
        foreach (var outline in Outlines)
        {
            var polygons = OwnDescendants(owner, outline)
                .Descendants()
                .Where(face => face.Name.LocalName is "Polygon" or "PolygonPatch" or "Triangle");
            var allFaces = polygons.Select(polygon =>
                polygon.Descendants("LinearRing").Select(ring => Gml.Ring(ring, northFirst).Points).ToArray()
            );
            var faces = allFaces
                .Where(rings =>
                    rings is [{ Length: > 2 } shell, ..]
                    && Abs(Region.SignedArea(shell)) > 1e-3 * Box.Around(shell).Width * Box.Around(shell).Height
                )
                .ToList();
            // A solid's floor and roof are the same outline twice.
            if (faces.Count > 0)
                return new Shape(
                    [],
                    [],
                    [
                        .. faces.DistinctBy(rings =>
                            string.Join(
                                ';',
                                rings[0]
                                    .Distinct()
                                    .OrderBy(point => (point.X, point.Y))
                                    .Select(point => (point.X, point.Y))
                            )
                        ),
                    ]
                );
        }
        return Shape.Empty;
    }

    /// <summary>Null for what is too flat to be a solid.</summary>
    private static double? SpanM(List<double> elevationsM)
    {
        var spanM = elevationsM.Count > 0 ? elevationsM.Max() - elevationsM.Min() : 0;
        return spanM > 1 ? Round(spanM, 2) : null;
    }

    /// <summary>Of the solid. The flat outlines of LOD 0 say nothing of its height.</summary>
    private static IEnumerable<double> ElevationsM(XElement part, bool northFirst) =>
        from ring in OwnDescendants(part, "LinearRing")
        where !ring.Ancestors().Any(above => above.Name.LocalName.StartsWith("lod0", StringComparison.Ordinal))
        from elevationM in Gml.Ring(ring, northFirst).Z ?? []
        select elevationM;

    private static string? DistrictName(string? function) =>
        int.TryParse(function, out var code) ? DistrictNames.ElementAtOrDefault(code - 1) : function;
}
