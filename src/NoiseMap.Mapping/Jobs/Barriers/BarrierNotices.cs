using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Says what a design rests on, and where it should not be built as it is.</summary>
internal static class BarrierNotices
{
    public static void Of(BarrierPlan plan, Site built, NoiseScene scene, Job job)
    {
        var log = job.Log;
        var panels = plan.Alignment.Panels;
        var steps = plan.Design.Steps;
        ModelNotices.OfScene(built, scene, log);
        OfAssessment(plan, built, scene, job);
        if (job.Settings.BarrierDesign.MaxHeightM is null)
            log.Add(Messages.BarrierMaxHeightAssumed);
        if (job.Settings.Calibrate)
            log.Add(Messages.BarrierWithCalibration);
        var standing = Enumerable.Range(0, steps.Length).Where(panel => steps[panel] > 0).ToList();
        if (
            standing
                .Zip(standing.Skip(1))
                .Any(pair =>
                    pair.Second > pair.First + 1
                    && Enumerable
                        .Range(pair.First, pair.Second - pair.First)
                        .All(i => panels[i].Line[^1] == panels[i + 1].Line[0])
                )
        )
            log.Add(Messages.BarrierHasGaps);
        foreach (
            var target in plan
                .Outcomes.Where(outcome => outcome.MetBefore && !outcome.Meets)
                .Select(outcome => outcome.Target)
                .Distinct()
        )
            log.Add(Messages.BarrierMakesWorse, target.Origin);
    }

    // Those of a run, but for indoor levels, which a design does not give.
    private static void OfAssessment(BarrierPlan plan, Site built, NoiseScene scene, Job job)
    {
        var all = new NoticeLog();
        AssessmentNotices.Of(
            new Findings(built, scene, job.Standard, [])
            {
                Receivers =
                [
                    .. plan
                        .Targets.Zip(plan.Design.Readings)
                        .Where(entry => entry.First.Receiver is not null)
                        .Select(entry => (entry.First.Receiver!, entry.Second.Points[0])),
                ],
                Buildings = [.. plan.Design.Readings.Select(reading => reading.Building).OfType<BuildingResult>()],
            },
            all
        );
        foreach (var notice in all.All.Where(notice => notice.Code != "insulation_assumed"))
        {
            for (var i = 0; i < notice.Count; i++)
                job.Log.Add(
                    notice.Kind,
                    notice.Places.Count == 0 ? null : notice.Places[Min(i, notice.Places.Count - 1)]
                );
        }
    }
}
