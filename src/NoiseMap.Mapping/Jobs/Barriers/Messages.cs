using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>What the barrier job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Design the smallest barrier that meets the standards", "環境基準を満たす最小の遮音壁を設計する");

    public static Phrase ExampleWall { get; } =
        new("A wall of up to 5 m on the north edge of road R1", "道路 R1 の北側に高さ 5 m までの壁を設計する");

    public static Phrase Openings { get; } = new("openings", "開口部");

    public static Phrase SideViewTitle(double areaM2) =>
        new($"Barrier from the side: {areaM2:N0} m²", $"遮音壁の側面図: {areaM2:N0} m²");

    public static Phrase SideViewKey { get; } =
        new(
            "Blue: panels. Grey: openings. Red line: the maximum height. "
                + "Dots are where the standard was exceeded: blue now meets it, purple does not.",
            "青: 遮音壁　灰色: 開口部　赤線: 高さの上限　点: 基準値を超過していた地点（青は達成、紫は未達成）"
        );

    public static Phrase AlongLine { get; } = new("Along the line (m)", "起点からの距離（m）");

    public static Phrase HeightAboveFoot { get; } = new("Height above the wall's foot (m)", "壁の基部からの高さ（m）");

    public static Phrase CurveTitle { get; } = new("Wall area against what it protects", "遮音壁の面積と基準達成数");

    public static Phrase CurveKey(int all) =>
        new(
            $"Blue: designed walls, of which the last is the result. Grey: walls of one height. Red line: "
                + $"all {all:N0}.",
            $"青: 設計した壁（最後の点が設計結果）　灰色: 高さ一定の壁　赤線: 保全対象の総数 {all:N0}"
        );

    public static Phrase WallArea { get; } = new("Wall area (m²)", "遮音壁の面積（m²）");

    public static Phrase MeetingAxis(Phrase what) =>
        new($"Meeting the standard: {what.En}", $"基準を達成する{what.Ja}の数");

    public static Phrase PanelHeights { get; } = new("Panel heights", "遮音壁の高さ");

    public static Phrase PlacesToProtect { get; } = new("Places to protect", "保全対象");

    public static Phrase BarrierDesign { get; } = new("Barrier design", "遮音壁の設計");

    public static Phrase LineOfBarrier { get; } = new("Line of the barrier", "設置線");

    public static Phrase WhatCannotBeProtected { get; } =
        new("What cannot be protected", "遮音壁で達成できない保全対象");

    public static Phrase SideView { get; } = new("Side view", "側面図");

    public static Phrase WhatLessWallWouldProtect { get; } = new("What less wall would protect", "壁の面積と効果");

    public static Phrase SearchAndCauses { get; } =
        new("The search for panel heights, and the causes of an excess", "遮音壁の高さの探索と、超過の理由の分類");

    public static Phrase BarrierLines { get; } = new("barrier lines", "遮音壁の設置線");

    public static Phrase NoBarrierNeeded { get; } =
        new(
            "No barrier is needed: nothing that was chosen exceeds its standard.",
            "保全対象に基準値の超過はなく、遮音壁は不要です。"
        );

    public static Phrase NoBarrierHelps { get; } =
        new(
            "No barrier was designed: none on this line brings any more within the standard.",
            "この設置線では基準を達成できる保全対象が増えないため、遮音壁は設計しませんでした。"
        );

    public static Phrase SizeOfDesign(
        double areaM2,
        double lengthM,
        double lowestM,
        double highestM,
        int builtCount,
        int stepsCount
    ) =>
        new(
            $"The barrier has {areaM2:N0} m²: {lengthM:N0} m long and {lowestM:0.#} to {highestM:0.#} m high, in "
                + $"{builtCount} of {stepsCount} panels.",
            $"遮音壁の面積は {areaM2:N0} m²（延長 {lengthM:N0} m、高さ {lowestM:0.#}～{highestM:0.#} m、"
                + $"{stepsCount} 区間のうち {builtCount} 区間）です。"
        );

    public static Phrase UniformWallNeeds(double heightM, double areaM2) =>
        new(
            $"A wall of one height would need {heightM:0.#} m and {areaM2:N0} m² to do as much.",
            $"高さ一定の壁では、高さ {heightM:0.#} m、面積 {areaM2:N0} m² が必要です。"
        );

    public static Phrase ExceedingBeforeAndAfter(int all, Phrase kind, int beforeAll, int afterAll) =>
        new(
            $"Of {all:N0} {kind.En}, {beforeAll:N0} exceed the standard without it and {afterAll:N0} with it.",
            $"{kind.Ja} {all:N0} 件のうち、基準値超過は壁なしで {beforeAll:N0} 件、壁ありで {afterAll:N0} 件です。"
        );

    public static Phrase CannotBeProtected(int count, Phrase why, string ids) =>
        new($"{count:N0} cannot be protected ({why.En}): {ids}", $"{count:N0} 件は達成できません（{why.Ja}）: {ids}");

    public static Phrase CauseOverTop { get; } =
        new("upper storey: sound comes over the highest wall allowed", "上層階: 上限の高さでも音が壁を越える");

    public static Phrase MaximumHeightIsTooLow { get; } = new("the maximum height is too low", "高さの上限が低い");

    public static Phrase CauseRoundEnds { get; } = new("sound comes round the wall's ends", "壁の端部から音が回り込む");

    public static Phrase SoundComesThroughOpenings { get; } =
        new("sound comes through the openings", "開口部から音が入る");

    public static Phrase CauseOtherRoads { get; } =
        new("other roads, which the wall does not screen", "壁で遮れない他の道路の音");

    public static Phrase CauseViaduct { get; } =
        new("the viaduct's own sound, or that reflected by its underside", "高架構造物音・高架裏面反射音");

    public static Phrase ResidualNoise { get; } = new("residual noise", "残留騒音");

    public static Phrase NotBehindWall { get; } = new("not behind the wall", "壁の背後にない");

    public static Phrase Receivers { get; } = new("receivers", "予測地点");

    public static Phrase Dwellings { get; } = new("dwellings", "住居");

    public static Phrase OtherBuildings { get; } = new("other buildings", "その他の建物");

    public static Phrase ExceedsOnlyWithWall { get; } = new("Exceeds only with the wall", "壁により超過");

    public static Phrase Unprotected { get; } = new("Cannot be protected", "達成できない");

    public static Phrase NoStandardOrNoLevel { get; } = new("No standard or no level", "基準値またはレベルなし");

    public static Phrase MeetsWithoutWall { get; } = new("Meets without the wall", "壁がなくても達成");

    public static Phrase ProtectedByWall { get; } = new("Protected by the wall", "壁により達成");

    public static Phrase AreaAgainstProtection { get; } = new("Area against protection", "遮音壁の面積と基準達成数");

    public static Phrase AreasToProtect { get; } = new("areas to protect", "保全対象の範囲");

    public static NoticeKind BarrierMaxHeightAssumed { get; } =
        NoticeKind.Assumption(
            "barrier_max_height_assumed",
            $"Without --max-height, no panel is higher than {BarrierSettings.UsualMaxHeightM} m.",
            $"--max-height の指定がないため、高さの上限を {BarrierSettings.UsualMaxHeightM} m としました。"
        );

    public static NoticeKind BarrierHasGaps { get; } =
        NoticeKind.Assumption(
            "barrier_has_gaps",
            "The least area leaves gaps between panels. Sound that bends sideways round an edge is not "
                + "computed, so short pieces do less than shown. --min-height gives an unbroken wall.",
            "面積を最小にした結果、壁に切れ目があります。側方の回折は計算していないため、短い壁の効果は計算値より小さくなります。--min-height で連続した壁にできます。"
        );

    public static NoticeKind BarrierMakesWorse { get; } =
        NoticeKind.Warning(
            "barrier_makes_worse",
            "Some places meet the standard without the barrier but not with it: "
                + "it reflects sound, or moves a building's loudest point to where the limit is lower.",
            "壁がなければ基準を達成し、壁があると超過する保全対象があります。反射、または建物の最大点が基準値の低い場所へ移ることによります。"
        );

    public static NoticeKind BarrierWithCalibration { get; } =
        NoticeKind.Assumption(
            "barrier_with_calibration",
            "The roads were calibrated without the new barrier. To check it, add it in a scenario "
                + "(add_barriers): with --barriers the roads would be calibrated behind it.",
            "実測値による補正は新設の壁がない状態で行いました。確認にはシナリオの add_barriers を使ってください。--barriers では壁のある状態で補正されます。"
        );

    public static NoticeKind BarrierOpenAtStreets { get; } =
        NoticeKind.Assumption(
            "barrier_open_at_streets",
            "The barrier is left open where other roads join or cross the road's edge.",
            "他の道路が接続・交差する箇所は開口部としました。"
        );

    public static NoticeKind BarrierCrossesRoad { get; } =
        NoticeKind.Warning(
            "barrier_crosses_road",
            "The barrier's line runs over a carriageway. Move it, or leave the road free with --openings.",
            "遮音壁の設置線が車道にかかっています。線を動かすか、--openings で開口部を指定してください。"
        );

    public static NoticeKind BarrierCrossesBuilding { get; } =
        NoticeKind.Warning(
            "barrier_crosses_building",
            "The barrier's line runs through buildings. Move it, or leave them out with --openings.",
            "遮音壁の設置線が建物にかかっています。線を動かすか、--openings で開口部を指定してください。"
        );

    public static NoticeKind BarrierUnderViaduct { get; } =
        NoticeKind.Warning(
            "barrier_under_viaduct",
            "The barrier's line follows a viaduct but stands on the ground. "
                + "For a wall on the deck, use --road and --side, or give the line a base_m.",
            "遮音壁の設置線は高架に沿っていますが、地上に立つものとして計算しました。高架上の壁は --road と --side で指定するか、線に base_m を入力してください。"
        );

    public static NoticeKind OpeningMissesBarrier { get; } =
        NoticeKind.Warning(
            "opening_misses_barrier",
            "Some areas given as openings do not cover the barrier's line, and open nothing.",
            "遮音壁の設置線にかからない開口部の範囲があります。"
        );

    public static NoticeKind BarrierOnExistingWall { get; } =
        NoticeKind.Assumption(
            "barrier_on_existing_wall",
            "A wall already stands on the line, and stays. "
                + "The panels' heights and area count from the foot, not from that wall's top.",
            "設置線上には既設の壁があり、残したまま計算しています。高さと面積は既設の壁の天端ではなく基部からの値です。"
        );

    public static NoticeKind BarrierDwellingsChosen { get; } =
        NoticeKind.Assumption(
            "barrier_dwellings_chosen",
            "The barrier is for the assessed dwellings behind its line and between its ends. "
                + "Choose others with --protect.",
            "設置線の背後で両端の間にある評価対象の住居を保全対象としました。--protect で変更できます。"
        );

    public static NoticeKind BarrierForReceiversOnly { get; } =
        NoticeKind.Assumption(
            "barrier_for_receivers_only",
            "The barrier is for the listed receivers, not for the dwellings. Use --protect dwellings for those.",
            "予測地点を保全対象とし、住居は対象としていません。住居には --protect dwellings を指定してください。"
        );

    public static InputException BadOpening(string text, double lengthM) =>
        new(
            $"--openings: \"{text}\" must be FROM-TO in metres from the start of the line, which is "
                + $"{lengthM:0.#} m long, such as 120-126.",
            $"--openings: 「{text}」は使えません。起点からの距離（全長 {lengthM:0.#} m）を 120-126 のように指定してください。"
        );

    public static InputException LineNotGiven =>
        new(
            "Say where the barrier stands with either --along (a file of lines, or X1,Y1,X2,Y2) or --road (an "
                + "id or a name) with --side.",
            "遮音壁の位置を、--along（線のファイルまたは X1,Y1,X2,Y2）か、--road（ID または名称）と --side のどちらか一方で指定してください。"
        );

    public static InputException LineTooLong(double lengthM, double longestM, int mostPanels) =>
        new(
            $"The barrier's line is {lengthM:N0} m long, past the limit of {longestM:N0} m and {mostPanels:N0} "
                + $"panels. Design it in parts, or use a longer --panel.",
            $"遮音壁の設置線の長さ {lengthM:N0} m は、上限（{longestM:N0} m、{mostPanels:N0} 区間）を超えます。分けて設計するか、--panel を長くしてください。"
        );

    public static InputException NothingLeftOfLine =>
        new(
            "Nothing is left of the barrier's line. Lengthen it, or shorten its --openings.",
            "遮音壁を設置できる区間がありません。設置線を長くするか、--openings を短くしてください。"
        );

    public static InputException BadAlong(string text) =>
        new(
            $"--along {text} must be X1,Y1,X2,Y2, and may go on with further pairs.",
            $"--along {text}: X1,Y1,X2,Y2,… の形で 2 点以上を指定してください。"
        );

    public static InputException AlongOutOfReach(string text, string frame) =>
        new(
            $"--along {text} must have a length, and lie within reach of a road. "
                + $"Give east before north, in {frame} or in degrees.",
            $"--along {text} は長さがあり、道路の近くにある必要があります。{frame} または経緯度で、東・北の順に指定してください。"
        );

    public static InputException NoLineInFile(Origin origin) =>
        new(
            origin,
            "it holds no line. Draw the barrier's place as a line.",
            "線がありません。遮音壁の位置を線で描いてください。"
        );

    public static InputException UnknownRoad(string text, string known) =>
        new(
            $"--road: no road with traffic in the open air has the id or name \"{text}\". The busiest are {known}.",
            $"--road: ID または名称が「{text}」の道路（交通量があり、トンネルでないもの）がありません。交通量の多い道路は {known} です。"
        );

    public static InputException UnknownTarget(string unknown) =>
        new(
            $"--protect: \"{unknown}\" is no file, and the id of no receiver or building. "
                + $"Give receivers, dwellings, ids, or a file of polygons.",
            $"--protect: 「{unknown}」というファイルも、その ID の予測地点・建物もありません。receivers、dwellings、ID、または面のファイルを指定してください。"
        );

    public static InputException TooManyTargets(int count, int mostTargets) =>
        new(
            $"{count:N0} receivers and buildings are to be protected, past the limit of {mostTargets:N0}. "
                + $"Choose fewer with --protect.",
            $"保全対象が {count:N0} 件あり、上限の {mostTargets:N0} 件を超えます。--protect で絞ってください。"
        );

    public static InputException NothingToProtect =>
        new(
            "There is nothing to protect. Give --receivers, or --buildings with dwellings behind the line, or "
                + "name some with --protect.",
            "保全対象がありません。--receivers を指定するか、設置線の背後に住居のある --buildings を指定するか、--protect で対象を指定してください。"
        );
}
