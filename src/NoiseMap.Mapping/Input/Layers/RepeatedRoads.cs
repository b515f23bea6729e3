using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// Lets a road that stands twice sound once: the later one goes, wholly or where it lies on the earlier. Roads that
/// differ in traffic, direction, level or group are different roads, even on one line.
/// </summary>
internal sealed class RepeatedRoads
{
    // Vector tiles round their vertices by less than this, and two lanes lie farther apart.
    private const double SameLineWithinM = 1;

    // Lines with elevations are on one level within this.
    private const double SameLevelM = 2;

    // A shorter overlap adds about 0.1 dB at the roadside, and a shorter remnant is dropped.
    private const double ShortestM = 2;

    // Roads that fork run together for a while. An overlap that ends by their parting must be longer.
    private const double LongestForkM = 20;

    // Segments that lie on each other run within 10° of one direction.
    private const double ParallelCosine = 0.985;

    private static readonly NoticeKind Duplicate = NoticeKind.Warning(
        "duplicate_road",
        "A road repeats another, in line and traffic, and was counted once.",
        "線形も交通量も同じ道路が重複しているため、1 本として扱いました。"
    );

    private static readonly NoticeKind Overlap = NoticeKind.Warning(
        "road_overlap",
        "A stretch of a road overlaps another with the same traffic, as where map tiles meet, and was counted once.",
        "交通量の同じ道路と一部の区間が重なっているため（タイルの継ぎ目など）、その区間は 1 本として扱いました。"
    );

    private readonly List<Road> roads;
    private readonly SegmentIndex index;

    private RepeatedRoads(List<Road> roads)
    {
        this.roads = roads;
        index = new SegmentIndex(roads.ConvertAll(road => road.Line));
    }

    public static List<Road> Remove(List<Road> roads, NoticeLog log)
    {
        var repeats = new RepeatedRoads(WithoutDuplicates(roads, log));
        return [.. Enumerable.Range(0, repeats.roads.Count).SelectMany(number => repeats.Remainder(number, log))];
    }

    private static List<Road> WithoutDuplicates(List<Road> roads, NoticeLog log)
    {
        List<Road> kept = [];
        HashSet<Identity> seen = [];
        HashSet<(Identity, double WorksVpd, HaulLane?)> seenWithWorks = [];
        foreach (var road in roads)
        {
            var line = new LineKey(road.Line);
            var heading = line.IsReversed ? -road.Heading : road.Heading;
            var identity = new Identity(line, heading, Likeness.Of(road), road.ElevationsM?.Max());
            // Two routes of the works may share a road, whose own traffic still counts once.
            var isNew = seen.Add(identity);
            var isNewRoute = road.IsWorksRoute && seenWithWorks.Add((identity, road.WorksVpd, road.Haul));
            if (isNew)
                kept.Add(road);
            else if (isNewRoute)
                kept.Add(road with { Traffic = default });
            else
                log.Add(Duplicate, road.Origin);
        }
        return kept;
    }

    private static Road Part(Road road, MeasuredLine line, Cut from, Cut to)
    {
        var chainages = line.ChainagesBetween(from.AtM, to.AtM);
        var points = Array.ConvertAll(chainages, line.PlaceAt);
        points[0] = from.Joint ?? points[0];
        points[^1] = to.Joint ?? points[^1];
        var endHeightM = road.EndHeightM ?? road.HeightM;
        return road with
        {
            Line = points,
            ElevationsM = road.ElevationsM is { } z ? Array.ConvertAll(chainages, atM => line.ValueAt(z, atM)) : null,
            HeightM = double.Lerp(road.HeightM, endHeightM, from.AtM / line.LengthM),
            EndHeightM = road.EndHeightM is null ? null : double.Lerp(road.HeightM, endHeightM, to.AtM / line.LengthM),
        };
    }

    private static bool AreOnOneLevel(Road road, int segment, Road other, int otherSegment)
    {
        if (road.ElevationsM is not { } own || other.ElevationsM is not { } others)
            return true;
        var lowestM = Min(others[otherSegment], others[otherSegment + 1]) - SameLevelM;
        var highestM = Max(others[otherSegment], others[otherSegment + 1]) + SameLevelM;
        return Max(own[segment], own[segment + 1]) >= lowestM && Min(own[segment], own[segment + 1]) <= highestM;
    }

