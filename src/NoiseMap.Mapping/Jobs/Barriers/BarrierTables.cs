using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>The tables of a designed barrier, and the words for why it cannot protect a place.</summary>
internal static class BarrierTables
{
    public static Coded Of(Cause cause) =>
        new(
            Spellings.SnakeCase(cause),
            cause switch
            {
                Cause.UpperStorey => Messages.CauseOverTop,
                Cause.MaxHeight => Messages.MaximumHeightIsTooLow,
                Cause.Ends => Messages.CauseRoundEnds,
                Cause.Openings => Messages.SoundComesThroughOpenings,
                Cause.OtherRoads => Messages.CauseOtherRoads,
                Cause.Structure => Messages.CauseViaduct,
                Cause.Residual => Messages.ResidualNoise,
                _ => Messages.NotBehindWall,
            }
        );

    public static Coded Of(TargetKind kind) =>
        kind switch
        {
            TargetKind.Receiver => new("receiver", Messages.Receivers),
            TargetKind.Dwellings => new("dwelling", Messages.Dwellings),
            _ => new("building", Messages.OtherBuildings),
        };

    public static Coded StateOf(Outcome outcome)
    {
        if (!outcome.Meets)
        {
            if (outcome.MetBefore)
                return new("made_worse", Messages.ExceedsOnlyWithWall);
            return new("unprotected", Messages.Unprotected);
        }
        if (outcome.After?.Requirement.Standard is null || outcome.After.Energy == default)
            return new("not_judged", Messages.NoStandardOrNoLevel);
        if (outcome.MetBefore)
            return new("meets_without", Messages.MeetsWithoutWall);
        return new("protected", Messages.ProtectedByWall);
    }

    public static Column<(Panel Panel, int Number, double HeightM)>[] PanelColumns { get; } =
    [
        new("id", "Panel", "区間", row => (int?)row.Number),
        new("from_m", "From (m)", "起点側（m）", row => new Figure(row.Panel.FromM, 2)),
        new("to_m", "To (m)", "終点側（m）", row => new Figure(row.Panel.ToM, 2)),
        new("height_m", "Height (m)", "高さ（m）", row => new Figure(row.HeightM, 1)),
        new("base_m", "Foot above the ground (m)", "基部の地上高（m）", row => new Figure(row.Panel.BaseM, 2)),
        new("area_m2", "Area (m²)", "面積（m²）", row => new Figure(row.Panel.LengthM * row.HeightM, 2)),
    ];

    public static Column<Outcome>[] OutcomeColumns { get; } =
    [
        new("id", "Id", "ID", row => row.Target.Id),
        new("kind", "Kind", "種別", row => Of(row.Target.Kind)),
        new("height_m", "Height (m)", "地上高（m）", row => new Figure(row.After?.HeightM, 1)),
        new("limit_day", "Limit, day", "基準値 昼間", row => row.After?.Requirement.Standard?.Day),
        new("limit_night", "Limit, night", "基準値 夜間", row => row.After?.Requirement.Standard?.Night),
        new("before_day", "Without, day", "壁なし 昼間", row => Figure.Level(row.Before?.DayDb)),
        new("before_night", "Without, night", "壁なし 夜間", row => Figure.Level(row.Before?.NightDb)),
        new("laeq_day", "With, day", "壁あり 昼間", row => Figure.Level(row.After?.DayDb)),
        new("laeq_night", "With, night", "壁あり 夜間", row => Figure.Level(row.After?.NightDb)),
        new("verdict", "Verdict", "評価", row => Terms.Of(row.After?.Verdict ?? Acoustics.Verdict.NoLevel)),
        new("status", "Outcome", "結果", row => StateOf(row)),
        new("cause", "Why not", "達成できない理由", row => row.Shortfall is { } shortfall ? Of(shortfall.Cause) : null),
        new("cause_pct", "Its share of the sound (%)", "その寄与率（%）", row => new Figure(
            100 * row.Shortfall?.Share,
            0
        )),
        new("least_excess_db", "Excess behind the highest wall (dB)", "最も高い壁での超過量（dB）", row => new Figure(
            row.Shortfall?.Level.ExcessDb,
            1
        )),
    ];

    public static IEnumerable<(Panel Panel, int Number, double HeightM)> Panels(BarrierPlan plan) =>
        plan.Alignment.Panels.Select((panel, i) => (panel, i + 1, plan.Design.Steps[i] * Alignment.StepM));

    public static ResultTable Curve(BarrierPlan plan) =>
        ResultTable.Of(
            Messages.AreaAgainstProtection,
            plan.Curve,
            new Column<Design>("area_m2", "Area (m²)", "面積（m²）", wall => new Figure(wall.AreaM2, 1)),
            new("max_height_m", "Highest panel (m)", "最大の高さ（m）", wall => new Figure(
                wall.Steps.Max() * Alignment.StepM,
                1
            )),
            new("dwellings_meeting", "Dwellings that meet the standard", "基準達成戸数", wall =>
                (int?)plan.MetIn(wall, TargetKind.Dwellings)
            ),
            new("dwellings_protected", "More than without a wall", "壁なしからの増加", wall =>
                (int?)(plan.MetIn(wall, TargetKind.Dwellings) - plan.MetIn(plan.Uniform[0], TargetKind.Dwellings))
            ),
            new(
                "others_meeting",
                "Receivers and other buildings that meet it",
                "基準を達成する予測地点・その他の建物",
                wall => (int?)(wall.Met - plan.MetIn(wall, TargetKind.Dwellings))
            )
        );
}
