using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Section;

/// <summary>What the section job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Draw and tabulate the levels in a vertical plane", "鉛直断面のレベルを図と表にする");

    public static Phrase ExampleSection { get; } =
        new("Across the sample town's main road", "サンプルの町の幹線道路を横切る断面");

    public static Phrase SectionByDayLAeq { get; } =
        new("Section by day (06–22), LAeq", "断面の等価騒音レベル 昼間（6～22時）");

    public static Phrase SectionAtNightLAeq { get; } =
        new("Section at night (22–06), LAeq", "断面の等価騒音レベル 夜間（22～6時）");

    public static Phrase TableHeading(string name) =>
        new(
            $"Day / night in dB, by distance from the edge of {name} and by height",
            $"{name} の道路端からの距離と地上高ごとのレベル（昼間 / 夜間、dB）"
        );

    public static Phrase Start { get; } = new("start ", "始点側");

    public static Phrase End { get; } = new("end   ", "終点側");

    public static Phrase WhereResultsAre(string folder) =>
        new(
            $"section.png, section_night.png and section.csv are in {folder}",
            $"section.png、section_night.png、section.csv は {folder} にあります。"
        );

    public static Phrase VerticalScale(double stretch) =>
        new($"Vertical scale × {stretch}", $"縦の縮尺は横の {stretch} 倍");

    public static Phrase AlongLine { get; } = new("Along the line (m)", "断面の始点からの距離（m）");

    public static InputException BadLine =>
        new("--line must be X1,Y1,X2,Y2.", "--line は X1,Y1,X2,Y2 の形で指定してください。");

    public static InputException LineOutOfReach(string? line, double longestM, string frame) =>
        new(
            $"--line {line} must be 1 to {longestM:N0} m long and within reach of an open road. "
                + $"Give east before north, in {frame} or in degrees.",
            $"--line {line} は長さ 1～{longestM:N0} m で、道路の近くにある必要があります。{frame} または経緯度で、東・北の順に指定してください。"
        );
}
