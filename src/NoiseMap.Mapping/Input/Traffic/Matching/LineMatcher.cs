using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic.Matching;

/// <summary>One line of a count. Its heading is 0 where it counts both directions.</summary>
internal sealed record CountLine(Count Count, MeasuredLine Line, int Heading, int File);

/// <summary>
/// Follows the line of a count along the roads. Of all the ways to give each of its marks a road, or none, it takes the
/// cheapest, where leaving a course costs extra. So a side street that comes nearer for a while does not draw it off.
/// </summary>
internal sealed class LineMatcher(RoadNetwork network, Offers offers)
{
    // As much as 60 m at a class too low. Leaving the roads, or joining them, costs half.
    private const double ChangeCost = 6;

    // Marks of a road that lie between two that the count met are its own too, up to this many.
    private const int MostSkippedMarks = 4;

    /// <summary>The roads alongside each mark, one for each course. Safe to call from many threads.</summary>
    public Option[][] OptionsOf(CountLine count)
    {
        var line = count.Line;
        Option[] At(int mark)
        {
            var options =
                from crossing in network.Across(line.PlaceOf(mark), line.DirectionOf(mark), Fit.ReachM)
                where count.Heading * crossing.Heading >= 0
                let cost = Fit.OfDistance(Abs(crossing.LeftM))
                    + Fit.OfAngle(crossing.Cosine)
                    + Fit.OfKind(count.Count, crossing.Line)
                where double.IsFinite(cost)
                orderby cost
                select new Option(crossing, cost);
            return [.. options.DistinctBy(option => option.Course)];
        }

        return [.. Enumerable.Range(0, line.Marks).Select(At)];
    }

    public void Match(CountLine count, Option[][] options)
    {
        Offer OfferAt(int mark, Option option) =>
            new(
                count.Count,
                option.Cost,
                count.Line.PlaceOf(mark),
                count.Heading * Sign(option.Crossing.Cosine),
                Doubt.None
            )
            {
                File = count.File,
            };

        var path = Cheapest(options, (mark, option) =>
            option.Cost + (offers.IsTaken(option.Crossing.Mark, OfferAt(mark, option)) ? Fit.Taken : 0)
        );
        for (int first = 0, end; first < path.Length; first = end)
        {
            end = first + 1;
            while (end < path.Length && path[end]?.Course == path[first]?.Course)
                end++;
            if (path[first] is null)
                continue;
            var marks = Enumerable.Range(first, end - first);
            var doubts = marks.Select(mark => DoubtAt(count.Count, path[mark]!, options[mark]));
            var doubt = doubts.CountBy(found => found).MaxBy(tally => tally.Value).Key;
            foreach (var mark in marks)
            {
                var offer = OfferAt(mark, path[mark]!) with { Doubt = doubt };
                foreach (
                    var met in MarksUpTo(path[mark]!.Crossing.Mark, mark > first ? path[mark - 1]!.Crossing.Mark : null)
                )
                    offers.Add(met, offer);
            }
        }
    }

    /// <summary>The outside of a bend is longer than the count's line, and has marks that no cut meets.</summary>
    private static IEnumerable<Mark> MarksUpTo(Mark mark, Mark? before)
    {
        yield return mark;
        if (before is not { } last || last.Line != mark.Line || Abs(last.Number - mark.Number) > MostSkippedMarks + 1)
            yield break;
        for (var number = Min(last.Number, mark.Number) + 1; number < Max(last.Number, mark.Number); number++)
            yield return mark with
            {
                Number = number,
            };
    }

    private static Doubt DoubtAt(Count count, Option chosen, Option[] all)
    {
        var own = chosen.Crossing.Mark.Flanks.Where(flank => flank.Role != Role.Frontage);
        var hasRival = Array.Exists(all, other =>
            other.Course != chosen.Course
            && other.Cost < chosen.Cost + Fit.ClearMargin
            && !IsSameLine(other.Crossing, chosen.Crossing)
            && !own.Any(flank => flank.Line.Course == other.Course)
        );
        return hasRival ? Doubt.OtherRoadFits : Fit.DoubtOf(count, chosen.Crossing.Line, Abs(chosen.Crossing.LeftM));
    }

    private static bool IsSameLine(Crossing one, Crossing other) =>
        Abs(one.LeftM - other.LeftM) < 1 && one.Line.Level == other.Line.Level && one.Line.Class == other.Line.Class;

    /// <summary>The Viterbi path. Null is no road.</summary>
    private static Option?[] Cheapest(Option[][] options, Func<int, Option, double> costOf)
    {
        List<Step> steps = [new Step(null, 0, null)];
        for (var mark = 0; mark < options.Length; mark++)
        {
            var earlier = steps;
            steps = [];
            foreach (var option in options[mark].Append(null))
            {
                double Total(Step step) => step.Total + (mark == 0 ? 0 : CostOfChange(step.Option, option));

                var best = earlier.MinBy(Total)!;
                steps.Add(new Step(option, Total(best) + (option is null ? Fit.Unjoined : costOf(mark, option)), best));
            }
        }
        var path = new Option?[options.Length];
        var last = steps.MinBy(step => step.Total)!;
        for (var mark = options.Length - 1; mark >= 0; mark--)
        {
            path[mark] = last.Option;
            last = last.Before!;
        }
        return path;
    }

    private static double CostOfChange(Option? from, Option? to)
    {
        if (from?.Course == to?.Course)
            return 0;
        return from is null || to is null ? ChangeCost / 2 : ChangeCost;
    }

    /// <summary>A road that one mark of the count could be on.</summary>
    internal sealed record Option(Crossing Crossing, double Cost)
    {
        public int Course => Crossing.Line.Course;
    }

    private sealed record Step(Option? Option, double Total, Step? Before);
}
