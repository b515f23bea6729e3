using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>What the regression assumed, where it left the ground that its paper covers, and which settings it has no use for.</summary>
internal static class RegressionNotices
{
    // The paper gives no range of distance. This one is our convention: from its kerb to twice as far as its examples go.
    private const double NearestM = 5;
    private const double FarthestM = 50;

    private static readonly string[] SharedOptions = ["method", "height", "out", "outputs", "lang", "threads", "quiet", "json", "scenario", "credit"];

    public static void Add(RegressionCase study, StudySettings settings, NoticeLog log)
    {
        AddDefaults(study, settings, log);
        AddRanges(study, log);
        // Receivers change the default of --grid, which was not typed for all that.
        var untouched = new StudySettings { Receivers = settings.Receivers.Count > 0 ? [""] : [] };
        var unused = SettingTable.Shared.Except(RegressionOptions.Rows).Where(row => !SharedOptions.Contains(row.Name)
            && !JsonNode.DeepEquals(JsonValues.Of(row.Current(settings)), JsonValues.Of(row.Current(untouched)))).Select(row => Phrase.Verbatim("--" + row.Name)).ToList();
        if (unused.Count > 0)
        {
            var names = Phrase.Join(unused);
            log.Add(NoticeKind.Warning("regression_unused", $"The regression reads no files, and does not use {names.En}. For a project's own roads, use --method model.",
                $"回帰式はファイルを読まず、{names.Ja} を使いません。プロジェクトの道路で計算するには --method model を指定してください。"));
        }
    }

    private static void AddDefaults(RegressionCase study, StudySettings settings, NoticeLog log)
    {
        void Assume(bool applies, string code, Phrase text)
        {
            if (applies)
                log.Add(new NoticeKind("regression_" + code, NoticeLevel.Assumption, text));
        }

        var given = settings.Regression;
        var road = study.Road;
        var traffic = study.Traffic;
        var isPlaced = given.DistanceM is null || road.HasWall;
        Assume(given.SpeedKmh is null, "speed", new($"The speed is the paper's base, {road.SpeedKmh} km/h. Set --speed.", $"速度は論文の基本条件の {road.SpeedKmh} km/h としました。--speed で指定できます。"));
        Assume(given.StandardL50Db is null && given.TimeOfDay is null, "standard", new($"The standard is L50 {road.StandardL50Db} dB, the old one of area B by day. Set --standard or --time-of-day.",
            $"基準値は旧 B 地域の昼間の L50 {road.StandardL50Db} dB としました。--standard または --time-of-day で指定できます。"));
        Assume((given.DistanceM ?? given.FromKerbM) is null, "point", new($"The point is at the footway's edge, {study.FromKerbM} m from the kerb. Set --from-kerb or --distance.",
            $"予測地点は歩道端（車道端から {study.FromKerbM} m）としました。--from-kerb または --distance で指定できます。"));
        Assume(isPlaced && settings.StatedHeightsM is null, "height", new($"The point is at the usual height, {study.HeightM} m. --height sets another.", $"予測地点の地上高は {study.HeightM} m としました。--height で指定できます。"));
        Assume(settings.HeightsM.Count > 1, "first_height", new($"The point is at the first height, {study.HeightM} m. The tables have all of them.", $"予測地点の地上高は最初の {study.HeightM} m としました。表にはすべての高さを示します。"));
        Assume(given.CarriagewayM is null || given.NearestLaneM is null, "section",
            new($"The section has {road.Lanes} lanes in {road.CarriagewayM} m, the nearest centred {road.NearestLaneM:0.###} m from the kerb. Set --lanes, --carriageway and --nearest-lane.",
                $"断面は {road.Lanes} 車線、車道部 {road.CarriagewayM} m、最も近い車線の中心は車道端から {road.NearestLaneM:0.###} m としました。--lanes、--carriageway、--nearest-lane で指定できます。"));
        Assume(traffic.IsExample, "example_traffic", new($"Walls are compared for the paper's example, {traffic.Volume:N0} pcu/h. Set --volume or --volume-pcu to judge your own traffic.",
            $"壁の比較には論文の適用例の {traffic.Volume:N0} pcu/h を使いました。実際の交通量は --volume または --volume-pcu で指定できます。"));
        Assume(given.HeavyPct is null, "heavy_share", new($"Heavy vehicles are {traffic.HeavyPct} %, as in the paper's examples. Set --heavy-pct.", $"大型車混入率は論文の適用例の {traffic.HeavyPct} % としました。--heavy-pct で指定できます。"));
        Assume(!traffic.IsExample && traffic.HeavyPct > 0 && given.HeavyNoisePcu is null, "heavy_noise",
            new($"A heavy vehicle is as loud as {traffic.HeavyNoisePcu} cars, as under the vehicle limits of 1986. Set --heavy-noise-pcu.", $"騒音に関する大型車の換算係数は昭和 61 年規制の {traffic.HeavyNoisePcu} としました。--heavy-noise-pcu で指定できます。"));
        Assume(given.VolumePcuH is not null && traffic.HeavyPct > 0 && given.HeavyFlowPcu is null, "heavy_flow",
            new($"In traffic flow a heavy vehicle counts as {traffic.HeavyFlowPcu} cars, fitted to the paper's example. Set --heavy-flow-pcu.", $"交通容量に関する大型車の換算係数は、論文の適用例から逆算した {traffic.HeavyFlowPcu} としました。--heavy-flow-pcu で指定できます。"));
        Assume(road.HasWall && given.HeavySpectrum is null, "spectrum", new("The wall screens the spectrum of light vehicles, as in the paper's figures. It does less for heavy ones: set --wall-spectrum.",
            "壁の減音量は論文の図と同じく小型車類のスペクトルによります。大型車類ではこれより小さくなります。--wall-spectrum で指定できます。"));
    }

