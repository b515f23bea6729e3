using System.Globalization;

namespace NoiseMap.Mapping.Results;

/// <summary>A number and the decimals to show of it. Null is an empty cell.</summary>
internal readonly record struct Figure(double? Value, int Decimals)
{
    /// <summary>Whether it is a computed level, which a page shows as <see cref="ShownLevel"/> says.</summary>
    public bool IsLevel { get; private init; }

    public double? Rounded => Value is { } value ? Round(value, Decimals, MidpointRounding.AwayFromZero) + 0.0 : null;

    /// <summary>The number in a table's cell, as it is written.</summary>
    public static double? NumberIn(object? cell) =>
        cell switch
        {
            Figure figure => figure.Rounded,
            int count => count,
            _ => cell as double?,
        };

    /// <summary>A difference or a measurement.</summary>
    public static Figure Db(double? valueDb) => new(valueDb, 2);

    public static Figure Level(double? levelDb) => new(levelDb, 2) { IsLevel = true };

    public override string ToString() => Rounded?.ToString("F" + Decimals, CultureInfo.InvariantCulture) ?? "";
}
