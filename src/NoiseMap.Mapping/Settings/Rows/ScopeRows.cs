using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that say what to compute, and against what to judge it.</summary>
internal static class ScopeRows
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        new(
            "out",
            "DIR",
            new(
                "Output folder (out, beside the project file if there is one)",
                "出力フォルダ（out。プロジェクトファイルがあればその隣）"
            ),
            (s, given) => s with { Out = given.PathOf(given.Text) },
            s => s.Out
        )
        {
            Listed = new(HelpTopic.Output, 1),
            AlsoFor = ["compare", "merge"],
            InMerge = MergeRule.Ignored,
        },
        new(
            "grid",
            "METRES",
            new(
                "Cell size; 0 for no grid (10, or none where receivers are given)",
                "メッシュ幅。0 でメッシュなし（10。予測地点を指定した場合はなし）"
            ),
            (s, given) => s with { GridM = given.Number(given.Text, Unit.Metres) },
            s => s.CellM
        )
        {
            Listed = new(HelpTopic.Scope, 1),
            IdleIn = ["explain", "section", "capacity", "barrier"],
            Check = RequireCellSize,
            InComparison = CompareRule.MustAgreeOnGrids,
        },
        new(
            "height",
            "METRES",
            new(
                "Grid height above the ground (1.2; for air and dust 1.5)",
                "メッシュの地上高（1.2。大気質・粉じんは 1.5）"
            ),
            (s, given) => s with { HeightsM = [.. given.Values.Select(text => given.Number(text, Unit.Metres))] },
            s => s.HeightsM
        )
        {
            IsRepeatable = true,
            Listed = new(HelpTopic.Scope, 2),
            Check = RequireHeights,
            InComparison = CompareRule.MustAgreeOnGrids,
        },
        new(
            "area",
            "MINX,MINY,MAXX,MAXY|FILE",
            new(
                "What to map (the buildings' extent, or else the roads' plus 200 m)",
                "計算範囲（建物の範囲。建物がなければ道路の周囲 200 m）"
            ),
            (s, given) => s with { Area = given.NumbersOrPath() },
            s => s.Area
        )
        {
            Listed = new(HelpTopic.Scope, 3),
            IdleIn = ["explain", "section"],
        },
        Flag(
            "facades",
            new("Compute facade points, and assess buildings and dwellings", "建物の壁面で予測し、面的評価を行う"),
            (s, on) => s with { Facades = on },
            s => s.Facades
        ) with
        {
            Listed = new(HelpTopic.Scope, 4),
            IdleIn = ["explain", "section", "construction", "air", "dust"],
            Check = RequireBuildingsForFacades,
            ToSolver = (options, s) => options with { Emission = options.Emission with { WithPremises = s.Facades } },
            InComparison = CompareRule.MayDiffer,
        },
        new(
            "standards",
            "FILE",
            new("Limits in place of Japan's environmental standard", "環境基準の代わりに使う基準値のファイル"),
            (s, given) => s with { Standards = given.PathOf(given.Text) },
            s => s.Standards
        )
        {
            Listed = new(HelpTopic.Scope, 6),
            IdleIn = ["air", "dust"],
            InComparison = CompareRule.MustAgree,
        },
        Flag(
            "calibrate",
            new(
                "Match each measured receiver's main road to the measurement",
                "実測値のある地点で、主な道路を実測値に合わせて補正する"
            ),
            (s, on) => s with { Calibrate = on },
            s => s.Calibrate
        ) with
        {
            Listed = new(HelpTopic.Method, 8),
            IdleIn = ["air", "dust"],
            InComparison = CompareRule.MustAgree,
        },
        new(
            "residual-day",
            "DB",
            new("Residual noise to add by day", "昼間に加える残留騒音"),
            (s, given) => s with { ResidualDayDb = given.Number(given.Text, Unit.Decibels) },
            s => s.ResidualDayDb
        )
        {
            Listed = new(HelpTopic.Method, 9),
            IdleIn = ["air", "dust"],
            Range = (0, 100),
            ToSolver = (options, s) =>
                options with
                {
                    Residual = options.Residual with { Day = EnergyOf(s.ResidualDayDb) },
                },
        },
        new(
            "residual-night",
            "DB",
            new("Residual noise to add at night", "夜間に加える残留騒音"),
            (s, given) => s with { ResidualNightDb = given.Number(given.Text, Unit.Decibels) },
            s => s.ResidualNightDb
        )
        {
            Listed = new(HelpTopic.Method, 10),
            IdleIn = ["air", "dust"],
            Range = (0, 100),
            ToSolver = (options, s) =>
                options with
                {
                    Residual = options.Residual with { Night = EnergyOf(s.ResidualNightDb) },
                },
        },
        new(
            "scenario",
            "NAME",
            new(
                "Use only this scenario of the project, or base (the base and every scenario)",
                "プロジェクトのこのシナリオだけを計算する。base は現況のみ（すべて）"
            ),
            (s, given) => s with { Scenario = given.Text },
            s => s.Scenario
        )
        {
            Listed = new(HelpTopic.Scope, 5),
        },
    ];

    private static double EnergyOf(double? levelDb) => Decibels.ToEnergy(levelDb ?? double.NegativeInfinity);

    private static void RequireCellSize(StudySettings settings)
    {
        if (settings.CellM != 0)
            RequireRange("grid", settings.CellM, 0.1, 1000);
    }

    private static void RequireHeights(StudySettings settings)
    {
        foreach (var heightM in settings.HeightsM.DefaultIfEmpty(double.NaN))
            RequireRange("height", heightM, 0, 1000);
    }

    private static void RequireBuildingsForFacades(StudySettings settings)
    {
        if (settings.Facades && settings.Buildings.Count == 0)
            throw new InputException("--facades needs --buildings.", "--facades には --buildings が必要です。");
    }
}
