using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Input.Wind;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>
/// The options that the jobs about construction works and air share: the site boundary, the wind and the working hours.
/// </summary>
internal static class WorksRows
{
    private static readonly string[] WindJobs = ["air", "dust", "check"];

    public static IReadOnlyList<Setting> All { get; } =
    [
        Files(
            "boundary",
            new("The construction site's boundary, as lines or polygons", "工事の敷地境界（線または面）"),
            (s, paths) => s with { Construction = s.Construction with { Boundary = paths } },
            s => s.Construction.Boundary
        ) with
        {
            Jobs = ["construction", "air", "dust", "check"],
            Listed = new(HelpTopic.InputFiles, 11),
        },
        Files(
            "wind",
            new(
                "Wind: a frequency table, or a year of the Japan Meteorological Agency's hourly observations",
                "風（風向別出現頻度の表、または気象庁の時別値 1 年分）"
            ),
            (s, paths) => s with { Wind = s.Wind with { Files = paths } },
            s => s.Wind.Files
        ) with
        {
            Jobs = WindJobs,
            Listed = new(HelpTopic.InputFiles, 12),
        },
        new(
            "wind-height",
            "METRES",
            new(
                "Height of the wind speeds above the ground (1 for a table, 10 for observations)",
                "風速の地上高（表は 1、時別値は 10）"
            ),
            (s, given) => s with { Wind = s.Wind with { HeightM = given.Number(given.Text, Unit.Metres) } },
            s => s.Wind.HeightM
        )
        {
            Jobs = ["air", "check"],
        },
        new(
            "wind-exponent",
            "P",
            new(
                "Exponent of the power law for wind speed with height, as a number or a fraction (1/5, for suburbs)",
                "風速の高さ補正のべき指数。分数も可（1/5、郊外）"
            ),
            (s, given) => s with { Wind = s.Wind with { Exponent = Fraction(given) } },
            s => s.Wind.Exponent
        )
        {
            Jobs = ["air", "check"],
        },
        new(
            "work-hours",
            "FROM-TO",
            new("Hours of the clock in which the works run (8-18)", "工事の時間帯（8-18）"),
            (s, given) => s with { Wind = WithHours(s.Wind, given) },
            s => InvariantText.Of($"{s.Wind.WorkFromHour}-{s.Wind.WorkToHour}")
        )
        {
            Jobs = WindJobs,
        },
        new(
            "work-days",
            "DAYS",
            new("Working days in a month (25)", "月間の工事日数（25）"),
            (s, given) => s with { Wind = s.Wind with { WorkDaysPerMonth = given.Number(given.Text, Unit.None) } },
            s => s.Wind.WorkDaysPerMonth
        )
        {
            Jobs = WindJobs,
        },
    ];

    /// <exception cref="InputException">A value is out of range.</exception>
    public static WindOptions ToOptions(this WindSettings wind)
    {
        RequireRange("wind-height", wind.HeightM ?? 1, 1, WindOptions.MostHeightM);
        RequireRange("wind-exponent", wind.Exponent ?? 0, 0, 1);
        RequireRange("work-hours", wind.WorkFromHour, 0, 24);
        RequireRange("work-hours", wind.WorkToHour, 0, 24);
        RequireRange("work-days", wind.WorkDaysPerMonth, 1, 31);
        return new WindOptions(wind.HeightM, wind.Exponent, wind.Working);
    }

    private static double Fraction(Given given)
    {
        if (Spellings.Fold(given.Text).Split('/') is [var above, var below])
            return given.Number(above.Trim(), Unit.None) / given.Number(below.Trim(), Unit.None);
        return given.Number(given.Text, Unit.None);
    }

    private static WindSettings WithHours(WindSettings wind, Given given)
    {
        if (WindWords.Span(given.Text) is not { } hours || hours.From == hours.To)
            throw given.Invalid(
                given.Text,
                new("two whole hours such as 8-18, 22-6 or 0-24", "8-18、22-6、0-24 のような正時の範囲")
            );
        return wind with { WorkFromHour = hours.From, WorkToHour = hours.To };
    }
}
