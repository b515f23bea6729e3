using System.Text.Json.Nodes;

namespace NoiseMap.Mapping.Settings;

/// <summary>Builds the JSON of records.</summary>
internal static class JsonValues
{
    public static JsonNode? Of(object? value) =>
        value switch
        {
            null => null,
            string text => text,
            bool flag => flag,
            IReadOnlyDictionary<string, string> pairs => Map(pairs.Select(pair => (pair.Key, (JsonNode?)pair.Value))),
            System.Collections.IEnumerable items => List(items.Cast<object>().Select(Of)),
            _ => Convert.ToDouble(value, null),
        };

    public static JsonArray List(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonObject Map(IEnumerable<(string Name, JsonNode? Value)> members) =>
        new(members.Select(member => KeyValuePair.Create(member.Name, member.Value)));

    public static JsonObject Map(IReadOnlyDictionary<string, long> counts) =>
        Map(counts.Select(count => (count.Key, (JsonNode?)count.Value)));
}
