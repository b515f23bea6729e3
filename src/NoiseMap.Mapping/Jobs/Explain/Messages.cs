using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>What the explain job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } = new("Show the calculation sheet for one point", "1 地点の計算書を作る");

    public static Phrase ExamplePoint { get; } =
        new("A point of the sample town, 4.2 m up", "サンプルの町の 1 地点（地上 4.2 m）");

    public static Phrase StrongestPath(string name, double distanceM) =>
        new($"The strongest path: {name}, {distanceM:F1} m", $"最も寄与の大きい経路: {name}、{distanceM:F1} m");

    public static Phrase AlongPath { get; } = new("Along the path (m)", "水平距離（m）");

    public static Phrase LevelsAtPoint(double x, double y, double heightM, string day, string night, string name) =>
        new(
            $"At {x:F1}, {y:F1}, {heightM} m above the ground: day {day} dB, night {night} dB ({name})\n",
            $"地点 {x:F1}, {y:F1}、地上 {heightM} m: 昼間 {day} dB、夜間 {night} dB（{name}）\n"
        );

    public static Phrase ColumnHeadings { get; } =
        new(
            "  LWA light  heavy   r (m)   free  other  diffr  build ground    air   δ (m)     α     β w2 (m)    "
                + "day  night  share  road, lane, component",
            "   LWA 小型   大型   r (m) 補正前 反射等   回折   建物 地表面   空気   δ (m)     α     β w2 (m)   昼間   夜間 寄与率  道路・車線・成分"
        );

    public static Phrase FurtherLines(int restCount, string restDay, string restNight) =>
        new(
            $"  {restCount} more lines together: day {restDay} dB, night {restNight} dB",
            $"  ほか {restCount} 行の合計: 昼間 {restDay} dB、夜間 {restNight} dB"
        );

    public static Phrase ResidualNoise(string restDay, string restNight) =>
        new(
            $"  residual noise: day {restDay} dB, night {restNight} dB",
            $"  残留騒音: 昼間 {restDay} dB、夜間 {restNight} dB"
        );

    public static Phrase WhereResultsAre(string folder) =>
        new(
            $"\nThe whole sheet, every path, the rays and two pictures are in {folder}, as explain*.",
            $"\n計算書の全体、全経路、音線、図は {folder} の explain* にあります。"
        );

    public static Phrase RelativeLevelAxis { get; } =
        new("Level less the vehicle's sound power (dB)", "パワーレベルに対する相対レベル（dB）");

    public static Phrase LevelOfOneLightVehicle { get; } =
        new("Level of one light vehicle (dB)", "小型車 1 台の騒音レベル（dB）");

    public static Phrase LevelOfOneMotorcycle { get; } =
        new("Level of one motorcycle (dB)", "二輪車 1 台の騒音レベル（dB）");

    public static Phrase LevelOfOneHeavyVehicle { get; } =
        new("Level of one heavy vehicle (dB)", "大型車 1 台の騒音レベル（dB）");

    public static Phrase UnitPatternTitle(string name, int lane) =>
        new($"Unit pattern: {name}, lane {lane}", $"ユニットパターン: {name}、第 {lane} 車線");

    public static Phrase UnitPatternKey { get; } =
        new(
            "Grey: distance alone. Red: with every correction; each dot is a point source.",
            "灰色: 距離減衰のみ　赤: すべての補正後（点は音源位置）"
        );

    public static Phrase AlongRoadFromNearestPoint { get; } =
        new("Along the road from the nearest point (m)", "最近点からの道路延長方向の距離（m）");

    public static InputException BadPoint =>
        new(
            "--at must be X,Y or X,Y,HEIGHT, with the height in metres above the ground.",
            "--at は X,Y または X,Y,地上高（m）の形で指定してください。"
        );

    public static InputException NoRoadHeard(string? at, string frame) =>
        new(
            $"--at {at}: no road is heard there. "
                + $"Give east before north, in {frame} or in degrees, or raise --max-distance.",
            $"--at {at} に届く道路の音がありません。{frame} または経緯度で東・北の順に指定するか、--max-distance を大きくしてください。"
        );

    public static Phrase PartsOfMixedModel(double inViewPct, double rowsPct, double shadowPct) =>
        new(
            $"Of the roads' sound, {inViewPct:F0} % arrives in view (in_view), {rowsPct:F0} % through the rows of "
                + $"buildings (rows), and {shadowPct:F0} % in one building's shadow (shadow).",
            $"道路の音のうち、見通せる音源（in_view）が {inViewPct:F0} %、建物群を抜ける音（rows）が {rowsPct:F0} %、"
                + $"個々の建物の影に届く音（shadow）が {shadowPct:F0} % です。"
        );
}
