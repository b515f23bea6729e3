using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The columns of what each group of roads, and the residual noise, bring to a point.</summary>
internal static class GroupColumns
{
    private const string Ungrouped = "ungrouped";

    /// <summary>None where all roads are without a group and there is no residual noise.</summary>
    public static Column<Judged>[] Of(NoiseScene scene)
    {
        if (scene.Groups.All(name => name is null))
            return [];
        var names = Names(scene);
        return [.. from period in Periods.Both from name in names.Index() select Share(name.Item, name.Index, period)];
    }

    /// <summary>Our own two names are kept, and a user's group that has one of them gets a number.</summary>
    private static List<Coded> Names(NoiseScene scene)
    {
        var ofRoads = scene.Sources.Groups;
        var hasResidual = scene.Groups.Count > ofRoads.Count;
        var taken = new HashSet<string>();
        if (ofRoads.Contains(null))
            taken.Add(Ungrouped);
        if (hasResidual)
            taken.Add(NoiseScene.ResidualGroup);

        List<Coded> names = [];
        foreach (var group in ofRoads)
        {
            var key = group ?? Ungrouped;
            for (var number = 2; group is not null && !taken.Add(key); number++)
                key = InvariantText.Of($"{group}_{number}");
            names.Add(new(key, WordsOf(group)));
        }
        if (hasResidual)
            names.Add(new(NoiseScene.ResidualGroup, Messages.ResidualNoise));
        return names;
    }

    private static Phrase WordsOf(string? group) =>
        group switch
        {
            null => Messages.OtherRoads,
            "planned" => Messages.PlannedRoads,
            "existing" => Messages.ExistingRoads,
            _ => Phrase.Verbatim(group),
        };

    private static Column<Judged> Share(Coded name, int group, Period period)
    {
        var words = name.Words;
        var heading = period == Period.Day ? Messages.GroupByDay(words) : Messages.GroupAtNight(words);
        return new($"laeq_{period.Key()}_{name.Code}", heading, point =>
            Figure.Level(DayNight.LevelDb(point.From(group)[period]))
        );
    }
}
