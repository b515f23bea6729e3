using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using Xunit.Abstractions;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// A town's main roads are cut anew into sections with a count each, simplified by 5 m and shifted by 15 m. The right
/// count of a place is that of the section that was cut from it.
/// </summary>
public class ShiftedCountTests(ITestOutputHelper output) : Loading
{
    private const double ShiftM = 15;
    private const double SimplifiedByM = 5;

    // Where two sections meet is known no better than the shift and one mark.
    private const double BoundaryM = ShiftM + MeasuredLine.MarkSpacingM;

    [SkippableTheory]
    [InlineData(0, true)]
    [InlineData(70, false)]
    [InlineData(135, true)]
    [InlineData(200, false)]
    [InlineData(315, true)]
    [InlineData(315, false)]
    public void Nerimas_main_roads_find_their_counts(int shiftDegrees, bool statesClass) =>
        Assert.InRange(RightShare("nerima", shiftDegrees, statesClass), 0.95, 1);

    /// <summary>Many of its features, and so of its sections, are hardly longer than the shift.</summary>
    [SkippableTheory]
    [InlineData(70)]
    [InlineData(200)]
    public void Under_Shibuyas_viaduct_no_count_goes_astray_unflagged(int shiftDegrees) =>
        Assert.InRange(RightShare("shibuya", shiftDegrees, statesClass: true), 0.9, 1);

    /// <summary>Also demands that the rest is flagged, unjoined or at the end of a section.</summary>
    private double RightShare(string district, int shiftDegrees, bool statesClass)
    {
        var settings = District(district) with { Buildings = [], AssumeTraffic = false };
        var town = Load(settings);
        var random = new Random(shiftDegrees);
        var shift = new Vec2(Cos(shiftDegrees * PI / 180), Sin(shiftDegrees * PI / 180)) * ShiftM;
        // A divided road has one line of counts, as in the census.
        var main = town.Corridors.Gather([.. town.Roads.Where(road => road.Class < RoadClass.Local)]);
        var sections = main.SelectMany(roads => Sections(roads[0], random)).ToList();
        var counts = sections.Select((section, number) => AsCount(section, number, shift, statesClass));

        var site = Load(settings with { Traffic = Layer("counts", [.. counts]) });

        var parts = site.Roads.ToLookup(road => road.Origin);
        double rightM = 0,
            wrongM = 0,
            allM = 0;
        foreach (var (number, (road, line)) in sections.Index())
        {
            for (var mark = 0; mark < line.Marks; mark++)
            {
                var place = line.PlaceOf(mark);
                var source = parts[road.Origin].MinBy(part => Polyline.Distance(part.Line, place))!.Source;
                var isRight = source.Count?.Number == number + 1;
                var isAtEnd = Min(line.ChainageOf(mark), line.LengthM - line.ChainageOf(mark)) <= BoundaryM;
                allM += line.MarkLengthM;
                rightM += isRight ? line.MarkLengthM : 0;
                wrongM +=
                    !isRight && !isAtEnd && source is { Count: not null, Doubt: Doubt.None } ? line.MarkLengthM : 0;
            }
        }
        var astray = site.Roads.Where(road =>
            road is { Class: RoadClass.Local, HasTraffic: true, Source.Doubt: Doubt.None }
        );
        var doubtfulM = site
            .Roads.Where(road => road.Source.Doubt != Doubt.None)
            .Sum(road => Polyline.Length(road.Line));
        output.WriteLine(
            $"Of {allM:F0} m, {rightM / allM:P1} are right, {wrongM:F0} m wrong unflagged, {doubtfulM:F0} m flagged"
        );
        Assert.Equal(0, wrongM);
        Assert.Empty(astray);
        return rightM / allM;
    }

    private static IEnumerable<(Road Road, MeasuredLine Line)> Sections(Road road, Random random)
    {
        var line = new MeasuredLine(road.Line);
        for (double fromM = 0, toM; fromM < line.LengthM; fromM = toM)
        {
            toM = fromM + random.Next(200, 700);
            toM = toM > line.LengthM - 100 ? line.LengthM : toM;
            yield return (road, new MeasuredLine(Array.ConvertAll(line.ChainagesBetween(fromM, toM), line.PlaceAt)));
        }
    }

    private static string AsCount((Road Road, MeasuredLine Line) section, int number, Vec2 shift, bool statesClass)
    {
        var points = section.Line.Points;
        var corners = Polyline.Corners(points, SimplifiedByM).Select(corner => points[corner] + shift);
        var drawn = string.Join(',', corners.Select(point => FormattableString.Invariant($"[{point.X},{point.Y}]")));
        var kind = statesClass ? $",'road_class':'{section.Road.Class}'" : "";
        return Line($"'aadt':{5000 + number}{kind}", $"[{drawn}]");
    }
}
