using System.Buffers.Binary;
using System.Xml.Linq;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Streams the nodes, ways or relations of an .osm or .osm.pbf file.</summary>
internal static class OsmElements
{
    // The format's own limits.
    private const int MostHeaderBytes = 64 << 10, MostBlobBytes = 32 << 20;

    public static IEnumerable<T> Read<T>(InputFile input) where T : OsmGeo =>
        input.Guarded("OpenStreetMap", input.Extension == ".pbf" ? FromPbf<T>(input) : FromXml(input, typeof(T).Name.ToLowerInvariant())).OfType<T>();

    private static IEnumerable<OsmGeo> FromPbf<T>(InputFile input)
    {
        using var stream = input.Open();
        RequireWholeBlobs(stream);
        stream.Position = 0;
        var source = new PBFOsmStreamSource(stream);
        while (source.MoveNext(typeof(T) != typeof(Node), typeof(T) != typeof(Way), typeof(T) != typeof(Relation)))
            yield return source.Current();
    }

    // OsmSharp stops in silence where a download broke off, and believes any size that a header claims.
    private static void RequireWholeBlobs(Stream stream)
    {
        using var reader = new BinaryReader(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        do
        {
            var headerBytes = BinaryPrimitives.ReverseEndianness(reader.ReadUInt32());
            var (headerEnd, blobBytes) = (stream.Position + headerBytes, 0L);
            while (headerBytes <= MostHeaderBytes && stream.Position < headerEnd)
            {
                var (field, value) = (reader.Read7BitEncodedInt(), (uint)reader.Read7BitEncodedInt());
                if (field == 3 << 3)
                    blobBytes = value;
                else
                    stream.Position += value;
            }
            if (blobBytes is 0 or > MostBlobBytes || (stream.Position = headerEnd + blobBytes) > stream.Length)
                throw new FormatException("a block is cut short or has an impossible size");
        }
        while (stream.Position < stream.Length);
    }

    // OsmSharp's XML reader would not let us set limits or forbid entities.
    private static IEnumerable<OsmGeo> FromXml(InputFile input, string kind) => XmlFiles.Elements(input, name => name == kind)
        .Where(element => (string?)element.Attribute("action") != "delete" && (string?)element.Attribute("visible") != "false")
        .Select(element => kind == "node" ? ToNode(element) : kind == "way" ? ToWay(element) : (OsmGeo)ToRelation(element));

    private static Node ToNode(XElement node) => new() { Id = (long?)node.Attribute("id"), Longitude = (double?)node.Attribute("lon"), Latitude = (double?)node.Attribute("lat") };

    private static Way ToWay(XElement way) => new() { Id = (long?)way.Attribute("id"), Tags = Tags(way), Nodes = [.. way.Elements("nd").Select(node => (long?)node.Attribute("ref") ?? 0)] };

    private static Relation ToRelation(XElement relation) => new()
    {
        Id = (long?)relation.Attribute("id"),
        Tags = Tags(relation),
        Members = [.. relation.Elements("member").Where(member => (string?)member.Attribute("type") == "way")
            .Select(member => new RelationMember((long?)member.Attribute("ref") ?? 0, (string?)member.Attribute("role"), OsmGeoType.Way))],
    };

    private static TagsCollection Tags(XElement owner) => new(owner.Elements("tag").Select(tag => new Tag((string?)tag.Attribute("k") ?? "", (string?)tag.Attribute("v") ?? "")));
}
