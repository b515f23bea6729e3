using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>
/// Finds the lanes that a carriageway has for long. Maps also count the turning lanes before a junction, and leave some
/// stretches without lanes. Traffic that is assumed from the lanes must not jump at either.
/// </summary>
internal static class ThroughLanes
{
    // A road that has more or fewer lanes for less than this carries the same traffic (grade D).
    private const double ShortestM = 500;

    public static void Note(Course course)
    {
        if (course.Lines.Count == 1 || course.Lines[0].Line.Class == RoadClass.Local)
            return;
        var marks = course.Marks();
        var lanes = Array.ConvertAll(marks, mark => mark.Line.Feature.Values[RoadFields.Lanes]);
        var isOneWay = Array.ConvertAll(marks, mark => mark.Heading != 0);
        foreach (var (_, first, end, _) in Stretches.Of<bool>(marks, isOneWay))
        {
            FillUnknown(marks.AsSpan(first..end), lanes.AsSpan(first..end));
            Stretches.Tidy(marks.AsSpan(first..end), lanes.AsSpan(first..end), ShortestM);
        }
        foreach (var feature in marks.Zip(lanes).GroupBy(entry => entry.First.Line.Feature, entry => entry.Second))
            feature.Key.ThroughLanes = feature.GroupBy(count => count).MaxBy(alike => alike.Count())!.Key;
    }

    private static void FillUnknown(ReadOnlySpan<Mark> marks, Span<double?> lanes)
    {
        var known = Stretches.Of<double?>(marks, lanes).FindAll(stretch => stretch.Value is not null);
        if (known.Count == 0)
            return;
        var usual = known.GroupBy(stretch => stretch.Value).MaxBy(alike => alike.Sum(stretch => stretch.LengthM))!.Key;
        for (var i = 0; i < lanes.Length; i++)
            lanes[i] ??= usual;
    }
}
