using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using OsmSharp;
using OsmSharp.Tags;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Takes one layer's features from OpenStreetMap data. It goes through the file for relations, then ways, then nodes,
/// so that it holds only what that layer needs.
/// </summary>
internal static class OsmReader
{
    private static readonly string[] LandCoverKeys = ["natural", "leisure", "landuse", "landcover"];

    private static readonly NoticeKind Incomplete = NoticeKind.Warning(
        "osm_feature_incomplete",
        "The extract lacks nodes or ways of a feature. A line keeps the parts that are there, and an area is left out.",
        "抽出データに一部のノードまたはウェイがありません。線は残っている部分を使い、面は除外しました。"
    );

    public static FeatureFile Read(InputFile input, string layer, NoticeLog log) =>
        new(input.Name, input.Extension == ".pbf" ? "OpenStreetMap PBF" : "OpenStreetMap XML")
        {
            CrsText = "EPSG:4326",
            Features = Features(input, layer, log),
        };

    private static bool Belongs(TagsCollectionBase? tags, string layer) =>
        tags is not null
        && layer switch
        {
            "roads" => tags.ContainsKey("highway") && !tags.Contains("area", "yes"),
            "buildings" => tags.ContainsKey("building")
                && !tags.Contains("building", "no")
                && !tags.Contains("location", "underground"),
            "barriers" => tags.Any(tag => tag is { Key: "wall" or "barrier" or "fence_type", Value: "noise_barrier" }),
            "ground" => LandCoverKeys.Any(tags.ContainsKey) && !tags.ContainsKey("building"),
            _ => false,
        };

    private static IEnumerable<RawFeature> Features(InputFile input, string layer, NoticeLog log)
    {
        var isAreas = layer is "buildings" or "ground";
        List<Relation> relations = isAreas
            ?
            [
                .. OsmElements
                    .Read<Relation>(input)
                    .Where(relation => Belongs(relation.Tags, layer) && relation.Tags.Contains("type", "multipolygon")),
            ]
            : [];
        static IEnumerable<long> WaysOf(Relation relation) =>
            (relation.Members ?? []).Where(member => member.Type == OsmGeoType.Way).Select(member => member.Id);
        var members = relations.SelectMany(WaysOf).Distinct().ToDictionary(id => id, _ => (long[]?)null);
        List<Way> ways = [];
        Dictionary<long, Vec2?> places = [];
        foreach (var way in OsmElements.Read<Way>(input).Where(way => way is { Id: not null, Nodes.Length: > 1 }))
        {
            var isMember = members.ContainsKey(way.Id!.Value);
            var isFeature = Belongs(way.Tags, layer) && (!isAreas || way.Nodes[0] == way.Nodes[^1]);
            if (isMember)
                members[way.Id.Value] = way.Nodes;
            if (isFeature)
                ways.Add(way);
            foreach (var node in isMember || isFeature ? way.Nodes : [])
                places[node] = null;
            Limit.LayerVertices.Enforce(places.Count, input.Origin);
        }
        foreach (var node in OsmElements.Read<Node>(input))
        {
            if (node is { Id: { } id, Longitude: { } lon, Latitude: { } lat } && places.ContainsKey(id))
                places[id] = new Vec2(Round(lon, 7), Round(lat, 7));
        }

        var number = 0;
        RawFeature ToFeature(OsmGeo element, List<long[]> lines, bool isWhole)
        {
            List<Cell> cells =
            [
                new("osm_id", InvariantText.Of($"{element.Id}")),
                .. element.Tags.Select(tag => new Cell(tag.Key, tag.Value)),
            ];
            isWhole &= lines.TrueForAll(line => line.All(node => places[node] is not null));
            number++;
            if (!isWhole)
                log.Add(Incomplete, new Origin(input.Name, number, (string?)cells[0].Value));
            var parts = lines.SelectMany(line => KnownStretches(line, places));
            return new RawFeature(
                number,
                !isAreas ? new Shape([], [.. parts.Select(points => new RawLine(points))], [])
                    : isWhole ? Shape.FromRings(parts)
                    : Shape.Empty,
                cells
            );
        }

        foreach (var way in ways)
            yield return ToFeature(way, [way.Nodes], isWhole: true);
        foreach (var relation in relations)
        {
            var pieces = WaysOf(relation).Distinct().Select(id => members[id]).ToList();
            var rings = JoinEnds([.. pieces.OfType<long[]>()]);
            yield return ToFeature(
                relation,
                rings,
                !pieces.Contains(null) && rings.TrueForAll(ring => ring[0] == ring[^1])
            );
        }
    }

    private static IEnumerable<Vec2[]> KnownStretches(long[] nodes, Dictionary<long, Vec2?> places)
    {
        List<Vec2> stretch = [];
        foreach (var place in nodes.Select(node => places[node]).Append(null))
        {
            if (place is null && stretch.Count > 1)
                yield return [.. stretch];
            if (place is { } known)
                stretch.Add(known);
            else
                stretch.Clear();
        }
    }

    private static List<long[]> JoinEnds(List<long[]> pieces)
    {
        var unused = pieces.ToHashSet();
        var byEnd = pieces
            .SelectMany(piece => new[] { (End: piece[0], piece), (End: piece[^1], piece) })
            .ToLookup(entry => entry.End, entry => entry.piece);
        List<long[]> rings = [];
        foreach (var first in pieces.Where(unused.Remove))
        {
            List<long> ring = [.. first];
            while (
                ring[0] != ring[^1]
                && byEnd[ring[^1]].FirstOrDefault(piece => piece[0] != piece[^1] && unused.Remove(piece)) is { } next
            )
                ring.AddRange((next[0] == ring[^1] ? next : Enumerable.Reverse(next)).Skip(1));
            rings.Add([.. ring]);
        }
        return rings;
    }
}
