using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>The roads' lines, joined lengthwise into courses and sideways into corridors.</summary>
internal sealed class RoadNetwork
{
    /// <summary>Lines within 35° of each other run alongside, which allows for a fork or a rough drawing.</summary>
    public const double AlongsideCosine = 0.82;

    private readonly SegmentIndex index;

    public RoadNetwork(List<RoadLine> lines, Workers workers)
    {
        Lines = lines;
        for (var number = 0; number < lines.Count; number++)
            lines[number].Number = number;
        index = new SegmentIndex(lines.ConvertAll(line => line.Points));
        Courses = CourseFinder.Find(this);
        CorridorFinder.Find(this, workers);
    }

    public IReadOnlyList<RoadLine> Lines { get; }

    public IReadOnlyList<Course> Courses { get; }

    /// <summary>The lines that run alongside at a place, the nearest first.</summary>
    public List<Crossing> Across(Vec2 place, Vec2 along, double reachM)
    {
        var right = place - along.Left * reachM;
        var left = place + along.Left * reachM;
        List<Crossing> found = [];
        foreach (var (number, segment) in index.In(Box.Around(right, left)))
        {
            var line = Lines[number];
            var points = line.Points;
            if (!Polyline.Crosses(right, left, points[segment], points[segment + 1], out var across, out var share))
                continue;
            var chainageM = double.Lerp(line.Chainages[segment], line.Chainages[segment + 1], share);
            var cosine = along.Dot(line.DirectionAt(chainageM));
            if (Abs(cosine) >= AlongsideCosine)
                found.Add(new Crossing(line, chainageM, (2 * across - 1) * reachM, cosine));
        }
        found.Sort((one, other) => (Abs(one.LeftM), one.Line.Number).CompareTo((Abs(other.LeftM), other.Line.Number)));
        return found;
    }

    /// <summary>Each line that comes within reach of a place, where it comes nearest. The nearest is first.</summary>
    public List<(RoadLine Line, double ChainageM, double DistanceM)> Near(Vec2 place, double reachM)
    {
        var feet =
            from found in index.In(Box.Around(place).Grow(reachM)).ToArray()
            let line = Lines[found.Line]
            let start = line.Points[found.Segment]
            let end = line.Points[found.Segment + 1]
            let distanceM = place.DistanceTo(start, end)
            where distanceM <= reachM
            orderby distanceM
            let chainageM = line.Chainages[found.Segment] + place.FootOn(start, end) * start.DistanceTo(end)
            select (Line: line, chainageM, distanceM);
        return [.. feet.DistinctBy(foot => foot.Line)];
    }

    public Corridors ToCorridors()
    {
        static Flank FlankOf(Crossing crossing) =>
            new(crossing.Line.Feature.Origin, crossing.Line.PlaceAt(crossing.ChainageM), crossing.Role);

        var transects =
            from line in Lines
            where line.Flanks is not null
            from mark in line.AllMarks
            where mark.Flanks.Length > 0
            let flanks = Array.ConvertAll(mark.Flanks, FlankOf)
            select new Transect(line.Feature.Origin, mark.Place, mark.Along, line.MarkLengthM, flanks);
        return new Corridors([.. transects]);
    }
}
