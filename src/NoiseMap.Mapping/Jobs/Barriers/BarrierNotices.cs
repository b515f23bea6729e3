using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Says what a design rests on, and where it should not be built as it is.</summary>
internal static class BarrierNotices
{
    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption("barrier_max_height_assumed",
        $"Without --max-height, no panel is higher than {BarrierSettings.UsualMaxHeightM} m.", $"--max-height の指定がないため、高さの上限を {BarrierSettings.UsualMaxHeightM} m としました。");

    private static readonly NoticeKind HasGaps = NoticeKind.Assumption("barrier_has_gaps",
        "The least area leaves gaps between panels. Sound that bends sideways round an edge is not computed, so short pieces do less than shown. --min-height gives an unbroken wall.",
        "面積を最小にした結果、壁に切れ目があります。側方の回折は計算していないため、短い壁の効果は計算値より小さくなります。--min-height で連続した壁にできます。");

    private static readonly NoticeKind MadeWorse = NoticeKind.Warning("barrier_makes_worse",
        "Some places meet the standard without the barrier but not with it: it reflects sound, or moves a building's loudest point to where the limit is lower.",
        "壁がなければ基準を達成し、壁があると超過する保全対象があります。反射、または建物の最大点が基準値の低い場所へ移ることによります。");

    private static readonly NoticeKind Calibrated = NoticeKind.Assumption("barrier_with_calibration",
        "The roads were calibrated without the new barrier. To check it, add it in a scenario (add_barriers): with --barriers the roads would be calibrated behind it.",
        "実測値による補正は新設の壁がない状態で行いました。確認にはシナリオの add_barriers を使ってください。--barriers では壁のある状態で補正されます。");

    public static void Of(BarrierPlan plan, Site built, NoiseScene scene, Job job)
    {
        var log = job.Log;
        var panels = plan.Alignment.Panels;
        var steps = plan.Design.Steps;
        ModelNotices.OfScene(built, scene, log);
        OfAssessment(plan, built, scene, job);
        if (job.Settings.BarrierDesign.MaxHeightM is null)
            log.Add(HeightAssumed);
        if (job.Settings.Calibrate)
            log.Add(Calibrated);
        var standing = Enumerable.Range(0, steps.Length).Where(panel => steps[panel] > 0).ToList();
        if (standing.Zip(standing.Skip(1)).Any(pair => pair.Second > pair.First + 1 && Enumerable.Range(pair.First, pair.Second - pair.First).All(i => panels[i].Line[^1] == panels[i + 1].Line[0])))
            log.Add(HasGaps);
        foreach (var target in plan.Outcomes.Where(outcome => outcome.MetBefore && !outcome.Meets).Select(outcome => outcome.Target).Distinct())
            log.Add(MadeWorse, target.Origin);
    }

    // Those of a run, but for indoor levels, which a design does not give.
    private static void OfAssessment(BarrierPlan plan, Site built, NoiseScene scene, Job job)
    {
        var all = new NoticeLog();
        AssessmentNotices.Of(new Findings(built, scene, job.Standard, [])
        {
            Receivers = [.. plan.Targets.Zip(plan.Design.Readings).Where(entry => entry.First.Receiver is not null).Select(entry => (entry.First.Receiver!, entry.Second.Points[0]))],
            Buildings = [.. plan.Design.Readings.Select(reading => reading.Building).OfType<BuildingResult>()],
        }, all);
        foreach (var notice in all.All.Where(notice => notice.Code != "insulation_assumed"))
        {
            for (var i = 0; i < notice.Count; i++)
                job.Log.Add(notice.Kind, notice.Places.Count == 0 ? null : notice.Places[Min(i, notice.Places.Count - 1)]);
        }
    }
}
