using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Input.Wind;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Studies;

/// <summary>The wind and the working hours, for <c>air</c> and <c>dust</c>.</summary>
public sealed record WindSettings
{
    /// <summary>Frequency tables, or the Japan Meteorological Agency's downloads of one station's hourly wind.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Where the speeds were measured. Null is 1 m for a table and 10 m for observations.</summary>
    public double? HeightM { get; init; }

    /// <summary>Of the power law. Null is 1/5, as for suburbs.</summary>
    public double? Exponent { get; init; }

    public int WorkFromHour { get => Working.FromHour; init => Working = Working with { FromHour = value }; }

    public int WorkToHour { get => Working.ToHour; init => Working = Working with { ToHour = value }; }

    public double WorkDaysPerMonth { get => Working.DaysPerMonth; init => Working = Working with { DaysPerMonth = value }; }

    internal WorkingTime Working { get; init; } = new();

    /// <summary>The commands that read the wind.</summary>
    internal static IReadOnlyList<string> Commands { get; } = ["air", "dust", "check"];

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        Setting.Files("wind", new("Wind: a frequency table, or a year of the Japan Meteorological Agency's hourly observations", "風（風向別出現頻度の表、または気象庁の時別値 1 年分）"),
            (s, paths) => s with { Wind = s.Wind with { Files = paths } }, s => s.Wind.Files) with { Commands = Commands },
        new("wind-height", "METRES", new("Height of the wind speeds above the ground (1 for a table, 10 for observations)", "風速の地上高（表は 1、時別値は 10）"),
            (s, given) => s with { Wind = s.Wind with { HeightM = given.Number(given.Text, Unit.Metres) } }, s => s.Wind.HeightM) { Commands = ["air", "check"] },
        new("wind-exponent", "P", new("Exponent of the power law for wind speed with height, as a number or a fraction (1/5, for suburbs)", "風速の高さ補正のべき指数。分数も可（1/5、郊外）"),
            (s, given) => s with { Wind = s.Wind with { Exponent = Fraction(given) } }, s => s.Wind.Exponent) { Commands = ["air", "check"] },
        new("work-hours", "FROM-TO", new("Hours of the clock in which the works run (8-18)", "工事の時間帯（8-18）"),
            (s, given) => s with { Wind = s.Wind.WithHours(given) }, s => InvariantText.Of($"{s.Wind.WorkFromHour}-{s.Wind.WorkToHour}")) { Commands = Commands },
        new("work-days", "DAYS", new("Working days in a month (25)", "月間の工事日数（25）"),
            (s, given) => s with { Wind = s.Wind with { WorkDaysPerMonth = given.Number(given.Text, Unit.None) } }, s => s.Wind.WorkDaysPerMonth) { Commands = Commands },
    ];

    internal WindOptions ToOptions() => new(HeightM, Exponent, Working);

    internal void Validate()
    {
        Setting.RequireRange("wind-height", HeightM ?? 1, 1, WindOptions.MostHeightM);
        Setting.RequireRange("wind-exponent", Exponent ?? 0, 0, 1);
        Setting.RequireRange("work-hours", WorkFromHour, 0, 24);
        Setting.RequireRange("work-hours", WorkToHour, 0, 24);
        Setting.RequireRange("work-days", WorkDaysPerMonth, 1, 31);
    }

    private static double Fraction(Given given) => Spellings.Fold(given.Text).Split('/') is [var above, var below]
        ? given.Number(above.Trim(), Unit.None) / given.Number(below.Trim(), Unit.None) : given.Number(given.Text, Unit.None);

    private WindSettings WithHours(Given given) => WindWords.Span(given.Text) is var (from, to) && from != to ? this with { WorkFromHour = from, WorkToHour = to }
        : throw given.Invalid(given.Text, new("two whole hours such as 8-18, 22-6 or 0-24", "8-18、22-6、0-24 のような正時の範囲"));
}
