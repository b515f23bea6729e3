using System.Text.Json.Nodes;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>What a design comes to, in words for people and in members of run.json.</summary>
internal static class BarrierSummary
{
    private const int IdsShown = 6;

    public static IEnumerable<Phrase> Lines(BarrierPlan plan)
    {
        var design = plan.Design;
        var built = BarrierTables.Panels(plan).Where(row => row.HeightM > 0).ToList();
        if (built.Count == 0)
        {
            yield return plan.Outcomes.All(outcome => outcome.Meets)
                ? Messages.NoBarrierNeeded
                : Messages.NoBarrierHelps;
        }
        else
        {
            var lengthM = built.Sum(row => row.Panel.LengthM);
            var lowestM = built.Min(row => row.HeightM);
            var highestM = built.Max(row => row.HeightM);
            yield return Messages.SizeOfDesign(
                design.AreaM2,
                lengthM,
                lowestM,
                highestM,
                built.Count,
                design.Steps.Length
            );
            if (plan.LikeUniform is { } wall)
                yield return Messages.UniformWallNeeds(wall.Steps[0] * Alignment.StepM, wall.AreaM2);
        }
        foreach (var kind in plan.Outcomes.GroupBy(outcome => BarrierTables.Of(outcome.Target.Kind).Words))
        {
            var all = kind.Count();
            var before = kind.Count(outcome => outcome.MetBefore);
            var after = kind.Count(outcome => outcome.Meets);
            yield return Messages.ExceedingBeforeAndAfter(all, kind.Key, all - before, all - after);
        }
        foreach (var cause in Unprotected(plan).GroupBy(group => group.Key.Cause))
        {
            var named =
                from alike in cause.Take(IdsShown)
                let times = alike.Count() > 1 ? InvariantText.Of($" ×{alike.Count()}") : ""
                select Origin.Shorten(alike.Key.Target.Id, 30) + times;
            var ids = string.Join(", ", named) + (cause.Count() > IdsShown ? ", …" : "");
            var count = cause.Sum(group => group.Count());
            var why = BarrierTables.Of(cause.Key).Words;
            yield return Messages.CannotBeProtected(count, why, ids);
        }
    }

    public static void Describe(JsonObject record, BarrierPlan plan)
    {
        static JsonNode? HeightsM(Design wall) => JsonValues.Of(wall.Steps.Select(step => step * Alignment.StepM));

        record["area_m2"] = Round(plan.Design.AreaM2, 2);
        record["length_m"] = Round(BarrierTables.Panels(plan).Sum(row => row.HeightM > 0 ? row.Panel.LengthM : 0), 2);
        record["heights_m"] = HeightsM(plan.Design);
        record["uniform_area_m2"] = plan.LikeUniform is { } uniform ? Round(uniform.AreaM2, 2) : null;
        var targets = new JsonObject();
        foreach (var kind in Enum.GetValues<TargetKind>())
        {
            var chosen = plan.Outcomes.Where(outcome => outcome.Target.Kind == kind).ToList();
            targets[BarrierTables.Of(kind).Code + "s"] = new JsonObject
            {
                ["chosen"] = chosen.Count,
                ["exceeding_before"] = chosen.Count(outcome => !outcome.MetBefore),
                ["exceeding_after"] = chosen.Count(outcome => !outcome.Meets),
            };
        }
        record["targets"] = targets;
        record["unprotected"] = JsonValues.List(
            Unprotected(plan)
                .Select(group => new JsonObject
                {
                    ["id"] = group.Key.Target.Id,
                    ["kind"] = BarrierTables.Of(group.Key.Target.Kind).Code,
                    ["count"] = group.Count(),
                    ["cause"] = BarrierTables.Of(group.Key.Cause).Code,
                    ["from_height_m"] = group.Min(outcome => outcome.After!.HeightM),
                })
        );
        record["curve"] = JsonValues.List(
            plan.Curve.Select(wall => new JsonObject
            {
                ["area_m2"] = Round(wall.AreaM2, 2),
                ["meeting"] = wall.Met,
                ["heights_m"] = HeightsM(wall),
            })
        );
    }

    private static IEnumerable<IGrouping<(Target Target, Cause Cause), Outcome>> Unprotected(BarrierPlan plan) =>
        plan
            .Outcomes.Where(outcome => outcome.Shortfall is not null)
            .GroupBy(outcome => (outcome.Target, outcome.Shortfall!.Cause));
}
