using System.Text;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Schema;

/// <summary>The field that a column feeds. Of two columns for one field, the lower rank wins.</summary>
internal sealed record ColumnMatch(int FieldIndex, int Rank, bool IsOsmTag = false);

/// <summary>A layer's name, geometry and fields, and every column name that leads to one of them.</summary>
internal sealed class LayerSchema
{
    // A shapefile cuts its columns' names to this.
    private const int DbfNameBytes = 10;

    // Such a cut name loses to every whole one.
    private const int CutRank = 100;

    private readonly Dictionary<Field, int> indexes = [];
    private readonly Lazy<Dictionary<string, ColumnMatch>> byKey;

    public LayerSchema(string name, Phrase title, GeometryKind geometry, params Field[] fields)
    {
        Name = name;
        Title = title;
        Geometry = geometry;
        Fields = fields;
        foreach (var field in fields)
            indexes.Add(field, indexes.Count);
        byKey = new(IndexColumnNames);
    }

    public string Name { get; }

    public Phrase Title { get; }

    public GeometryKind Geometry { get; }

    /// <summary>Further kinds of geometry that will do.</summary>
    public GeometryKind[] AlsoTakes { get; init; } = [];

    public IReadOnlyList<Field> Fields { get; }

    /// <summary>Words by which the name of a file or of a layer in it gives this layer away.</summary>
    public string[] NameHints { get; init; } = [];

    public bool IsHintedBy(string name) =>
        NameHints.Any(hint => Spellings.Fold(name).Contains(hint, StringComparison.OrdinalIgnoreCase));

    public bool Takes(Shape shape) => shape.Has(Geometry) || (AlsoTakes.Length > 0 && AlsoTakes.Any(shape.Has));

    public int IndexOf(Field field) => indexes[field];

    public ColumnMatch? Match(string column) =>
        byKey.Value.TryGetValue(Spellings.Key(column), out var match) ? match : null;

    private static IEnumerable<string> CutForDbf(string name)
    {
        yield return name[..Min(name.Length, DbfNameBytes)];
        if (Ascii.IsValid(name))
            yield break;
        // Japanese letters take two bytes in Shift_JIS and three in UTF-8.
        foreach (var wideBytes in new[] { 2, 3 })
        {
            var length = 0;
            var used = 0;
            for (; length < name.Length; length++)
            {
                used += name[length] < 128 ? 1 : wideBytes;
                if (used > DbfNameBytes)
                    break;
            }
            yield return name[..length];
        }
    }

    private Dictionary<string, ColumnMatch> IndexColumnNames()
    {
        Dictionary<string, ColumnMatch> whole = [];
        // Null where two fields are cut to the same name.
        Dictionary<string, ColumnMatch?> cut = [];
        foreach (var field in Fields)
        {
            var rank = 0;
            foreach (var name in field.Aliases.Prepend(field.Name).Concat(field.OsmTags))
            {
                var match = new ColumnMatch(IndexOf(field), rank++, field.OsmTags.Contains(name));
                whole.TryAdd(Spellings.Key(name), match);
                foreach (var unit in (field as NumberField)?.Unit.Spellings ?? [])
                {
                    if (unit.Factor == 1)
                        whole.TryAdd(Spellings.Key(name + unit.Spelling), match);
                }
                foreach (var key in CutForDbf(name).Select(Spellings.Key))
                {
                    if (
                        !cut.TryAdd(key, match with { Rank = CutRank + match.Rank })
                        && cut[key]?.FieldIndex != match.FieldIndex
                    )
                        cut[key] = null;
                }
            }
        }
        foreach (var (key, match) in cut)
        {
            if (match is not null)
                whole.TryAdd(key, match);
        }
        return whole;
    }
}