    private static void AddRanges(RegressionCase study, NoticeLog log)
    {
        void Warn(bool applies, string code, Phrase text)
        {
            if (applies)
                log.Add(new NoticeKind("regression_" + code, NoticeLevel.Warning, text));
        }

        var road = study.Road;
        var traffic = study.Traffic;
        Warn(road.StandardL50Db < 55, "standard_low", new($"The regression holds for standards of 55 dB or more. At {road.StandardL50Db} dB the result is an extrapolation.", $"回帰式の適用範囲は基準値 55 dB 以上です。{road.StandardL50Db} dB の結果は外挿です。"));
        Warn(road.StandardL50Db > 65, "standard_high", new($"The paper's standards end at 65 dB. If {road.StandardL50Db} dB is one of today's limits, it is an LAeq and gives too high a capacity here: use --method model.",
            $"論文の基準値は 65 dB までです。{road.StandardL50Db} dB が現行の基準値（LAeq）であれば容量が過大になります。--method model を使ってください。"));
        Warn(road.SpeedKmh is < 40 or > 60, "speed_range", new($"The paper applies the method at 40 to 60 km/h. At {road.SpeedKmh} km/h the result is an extrapolation.", $"論文の適用例は 40～60 km/h です。{road.SpeedKmh} km/h の結果は外挿です。"));
        Warn(study.DistanceM is < NearestM or > FarthestM, "distance_range", new($"The method is for the roadside, about {NearestM} to {FarthestM} m from the source line, and knows no ground, air or buildings. The point is at {study.DistanceM:0.#} m.",
            $"この方法は沿道（音源からおよそ {NearestM}～{FarthestM} m）が対象で、地表面・空気・建物の影響を含みません。予測地点は {study.DistanceM:0.#} m です。"));
        Warn(study.ComparedWallsM.Any(wallM => wallM is (> 0 and < 0.9) or > 3), "wall_range", new("The paper's walls are 0.9 to 3 m high. Results for others are extrapolations, and no sound passes through any.", "論文の壁の高さは 0.9～3 m です。それ以外の結果は外挿で、透過音は考慮しません。"));
        Warn(traffic.HeavyFlowPcu is < 1.7 or > 2.1, "heavy_flow_range", new($"The paper gives E_T as 1.7 to 2.1 on gradients up to 3 %; --heavy-flow-pcu is {traffic.HeavyFlowPcu}.", $"論文の E_T は縦断勾配 3 % 以下で 1.7～2.1 です。--heavy-flow-pcu は {traffic.HeavyFlowPcu} です。"));
        Warn(traffic.HeavyPct is > 0 and < 1, "heavy_share_small", new($"--heavy-pct is in per cent: {traffic.HeavyPct} means fewer than one vehicle in a hundred.", $"--heavy-pct の単位は % です。{traffic.HeavyPct} は 100 台に 1 台未満を意味します。"));
    }
}
