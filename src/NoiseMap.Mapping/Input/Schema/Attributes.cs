namespace NoiseMap.Mapping.Input.Schema;

/// <summary>One feature's values by field, read and checked. An empty field is null.</summary>
internal readonly struct Attributes(LayerSchema schema, object?[] values)
{
    public double? this[NumberField field] => (double?)values[schema.IndexOf(field)];

    public string? this[TextField field] => (string?)values[schema.IndexOf(field)];

    public T? Code<T>(CodeField<T> field) where T : struct, Enum => (T?)values[schema.IndexOf(field)];
}
