using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Schema;

/// <summary>What --field and --default say about one layer.</summary>
internal sealed class FieldChoices
{
    private static readonly string[] PositionNames = ["x", "y", "lon", "lat"];

    private readonly LayerSchema schema;
    private readonly Dictionary<Field, string> columns = [];
    private readonly Dictionary<string, string> positionColumns = [];
    private readonly Dictionary<Field, object> defaults = [];

    public FieldChoices(LayerSchema schema) => this.schema = schema;

    /// <summary>Both dictionaries are keyed by LAYER.FIELD, and may hold other layers' entries.</summary>
    public FieldChoices(
        LayerSchema schema,
        IReadOnlyDictionary<string, string> chosenColumns,
        IReadOnlyDictionary<string, string> chosenDefaults
    )
    {
        this.schema = schema;
        if (chosenColumns.Count + chosenDefaults.Count == 0)
            return;
        foreach (var (name, column) in Own(chosenColumns))
        {
            if (PositionNames.Contains(name))
                positionColumns[name] = column;
            else if (!IsReadAnyway(column, FieldNamed(name)))
                columns[FieldNamed(name)] = column;
        }
        foreach (var (name, text) in Own(chosenDefaults))
        {
            var field = FieldNamed(name);
            defaults[field] =
                field.Parse(text, decimalComma: false) is { } value && value != NumberField.Placeholder
                    ? value
                    : throw new InputException(
                        $"--default {schema.Name}.{name}={text}: the value must be {field.Accepts.En}.",
                        $"--default {schema.Name}.{name}={text}: 値は {field.Accepts.Ja}にしてください。"
                    );
        }
    }

    public LayerSchema Schema => schema;

    public object? DefaultFor(Field field) => defaults.Count == 0 ? null : defaults.GetValueOrDefault(field);

    public bool Replaces(Field field) => columns.ContainsKey(field);

    public IEnumerable<Field> FieldsFedBy(string column) =>
        columns.Keys.Where(field => SameName(columns[field], column));

    public string? PositionColumn(string name) => positionColumns.GetValueOrDefault(name);

    public bool Knows(string column) =>
        schema.Match(column) is not null
        || columns.Values.Concat(positionColumns.Values).Any(chosen => SameName(chosen, column));

    public void RequireChosenColumns(IReadOnlyCollection<string> present, string file)
    {
        foreach (var field in columns.Keys.Where(field => !present.Any(name => SameName(columns[field], name))))
        {
            var column = columns[field];
            var list = string.Join(", ", present.Take(40));
            throw new InputException(
                new Origin(file),
                $"it has no column \"{column}\", which --field names for {schema.Name}.{field.Name}. "
                    + $"Its columns are: {list}.",
                $"--field で {schema.Name}.{field.Name} に指定された列「{column}」がありません。列は次のとおりです: {list}"
            );
        }
    }

    private static bool SameName(string chosen, string column)
    {
        var key = Spellings.Key(column);
        return (
            key == Spellings.Key(chosen)
            || (column.Length == 10 && chosen.StartsWith(column, StringComparison.OrdinalIgnoreCase))
        );
    }

    private bool IsReadAnyway(string column, Field field) =>
        schema.Match(column) is { } match && schema.Fields[match.FieldIndex].Encodes == field.Name;

    private IEnumerable<(string Name, string Value)> Own(IReadOnlyDictionary<string, string> choices) =>
        choices
            .Where(choice => choice.Key.StartsWith(schema.Name + ".", StringComparison.OrdinalIgnoreCase))
            .Select(choice => (choice.Key[(schema.Name.Length + 1)..], choice.Value));

    private Field FieldNamed(string name)
    {
        if (schema.Fields.FirstOrDefault(field => Spellings.Key(field.Name) == Spellings.Key(name)) is { } found)
            return found;
        var nearest = schema.Match(name) is { } alias
            ? schema.Fields[alias.FieldIndex].Name
            : Spelling.Nearest(name, schema.Fields.Select(field => field.Name));
        throw new InputException(
            $"The layer {schema.Name} has no field \"{name}\". Did you mean {nearest}?",
            $"レイヤ {schema.Name} に「{name}」という項目はありません。{nearest} ではありませんか。"
        );
    }
}
