using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Section;

/// <summary>The options of section alone.</summary>
internal static class SectionOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        new(
            "line",
            "X1,Y1,X2,Y2",
            new("The line of the section", "断面の位置"),
            (s, given) => s with { Line = string.Join(',', given.Values) },
            s => s.Line
        ),
        new(
            "average-along",
            "METRES",
            new(
                "Average the section's table along this length, parallel to the road (0)",
                "断面の表を、道路に平行なこの長さの区間で平均する（0）"
            ),
            (s, given) => s with { AverageAlongM = given.Number(given.Text, Unit.Metres) },
            s => s.AverageAlongM
        )
        {
            Range = (0, 2000),
        },
    ];
}
