using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Schema;

/// <summary>
/// Turns the cells of one file's features into attributes, and remembers which column fed which field.
/// A bad value ends the reading, unless <paramref name="listsFaults"/> asks for all of them as notices.
/// </summary>
internal sealed partial class ColumnBinder(FieldChoices choices, NoticeLog log, bool listsFaults = false)
{
    public const string InvalidValueCode = "invalid_value";

    private const int MostColumnsRemembered = 100_000;

    private static readonly string[] OsmMarks =
    [
        "highway",
        "building",
        "osm_id",
        "osm_way_id",
        "@id",
        "full_id",
        "landuse",
        "natural",
        "leisure",
    ];

    private readonly LayerSchema schema = choices.Schema;
    private readonly Dictionary<string, Column> columns = [];
    private readonly Dictionary<(string Code, string Column), NoticeKind> notices = [];
    private readonly (Column Column, object Value)?[] best = new (Column, object)?[choices.Schema.Fields.Count];

    /// <summary>The columns that gave values, with their fields and how many.</summary>
    public IEnumerable<(Field Field, string Column, int Count)> Used =>
        columns
            .Values.Where(column => column.Uses > 0)
            .Select(column => (schema.Fields[column.Matches[0].FieldIndex], column.Name, column.Uses));

    public IEnumerable<string> Unused => columns.Values.Where(IsUnread).Select(column => column.Name);

    public IEnumerable<string> ColumnNames => columns.Keys;

    public Attributes Bind(List<Cell> cells, ref Origin origin, bool decimalComma)
    {
        Array.Clear(best);
        var isOsm = false;
        for (var i = 0; i < cells.Count; i++)
        {
            var column = ColumnNamed(cells[i].Column);
            var value = cells[i].Value;
            if (value is null || (value is string blank && string.IsNullOrWhiteSpace(blank)))
                continue;
            isOsm |= column.MarksOsm;
            // GDAL and QGIS keep the OpenStreetMap tags that have no column of their own in this one.
            if (column.Name == "other_tags" && value is string tags)
                cells.AddRange(
                    PackedTag().Matches(tags).Select(tag => new Cell(tag.Groups[1].Value, tag.Groups[2].Value))
                );
            foreach (var match in column.Matches)
            {
                var isPreferred = best[match.FieldIndex] is not { } rival || match.Rank < rival.Column.Matches[0].Rank;
                if (isPreferred && SaysSomething(value, schema.Fields[match.FieldIndex]))
                    best[match.FieldIndex] = (column, value);
            }
        }
        var values = new object?[best.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var field = schema.Fields[i];
            values[i] = best[i] is { } cell ? Read(field, cell.Column, cell.Value, isOsm, decimalComma, origin) : null;
            if (field.Name == "id")
                origin = origin with { Id = (string?)values[i] };
        }
        return new Attributes(choices, values);
    }

    /// <summary>A misspelt column would otherwise leave its field at the default, unseen.</summary>
    public void WarnOfNearMisses(Origin file)
    {
        var unfed = schema
            .Fields.Except(
                columns
                    .Values.Where(column => column.Uses > 0)
                    .Select(column => schema.Fields[column.Matches[0].FieldIndex])
            )
            .Where(field => field.Name.Length >= 7)
            .ToList();
        foreach (var column in Unused.Take(1000))
        {
            if (unfed.Find(field => IsNearMiss(column, field.Name)) is { } meant)
            {
                log.Add(
                    NoticeKind.Warning(
                        "column_near_miss",
                        $"The column \"{column}\" was not used. If it means {meant.Name}, "
                            + $"rename it or add --field {schema.Name}.{meant.Name}={column}.",
                        $"列「{column}」は使われていません。{meant.Name} のことであれば、列名を直すか --field "
                            + $"{schema.Name}.{meant.Name}={column} を指定してください。"
                    ),
                    file
                );
            }
        }
    }

    private static bool SaysSomething(object cell, Field field)
    {
        if (field.Recognises is { } recognises)
            return cell is string word && recognises(word);
        return field is TextField || cell is not string text || !NumberText.MeansNothing(text);
    }

    // OpenStreetMap lists several values with semicolons; the largest errs on the loud side.
    private static object? ReadOsmList(Field field, object cell)
    {
        if (cell is not string text || !text.Contains(';', StringComparison.Ordinal))
            return null;
        var numbers = text.Split(';').Select(item => field.Parse(item, false)).OfType<double>().ToList();
        return numbers.Count > 0 ? numbers.Max() : null;
    }

