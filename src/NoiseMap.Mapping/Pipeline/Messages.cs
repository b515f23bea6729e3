using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What the steps that several jobs share say, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase RoundingToWholeDecibels { get; } = new("rounding to whole decibels", "整数への丸め方");

    public static Phrase RowsPointsAndDwellings { get; } =
        new("measuring rows, placing points and counting dwellings", "建物条件の算定、予測点の配置、戸数の推計");

    public static Phrase SoundPower { get; } = new("sound power", "パワーレベル");

    public static Phrase Motorcycles { get; } = new("motorcycles", "二輪車");

    public static Phrase PorousAsphalt { get; } = new("porous asphalt", "排水性舗装");

    public static Phrase Gradient { get; } = new("gradient", "縦断勾配");

    public static Phrase Directivity { get; } = new("directivity", "指向性");

    public static Phrase MotorcycleAllowance { get; } = new("motorcycle allowance", "二輪車の補正");

    public static Phrase Diffraction { get; } = new("diffraction", "回折");

    public static Phrase DoubleDiffraction { get; } = new("double diffraction", "二重回折");

    public static Phrase AbsorptiveBarriers { get; } = new("absorptive barriers", "吸音性遮音壁");

    public static Phrase Ground { get; } = new("ground", "地表面効果");

    public static Phrase AirAbsorption { get; } = new("air absorption", "空気の音響吸収");

    public static Phrase BuildingRows { get; } = new("building rows", "建物列・建物群");

    public static Phrase StructureBorneSound { get; } = new("structure-borne sound", "高架構造物音");

    public static Phrase ReflectionFromUndersidesAndCuts { get; } =
        new("reflection from undersides and cuts", "高架裏面・掘割壁面の反射");

    public static Phrase TunnelPortals { get; } = new("tunnel portals", "トンネル坑口");

    public static Phrase Road { get; } = new("road", "道路");

    public static Phrase Source { get; } = new("source", "発生源");

    public static Phrase PartWithGrade(Phrase name, EvidenceGrade grade) =>
        new($"{name.En} ({grade})", $"{name.Ja}（{grade}）");

    public static Phrase LevelByDay { get; } = new("LAeq by day (06–22)", "昼間（6～22時）の等価騒音レベル");

    public static Phrase LevelAtNight { get; } = new("LAeq at night (22–06)", "夜間（22～6時）の等価騒音レベル");

    public static Phrase ChangeInLAeqByDay { get; } =
        new("Change in LAeq by day (06–22)", "昼間（6～22時）の LAeq の増減");

    public static Phrase ChangeInLAeqAtNight { get; } =
        new("Change in LAeq at night (22–06)", "夜間（22～6時）の LAeq の増減");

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

    public static Phrase SeasonalRoses { get; } =
        new("Wind roses by season, in the working hours", "季節別の風配図（工事の時間帯）");

    public static Phrase RosesAtHeight(double heightM) =>
        new($"Wind roses, with speeds {heightM:0.#} m above the ground", $"風配図（風速は地上 {heightM:0.#} m の値）");

    public static Phrase AllHours { get; } = new("All hours", "全日");

    public static Phrase Day7To19 { get; } = new("Day, 7 to 19", "昼間（7～19 時）");

    public static Phrase Night19To7 { get; } = new("Night, 19 to 7", "夜間（19～7 時）");

    public static Phrase Calm { get; } = new("calm", "静穏");

    public static Phrase Wind { get; } = new("Wind", "風向・風速");

    public static Phrase Machines { get; } = new("machines", "建設機械の数");

    public static Phrase MetresOfSiteBoundary { get; } = new("metres of site boundary", "敷地境界の延長（m）");

    public static Phrase Meets { get; } = new("Meets", "基準値以下");

    public static Phrase Exceeds { get; } = new("Exceeds", "基準値超過");

    public static Phrase ReceiversTitle { get; } = new("Receivers", "予測地点");

    public static Phrase MachineLayer { get; } = new("Machines", "建設機械");

    public static Phrase SiteBoundary { get; } = new("Site boundary", "敷地境界");

    public static Phrase LinesOfWork { get; } = new("Lines of work", "作業線");

    public static Phrase WorkAreas { get; } = new("Work areas", "作業範囲");

    public static NoticeKind ReceiverOutOfReach { get; } =
        NoticeKind.Warning(
            "receiver_out_of_reach",
            "A receiver has no level, because no road with traffic lies within --max-distance.",
            "--max-distance の範囲内に交通量のある道路がないため、レベルのない予測地点があります。"
        );

    public static NoticeKind ReceiverInsideBuilding { get; } =
        NoticeKind.Warning(
            "receiver_inside_building",
            "A receiver stands inside a building. Its level is not an indoor level; move it outside the wall.",
            "建物の内部にある予測地点があります。値は屋内のレベルではありません。壁の外へ移動してください。"
        );

    public static NoticeKind BuildingWithoutLevel { get; } =
        NoticeKind.Warning(
            "building_without_level",
            "A building has no exposed wall, or no road in reach, and so no level.",
            "外気に面する壁がない、または計算距離内に道路がないため、予測値のない建物があります。"
        );

    public static NoticeKind ZoneAssumed { get; } =
        NoticeKind.Assumption(
            "zone_assumed",
            "Where no zone is given, zone B is assumed, and the verdict is for reference only.",
            "地域類型のない場所は B 類型とみなしました。その評価は参考値です。"
        );

    public static NoticeKind TrunkByLanesAlone { get; } =
        NoticeKind.Assumption(
            "trunk_by_lanes_alone",
            "A road without road_class is a trunk road only with four lanes or more.",
            "road_class のない道路は、4 車線以上の場合のみ幹線交通を担う道路としました。"
        );

    public static NoticeKind DwellingsEstimated { get; } =
        NoticeKind.Assumption(
            "dwellings_estimated",
            "Without dwellings, a house has one, and a block of flats one for each 70 m² of floor. "
                + "Without population, a dwelling has 2.2 people.",
            "戸数のない建物は、戸建住宅を 1 戸、集合住宅を延床面積 70 m² あたり 1 戸としました。人口のない建物は 1 戸あたり 2.2 人としました。"
        );

    public static NoticeKind BuildingUseUnknown { get; } =
        NoticeKind.Assumption(
            "building_use_unknown",
            "A building of unknown use is a shed under 20 m², a house up to 200 m² and three storeys, and else "
                + "flats. In a business district this counts too many dwellings.",
            "用途不明の建物は、20 m² 未満を非住居、200 m² 以下かつ 3 階以下を戸建住宅、それ以外を集合住宅としました。業務地区では戸数が過大になります。"
        );

    public static NoticeKind InsulationAssumed { get; } =
        NoticeKind.Assumption(
            "insulation_assumed",
            "Without insulation_db, indoor levels are 20 dB below the facade's.",
            "防音性能のない建物の屋内レベルは、壁面より 20 dB 低いものとしました。"
        );

    public static NoticeKind ResidualNoiseAdded(double day, double night) =>
        NoticeKind.Assumption(
            "residual_noise_added",
            $"Residual noise of {day:0.#} dB by day and {night:0.#} dB at night is in every level.",
            $"すべての値に残留騒音（昼間 {day:0.#} dB、夜間 {night:0.#} dB）を加えています。"
        );

    public static NoticeKind SpeedOutsideValidatedRange { get; } =
        NoticeKind.Assumption(
            "speed_outside_validated_range",
            "The model is validated for steady flow at 40–140 km/h and non-steady flow at 10–60 km/h. "
                + "Other speeds are computed all the same, and below 10 as 10.",
            "予測式の適用範囲は、定常走行 40～140 km/h、非定常走行 10～60 km/h です。範囲外の速度もそのまま（10 km/h 未満は 10 km/h として）計算しています。"
        );

    public static NoticeKind PlaceOutsideValidatedRange { get; } =
        NoticeKind.Assumption(
            "place_outside_validated_range",
            "The model is validated to 200 m from the road and 12 m above the ground. "
                + "Some levels lie farther or higher.",
            "予測式の検証範囲は道路から 200 m、高さ 12 m までです。範囲外の予測点があります。"
        );

    public static NoticeKind GroundEffectInStillAir { get; } =
        NoticeKind.Assumption(
            "ground_effect_in_still_air",
            "On some paths the ground takes off more than 20 dB, which holds in still air only.",
            "地表面効果による減衰が 20 dB を超える経路があります。この値は無風時にのみ成り立ちます。"
        );

    public static NoticeKind ShadowsWithoutReflections { get; } =
        NoticeKind.Assumption(
            "shadows_without_reflections",
            "Without --reflections 1, deep shadows behind buildings come out too quiet.",
            "--reflections 1 を指定しない場合、建物の深い影では過小な値になります。"
        );

    public static NoticeKind PorousAsphaltAged { get; } =
        NoticeKind.Assumption(
            "porous_asphalt_aged",
            "Porous asphalt of this age is louder than dense asphalt for light vehicles, as the formula has it.",
            "この経過年数の排水性舗装は、予測式どおり小型車で密粒舗装より大きな値になります。"
        );

    public static NoticeKind RowAverages { get; } =
        NoticeKind.Assumption(
            "row_averages",
            "Levels behind buildings are averages along the road, not those of one house's shadow.",
            "建物背後のレベルは道路に沿った区間の平均値であり、個々の建物の影を表すものではありません。"
        );

    public static NoticeKind ConstantsNotCheckedAgainstPrint(Phrase unsure) =>
        NoticeKind.Assumption(
            "constants_not_checked_against_print",
            $"The result rests on constants of grade B (second-hand) or C (model-recalled): {unsure.En}.",
            $"原典で確認していない定数（B: 二次資料、C: 言語モデルの記憶）を用いています: {unsure.Ja}。"
        );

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

    public static NoticeKind MachineWithoutSoundPower { get; } =
        NoticeKind.Warning(
            "machine_without_sound_power",
            "Machines have neither unit nor lwa_db, or a unit known for dust only, and noisemap construction "
                + "refuses them.",
            "パワーレベルが既知の unit も lwa_db もない建設機械があります。noisemap construction では計算できません。"
        );

    public static NoticeKind BarrierMaterialUnknown { get; } =
        NoticeKind.Warning(
            "barrier_material_unknown",
            "A barrier's material is not sheet, panel or solid, and noisemap construction refuses it.",
            "material が sheet、panel、solid のいずれでもない遮音壁があります。noisemap construction では計算できません。"
        );

    public static NoticeKind MachineOutsideBoundary { get; } =
        NoticeKind.Warning(
            "machine_outside_boundary",
            "A machine or a part of its work area lies outside the site boundary. Check both.",
            "敷地境界の外に出ている建設機械・作業範囲があります。両方の位置を確認してください。"
        );

    public static NoticeKind BarrierTakenAsPermanent { get; } =
        NoticeKind.Assumption(
            "barrier_taken_as_permanent",
            "Barriers without material or transmission_loss_db are permanent: "
                + "no sound passes through them, and they stand both before and after the fence.",
            "material も transmission_loss_db もない遮音壁は常設とみなしました。音は透過せず、仮囲いの設置前・設置後のどちらにも含めます。"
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

    public static InputException NoWind =>
        new(
            "No wind was given, and none is assumed. Name a frequency table (period, direction, frequency_pct, "
                + "speed_ms), or a year of the Japan Meteorological Agency's hourly observations, with --wind.",
            "風が指定されていません。--wind で風向別出現頻度の表（period、direction、frequency_pct、speed_ms）か、気象庁の時別値 1 年分を指定してください。"
        );

    public static InputException NoBoundaryInFile(Origin origin) =>
        new(
            origin,
            "it holds no boundary. Draw the site as a polygon or as lines.",
            "敷地境界がありません。敷地を面または線で描いてください。"
        );

    public static InputException NoMachineAtWork(Origin origin) =>
        new(
            origin,
            "every machine has a count of 0. Give the number of units at work.",
            "すべての建設機械の count が 0 です。稼働するユニット数を入力してください。"
        );

    public static InputException NoSoundPower(Origin silent, Phrase known) =>
        new(
            silent,
            $"the machine has no sound power. Give lwa_db with delta_db, or unit as one of {known.En}; "
                + $"the other units are known for dust only. --field machines.unit=COLUMN reads another column.",
            $"建設機械のパワーレベルがありません。lwa_db と delta_db を入力するか、unit に {known.Ja} "
                + $"のいずれかを入力してください（その他のユニットは粉じん専用です）。"
                + $"別の列は --field machines.unit=列名 で指定できます。"
        );

    public static InputException MaterialUnknown(Origin barrier) =>
        new(
            barrier,
            "the barrier's material is not known. "
                + "Give sheet or panel for a fence, solid for a permanent barrier, or its transmission_loss_db.",
            "material を判別できません。仮囲いは sheet または panel、常設の壁は solid とするか、transmission_loss_db を入力してください。"
        );

    public static InputException NoMachinesInFile(Origin origin) =>
        new(
            origin,
            "it holds no machines. Draw them as points or work areas.",
            "建設機械がありません。点または作業範囲として描いてください。"
        );

    public static InputException NoWorks(Origin origin) =>
        new(
            origin,
            "no road has works traffic, and there are no machines. "
                + "Give works_vpd, name its column with --field roads.works_vpd=COLUMN, or add --machines.",
            "工事用車両の通る道路も建設機械もありません。works_vpd を入力するか、--field roads.works_vpd=列名 または --machines を指定してください。"
        );

    public static InputException WorksTrafficNeedsReceivers =>
        new(
            "Works traffic is judged at receivers. Name a file of them, with measured_day, in --receivers.",
            "工事用車両の騒音は予測地点で評価します。measured_day を入力した地点を --receivers で指定してください。"
        );

    public static InputException BoundaryNeedsMachines =>
        new(
            "The site boundary is judged for machines. Add --machines, or leave --boundary out.",
            "敷地境界の評価は建設機械が対象です。--machines を指定するか、--boundary を外してください。"
        );
}
