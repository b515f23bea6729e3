using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>
/// The main roads that no table has joined, each with the sections that it may be. A planner fills in the keys, and
/// gives the sheet back as one more --traffic.
/// </summary>
internal sealed class JoinSheet
{
    public const string Name = "unjoined_roads.csv";

    // A spreadsheet's cell stays readable with this many.
    private const int MostSectionsListed = 60;

    private readonly List<Count> counts;
    private readonly List<Road[]> roads;
    private readonly Reprojection? toLonLat;
    private readonly Dictionary<(string?, string?, RoadClass?), string> likely = [];

    public JoinSheet(LoadedSite loaded)
    {
        var site = loaded.Site;
        var entries = loaded.TrafficTables.SelectMany(table => table.Entries);
        counts =
        [
            .. entries
                .Where(entry => entry is { Key: not null, Places.Count: 0, HasTraffic: true })
                .Select(entry => new Count([entry])),
        ];
        toLonLat = site.Frame.IsLocal ? null : new Reprojection(site.Frame, EpsgCatalog.LonLat);
        var unjoined = site
            .Roads.GroupBy(road => road.Origin)
            .Where(parts => counts.Count > 0 && IsUnjoinedMain([.. parts]));
        // A route's rows stand together and in order along it, so that a key can be filled down.
        var routes = unjoined
            .Select(parts => parts.ToArray())
            .GroupBy(parts => (parts[0].Class, parts[0].Route ?? parts[0].Name));
        roads = [.. routes.OrderBy(route => route.Key.Class).SelectMany(InOrderAlong)];
    }

    public int Count => roads.Count;

    public ResultTable Table() =>
        ResultTable.Of(
            Phrase.Empty,
            roads,
            new Column<Road[]>(TrafficFields.ForRoad.Name, parts => parts[0].Id),
            new("traffic_key", _ => null),
            new("name", parts => parts[0].Name),
            new("ref", parts => parts[0].Route),
            new("kind", parts => parts[0].Class is { } known ? Spellings.SnakeCase(known) : null),
            new("length_m", parts => new Figure(parts.Sum(part => Polyline.Length(part.Line)), 0)),
            new("lat", parts => new Figure(toLonLat?.Apply(Middle(parts)).Y, 5)),
            new("lon", parts => new Figure(toLonLat?.Apply(Middle(parts)).X, 5)),
            new("likely_sections", parts => LikelySections(parts[0]))
        );

    private static bool IsUnjoinedMain(Road[] parts)
    {
        var road = parts[0];
        var isMain = road.Class is { } known ? known <= RoadClass.Prefectural : road.Name is not null;
        return (isMain || road.Route is not null)
            && Array.TrueForAll(parts, part => part.Source.How is Sourcing.None or Sourcing.Assumed);
    }

    private static Vec2 Middle(Road[] parts)
    {
        var line = new MeasuredLine(parts.MaxBy(part => Polyline.Length(part.Line))!.Line);
        return line.PlaceAt(line.LengthM / 2);
    }

    private static IEnumerable<Road[]> InOrderAlong(IEnumerable<Road[]> route)
    {
        var extent = Box.Around(route.Select(parts => Box.Around(Middle(parts))));
        return route.OrderBy(parts => extent.Width >= extent.Height ? Middle(parts).X : Middle(parts).Y);
    }

    /// <summary>National and prefectural routes are numbered apart, and so are expressways.</summary>
    private static bool ShareNumbering(RoadClass? one, RoadClass? other) =>
        one is null
        || other is null
        || one == other
        || (one >= RoadClass.Prefectural && other >= RoadClass.Prefectural);

    private static string Described(Count count)
    {
        var entry = count.Entries[0];
        string?[] notes =
        [
            entry.Values[TrafficFields.RoadName],
            InvariantText.Of($"{count.VehiclesPerDay:F0}/24h"),
            count.IsEstimated ? "非観測" : null,
        ];
        return $"{entry.Origin.Id} ({string.Join(' ', notes.OfType<string>())})";
    }

    private string LikelySections(Road road)
    {
        if (likely.TryGetValue((road.Name, road.Route, road.Class), out var known))
            return known;
        var name = RouteName.Of(road.Name, road.Route);
        var fitting = counts.FindAll(count => count.Name.Resembles(name) && ShareNumbering(count.Class, road.Class));
        var listed = string.Join("; ", fitting.Take(MostSectionsListed).Select(Described));
        listed += fitting.Count > MostSectionsListed ? "; …" : "";
        likely[(road.Name, road.Route, road.Class)] = listed;
        return listed;
    }
}
