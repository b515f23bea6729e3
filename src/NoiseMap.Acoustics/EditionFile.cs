using System.Text.Json;

namespace NoiseMap.Acoustics;

internal sealed record Constant(double[][] Rows, EvidenceGrade Grade, string Source);

/// <summary>The constants of an edition by key. A missing or misshapen one is a <see cref="FormatException"/> that names it.</summary>
internal sealed class EditionFile
{
    private static readonly JsonDocumentOptions Relaxed = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly Dictionary<string, Constant> constants = [];

    private EditionFile(string json)
    {
        using var document = JsonDocument.Parse(json, Relaxed);
        Name = document.RootElement.GetProperty("name").GetString()!;
        foreach (var entry in document.RootElement.GetProperty("constants").EnumerateObject())
            constants[entry.Name] = ReadConstant(entry.Value);
    }

    public string Name { get; }

    public IReadOnlyDictionary<string, Constant> All => constants;

    public static EditionFile BuiltIn(string year)
    {
        using var reader = new StreamReader(typeof(EditionFile).Assembly.GetManifestResourceStream($"{year}.json")!);
        return new EditionFile(reader.ReadToEnd());
    }

    public bool Has(string key) => constants.ContainsKey(key);

    public double Number(string key) => Row(key, 1)[0];

    public double[] Row(string key, int length) =>
        Table(key, length) is [var only] ? only : throw new FormatException($"\"{key}\" must be one list of {length} numbers.");

    public double[][] Table(string key, int columns)
    {
        if (!constants.TryGetValue(key, out var constant))
            throw new FormatException($"\"{key}\" is missing.");
        if (constant.Rows.Length == 0 || constant.Rows.Any(row => row.Length != columns))
            throw new FormatException($"\"{key}\" must have {columns} number(s) in each list.");
        return constant.Rows;
    }

    private static Constant ReadConstant(JsonElement entry)
    {
        var value = entry.GetProperty("value");
        double[][] rows = value.ValueKind == JsonValueKind.Number ? [[value.GetDouble()]]
            : value[0].ValueKind == JsonValueKind.Number ? [Numbers(value)]
            : [.. value.EnumerateArray().Select(Numbers)];
        return new Constant(rows, Enum.Parse<EvidenceGrade>(entry.GetProperty("grade").GetString()!), entry.GetProperty("source").GetString()!);
    }

    private static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(number => number.GetDouble())];
}
