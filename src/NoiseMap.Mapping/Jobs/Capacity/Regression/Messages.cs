using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>What the capacity job says of the published regression, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase StandardMedianLevelL50 { get; } =
        new("Standard, median level L50 (dB)", "基準値 中央値 L50（dB）");

    public static Phrase LeqThatGoesWithIt { get; } = new("Leq that goes with it (dB)", "対応する Leq（dB）");

    public static Phrase Speed { get; } = new("Speed (km/h)", "走行速度（km/h）");

    public static Phrase DistanceDFromSourceLine { get; } =
        new("Distance D from the source line (m)", "音源からの距離 D（m）");

    public static Phrase DistanceFromKerb { get; } = new("Distance from the kerb (m)", "車道端からの距離（m）");

    public static Phrase Height { get; } = new("Height (m)", "地上高（m）");

    public static Phrase PathDifferenceOverWall { get; } =
        new("Path difference over the wall (m)", "壁による行路差（m）");

    public static Phrase QuieterByDistance { get; } = new("Quieter by distance (dB)", "距離による減音 ΔfD（dB）");

    public static Phrase LouderBySpeed { get; } = new("Louder by speed (dB)", "速度による増加 Δfvs（dB）");

    public static Phrase QuieterByWall { get; } = new("Quieter by the wall (dB)", "壁による減音（dB）");

    public static Phrase QuieterByOtherMeasures { get; } =
        new("Quieter by other measures (dB)", "その他の対策による減音（dB）");

    public static Phrase QuieterInAll { get; } = new("Quieter in all (dB)", "補正値の合計 ΔR（dB）");

    public static Phrase BaseCapacity { get; } =
        new("Base capacity at 65 dB, 6 m, 40 km/h (pcu/h)", "基本の容量 65 dB・6 m・40 km/h（pcu/h）");

    public static Phrase FactorForDistance { get; } = new("Factor for distance", "距離の補正係数");

    public static Phrase FactorForSpeedC1 { get; } = new("Factor for speed, C1", "速度の補正係数 C1");

    public static Phrase FactorForStandardC2 { get; } = new("Factor for the standard, C2", "基準値の補正係数 C2");

    public static Phrase FactorForWall { get; } = new("Factor for the wall", "壁の補正係数");

    public static Phrase FactorForOtherMeasures { get; } = new("Factor for other measures", "その他の対策の補正係数");

    public static Phrase Capacity { get; } = new("Capacity (pcu/h)", "騒音環境容量（pcu/h）");

    public static Phrase CapacityInVehicles(double heavyPct) =>
        new($"Capacity with {heavyPct} % heavy (vehicles/h)", $"大型車混入率 {heavyPct} % での容量（台/時）");

    public static Phrase FlowToNoiseFactor { get; } =
        new("Factor from pcu of flow to pcu of noise, C3", "交通流から騒音の pcu への換算係数 C3");

    public static Phrase TrafficInPcuOfNoise { get; } =
        new("The traffic, in pcu of noise (pcu/h)", "騒音に関する乗用車換算交通量（pcu/h）");

    public static Phrase Excess { get; } = new("Excess (dB)", "超過量（dB）");

    public static Phrase RegressionAndItsCorrections { get; } =
        new("the regression and its corrections", "回帰式と補正");

    public static Phrase WallCurveAndSpectra { get; } =
        new("the wall's curve and the spectra", "壁の減音量の式とスペクトル");

    public static Phrase ReadingOfEquations { get; } =
        new("the reading of equations 8 and 10", "式 8 と式 10 の読み方");

    public static Phrase LaneAndPcuDefaults { get; } =
        new("the defaults of the lanes' places and of E_T", "車線の位置と E_T の既定値");

    public static Phrase CapacityOfCrossSection { get; } = new("Capacity of a cross-section", "断面の騒音環境容量");

    public static Phrase Basis { get; } =
        new("The regression of Watanabe and Honda, for L50", "渡辺・本田の回帰式（L50）");

    public static Phrase SpeedAssumed(double speedKmh) =>
        new(
            $"The speed is the paper's base, {speedKmh} km/h. Set --speed.",
            $"速度は論文の基本条件の {speedKmh} km/h としました。--speed で指定できます。"
        );

    public static Phrase StandardAssumed(double standardL50Db) =>
        new(
            $"The standard is L50 {standardL50Db} dB, the old one of area B by day. Set --standard or --time-of-day.",
            $"基準値は旧 B 地域の昼間の L50 {standardL50Db} dB としました。--standard または --time-of-day で指定できます。"
        );

    public static Phrase PlaceAssumed(double? fromKerbM) =>
        new(
            $"The point is at the footway's edge, {fromKerbM} m from the kerb. Set --from-kerb or --distance.",
            $"予測地点は歩道端（車道端から {fromKerbM} m）としました。--from-kerb または --distance で指定できます。"
        );

    public static Phrase HeightAssumed(double heightM) =>
        new(
            $"The point is at the usual height, {heightM} m. --height sets another.",
            $"予測地点の地上高は {heightM} m としました。--height で指定できます。"
        );

    public static Phrase FirstHeightTaken(double heightM) =>
        new(
            $"The point is at the first height, {heightM} m. The tables have all of them.",
            $"予測地点の地上高は最初の {heightM} m としました。表にはすべての高さを示します。"
        );

    public static Phrase SectionAssumed(int lanes, double carriagewayM, double nearestLaneM) =>
        new(
            $"The section has {lanes} lanes in {carriagewayM} m, the nearest centred {nearestLaneM:0.###} m from "
                + $"the kerb. Set --lanes, --carriageway and --nearest-lane.",
            $"断面は {lanes} 車線、車道部 {carriagewayM} m、最も近い車線の中心は車道端から {nearestLaneM:0.###} "
                + $"m としました。--lanes、--carriageway、--nearest-lane で指定できます。"
        );

    public static Phrase VolumeAssumed(double volume) =>
        new(
            $"Walls are compared for the paper's example, {volume:N0} pcu/h. "
                + $"Set --volume or --volume-pcu to judge your own traffic.",
            $"壁の比較には論文の適用例の {volume:N0} pcu/h を使いました。実際の交通量は --volume または --volume-pcu で指定できます。"
        );

    public static Phrase HeavyShareAssumed(double heavyPct) =>
        new(
            $"Heavy vehicles are {heavyPct} %, as in the paper's examples. Set --heavy-pct.",
            $"大型車混入率は論文の適用例の {heavyPct} % としました。--heavy-pct で指定できます。"
        );

    public static Phrase NoisePcuAssumed(double heavyNoisePcu) =>
        new(
            $"A heavy vehicle is as loud as {heavyNoisePcu} cars, as under the vehicle limits of 1986. "
                + $"Set --heavy-noise-pcu.",
            $"騒音に関する大型車の換算係数は昭和 61 年規制の {heavyNoisePcu} としました。--heavy-noise-pcu で指定できます。"
        );

    public static Phrase FlowPcuAssumed(double heavyFlowPcu) =>
        new(
            $"In traffic flow a heavy vehicle counts as {heavyFlowPcu} cars, fitted to the paper's example. "
                + $"Set --heavy-flow-pcu.",
            $"交通容量に関する大型車の換算係数は、論文の適用例から逆算した {heavyFlowPcu} としました。--heavy-flow-pcu で指定できます。"
        );

    public static Phrase SpectrumAssumed { get; } =
        new(
            "The wall screens the spectrum of light vehicles, as in the paper's figures. "
                + "It does less for heavy ones: set --wall-spectrum.",
            "壁の減音量は論文の図と同じく小型車類のスペクトルによります。大型車類ではこれより小さくなります。--wall-spectrum で指定できます。"
        );

    public static Phrase StandardTooLow(double standardL50Db) =>
        new(
            $"The regression holds for standards of 55 dB or more. "
                + $"At {standardL50Db} dB the result is an extrapolation.",
            $"回帰式の適用範囲は基準値 55 dB 以上です。{standardL50Db} dB の結果は外挿です。"
        );

    public static Phrase StandardTooHigh(double standardL50Db) =>
        new(
            $"The paper's standards end at 65 dB. If {standardL50Db} dB is one of today's limits, it is an LAeq "
                + $"and gives too high a capacity here: use --method model.",
            $"論文の基準値は 65 dB までです。{standardL50Db} dB が現行の基準値（LAeq）であれば容量が過大になります。--method model を使ってください。"
        );

    public static Phrase SpeedOutside(double speedKmh) =>
        new(
            $"The paper applies the method at 40 to 60 km/h. At {speedKmh} km/h the result is an extrapolation.",
            $"論文の適用例は 40～60 km/h です。{speedKmh} km/h の結果は外挿です。"
        );

    public static Phrase DistanceOutside(double nearestM, double farthestM, double distanceM) =>
        new(
            $"The method is for the roadside, about {nearestM} to {farthestM} m from the source line, and knows "
                + $"no ground, air or buildings. The point is at {distanceM:0.#} m.",
            $"この方法は沿道（音源からおよそ {nearestM}～{farthestM} m）が対象で、地表面・空気・建物の影響を含みません。予測地点は {distanceM:0.#} m です。"
        );

    public static Phrase WallOutside { get; } =
        new(
            "The paper's walls are 0.9 to 3 m high. "
                + "Results for others are extrapolations, and no sound passes through any.",
            "論文の壁の高さは 0.9～3 m です。それ以外の結果は外挿で、透過音は考慮しません。"
        );

    public static Phrase FlowPcuOutside(double heavyFlowPcu) =>
        new(
            $"The paper gives E_T as 1.7 to 2.1 on gradients up to 3 %; --heavy-flow-pcu is {heavyFlowPcu}.",
            $"論文の E_T は縦断勾配 3 % 以下で 1.7～2.1 です。--heavy-flow-pcu は {heavyFlowPcu} です。"
        );

    public static Phrase HeavyShareLooksLikeFraction(double heavyPct) =>
        new(
            $"--heavy-pct is in per cent: {heavyPct} means fewer than one vehicle in a hundred.",
            $"--heavy-pct の単位は % です。{heavyPct} は 100 台に 1 台未満を意味します。"
        );

    public static Phrase Calculation { get; } = new("Calculation", "計算の内訳");

    public static Phrase CapacityByPlace { get; } = new("Capacity by place", "位置別の容量");

    public static Phrase WhereStandardIsMet { get; } = new("Where the standard is met", "基準値以下になる範囲");

    public static Phrase OldStandard { get; } =
        new(
            "The standard here is the old median level L50, which applied before 1999. It is not today's LAeq.",
            "ここでの基準値は 1999 年より前の旧環境基準の中央値 L50 です。現行の LAeq ではありません。"
        );

    public static Phrase CapacityFound(double capacityPcuH, double standardL50Db) =>
        new(
            $"Capacity: {capacityPcuH:N0} pcu/h at L50 {standardL50Db} dB, by the regression of Watanabe and Honda.",
            $"騒音環境容量: {capacityPcuH:N0} pcu/h（L50 {standardL50Db} dB、渡辺・本田の回帰式）"
        );

    public static Phrase TooLittleToShow { get; } = new("less than 0.1 dB", "0.1 dB 未満");

    public static Phrase TrafficExceeds(double pcuH, Phrase by) =>
        new(
            $"The traffic, {pcuH:N0} pcu/h, exceeds it by {by.En}.",
            $"交通量 {pcuH:N0} pcu/h は容量を超えています。超過量は {by.Ja} です。"
        );

    public static Phrase TrafficWithin(double pcuH, Phrase by) =>
        new(
            $"The traffic, {pcuH:N0} pcu/h, is within it by {by.En}.",
            $"交通量 {pcuH:N0} pcu/h は容量以内です。余裕は {by.Ja} です。"
        );

    public static Phrase OtherMeasures(double otherReductionDb) =>
        new($", {otherReductionDb} dB off by other measures", $"、その他の対策 {otherReductionDb} dB");

    public static Phrase SectionInWords(
        int lanes,
        double carriagewayM,
        double speedKmh,
        double standardL50Db,
        Phrase other
    ) =>
        new(
            $"{lanes} lanes in {carriagewayM} m, {speedKmh} km/h, standard L50 {standardL50Db} dB{other.En}",
            $"{lanes} 車線（車道部 {carriagewayM} m）、{speedKmh} km/h、基準値 L50 {standardL50Db} dB{other.Ja}"
        );

    public static Phrase ExampleTraffic { get; } = new("The paper's example traffic", "論文の適用例の交通量");

    public static Phrase Traffic { get; } = new("Traffic", "交通量");

    public static Phrase VehiclesPerHour { get; } = new("vehicles/h", "台/時");

    public static Phrase TrafficInWords(Phrase whose, double volume, Phrase unit, double heavyPct, double noisePcuH) =>
        new(
            $"{whose.En}: {volume:N0} {unit.En} with {heavyPct} % heavy, or {noisePcuH:N0} pcu/h of noise",
            $"{whose.Ja}: {volume:N0} {unit.Ja}、大型車混入率 {heavyPct} %（騒音に関して {noisePcuH:N0} pcu/h）"
        );

    public static Phrase MetBeyond { get; } =
        new(
            "The standard is met beyond this distance from the kerb (m), by height",
            "基準値以下になる車道端からの距離（m、地上高別）"
        );

    public static Phrase FigureLine(string text, Phrase name, string equations) =>
        new(
            $"{text, 10}  {name.En}{(equations.Length > 0 ? $"  [eq. {equations}]" : "")}",
            $"{text, 10}  {name.Ja}{(equations.Length > 0 ? $"  [式 {equations}]" : "")}"
        );

    public static Phrase CapacityTitle { get; } =
        new("Capacity over the cross-section (pcu/h)", "断面の騒音環境容量（pcu/h）");

    public static Phrase MetTitle { get; } =
        new("Where the standard is met, by the wall's height", "環境基準を遵守可能な領域（壁の高さ別）");

    public static Phrase Across { get; } = new("From the kerb (m)", "車道端からの距離（m）");

    public static Phrase Up { get; } = new("Height (m)", "地上高（m）");

    public static Phrase CapacityPictureKey { get; } =
        new(
            "Red dot: the source. P: the point. Dashes: the footway's edge, and the line of sight over a wall.",
            "赤点: 音源　P: 予測地点　破線: 歩道端、および音源と壁の頂点を結ぶ線"
        );

    public static Phrase Met { get; } = new("Met", "基準値以下");

    public static Phrase Exceeded { get; } = new("Exceeded", "基準値超過");

    public static Phrase WallPictureKey { get; } =
        new(
            "Red dot: the source. Dashes: the footway's edge, and the line of sight over the wall.",
            "赤点: 音源　破線: 歩道端、および音源と壁の頂点を結ぶ線"
        );

    public static Phrase WallOfHeight(double heightM) => new($"Wall {heightM} m", $"壁 {heightM} m");

    public static Phrase NoWall { get; } = new("No wall", "壁なし");

    public static NoticeKind RegressionUnused(Phrase names) =>
        NoticeKind.Warning(
            "regression_unused",
            $"The regression reads no files, and does not use {names.En}. "
                + $"For a project's own roads, use --method model.",
            $"回帰式はファイルを読まず、{names.Ja} を使いません。プロジェクトの道路で計算するには --method model を指定してください。"
        );

    public static InputException DistanceBeforeWall(double? distanceM, double leastM, double heightM) =>
        new(
            $"--distance {distanceM} is not behind the wall: it runs from the source line, and must be at least "
                + $"{leastM} m at a height of {heightM} m. To measure from the wall, use --from-kerb.",
            $"--distance {distanceM} は壁の背後になりません。音源からの距離なので、地上高 {heightM} m では "
                + $"{leastM} m 以上が必要です。壁からの距離は --from-kerb で指定してください。"
        );

    public static InputException BadComparedWalls(int mostComparedWalls) =>
        new(
            $"--compare-walls takes 1 to {mostComparedWalls} heights, such as 0,1.5,3.",
            $"--compare-walls には 0,1.5,3 のように 1～{mostComparedWalls} 個の高さを指定してください。"
        );

    public static InputException LanesNeedCarriageway(int lanes) =>
        new(
            $"--lanes {lanes} needs --carriageway: the paper has standard sections for 2 and 4 lanes only.",
            $"--lanes {lanes} には --carriageway が必要です。論文の標準横断構成は 2 車線と 4 車線のみです。"
        );

    public static InputException OptionGivenTwice(string option, string secondOption) =>
        new(
            $"--{option} and --{secondOption} are two ways to say one thing. Give only one.",
            $"--{option} と --{secondOption} は同時に指定できません。どちらか一方にしてください。"
        );

    public static InputException TooManyHeights(int mostHeights) =>
        new(
            $"The regression takes --height at most {mostHeights} times.",
            $"回帰式では --height は {mostHeights} 個まで指定できます。"
        );
}
