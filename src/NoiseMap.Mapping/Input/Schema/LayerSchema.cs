using System.Text;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Schema;

/// <summary>The field that a column feeds. Of two columns for one field, the lower rank wins.</summary>
internal readonly record struct ColumnMatch(int FieldIndex, int Rank, bool IsOsmTag = false);

/// <summary>A layer's name, geometry and fields, and every column name that leads to one of them.</summary>
internal sealed class LayerSchema
{
    private const int DbfNameBytes = 10, CutRank = 100;

    private readonly Dictionary<Field, int> indexes;
    private readonly Lazy<Dictionary<string, ColumnMatch>> byKey;

    public LayerSchema(string name, Phrase title, GeometryKind geometry, params Field[] fields)
    {
        (Name, Title, Geometry, Fields) = (name, title, geometry, fields);
        indexes = fields.Index().ToDictionary(field => field.Item, field => field.Index);
        byKey = new(IndexColumnNames);
    }

    public string Name { get; }

    public Phrase Title { get; }

    public GeometryKind Geometry { get; }

    public IReadOnlyList<Field> Fields { get; }

    /// <summary>Words by which the name of a file or of a layer in it gives this layer away.</summary>
    public string[] NameHints { get; init; } = [];

    public bool IsHintedBy(string name) => NameHints.Any(hint => Spellings.Fold(name).Contains(hint, StringComparison.OrdinalIgnoreCase));

    public int IndexOf(Field field) => indexes[field];

    public ColumnMatch? Match(string column) => byKey.Value.TryGetValue(Spellings.Key(column), out var match) ? match : null;

    private static IEnumerable<string> CutForDbf(string name)
    {
        yield return name[..Min(name.Length, DbfNameBytes)];
        if (Ascii.IsValid(name))
            yield break;
        // Japanese letters take two bytes in Shift_JIS and three in UTF-8.
        foreach (var wideBytes in new[] { 2, 3 })
        {
            var used = 0;
            yield return string.Concat(name.TakeWhile(letter => (used += letter < 128 ? 1 : wideBytes) <= DbfNameBytes));
        }
    }

    private Dictionary<string, ColumnMatch> IndexColumnNames()
    {
        Dictionary<string, ColumnMatch> whole = [];
        List<(string Key, ColumnMatch Match)> cut = [];
        foreach (var (index, field) in Fields.Index())
        {
            var units = field is NumberField number ? number.Unit.Spellings.Where(unit => unit.Factor == 1).Select(unit => unit.Spelling).ToArray() : [];
            foreach (var (rank, name) in field.Aliases.Prepend(field.Name).Concat(field.OsmTags).Index())
            {
                var match = new ColumnMatch(index, rank, field.OsmTags.Contains(name));
                foreach (var unit in units.Prepend(""))
                    whole.TryAdd(Spellings.Key(name + unit), match);
                cut.AddRange(CutForDbf(name).Select(start => (Spellings.Key(start), match with { Rank = CutRank + rank })));
            }
        }
        foreach (var same in cut.GroupBy(entry => entry.Key, entry => entry.Match).Where(same => same.DistinctBy(match => match.FieldIndex).Count() == 1))
            whole.TryAdd(same.Key, same.First());
        return whole;
    }
}
