using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Input.Traffic.Matching;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// Finds each road's count, by key or by place, and shares it among the lines of the road's corridor. It writes that
/// into the roads' fields.
/// </summary>
internal sealed class TrafficJoin
{
    // A row with coordinates that lies farther than this from every road of its key has that key by chance.
    private const double KeyedWithinM = 200;

    private readonly InputOptions options;
    private readonly Workers workers;
    private readonly NoticeLog log;
    private readonly CountBook book;

    public TrafficJoin(InputOptions options, Workers workers, NoticeLog log)
    {
        this.options = options;
        this.workers = workers;
        this.log = log;
        Tables = [.. options.TrafficPaths.SelectMany(path => TrafficTable.Read(path, options, log))];
        book = new CountBook(Tables);
    }

    public IReadOnlyList<TrafficTable> Tables { get; }

    public Corridors Corridors { get; private set; } = Corridors.None;

    /// <summary>Returns the features, with pieces in place of those whose traffic changes along them.</summary>
    public List<Feature> Apply(List<Feature> features, Placement? placement)
    {
        if (placement is null)
            return features;
        foreach (var road in features)
            road.IsFromCensus = F.HasCensusTotals(road.Values);
        var roads = features.FindAll(road => !new RoadTags(road.Values).IsNotForMotorTraffic);
        var keyed = Keyed(roads);
        var placed = Placed(placement, keyed);
        var lines = LinesOf(roads, keyed, mayGetCounts: placed.Count > 0);
        var network = new RoadNetwork(lines, workers);
        Corridors = network.ToCorridors();
        foreach (var course in options.AssumeTraffic ? network.Courses : [])
            ThroughLanes.Note(course);

        var claims = placed.Count > 0 ? PlaceJoin.Claims(placed, network, workers, log) : [];
        AddKeyed(claims, lines, keyed);
        var shares = new CountShares(claims, options.AssumeTraffic);
        var allotments = network.Courses.SelectMany(shares.Along).ToDictionary();
        var linesByRoad = allotments.Count == 0 ? null : lines.ToLookup(line => line.Feature);
        var filler = new RoadFiller(log);
        List<Feature> Filled(Feature road) =>
            linesByRoad?[road].Any(allotments.ContainsKey) == true
                ? filler.Fill(road, [.. linesByRoad[road]], allotments.GetValueOrDefault)
                : [road];

        List<Feature> filled = [.. features.SelectMany(Filled)];
        var joined = claims
            .Where(line => Array.Exists(line.Value, claim => claim is not null))
            .Select(line => line.Key.Feature);
        new JoinNotices(Tables, book, options.ListsFaults, log).Note(roads, [.. joined], filled, placed);
        return filled;
    }

    private static List<RoadLine> LinesOf(List<Feature> roads, Dictionary<Feature, Count> keyed, bool mayGetCounts)
    {
        // The same repairs are noted when the roads are built.
        var unheard = new NoticeLog();
        List<RoadLine> lines = [];
        foreach (var road in roads)
        {
            var count = keyed.GetValueOrDefault(road);
            foreach (var raw in ShapeRepair.Lines(road, unheard))
            {
                lines.Add(new RoadLine(road, raw) { Section = count, MayGetCountByPlace = mayGetCounts });
            }
        }
        return mayGetCounts ? lines : NearMainRoads(lines);
    }

    /// <summary>Most of a city is side streets, which can be no part of a corridor unless they come near one.</summary>
    private static List<RoadLine> NearMainRoads(List<RoadLine> lines)
    {
        var main = lines.Where(line => line.Section is not null || Kinship.MayHaveAny(line));
        var index = new BoxIndex(main.Select(line => Box.Around(line.Points).Grow(Kinship.WidestM)), cellM: 200);
        var near = lines.Where(line => index.AnyIn(Box.Around(line.Points))).Select(line => line.Feature).ToHashSet();
        return lines.FindAll(line => near.Contains(line.Feature));
    }

    /// <summary>A key goes before a place. The census counts the whole road, so one keyed line will do.</summary>
    private static void AddKeyed(
        Dictionary<RoadLine, Claim?[]> claims,
        List<RoadLine> lines,
        Dictionary<Feature, Count> keyed
    )
    {
        var keyedLines = lines.FindAll(line => keyed.ContainsKey(line.Feature));
        foreach (var line in keyedLines)
        {
            var count = keyed[line.Feature];
            if (count.Counted is not null || !claims.ContainsKey(line))
                claims[line] = [.. Enumerable.Repeat(new Claim(count, Sourcing.Key), line.Marks)];
        }
        var twins =
            from line in keyedLines
            where keyed[line.Feature].IsFromCensus && !line.IsRamp
            from mark in line.AllMarks
            from flank in mark.Flanks
            where flank.Role == Role.Carriageway && !claims.ContainsKey(flank.Line)
            where !flank.Line.HasOwnTraffic
            group (flank.Mark.Number, Claim: claims[line][0]) by flank.Line;
        foreach (var twin in twins.ToList())
        {
            var byMark = new Claim?[twin.Key.Marks];
            foreach (var (number, claim) in twin)
                byMark[number] = claim;
            Stretches.Tidy<Claim?>([.. twin.Key.AllMarks], byMark);
            claims[twin.Key] = byMark;
        }
    }

    private static bool LiesNear(TrafficEntry entry, IEnumerable<Feature> roads)
    {
        var around = Box.Around(entry.Places.Select(place => place.Shape.Measure().Bounds));
        return roads.Any(road => road.Shape.Measure().Bounds.DistanceTo(around) <= KeyedWithinM);
    }

    private Dictionary<Feature, Count> Keyed(List<Feature> roads)
    {
        Dictionary<Feature, Count> keyed = [];
        foreach (var road in Tables.Count > 0 ? roads : [])
        {
            if (book.For(road) is { } count)
                keyed[road] = count;
        }
        return keyed;
    }

    /// <summary>The counts with geometry that no key has joined. A key that fits only by chance is dropped.</summary>
    private List<PlacedCount> Placed(Placement placement, Dictionary<Feature, Count> keyed)
    {
        var roadsByEntry = keyed
            .SelectMany(road => road.Value.Entries, (road, entry) => (Road: road.Key, entry))
            .ToLookup(pair => pair.entry, pair => pair.Road);
        var layers = Tables.Where(table => !table.Source.IsTable).Select(table => table.File).ToList();
        placement.Place(layers, mustMeet: false);
        List<PlacedCount> placed = [];
        foreach (var (number, table) in Tables.Index())
        {
            var isKeyed = table.Entries.Any(roadsByEntry.Contains);
            if (table.Source.IsTable && !TryPlace(table, placement, mayFail: isKeyed))
                continue;
            var strays = table.File.Strays.ToHashSet();
            foreach (var entry in table.Entries.Where(entry => entry.Places.Count > 0))
            {
                var roads = roadsByEntry[entry].ToList();
                if (roads.Exists(road => book.KeyOf(road) is not null) || LiesNear(entry, roads))
                    continue;
                roads.ForEach(road => keyed.Remove(road));
                var count = book.For(entry);
                if (count.Entries.Any(TrafficTable.SaysAnything))
                    placed.Add(new PlacedCount(count, entry.Places.FindAll(place => !strays.Contains(place)), number));
            }
        }
        return placed;
    }

    /// <summary>A table that its keys join needs no coordinates, so it is not refused for them.</summary>
    private static bool TryPlace(TrafficTable table, Placement placement, bool mayFail)
    {
        try
        {
            placement.Place([table.File], mustMeet: false);
            return true;
        }
        catch (InputException) when (mayFail)
        {
            return false;
        }
    }
}
