using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>A row of a stored table, or the cells of a stored feature, by column.</summary>
internal sealed class StoredRow(IEnumerable<KeyValuePair<string, string>> cells)
{
    private readonly Dictionary<string, string> byColumn = new(cells.DistinctBy(cell => cell.Key));

    /// <summary>Null where it has no such column.</summary>
    public string? this[string column] => byColumn.GetValueOrDefault(column);

    public Vec2 Place => new(Number("x") ?? 0, Number("y") ?? 0);

    public double? Number(string column) => NumberText.Parse(this[column] ?? "", Unit.None);
}

internal sealed record StoredFeature(Shape Shape, StoredRow Cells);

/// <summary>One place in both runs, or in only one of them.</summary>
internal sealed record RowPair(StoredRow? Before, StoredRow? After)
{
    public StoredRow Either => Before ?? After!;

    public bool IsInBoth => Before is not null && After is not null;
}
