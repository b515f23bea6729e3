using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>What the construction job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new(
            "Compute the noise of construction machines and works traffic",
            "建設機械の稼働と工事用車両の運行による騒音を予測する"
        );

    public static Phrase ExampleMap { get; } =
        new("A map, and the levels at the site boundary", "地図と敷地境界のレベルを求める");

    public static Phrase ConstructionNoise { get; } = new("Construction noise", "工事騒音");

    public static Phrase LevelOfPhase(string symbol, string phase) => new($"{symbol}, {phase}", $"{symbol}（{phase}）");

    public static Phrase LevelOfLoudestPhase(string symbol) =>
        new($"{symbol}, loudest phase", $"{symbol}（全工程の最大）");

    public static Phrase WorksTrafficByDay { get; } = new("Works traffic, by day", "工事用車両（昼間）");

    public static Phrase WorksTraffic { get; } = new("Works traffic", "工事用車両の経路");

    public static Phrase OtherRoad { get; } = new("Other road", "その他の道路");

    public static Phrase Roads { get; } = new("Roads", "道路");

    public static Phrase Fence { get; } = new("Fence", "仮囲い");

    public static Phrase PermanentBarrier { get; } = new("Permanent barrier", "常設の壁");

    public static Phrase FencesAndBarriers { get; } = new("Fences and barriers", "仮囲い・遮音壁");

    public static Phrase LoudestAtReceivers(double loudestDb, string id) =>
        new(
            $"Machines at the receivers: LA5 up to {loudestDb:F1} dB, at {id}.",
            $"予測地点の建設機械騒音: LA5 は最大 {loudestDb:F1} dB（{id}）。"
        );

    public static Phrase QuietAtReceivers(Phrase level) =>
        new(
            $"Machines at the receivers: LA5 is {level.En} at each.",
            $"予測地点の建設機械騒音: LA5 はすべて {level.Ja}。"
        );

    public static Phrase RiseByDay(double db) =>
        new($"it adds up to {db:F1} dB by day; ", $"昼間の増分は最大 {db:F1} dB。");

    public static Phrase WorksTrafficVerdict(Phrase rise, int levelsCount, int over, int overRequest) =>
        new(
            $"Works traffic: {rise.En}of {levelsCount:N0} receivers, {over:N0} exceed the standard and "
                + $"{overRequest:N0} the request limit.",
            $"工事用車両: {rise.Ja}予測地点 {levelsCount:N0} 点のうち、環境基準の超過は {over:N0} 点、要請限度の超過は {overRequest:N0} 点。"
        );

    public static Phrase CountsAndFrame(int machines, int phases, CoordinateSystem frame) =>
        new(
            $"Machines: {machines:N0}; phases: {phases}; frame: {frame}",
            $"建設機械 {machines:N0} 件、工程 {phases}、座標系 {frame}"
        );

    public static Phrase BoundaryMethod { get; } =
        new(
            "All machines of a phase work at once, each at the point of its work area nearest the boundary. "
                + "A level is rounded to a whole decibel before it is judged.",
            "各工程の建設機械が、作業範囲のうち敷地境界に最も近い位置で同時に稼働する場合の値です。整数に丸めて規制基準と比較します。"
        );

    public static Phrase MachineFormula { get; } =
        new(
            "LAeff = LWAeff − 8 − 20 lg r + ΔLd, and LA5 = LAeff + ΔL. The ground and the air take nothing off. "
                + "A level at the boundary is that of the machine alone.",
            "LAeff = LWAeff − 8 − 20 lg r + ΔLd、LA5 = LAeff + ΔL。地表面と空気による減衰は見込みません。敷地境界の値は、その建設機械が単独で稼働する場合のものです。"
        );

    public static Phrase MachinesAtReceivers { get; } = new("Machines at the receivers", "建設機械の稼働（予測地点）");

    public static Phrase WorksTrafficLAeqByDay { get; } =
        new("Works traffic, LAeq by day (06–22)", "工事用車両の運行（昼間 6～22 時の LAeq）");

    public static Phrase SpreadingFromMachines { get; } = new("spreading from machines", "建設機械の距離減衰");

    public static Phrase UnitPowers { get; } = new("sound power and ΔL of units", "ユニットのパワーレベルと ΔL");

    public static Phrase SumOfUnitsLa5 { get; } = new("sum of the units' LA5", "複数ユニットの LA5 の合成");

    public static Phrase DiffractionOfConstructionNoise { get; } =
        new("diffraction of construction noise", "建設機械騒音の回折");

    public static Phrase SoundRoundScreens { get; } = new("sound round the ends of screens", "遮蔽物の側方回折");

    public static Phrase SoundThroughFences { get; } = new("sound through fences", "仮囲いの透過音");

    public static Phrase IncreaseByWorksTraffic { get; } = new("increase by works traffic", "工事用車両による増分");

    public static Phrase OfRoads(Phrase name) => new($"roads: {name.En}", $"道路: {name.Ja}");

    public static Phrase LevelMeets(Phrase la5) => new($"{la5.En} (meets)", $"{la5.Ja}（基準値以下）");

    public static Phrase LevelExceeds(Phrase la5) => new($"{la5.En} (EXCEEDS)", $"{la5.Ja}（基準値超過）");

    public static Phrase BoundaryInPhase(string name) => new($"Site boundary, {name}", $"敷地境界（{name}）");

    public static Phrase SiteBoundary { get; } = new("Site boundary", "敷地境界");

    public static Phrase NoMachineInReach(Phrase head) =>
        new($"{head.En}: no machine is in reach.", $"{head.Ja}: 計算距離内に建設機械がありません。");

    public static Phrase BeforeAndAfterFence(Phrase judged, Phrase afterJudged) =>
        new(
            $"{judged.En} before the fence and {afterJudged.En} after it",
            $"仮囲いなしで {judged.Ja}、仮囲いありで {afterJudged.Ja}"
        );

    public static Phrase BoundaryVerdict(Phrase head, Phrase levels, int limitDb) =>
        new(
            $"{head.En}: LA5 {levels.En}, against {limitDb} dB.",
            $"{head.Ja}: LA5 は{levels.Ja}。規制基準は {limitDb} dB。"
        );

    public static Phrase BoundaryTitle { get; } = new("Loudest on the boundary", "敷地境界の最大地点");

    public static Phrase Machines { get; } = new("Machines", "建設機械");

    public static Phrase Excavation { get; } = new("Excavation", "土砂掘削");

    public static Phrase Embankment { get; } = new("Embankment", "盛土（路体、路床）");

    public static Phrase ShapingFillSlope { get; } = new("Shaping a fill's slope", "法面整形（盛土部）");

    public static Phrase ShapingCutSlope { get; } = new("Shaping a cut's slope", "法面整形（掘削部）");

    public static Phrase ConcretePump { get; } = new("Concrete pump", "コンクリートポンプ車を利用したコンクリート工");

    public static Phrase DownHoleHammer { get; } = new("Down-the-hole hammer", "ダウンザホールハンマ工");

    public static Phrase ErectingSteelBridge { get; } = new("Erecting a steel bridge", "鋼橋架設");

    public static Phrase AsphaltPaving { get; } = new("Asphalt paving", "表層・基層");

    public static Phrase BeforeFence { get; } = new("Before the fence", "仮囲いなし");

    public static Phrase AfterFence { get; } = new("After the fence", "仮囲いあり");

    public static NoticeKind MachineOnBoundary { get; } =
        NoticeKind.Warning(
            "machine_on_boundary",
            "A machine or its work area comes within 1 m of the site boundary, and is computed at 1 m. "
                + "Draw a work area where the machine's centre can be.",
            "敷地境界から 1 m 以内の建設機械・作業範囲は、距離 1 m として計算しました。作業範囲は機械の中心が動く範囲として描いてください。"
        );

    public static NoticeKind BoundaryNotGiven { get; } =
        NoticeKind.Assumption(
            "boundary_not_given",
            "Without --boundary, nothing is judged against the limit at the site boundary.",
            "--boundary の指定がないため、敷地境界の規制基準との比較は行っていません。"
        );

    public static NoticeKind WorksTrafficWithoutReceivers { get; } =
        NoticeKind.Warning(
            "works_traffic_without_receivers",
            "Works traffic is judged at receivers, and there are none. Give --receivers.",
            "予測地点がないため、工事用車両の騒音は評価していません。--receivers を指定してください。"
        );

    public static NoticeKind ReceiverInBuildingScreened { get; } =
        NoticeKind.Warning(
            "receiver_in_building_screened",
            "A receiver lies inside a building, which screens it from the machines. Move it in front of the wall.",
            "建物の内部にある予測地点は、その建物で遮蔽されます。壁の外に移してください。"
        );

    public static NoticeKind MachineSoundRoundEnds { get; } =
        NoticeKind.Assumption(
            "machine_sound_round_ends",
            "The machines' sound bends over walls, fences and buildings and round their ends, and nothing reflects it. "
                + "--over-top-only leaves out the way round.",
            "建設機械の音は、壁・仮囲い・建物の上方回折と側方回折を計算し、反射は含みません。上方回折のみとするには --over-top-only を指定してください。"
        );

    public static NoticeKind MachineShadowsOverRoofs { get; } =
        NoticeKind.Assumption(
            "machine_shadows_over_roofs",
            "The machines' sound bends over each building, not round it, and nothing reflects it, so deep "
                + "shadows come out too quiet. --building-model none is the cautious case.",
            "建設機械の音は建物の上方回折のみを計算し、側方回折と反射を含まないため、深い影では過小な値になります。安全側の予測には --building-model none を指定してください。"
        );

    public static NoticeKind WorksTrafficWithoutMeasurement { get; } =
        NoticeKind.Assumption(
            "works_traffic_without_measurement",
            "At receivers without measured_day, works traffic is added to the model's level of the existing traffic.",
            "measured_day のない予測地点では、現況交通の計算値に工事用車両を加えました。"
        );

    public static NoticeKind MeasuredFarAboveModel { get; } =
        NoticeKind.Warning(
            "measured_far_above_model",
            "The measured level is more than 10 dB above that of the existing traffic, so it is mostly other "
                + "noise, and raising all of it overstates the works traffic. Check the roads' traffic.",
            "実測値が現況交通の計算値を 10 dB 以上上回っています。道路以外の音が主であれば、工事用車両による増分は過大になります。交通量を確認してください。"
        );

    public static NoticeKind WorksTrafficZoneAssumed { get; } =
        NoticeKind.Assumption(
            "works_traffic_zone_assumed",
            "Receivers outside every zone are judged as in zone B. Give --zones.",
            "地域類型のない予測地点は B 類型として評価しました。--zones で指定できます。"
        );

    public static InputException BoundaryOutOfReach(Origin origin, double reachM) =>
        new(
            origin,
            $"the boundary is more than {reachM:N0} m from every machine. "
                + $"Check that both cover the same place, or raise --max-distance.",
            $"敷地境界がどの建設機械からも {reachM:N0} m 以上離れています。位置を確認するか、--max-distance を大きくしてください。"
        );

    public static InputException NothingToCompute =>
        new(
            "There is nothing to compute. Give a --grid above 0, --boundary, or --receivers with some points.",
            "計算する対象がありません。--grid に正の値を指定するか、--boundary または --receivers を指定してください。"
        );

    public static InputException NoSources =>
        new(
            "No machines or roads were given. Name a file with --machines, roads that have works_vpd with "
                + "--roads, or a project file.",
            "建設機械も道路も指定されていません。--machines、works_vpd のある --roads、またはプロジェクトファイルを指定してください。"
        );
}
