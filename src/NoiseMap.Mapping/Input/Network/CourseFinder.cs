using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>The lines of one carriageway, end to end, and which of them are drawn against its direction.</summary>
internal sealed record Course(IReadOnlyList<(RoadLine Line, bool IsReversed)> Lines)
{
    public Mark[] Marks() =>
        [.. Lines.SelectMany(part => part.IsReversed ? part.Line.AllMarks.Reverse() : part.Line.AllMarks)];
}

/// <summary>
/// Joins lines end to end where nothing says that they are different roads: round any bend where only two meet, and
/// straight on through a junction. This is what keeps a hairpin or a roundabout from being a divided road.
/// </summary>
internal sealed class CourseFinder
{
    // A road turns by at most 45° where it goes on through a junction.
    private const double StraightOnCosine = 0.7;

    // Two lines that meet with a turn of over 120° are a switchback, or two carriageways that merge.
    private const double SharpCosine = -0.5;

    // Lines this near each other meet.
    private const double TouchingM = 0.1;

    // A closed course up to this length is a roundabout, or the loop in front of a station (grade D).
    private const double LongestRoundaboutM = 500;

    private readonly RoadNetwork network;
    private readonly IReadOnlyList<RoadLine> lines;
    private readonly DisjointSets legs;

    // Line i has the ends 2i and 2i + 1.
    private readonly int[] partners;
    private readonly List<(int End, int Other)> sharpMeetings = [];

    private CourseFinder(RoadNetwork network)
    {
        this.network = network;
        lines = network.Lines;
        legs = new DisjointSets(lines.Count);
        partners = new int[2 * lines.Count];
        Array.Fill(partners, -1);
    }

    /// <summary>Also tells each line its course and leg.</summary>
    public static List<Course> Find(RoadNetwork network)
    {
        var finder = new CourseFinder(network);
        var nodes = new NodeSet();
        foreach (var ends in Enumerable.Range(0, finder.partners.Length).GroupBy(end => nodes.At(finder.PlaceOf(end))))
            finder.Meet([.. ends]);
        finder.JoinSwitchbacks();
        var courses = finder.Trace();
        foreach (var line in network.Lines)
            line.Leg = finder.legs.RootOf(line.Number);
        return courses;
    }

    private static bool MayContinue(RoadLine line, RoadLine next)
    {
        if (line.Group != next.Group || line.IsRamp != next.IsRamp || line.IsRoundabout != next.IsRoundabout)
            return false;
        return line.SharesSection(next) || (line.Class == next.Class && !line.Name.Clashes(next.Name));
    }

    private Vec2 PlaceOf(int end) => lines[end / 2].Points[end % 2 == 0 ? 0 : ^1];

    private Vec2 Outward(int end)
    {
        var line = lines[end / 2];
        return end % 2 == 0 ? -line.DirectionAt(0) : line.DirectionAt(line.LengthM);
    }

    private double Straightness(int end, int other) => -Outward(end).Dot(Outward(other));

    private void Meet(int[] ends)
    {
        // No real junction has this many arms, and pairing them all would take long.
        const int mostArms = 64;
        if (ends.Length is 1 or > mostArms)
            return;
        var candidates =
            from end in ends
            from other in ends
            where end < other && MayContinue(lines[end / 2], lines[other / 2])
            select (End: end, Other: other, Straightness: Straightness(end, other));
        var pairs = candidates.OrderByDescending(pair => pair.Straightness).ToList();
        int ChoicesOf(int end) => pairs.Count(pair => pair.End == end || pair.Other == end);

        foreach (var (end, other, straightness) in pairs)
        {
            if (partners[end] >= 0 || partners[other] >= 0)
                continue;
            var isJunction = ChoicesOf(end) > 1 || ChoicesOf(other) > 1;
            if (!isJunction && straightness < SharpCosine)
                sharpMeetings.Add((end, other));
            else if (!isJunction || straightness >= StraightOnCosine)
                Join(end, other, isJunction);
        }
    }

    // A divided road may turn back on itself at its far end. So that it is no hairpin for that, the leg of a one-way
    // line ends at a junction.
    private void Join(int end, int other, bool isJunction)
    {
        partners[end] = other;
        partners[other] = end;
        if (!isJunction || (lines[end / 2].Heading == 0 && lines[other / 2].Heading == 0))
            legs.Join(end / 2, other / 2);
    }

    // Carriageways merge at both their ends, or where they meet another road. A switchback does neither.
    private void JoinSwitchbacks()
    {
        (int, int) LegsOf((int End, int Other) meeting)
        {
            var one = legs.RootOf(meeting.End / 2);
            var other = legs.RootOf(meeting.Other / 2);
            return (Min(one, other), Max(one, other));
        }

        var single = sharpMeetings.GroupBy(LegsOf).Where(meetings => meetings.Count() == 1).ToList();
        foreach (var (end, other) in single.Select(meetings => meetings.First()))
        {
            if (network.Near(PlaceOf(end), TouchingM).Count <= 2)
                Join(end, other, isJunction: false);
        }
    }

    private List<Course> Trace()
    {
        List<Course> courses = [];
        var isUsed = new bool[lines.Count];
        var ends = Enumerable.Range(0, partners.Length);
        // Open courses start at a free end. What remains are rings.
        foreach (var start in ends.Where(end => partners[end] < 0).Concat(ends).Where(end => !isUsed[end / 2]))
        {
            List<(RoadLine Line, bool IsReversed)> parts = [];
            for (var end = start; end >= 0 && !isUsed[end / 2]; end = partners[end ^ 1])
            {
                isUsed[end / 2] = true;
                lines[end / 2].Course = courses.Count;
                parts.Add((lines[end / 2], end % 2 == 1));
            }
            if (partners[start] >= 0 && parts.Sum(part => part.Line.LengthM) <= LongestRoundaboutM)
                parts.ForEach(part => part.Line.IsRoundabout = true);
            courses.Add(new Course(parts));
        }
        return courses;
    }
}
