using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>Looks counts up by key in all the --traffic files.</summary>
internal sealed class CountBook
{
    private readonly IReadOnlyList<TrafficTable> tables;
    private readonly Dictionary<string, string> keysByRoad = [];
    private readonly Dictionary<TrafficEntry, List<Count>> known = [];

    /// <exception cref="InputException">A sheet names a key that no table has.</exception>
    public CountBook(IReadOnlyList<TrafficTable> tables)
    {
        this.tables = tables;
        foreach (var (road, key, origin) in tables.SelectMany(table => table.Pairings))
        {
            if (Find([key], tables).Count == 0)
            {
                throw new InputException(
                    origin,
                    "no traffic table has this key. Correct it, and give its table in another --traffic.",
                    "このキーを持つ交通量の表がありません。キーを確認し、その表も --traffic で指定してください。"
                );
            }
            keysByRoad[road] = key;
        }
    }

    /// <summary>The key that a road names: in a sheet, or in its own traffic_key.</summary>
    public string? KeyOf(Feature road) => keysByRoad.GetValueOrDefault(road.Id) ?? road.Values[RoadFields.TrafficKey];

    /// <summary>The count that a road names, or else the one of its id or name. Null where there is none.</summary>
    public Count? For(Feature road)
    {
        var values = road.Values;
        if (KeyOf(road) is { } key)
            return Of(Find([values[RoadFields.CensusArea] is { } area ? $"{area}-{key}" : null, key], tables));
        // A layer numbers its own features, so its ids say nothing of the roads'.
        return Of(Find([road.Origin.Id, values[RoadFields.Name]], tables.Where(table => table.Source.IsTable)));
    }

    /// <summary>The count of a row or feature, with what the other tables say under its key.</summary>
    public Count For(TrafficEntry entry)
    {
        var others = tables.Where(table => table.Source.IsTable && table.Source.Name != entry.Origin.File);
        // An entry with traffic of its own may be numbered like another table's by chance.
        return Of([entry, .. entry.HasTraffic ? [] : Find([entry.Key], others)])!;
    }

    private static List<TrafficEntry> Find(IEnumerable<string?> keys, IEnumerable<TrafficTable> among) =>
        [
            .. among
                .Select(table => keys.OfType<string>().Select(table.Find).FirstOrDefault(entry => entry is not null))
                .OfType<TrafficEntry>(),
        ];

    /// <summary>The same entries always give the same count.</summary>
    private Count? Of(List<TrafficEntry> found)
    {
        if (found.Count == 0)
            return null;
        // The census's table of sections leads on to its hourly table.
        var sectionKeys = found.ConvertAll(entry => TrafficTable.SectionKey(entry.Values));
        var hourly = Find(sectionKeys, tables).Where(entry => entry.HasCounts || !found.Exists(own => own.HasTraffic));
        List<TrafficEntry> entries = [.. found.Union(hourly)];
        known.TryAdd(entries[0], []);
        var alike = known[entries[0]];
        if (alike.Find(count => count.Entries.SequenceEqual(entries)) is { } same)
            return same;
        alike.Add(new Count(entries));
        return alike[^1];
    }
}
