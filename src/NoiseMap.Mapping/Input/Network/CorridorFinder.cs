using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>Cuts across each line at every mark, and notes the lines of the same road that the cut meets.</summary>
internal static class CorridorFinder
{
    // Lines that must persist stay within 12° of each other for this length. Roads that fork do not (grade D).
    private const double PersistsM = 100;
    private const double ParallelCosine = 0.978;

    // Lines this near each other on one level are one line that stands twice, unless they are its two directions.
    private const double SameLineM = 1;

    // A line's end this near another lies on it.
    private const double TouchingM = 0.5;

    public static void Find(RoadNetwork network, Workers workers)
    {
        List<RoadLine> lines = [.. network.Lines.Where(Kinship.MayHaveAny)];
        var candidates = workers.Map(lines, line => CandidatesOf(line, network));
        var parallelM = ParallelLengths(lines, candidates);
        foreach (var (line, byMark) in lines.Zip(candidates))
        {
            bool Persists(Candidate candidate) =>
                !candidate.Kinship.MustPersist
                || parallelM.GetValueOrDefault((line.Course, candidate.Crossing.Line.Course)) >= PersistsM;

            var flanks = Array.ConvertAll(byMark, found =>
                found.Length == 0 ? null : Accepted(line, found.Where(Persists))
            );
            if (Array.Exists(flanks, found => found is { Length: > 0 }))
                line.Flanks = flanks;
        }
        foreach (var line in lines.FindAll(line => CrossesMedian(line, network)))
            line.IsRamp = true;
    }

    private static Candidate[][] CandidatesOf(RoadLine line, RoadNetwork network)
    {
        var byMark = new Candidate[line.Marks][];
        List<Candidate> found = [];
        foreach (var mark in line.AllMarks)
        {
            found.Clear();
            foreach (var crossing in network.Across(mark.Place, mark.Along, Kinship.WidestM))
            {
                if (Kinship.Of(line, crossing) is { } kinship)
                    found.Add(new Candidate(crossing, kinship));
            }
            byMark[mark.Number] = [.. found];
        }
        return byMark;
    }

    /// <summary>For how long each two courses run parallel, and near enough to be one road.</summary>
    private static Dictionary<(int, int), double> ParallelLengths(List<RoadLine> lines, Candidate[][][] candidates)
    {
        Dictionary<(int, int), double> lengthsM = [];
        foreach (var (line, byMark) in lines.Zip(candidates))
        {
            var doubtful = byMark.Where(found => Array.Exists(found, candidate => candidate.Kinship.MustPersist));
            var near = doubtful.SelectMany(found => Accepted(line, found));
            foreach (var crossing in near.Where(crossing => Abs(crossing.Cosine) >= ParallelCosine))
            {
                var courses = (line.Course, crossing.Line.Course);
                lengthsM[courses] = lengthsM.GetValueOrDefault(courses) + line.MarkLengthM;
            }
        }
        return lengthsM;
    }

    /// <summary>Goes outward: a line must be near any carriageway or ramp that was accepted before it.</summary>
    private static Crossing[] Accepted(RoadLine line, IEnumerable<Candidate> nearestFirst)
    {
        List<Crossing> members = [new Crossing(line, 0, 0, 1)];
        foreach (var (crossing, kinship) in nearestFirst)
        {
            var isNear = false;
            var isRepeat = false;
            foreach (var member in members)
            {
                isNear |= member.Role != Role.Frontage && Abs(member.LeftM - crossing.LeftM) <= kinship.WithinM;
                isRepeat |= Repeats(member, crossing);
            }
            if (isNear && !isRepeat)
                members.Add(crossing with { Role = kinship.Role });
        }
        return [.. members.Skip(1)];
    }

    private static bool Repeats(Crossing one, Crossing other) =>
        Abs(one.LeftM - other.LeftM) < SameLineM
        && one.Line.Level == other.Line.Level
        && one.Heading * other.Heading >= 0;

    /// <summary>Whether it is a short line from one carriageway of a road to another, for turning traffic.</summary>
    private static bool CrossesMedian(RoadLine line, RoadNetwork network)
    {
        if (line.Section is null || line.Flanks is not null || line.LengthM > Kinship.WidestM)
            return false;
        var atEnd = network.Near(line.Points[^1], TouchingM).ConvertAll(foot => foot.Line.Course);
        var twinsAtStart = network
            .Near(line.Points[0], TouchingM)
            .Where(foot => foot.Line.SharesSection(line) && foot.Line.Course != line.Course)
            .SelectMany(foot => new Mark(foot.Line, foot.Line.MarkAt(foot.ChainageM)).Flanks);
        return twinsAtStart.Any(twin => twin.Role == Role.Carriageway && atEnd.Contains(twin.Line.Course));
    }

    private readonly record struct Candidate(Crossing Crossing, Kinship Kinship);
}
