using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What the steps that every job takes say, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Road { get; } = new("road", "道路");

    public static Phrase Source { get; } = new("source", "発生源");

    public static Phrase GradeA { get; } =
        new("A: printed in a publication or a legal table", "A: 刊行物または法令の表で確認");

    public static Phrase GradeB { get; } = new("B: seen only second-hand", "B: 二次資料のみで確認");

    public static Phrase GradeC { get; } =
        new("C: model-recalled, not checked against print", "C: 言語モデルの記憶によるもので、原典は未確認");

    public static Phrase GradeD { get; } = new("D: NoiseMap's own convention", "D: NoiseMap 独自の取り決め");

    public static Phrase Traffic { get; } = new("traffic", "交通量");

    public static Phrase Terrain { get; } = new("terrain", "地形");

    public static Phrase WindOfKind(Phrase kind) => new($"wind ({kind.En})", $"風（{kind.Ja}）");

    public static Phrase Inputs { get; } = new("Inputs", "入力データ");

    public static Phrase Settings { get; } = new("Settings", "計算条件");

    public static Phrase AssumptionsAndWarnings { get; } = new("Assumptions and warnings", "前提条件と警告");

    public static Phrase Warning { get; } = new("Warning", "警告");

    public static Phrase Assumption { get; } = new("Assumption", "前提条件");

    public static Phrase EvidenceForMethod { get; } = new("Evidence for the method", "予測手法の根拠");

    public static Phrase NeedsGrid { get; } =
        new(
            "No grid was computed: give --grid a cell size.",
            "メッシュを計算していません。--grid でメッシュ幅を指定してください。"
        );

    public static Phrase NeedsReceivers { get; } =
        new(
            "There is no table of receivers, which needs --receivers.",
            "予測地点の表がありません（--receivers が必要です）。"
        );

    public static Phrase NeedsFacades { get; } =
        new("Only run with --facades judges buildings.", "建物の評価は、--facades を付けた run でのみ行います。");

    public static Phrase NeedsSections { get; } =
        new(
            "Only run with --sections has a table of sections.",
            "予測断面の表は、--sections を付けた run でのみ出力します。"
        );

    public static Phrase WorkbookNeedsFacadesOrSections { get; } =
        new("A workbook needs --facades or --sections.", "ワークブックには --facades または --sections が必要です。");

    public static Phrase NameOtherLayers { get; } =
        new(
            "For the GeoJSON of judged buildings or facade points, name buildings or facades. "
                + "Receivers are in geopackage.",
            "建物や壁面の予測点の GeoJSON には buildings または facades を指定してください。予測地点は geopackage に含まれます。"
        );

    public static Phrase StylesNeedLayers { get; } =
        new(
            "Styles come with their layers: add geopackage, rasters or contours.",
            "スタイルはレイヤとともに出力します。geopackage、rasters、contours のいずれかを加えてください。"
        );

    public static Phrase NothingOfThatKind(string name) =>
        new(
            $"These results of {name} have nothing of that kind.",
            $"今回の {name} の結果には、その種類のものがありません。"
        );

    public static Phrase Results { get; } = new("Results", "予測結果");

    public static Phrase Maps { get; } = new("Maps", "分布図");

    public static Phrase WroteFiles(int count, string path) =>
        new($"Wrote {count} files in {path}", $"{path} に {count} ファイルを出力しました。");

    public static Phrase Isolines { get; } = new("isolines", "等値線");

    public static Phrase Grid { get; } = new("grid", "メッシュ");

    public static Phrase Map { get; } = new("Map", "地図");

    public static NoticeKind EditedResultKept { get; } =
        NoticeKind.Warning(
            "edited_result_kept",
            "An earlier result had been changed since it was written, and is kept under another name.",
            "以前の計算結果が出力後に変更されていたため、別名で残しました。"
        );

    public static NoticeKind OutFolderTaken { get; } =
        NoticeKind.Assumption(
            "out_folder_taken",
            "The output folder holds the results of another command, so these go into a folder inside it.",
            "出力フォルダに別のコマンドの結果があるため、その中のフォルダに出力します。"
        );

    public static NoticeKind OutputNotWritten(string name, Phrase why) =>
        NoticeKind.Warning(
            "output_not_written",
            $"--outputs {name} yields no file. {why.En}",
            $"--outputs {name} に当たるファイルは出力されません。{why.Ja}"
        );

    public static InputException NoRoads =>
        new(
            "No roads were given. Name a file with --roads, or a project file.",
            "道路が指定されていません。--roads でファイルを指定するか、プロジェクトファイルを指定してください。"
        );

    public static InputException NoTraffic(Origin origin) =>
        new(
            origin,
            "no road has any traffic. Give light_day_vph and its kin, or aadt; name their columns with --field; "
                + "join counts with --traffic; or use --assume-traffic for an estimate.",
            "交通量のある道路がありません。light_day_vph などまたは aadt を入力するか、--field で列を、"
                + "--traffic で交通量の表を指定してください。概算であれば --assume-traffic が使えます。"
        );

    public static InputException AreaOutOfReach(string area, Phrase source, string frame) =>
        new(
            $"--area {area} lies out of reach of every {source.En}. "
                + $"Give east before north, in {frame} or in degrees, or name the system with --crs.",
            $"--area {area} の範囲は{source.Ja}から遠すぎます。{frame} または経緯度で、東・北の順に指定するか、--crs で座標系を指定してください。"
        );

    public static InputException TooManyCells(double cells, double width, double height, long most) =>
        new(
            $"The grid would have {cells:N0} cells over {width:N1} by {height:N1} km, past the limit of "
                + $"{most:N0}. Use a larger --grid or a smaller --area, and look for stray features.",
            $"{width:N1} km × {height:N1} km の範囲でセル数が {cells:N0} となり、上限の {most:N0} を超えます。"
                + $"--grid を大きくするか --area を狭め、飛び離れた地物がないか確認してください。"
        );

    public static InputException BadArea(string text) =>
        new(
            $"--area {text} must be MINX,MINY,MAXX,MAXY, each maximum above its minimum.",
            $"--area {text}: 西端,南端,東端,北端 の順に 4 つの数値を指定してください。"
        );

    public static InputException FolderTakenMeanwhile(Origin origin, string other) =>
        new(
            origin,
            $"this folder now holds the results of {other}. "
                + $"Run the command again, or choose another folder with --out.",
            $"このフォルダには {other} の結果があります。もう一度実行するか、--out で別のフォルダを指定してください。"
        );

    public static NoticeKind RowsKept { get; } =
        NoticeKind.Assumption(
            "building_model_of_project",
            "The project file names no building model, so it keeps rows, the default of release 1.0.0. "
                + "Add building_model = \"mixed\" for shadows and open streets, or \"rows\" to keep the averages.",
            "プロジェクトファイルに建物の計算方法の指定がないため、1.0.0 の既定である rows を用いました。"
                + "建物の影や見通せる街路を反映するには building_model = \"mixed\"、区間平均のままにするには \"rows\" を追加してください。"
        );
}
