using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Studies.Settings;

/// <summary>Every setting, once. The command line, the project file, run.json and the reference all read this table.</summary>
internal static class SettingTable
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        Files("roads", new("Road centrelines", "道路中心線"), (s, paths) => s with { Roads = paths }, s => s.Roads),
        Files("buildings", new("Building footprints", "建物の外形"), (s, paths) => s with { Buildings = paths }, s => s.Buildings),
        Files("ground", new("Ground types", "地表面の種別"), (s, paths) => s with { Ground = paths }, s => s.Ground),
        Files("barriers", new("Noise barriers", "遮音壁"), (s, paths) => s with { Barriers = paths }, s => s.Barriers),
        Files("zones", new("Zones of the environmental standard, or use districts", "環境基準の地域類型または用途地域"), (s, paths) => s with { Zones = paths }, s => s.Zones),
        Files("terrain", new("Ground elevations: GeoTIFF, Esri ASCII grid, GSI's XML or PLATEAU's TIN", "地形（GeoTIFF、ASCII グリッド、基盤地図情報 XML、PLATEAU の TIN）"), (s, paths) => s with { Terrain = paths }, s => s.Terrain),
        Files("receivers", new("Points to compute", "予測地点"), (s, paths) => s with { Receivers = paths }, s => s.Receivers),
        Files("traffic", new("Traffic counts or road census tables, joined to the roads by a key", "交通量の表・道路交通センサス（キーで道路に結合）"), (s, paths) => s with { Traffic = paths }, s => s.Traffic),
        Files("sections", new("Lines across roads, for the assessment's own table", "予測断面（道路を横切る線）"), (s, paths) => s with { Sections = paths }, s => s.Sections),
        new("out", "DIR", new("Output folder (out)", "出力フォルダ（out）"), (s, given) => s with { Out = given.PathOf(given.Text) }, s => s.Out),
        new("grid", "METRES", new("Cell size; 0 for no grid (10, or none where receivers are given)", "メッシュ幅。0 でメッシュなし（10。予測地点を指定した場合はなし）"),
            (s, given) => s with { GridM = given.Number(given.Text, Unit.Metres) }, s => s.CellM),
        new("height", "METRES", new("Grid height above the ground (1.2)", "メッシュの地上高（1.2）"),
            (s, given) => s with { HeightsM = [.. given.Values.Select(text => given.Number(text, Unit.Metres))] }, s => s.HeightsM) { IsRepeatable = true },
        new("area", "MINX,MINY,MAXX,MAXY|FILE", new("What to map (the buildings' extent, or else the roads' plus 200 m)", "計算範囲（建物の範囲。建物がなければ道路の周囲 200 m）"),
            (s, given) => s with { Area = string.Join(',', given.Values) is var text && TypedPlaces.AreNumbers(text) ? text : given.PathOf(given.Text) }, s => s.Area),
        Flag("facades", new("Compute facade points, and assess buildings and dwellings", "建物の壁面で予測し、面的評価を行う"), (s, on) => s with { Facades = on }, s => s.Facades),
        new("standards", "FILE", new("Limits in place of Japan's environmental standard", "環境基準の代わりに使う基準値のファイル"), (s, given) => s with { Standards = given.PathOf(given.Text) }, s => s.Standards),
        Flag("calibrate", new("Match each measured receiver's main road to the measurement", "実測値のある地点で、主な道路を実測値に合わせて補正する"), (s, on) => s with { Calibrate = on }, s => s.Calibrate),
        new("residual-day", "DB", new("Residual noise to add by day", "昼間に加える残留騒音"), (s, given) => s with { ResidualDayDb = given.Number(given.Text, Unit.Decibels) }, s => s.ResidualDayDb),
        new("residual-night", "DB", new("Residual noise to add at night", "夜間に加える残留騒音"), (s, given) => s with { ResidualNightDb = given.Number(given.Text, Unit.Decibels) }, s => s.ResidualNightDb),
        new("scenario", "NAME", new("Use only this scenario of the project, or base (the base and every scenario)", "プロジェクトのこのシナリオだけを計算する。base は現況のみ（すべて）"),
            (s, given) => s with { Scenario = given.Text }, s => s.Scenario),
        new("building-model", "MODEL", new("How buildings screen: rows, paths or none (rows)", "建物による遮蔽の計算方法: rows、paths、none（rows）"),
            (s, given) => s with { BuildingModel = given.Choice([.. Enum.GetValues<BuildingModel>().Select(model => (Spellings.SnakeCase(model), model))]) }, s => Spellings.SnakeCase(s.BuildingModel)),
        new("reflections", "0|1", new("First-order reflections from walls and barriers, with paths (0)", "建物の壁と遮音壁の 1 次反射。paths のとき有効（0）"),
            (s, given) => s with { Reflections = given.Choice(("0", 0), ("1", 1)) }, s => s.Reflections),
        new("edition", "2013|2018|FILE", new("Edition of the ASJ RTN-Model (2013)", "ASJ RTN-Model の版（2013）"),
            (s, given) => s with { Edition = Spellings.Fold(given.Text) is var year && year.All(char.IsAsciiDigit) ? year : given.PathOf(given.Text) }, s => s.Edition),
        new("max-distance", "METRES", new("Sources farther away in plan are left out (500)", "これより遠い音源は計算しない（500）"),
            (s, given) => s with { MaxDistanceM = given.Number(given.Text, Unit.Metres) }, s => s.MaxDistanceM),
        Flag("no-air-absorption", new("Leave out the air's absorption, as assessments close to the road do", "空気の音響吸収を考慮しない"), (s, on) => s with { NoAirAbsorption = on }, s => s.NoAirAbsorption),
        Flag("directivity", new("Apply the vehicles' directivity", "自動車走行騒音の指向性を考慮する"), (s, on) => s with { Directivity = on }, s => s.Directivity),
        Flag("motorcycle-allowance", new("Add a cautious allowance on roads whose motorcycles were not counted", "二輪車の交通量がない道路に、二輪車分の補正を加える"),
            (s, on) => s with { MotorcycleAllowance = on }, s => s.MotorcycleAllowance),
        Flag("z-elevation", new("Take the Z of the roads' geometry as the elevation of their surface", "道路の Z 値を路面の標高として使う"), (s, on) => s with { ZElevation = on }, s => s.ZElevation),
        Flag("assume-traffic", new("Give roads without traffic the typical values of their class; results are then estimates", "交通量のない道路に道路種別ごとの標準値を与える（結果は推計値）"),
            (s, on) => s with { AssumeTraffic = on }, s => s.AssumeTraffic),
        new("typical-traffic", "FILE", new("Your own table of typical traffic by road class", "道路種別ごとの標準交通量の表を差し替える"),
            (s, given) => s with { TypicalTraffic = given.PathOf(given.Text) }, s => s.TypicalTraffic),
        new("field", "LAYER.FIELD=COLUMN", new("Read a field from another column", "項目を別の列から読む"), (s, given) => s with { Fields = given.Over(s.Fields) }, s => s.Fields) { IsRepeatable = true },
        new("default", "LAYER.FIELD=VALUE", new("Fill a field where it is empty", "空欄の項目に値を与える"), (s, given) => s with { Defaults = given.Over(s.Defaults) }, s => s.Defaults) { IsRepeatable = true },
        new("crs", "CODE", new("System of inputs that state none, and of typed coordinates, such as EPSG:6677; local is plain metres", "座標系の指定がない入力と、コマンドに書く座標の座標系（例 EPSG:6677。local は任意座標）"),
            (s, given) => s with { Crs = given.Text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase) ? given.PathOf(given.Text) : given.Text }, s => s.Crs),
        new("work-crs", "CODE", new("Frame of the calculation and the rasters (the roads', if true to scale; else the JGD2011 or UTM zone)", "計算とラスタの座標系（道路の座標系。縮尺が正しくなければ平面直角座標系または UTM）"),
            (s, given) => s with { WorkCrs = given.Text }, s => s.WorkCrs),
        new("encoding", "NAME", new("Encoding of text that is not Unicode, such as cp932 (told from the bytes)", "Unicode 以外の文字コード。例 cp932（自動判定）"), (s, given) => s with { Encoding = given.Text }, s => s.Encoding),
        new("outputs", "KINDS", new($"Write only these, set apart by commas: {string.Join(", ", OutputKinds.Names)} (all but facades)", $"出力するものをカンマ区切りで選ぶ: {string.Join("、", OutputKinds.Names)}（facades 以外のすべて）"),
            (s, given) => s with { Outputs = [.. given.Items] }, s => s.Outputs) { IsRepeatable = true },
        new("credit", "TEXT", new("Credit to show on every map, besides those of recognised public data; none leaves those out", "地図に表示する出典。判別できた公開データの出典に追加する（none で判別しない）"),
            (s, given) => s with { Credits = given.Values }, s => s.Credits) { IsRepeatable = true },
        new("lang", "en|ja", new("Language of messages and pictures (the locale's)", "メッセージと図の言語（ロケールに従う）"),
            (s, given) => s with { Language = given.Choice(("en", Language.English), ("ja", Language.Japanese)) }, s => s.EffectiveLanguage == Language.Japanese ? "ja" : "en"),
        new("threads", "N", new("Threads to use; results do not depend on it (all cores)", "使用するスレッド数。結果は変わらない（全コア）"), (s, given) => s with { Threads = given.Whole() }, s => s.ThreadCount),
        Flag("precise", new("Use the slow solver: a source every half metre, nothing merged", "低速な厳密計算（0.5 m ごとの点音源）を使う"), (s, on) => s with { Precise = on }, s => s.Precise),
        Flag("resume", new("Reuse the output folder's finished tiles, where nothing in their reach has changed", "出力フォルダの計算済みタイルのうち、入力の変わっていないものを再利用する"),
            (s, on) => s with { Resume = on }, s => s.Resume) with { Command = "run" },
        new("shard", "I/N", new("Compute only share I of N, counted from 0, for noisemap merge", "N 分割のうち I 番目（0 から）だけを計算する。noisemap merge で結合"),
            (s, given) => s with { Shard = ShardNumber.Parse(given.Text).ToString() }, s => s.Shard) { Command = "run" },
        new("at", "X,Y[,HEIGHT]", new("The point to explain", "計算書を作る地点"), (s, given) => s with { At = string.Join(',', given.Values) }, s => s.At) { Command = "explain" },
        new("line", "X1,Y1,X2,Y2", new("The line of the section", "断面の位置"), (s, given) => s with { Line = string.Join(',', given.Values) }, s => s.Line) { Command = "section" },
        new("average-along", "METRES", new("Average the section's table along this length, parallel to the road (0)", "断面の表を、道路に平行なこの長さの区間で平均する（0）"),
            (s, given) => s with { AverageAlongM = given.Number(given.Text, Unit.Metres) }, s => s.AverageAlongM) { Command = "section" },
        Flag("quiet", new("Show no progress and no notices", "進捗と注意事項を表示しない"), (s, on) => s with { Quiet = on }, s => s.Quiet),
        Flag("json", new("Print the result as JSON", "結果を JSON で表示する"), (s, on) => s with { Json = on }, s => s.Json),
    ];

    private static Setting Files(string name, Phrase help, Func<StudySettings, string[], StudySettings> apply, Func<StudySettings, object?> current) =>
        new(name, "FILE", help, (settings, given) => apply(settings, given.Paths), current) { IsRepeatable = true };

    private static Setting Flag(string name, Phrase help, Func<StudySettings, bool, StudySettings> apply, Func<StudySettings, object?> current) =>
        new(name, null, help, (settings, given) => apply(settings, given.Flag), current);
}
