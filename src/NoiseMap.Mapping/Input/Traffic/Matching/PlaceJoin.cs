using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic.Matching;

/// <summary>A count with the features that say where it lies, and the number of its file.</summary>
internal sealed record PlacedCount(Count Count, IReadOnlyList<Feature> Places, int File);

/// <summary>Gives the roads the counts that lie along them or on them. A line goes before a point.</summary>
internal static class PlaceJoin
{
    // A road between two matched stretches is matched too, up to this length: there a rough line cut a corner.
    private const double LongestGapM = 100;

    public static Dictionary<RoadLine, Claim?[]> Claims(
        List<PlacedCount> counts,
        RoadNetwork network,
        Workers workers,
        NoticeLog log
    )
    {
        var points =
            from placed in counts
            from feature in placed.Places
            from place in feature.Shape.Points
            select (placed.Count, place);
        var byMark = new PointSpreader(network).Spread(points);
        var offers = MatchLines(counts, network, workers, log);
        foreach (var mark in offers.Marks)
            byMark[mark] = offers.Decide(mark);

        Dictionary<RoadLine, Claim?[]> byLine = [];
        foreach (var course in byMark.Keys.Select(mark => mark.Line.Course).Distinct().Order())
        {
            var marks = network.Courses[course].Marks();
            var claims = Array.ConvertAll(marks, byMark.GetValueOrDefault);
            FillGaps(marks, claims);
            Tidy(marks, claims);
            foreach (var (mark, claim) in marks.Zip(claims))
            {
                byLine.TryAdd(mark.Line, new Claim?[mark.Line.Marks]);
                byLine[mark.Line][mark.Number] = claim;
            }
        }
        // Sections mostly end where a road's features do, so an end near that moves there.
        foreach (var (line, claims) in byLine)
            Tidy([.. line.AllMarks], claims);
        return byLine;
    }

    private static Offers MatchLines(List<PlacedCount> counts, RoadNetwork network, Workers workers, NoticeLog log)
    {
        var area = Box.Around(network.Lines.Select(line => Box.Around(line.Points))).Grow(Fit.ReachM);
        // Those that say most of themselves choose first, and then the busiest.
        List<CountLine> lines =
        [
            .. from placed in counts
            orderby placed.Count.Class is null, placed.Count.VehiclesPerDay descending
            from feature in placed.Places
            where feature.Shape.Points.Length == 0
            from line in ShapeRepair.Lines(feature, log)
            where Box.Around(line.Points).Meets(area)
            select new CountLine(placed.Count, new MeasuredLine(line.Points), HeadingOf(feature), placed.File),
        ];
        var offers = new Offers();
        var matcher = new LineMatcher(network, offers);
        foreach (var (line, options) in lines.Zip(workers.Map(lines, matcher.OptionsOf)))
            matcher.Match(line, options);
        return offers;
    }

    /// <summary>The census's totals are of both directions, whatever their line says.</summary>
    private static int HeadingOf(Feature count)
    {
        if (count.Values[TrafficFields.Oneway] is not { } text || RoadFields.HasCensusTotals(count.Values))
            return 0;
        return (RoadFields.Oneway.Parse(text, decimalComma: false) as Direction?)?.Heading() ?? 0;
    }

    private static void FillGaps(Mark[] marks, Claim?[] claims)
    {
        var stretches = Stretches.Of<Claim?>(marks, claims);
        foreach (var gap in stretches.Skip(1).SkipLast(1).Where(gap => gap.Value is null && gap.LengthM <= LongestGapM))
        {
            var middle = (gap.First + gap.End) / 2;
            claims.AsSpan(gap.First..middle).Fill(claims[gap.First - 1]);
            claims.AsSpan(middle..gap.End).Fill(claims[gap.End]);
        }
    }

    /// <summary>Counts first and doubts after, so that a doubt that comes and goes breaks no count up.</summary>
    private static void Tidy(Mark[] marks, Claim?[] claims)
    {
        var doubts = Array.ConvertAll(claims, claim => claim?.Doubt ?? Doubt.None);
        for (var i = 0; i < claims.Length; i++)
            claims[i] = doubts[i] == Doubt.None ? claims[i] : claims[i]! with { Doubt = Doubt.None };
        Stretches.Tidy<Claim?>(marks, claims);
        foreach (var (claim, first, end, _) in Stretches.Of<Claim?>(marks, claims))
        {
            Stretches.Tidy(marks.AsSpan(first..end), doubts.AsSpan(first..end));
            for (var i = first; i < end && claim is not null; i++)
                claims[i] = claim with { Doubt = doubts[i] };
        }
    }
}
