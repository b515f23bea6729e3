using System.Xml.Linq;
using NoiseMap.Mapping.Notices;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Streams the nodes, ways or relations of an .osm or .osm.pbf file.</summary>
internal static class OsmElements
{
    public static IEnumerable<T> Read<T>(InputFile input)
        where T : OsmGeo =>
        input
            .Guarded(
                "OpenStreetMap",
                input.Extension == ".pbf" ? FromPbf<T>(input) : FromXml(input, typeof(T).Name.ToLowerInvariant())
            )
            .OfType<T>();

    private static IEnumerable<OsmGeo> FromPbf<T>(InputFile input)
    {
        using var stream = input.Open();
        PbfBlocks.Check(stream, input.Origin);
        stream.Position = 0;
        var source = new PBFOsmStreamSource(stream);
        while (source.MoveNext(typeof(T) != typeof(Node), typeof(T) != typeof(Way), typeof(T) != typeof(Relation)))
            yield return source.Current();
    }

    // OsmSharp's XML reader would not let us set limits or forbid entities. Overpass's "out geom" gives a node's place
    // in the way's own "nd".
    private static IEnumerable<OsmGeo> FromXml(InputFile input, string kind)
    {
        bool IsWanted(string name) => name == kind || name == "remark" || (name == "nd" && kind == "node");
        static bool IsLive(XElement element) =>
            (string?)element.Attribute("action") != "delete" && (string?)element.Attribute("visible") != "false";
        OsmGeo Read(XElement element) =>
            kind switch
            {
                "node" => ToNode(element),
                "way" => ToWay(element),
                _ => ToRelation(element),
            };

        var elements = XmlFiles.Elements(input, IsWanted).Where(element => IsData(element, input.Origin));
        return LatestVersions(elements).Where(IsLive).Select(Read);
    }

    // Overpass ends a query that ran out of time or memory as a well-formed file, with a remark.
    private static bool IsData(XElement element, Origin origin) =>
        element.Name != "remark"
        || (
            element.Value.Contains("runtime error", StringComparison.Ordinal)
                ? throw new InputException(
                    origin,
                    $"the download is incomplete ({Origin.Shorten(element.Value.Trim(), 200)}). "
                        + $"Download a smaller area, or allow the query more time.",
                    $"ダウンロードが途中で終わっています（{Origin.Shorten(element.Value.Trim(), 200)}）。範囲を狭めるか、制限時間を延ばして取得し直してください。"
                )
                : false
        );

    // A file with history lists an element's versions one after another, oldest first.
    private static IEnumerable<XElement> LatestVersions(IEnumerable<XElement> elements)
    {
        XElement? held = null;
        foreach (var element in elements)
        {
            if (
                held is not null
                && !(
                    (string?)held.Attribute("id") == (string?)element.Attribute("id")
                    && (long?)held.Attribute("version") < (long?)element.Attribute("version")
                )
            )
                yield return held;
            held = element;
        }
        if (held is not null)
            yield return held;
    }

    private static Node ToNode(XElement node) =>
        new()
        {
            Id = (long?)(node.Attribute("id") ?? node.Attribute("ref")),
            Longitude = (double?)node.Attribute("lon"),
            Latitude = (double?)node.Attribute("lat"),
        };

    private static Way ToWay(XElement way) =>
        new()
        {
            Id = (long?)way.Attribute("id"),
            Tags = Tags(way),
            Nodes = [.. way.Elements("nd").Select(node => (long?)node.Attribute("ref") ?? 0)],
        };

    private static Relation ToRelation(XElement relation) =>
        new()
        {
            Id = (long?)relation.Attribute("id"),
            Tags = Tags(relation),
            Members =
            [
                .. relation
                    .Elements("member")
                    .Where(member => (string?)member.Attribute("type") == "way")
                    .Select(member => new RelationMember(
                        (long?)member.Attribute("ref") ?? 0,
                        (string?)member.Attribute("role"),
                        OsmGeoType.Way
                    )),
            ],
        };

    private static TagsCollection Tags(XElement owner) =>
        new(
            owner
                .Elements("tag")
                .Select(tag => new Tag((string?)tag.Attribute("k") ?? "", (string?)tag.Attribute("v") ?? ""))
        );
}
