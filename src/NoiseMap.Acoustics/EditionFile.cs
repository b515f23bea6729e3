using System.Text.Json;

namespace NoiseMap.Acoustics;

internal sealed record Constant(double[][] Rows, EvidenceGrade Grade, string Source);

/// <summary>
/// The constants of an edition by key. A missing or misshapen one is a <see cref="FormatException"/> that names it.
/// </summary>
internal sealed class EditionFile
{
    private const int FormatVersion = 1;

    private static readonly JsonDocumentOptions Relaxed = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    private readonly Dictionary<string, Constant> constants = [];
    private readonly HashSet<string> asked = [];

    public EditionFile(string json)
    {
        Text = json;
        try
        {
            using var document = JsonDocument.Parse(json, Relaxed);
            var root = document.RootElement;
            if (Member(root, "format_version", "the file").GetInt32() != FormatVersion)
                throw new FormatException($"This NoiseMap reads editions of format_version {FormatVersion} only.");
            Name = Member(root, "name", "the file").ToString();
            if (root.TryGetProperty("base", out var year))
                constants = BuiltIn(year.ToString()).constants;
            foreach (var entry in Member(root, "constants", "the file").EnumerateObject())
                constants[entry.Name] = ReadConstant(entry.Name, entry.Value);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FormatException($"It is not an edition file: {fault.Message}", fault);
        }
    }

    public string Text { get; }
    public string Name { get; }

    public IReadOnlyDictionary<string, Constant> All => constants;

    public static EditionFile BuiltIn(string year)
    {
        using var reader = new StreamReader(
            typeof(EditionFile).Assembly.GetManifestResourceStream($"{year}.json")
                ?? throw new FormatException("\"base\" must be 2013 or 2018.")
        );
        return new EditionFile(reader.ReadToEnd());
    }

    /// <summary>Once every formula has read its constants: those that none asked for, which are misspelt.</summary>
    public IEnumerable<string> Unread => constants.Keys.Except(asked);

    public bool Has(string key) => constants.ContainsKey(key);

    public double Within(string key, double least, double most)
    {
        var value = Number(key);
        if (value >= least && value <= most)
            return value;
        throw new FormatException(FormattableString.Invariant($"\"{key}\" must be from {least} to {most}."));
    }

    public double Number(string key) => Row(key, 1)[0];

    public double[] Row(string key, int length)
    {
        if (Table(key, length) is [var only])
            return only;
        throw new FormatException($"\"{key}\" must be one list of {length} numbers.");
    }

    public double[][] Table(string key, int columns)
    {
        asked.Add(key);
        if (!constants.TryGetValue(key, out var constant))
            throw new FormatException($"\"{key}\" is missing.");
        if (constant.Rows.Length == 0 || constant.Rows.Any(row => row.Length != columns))
            throw new FormatException($"\"{key}\" must have {columns} number(s) in each list.");
        if (constant.Rows.Zip(constant.Rows.Skip(1)).Any(pair => pair.First[0] >= pair.Second[0]))
            throw new FormatException($"The lists of \"{key}\" must be in rising order of their first number.");
        return constant.Rows;
    }

    private static JsonElement Member(JsonElement owner, string name, string where)
    {
        if (owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value))
            return value;
        throw new FormatException($"\"{name}\" is missing from {where}.");
    }

    private static Constant ReadConstant(string key, JsonElement entry)
    {
        double Number(JsonElement number)
        {
            if (number.ValueKind != JsonValueKind.Number || number.GetDouble() is not (> -1000 and < 1000))
                throw new FormatException($"\"{key}\" must hold numbers between -1000 and 1000.");
            return number.GetDouble();
        }
        double[] Numbers(JsonElement list) =>
            list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray().Select(Number)] : [Number(list)];

        var value = Member(entry, "value", $"\"{key}\"");
        var grade = Member(entry, "grade", $"\"{key}\"").ToString();
        double[][] rows =
            value.ValueKind == JsonValueKind.Array
            && value.EnumerateArray().Any(item => item.ValueKind == JsonValueKind.Array)
                ? [.. value.EnumerateArray().Select(Numbers)]
                : [Numbers(value)];
        return new Constant(
            rows,
            grade is "A" or "B" or "C" or "D"
                ? Enum.Parse<EvidenceGrade>(grade)
                : throw new FormatException($"The grade of \"{key}\" must be A, B, C or D."),
            Member(entry, "source", $"\"{key}\"").ToString()
        );
    }
}
