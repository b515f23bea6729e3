namespace NoiseMap.Mapping.Input.Network;

/// <summary>Marks in a row that have one value: from <see cref="First"/>, and short of <see cref="End"/>.</summary>
internal readonly record struct Stretch<T>(T Value, int First, int End, double LengthM);

/// <summary>Reads and tidies values that are given mark by mark.</summary>
internal static class Stretches
{
    /// <summary>A shorter stretch comes of the drawing: of an offset, or of ends that do not match.</summary>
    public const double ShortestM = 30;

    public static List<Stretch<T>> Of<T>(ReadOnlySpan<Mark> marks, ReadOnlySpan<T> values)
    {
        List<Stretch<T>> stretches = [];
        for (var i = 0; i < marks.Length; i++)
        {
            var lengthM = marks[i].Line.MarkLengthM;
            if (i > 0 && EqualityComparer<T>.Default.Equals(values[i], values[i - 1]))
                stretches[^1] = stretches[^1] with { End = i + 1, LengthM = stretches[^1].LengthM + lengthM };
            else
                stretches.Add(new(values[i], i, i + 1, lengthM));
        }
        return stretches;
    }

    /// <summary>Gives each short stretch the value of its longer neighbour, the shortest first.</summary>
    public static void Tidy<T>(ReadOnlySpan<Mark> marks, Span<T> values, double shortestM = ShortestM)
    {
        var stretches = Of<T>(marks, values);
        while (stretches.Count > 1)
        {
            var (number, shortest) = stretches.Index().MinBy(entry => entry.Item.LengthM);
            if (shortest.LengthM > shortestM)
                return;
            var before = stretches.ElementAtOrDefault(number - 1);
            var after = stretches.ElementAtOrDefault(number + 1);
            values[shortest.First..shortest.End].Fill(before.LengthM >= after.LengthM ? before.Value : after.Value);
            stretches = Of<T>(marks, values);
        }
    }
}
