using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Studies;

/// <summary>The wind and the working hours, for <c>air</c> and <c>dust</c>.</summary>
public sealed record WindSettings
{
    /// <summary>
    /// Frequency tables, or the Japan Meteorological Agency's downloads of one station's hourly wind.
    /// </summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Where the speeds were measured. Null is 1 m for a table and 10 m for observations.</summary>
    public double? HeightM { get; init; }

    /// <summary>Of the power law. Null is 1/5, as for suburbs.</summary>
    public double? Exponent { get; init; }

    public int WorkFromHour
    {
        get => Working.FromHour;
        init => Working = Working with { FromHour = value };
    }

    public int WorkToHour
    {
        get => Working.ToHour;
        init => Working = Working with { ToHour = value };
    }

    public double WorkDaysPerMonth
    {
        get => Working.DaysPerMonth;
        init => Working = Working with { DaysPerMonth = value };
    }

    internal WorkingTime Working { get; init; } = new();
}
