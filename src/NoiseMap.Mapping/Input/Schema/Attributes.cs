namespace NoiseMap.Mapping.Input.Schema;

/// <summary>
/// One feature's values by field, read and checked. An empty field gives the user's --default, or else null.
/// </summary>
internal readonly struct Attributes(FieldChoices choices, object?[] values)
{
    public double? this[NumberField field] => (double?)ValueOf(field);

    public string? this[TextField field] => (string?)ValueOf(field);

    public T? Code<T>(CodeField<T> field)
        where T : struct, Enum => (T?)ValueOf(field);

    /// <summary>The user's --default, whatever the feature holds.</summary>
    public T? DefaultCode<T>(CodeField<T> field)
        where T : struct, Enum => (T?)choices.DefaultFor(field);

    /// <summary>The feature's own value, without any default.</summary>
    public object? Own(Field field) => values[choices.Schema.IndexOf(field)];

    public void Set(Field field, object? value) => values[choices.Schema.IndexOf(field)] = value;

    public Attributes Copy() => new(choices, [.. values]);

    private object? ValueOf(Field field) => Own(field) ?? choices.DefaultFor(field);
}