    [GeneratedRegex("\"([^\"]+)\"=>\"((?:[^\"\\\\]|\\\\.)*)\"")]
    private static partial Regex PackedTag();

    private bool IsUnread(Column column) =>
        column.Matches.Length == 0
        || (column.Uses == 0 && schema.Fields[column.Matches[0].FieldIndex].Recognises is not null);

    private object? Read(Field field, Column column, object cell, bool isOsm, bool decimalComma, Origin origin)
    {
        var value = field.Parse(cell, decimalComma);
        if (value == NumberField.Placeholder)
        {
            Warn("placeholder_value", column, origin, name =>
                new(
                    $"\"{name}\" holds a placeholder such as 0, -9999 or 9999, which was taken as empty.",
                    $"「{name}」に 0、-9999、9999 などの欠測値があり、空欄として扱いました。"
                )
            );
            return null;
        }
        if (value is null && isOsm && column.Matches[0].IsOsmTag)
        {
            Warn("osm_value_unclear", column, origin, name =>
                new(
                    $"The OpenStreetMap tag \"{name}\" has a value that cannot be used as it is. "
                        + $"Of a list the largest was taken, and anything else as empty.",
                    $"OpenStreetMap のタグ「{name}」にそのまま使えない値があります。複数の値は最大値を採り、それ以外は空欄として扱いました。"
                )
            );
            return ReadOsmList(field, cell);
        }
        column.Uses++;
        if (field.CautionFor?.Invoke(column.Name) is { } caution)
            log.Add(caution, origin);
        if (value is not null)
            return field.Name == "id" ? value : column.Shared(value);
        if (listsFaults)
        {
            Warn(InvalidValueCode, column, origin, name =>
                new(
                    $"\"{name}\" has values that stop a run: {field.Name} must be {field.Accepts.En}.",
                    $"「{name}」に計算できない値があります。{field.Name} には {field.Accepts.Ja}を入力してください。"
                )
            );
            return null;
        }
        var text = Origin.Shorten(CellText.Of(cell)!);
        throw new InputException(
            origin,
            $"{column.Name} is \"{text}\", but {field.Name} must be {field.Accepts.En}. "
                + $"Correct the value, or take another column with --field {schema.Name}.{field.Name}=COLUMN.",
            $"{column.Name} の値が「{text}」です。{field.Name} には {field.Accepts.Ja}を入力してください。"
                + $"別の列を使うには --field {schema.Name}.{field.Name}=列名 を指定します。"
        );
    }

    private void Warn(string code, Column column, Origin origin, Func<string, Phrase> text)
    {
        if (!notices.TryGetValue((code, column.Name), out var kind))
        {
            kind = new NoticeKind(code, NoticeLevel.Warning, text(column.Name));
            notices[(code, column.Name)] = kind;
        }
        log.Add(kind, origin);
    }

    private Column ColumnNamed(string name)
    {
        if (columns.TryGetValue(name, out var known))
            return known;
        ColumnMatch[] chosen =
        [
            .. choices.FieldsFedBy(name).Select(field => new ColumnMatch(schema.IndexOf(field), -1)),
        ];
        var column = new Column(
            name,
            chosen.Length > 0 ? chosen
                : schema.Match(name) is { } match && !choices.Replaces(schema.Fields[match.FieldIndex]) ? [match]
                : []
        );
        if (columns.Count < MostColumnsRemembered)
            columns[name] = column;
        return column;
    }

    private sealed class Column(string name, ColumnMatch[] matches)
    {
        private const int MostValuesShared = 4096;

        private readonly HashSet<object> seen = [];

        public string Name => name;

        public ColumnMatch[] Matches => matches;

        public bool MarksOsm { get; } = OsmMarks.Contains(name, StringComparer.OrdinalIgnoreCase);

        public int Uses { get; set; }

        /// <summary>
        /// One object for all equal values, since a city repeats a few uses and heights a million times.
        /// </summary>
        public object Shared(object value)
        {
            // 0 and −0 are equal, and yet not the same.
            if (value is 0.0)
                return value;
            if (seen.TryGetValue(value, out var first))
                return first;
            if (seen.Count < MostValuesShared)
                seen.Add(value);
            return value;
        }
    }

    private static bool IsNearMiss(string column, string field)
    {
        var mostSlips = field.Length > 11 ? 2 : 1;
        return Spelling.Distance(Spellings.Key(column), Spellings.Key(field)) <= mostSlips;
    }
}