    private List<Road> Remainder(int number, NoticeLog log)
    {
        var road = roads[number];
        var covered = road.HasTraffic ? Covered(number) : [];
        if (covered.Count == 0)
            return [road];
        var line = new MeasuredLine(road.Line);
        log.Add(Overlap, road.Origin);
        List<Road> parts = [];
        var from = new Cut(0, null);
        foreach (var stretch in covered.Append(new(new(line.LengthM, null), new(line.LengthM, null), null)))
        {
            if (stretch.From.AtM - from.AtM >= ShortestM)
                parts.Add(Part(road, line, from, stretch.From));
            // Another route of the works still needs its way over the shared stretch.
            if (
                stretch.Under is { } other
                && road.IsWorksRoute
                && (road.WorksVpd, road.Haul) != (other.WorksVpd, other.Haul)
            )
                parts.Add(Part(road, line, stretch.From, stretch.To) with { Traffic = default });
            from = stretch.To;
        }
        return parts;
    }

    /// <summary>The stretches of a road that lie on earlier ones, in order and apart.</summary>
    private List<Stretch> Covered(int number)
    {
        var road = roads[number];
        List<Stretch> pieces = [];
        var doneM = 0.0;
        for (var segment = 0; segment < road.Line.Length - 1; segment++)
        {
            var area = Box.Around(road.Line[segment], road.Line[segment + 1]).Grow(SameLineWithinM);
            foreach (var (other, otherSegment) in index.In(area))
            {
                if (other < number && Shared(road, segment, doneM, roads[other], otherSegment) is { } piece)
                    pieces.Add(piece);
            }
            doneM += road.Line[segment].DistanceTo(road.Line[segment + 1]);
        }
        return pieces.Count == 0 ? pieces : Merged(pieces, doneM);
    }

    private static List<Stretch> Merged(List<Stretch> pieces, double lengthM)
    {
        List<Stretch> merged = [];
        foreach (var piece in pieces.OrderBy(piece => piece.From.AtM))
        {
            if (merged.Count == 0 || piece.From.AtM > merged[^1].To.AtM + ShortestM)
                merged.Add(piece);
            else if (piece.To.AtM > merged[^1].To.AtM)
                merged[^1] = merged[^1] with { To = piece.To };
        }
        return merged.FindAll(stretch =>
            stretch.LengthM >= (IsBetweenEnds(stretch, lengthM) ? ShortestM : LongestForkM)
        );
    }

    private static bool IsBetweenEnds(Stretch stretch, double lengthM) =>
        (stretch.From.IsOthersEnd || stretch.From.AtM < SameLineWithinM)
        && (stretch.To.IsOthersEnd || stretch.To.AtM > lengthM - SameLineWithinM);

    private static Stretch? Shared(Road road, int segment, double startM, Road other, int otherSegment)
    {
        var start = road.Line[segment];
        var along = (road.Line[segment + 1] - start).Unit;
        var first = other.Line[otherSegment];
        var last = other.Line[otherSegment + 1];
        var cosine = along.Dot((last - first).Unit);
        var isAlike =
            Abs(cosine) >= ParallelCosine
            && road.Heading == other.Heading * Sign(cosine)
            && Likeness.Of(road) == Likeness.Of(other)
            && AreOnOneLevel(road, segment, other, otherSegment);
        if (!isAlike)
            return null;

        Cut CutAt(Vec2 vertex)
        {
            var wantedM = startM + along.Dot(vertex - start);
            var atM = Clamp(wantedM, startM, startM + start.DistanceTo(road.Line[segment + 1]));
            var isAtVertex = Abs(atM - wantedM) < SameLineWithinM;
            var isEnd = isAtVertex && (vertex == other.Line[0] || vertex == other.Line[^1]);
            return new Cut(atM, isAtVertex ? vertex : null) { IsOthersEnd = isEnd };
        }

        var stretch = new Stretch(CutAt(cosine > 0 ? first : last), CutAt(cosine > 0 ? last : first), other);
        bool IsOnOther(Cut cut) => (start + along * (cut.AtM - startM)).DistanceTo(first, last) <= SameLineWithinM;

        return stretch.LengthM > 0 && IsOnOther(stretch.From) && IsOnOther(stretch.To) ? stretch : null;
    }

    /// <summary>A remainder ends on the other road's vertex, if there is one, so that the two still join.</summary>
    private readonly record struct Cut(double AtM, Vec2? Joint)
    {
        public bool IsOthersEnd { get; init; }
    }

    private readonly record struct Stretch(Cut From, Cut To, Road? Under)
    {
        public double LengthM => To.AtM - From.AtM;
    }

    /// <summary>What must be equal for one road to repeat another.</summary>
    private readonly record struct Likeness(
        DailyTraffic Traffic,
        Structure Structure,
        double HeightM,
        int Layer,
        string? Group
    )
    {
        public static Likeness Of(Road road) =>
            new(road.Traffic, road.Structure, road.HeightM, road.Layer ?? 0, road.Group);
    }

    private readonly record struct Identity(LineKey Line, int Heading, Likeness Likeness, double? HighestM);
}
