using NoiseMap.Mapping.Planar;

namespace NoiseMap.Benchmarks.Cities;

/// <summary>
/// A building on a rectangle. <see cref="Along"/> is the unit direction of its front, and its back lies to the left of
/// that.
/// </summary>
internal readonly record struct Plot(
    Vec2 Centre,
    Vec2 Along,
    double WidthM,
    double DepthM,
    double HeightM,
    string Use,
    bool IsLShaped
)
{
    public Vec2[] Rectangle => [At(-1, -1), At(1, -1), At(1, 1), At(-1, 1), At(-1, -1)];

    public Vec2[] Outline =>
        IsLShaped ? [At(-1, -1), At(0.2, -1), At(0.2, -0.3), At(1, -0.3), At(1, 1), At(-1, 1), At(-1, -1)] : Rectangle;

    /// <summary>Two rectangles are apart where one of their four side directions separates them.</summary>
    public bool IsClearOf(in Plot other, double gapM)
    {
        foreach (var axis in (ReadOnlySpan<Vec2>)[Along, Along.Left, other.Along, other.Along.Left])
        {
            if (Abs(axis.Dot(other.Centre - Centre)) > Reach(axis) + other.Reach(axis) + gapM)
                return true;
        }
        return false;
    }

    private double Reach(Vec2 axis) => (WidthM * Abs(axis.Dot(Along)) + DepthM * Abs(axis.Cross(Along))) / 2;

    private Vec2 At(double across, double back) =>
        Centre + Along * (across * WidthM / 2) + Along.Left * (back * DepthM / 2);
}

/// <summary>
/// Lines every street with buildings, the larger roads first, and then fills the insides of the blocks with a second
/// row.
/// </summary>
internal sealed class Plots
{
    private const double CellM = 32;
    private const double GapM = 1;
    private const double SecondRowM = 14;

    private readonly Random random;
    private readonly List<Plot> taken = [];
    private readonly Dictionary<(int, int), List<int>> byCell = [];

    private Plots(Random random) => this.random = random;

    /// <summary>More are drawn than asked for. Those left out at random are the car parks and gardens.</summary>
    public static IEnumerable<Plot> Fill(List<Street> streets, int count, Random random)
    {
        var plots = new Plots(random);
        var sides = streets
            .Where(street => street.Kind != StreetKind.Expressway)
            .OrderByDescending(street => street.Kind)
            .SelectMany(street => street.Line.Zip(street.Line.Skip(1), (from, to) => (street, from, to)))
            .ToList();
        foreach (var (street, from, to) in sides)
            plots.Take(
                new Plot(
                    Vec2.Lerp(from, to, 0.5),
                    (to - from).Unit,
                    from.DistanceTo(to),
                    2 * street.EdgeM - GapM,
                    0,
                    "",
                    false
                )
            );
        var firstBuilding = plots.taken.Count;
        foreach (var behindM in new[] { 0, SecondRowM })
        {
            foreach (var (street, from, to) in sides.Where(_ => behindM == 0 || random.NextDouble() < 0.15))
            {
                plots.Line(from, to, street.EdgeM + behindM, behindM == 0 ? street.Kind : StreetKind.Local);
                plots.Line(to, from, street.EdgeM + behindM, behindM == 0 ? street.Kind : StreetKind.Local);
            }
        }
        for (var i = firstBuilding; i < plots.taken.Count; i++)
        {
            if (random.Next(plots.taken.Count - i) >= count)
                continue;
            count--;
            yield return plots.taken[i];
        }
    }

    private static IEnumerable<(int, int)> Cells(Plot plot)
    {
        var box = Box.Around(plot.Rectangle).Grow(GapM);
        for (var x = (int)Floor(box.MinX / CellM); x <= Floor(box.MaxX / CellM); x++)
        {
            for (var y = (int)Floor(box.MinY / CellM); y <= Floor(box.MaxY / CellM); y++)
                yield return (x, y);
        }
    }

    private void Line(Vec2 from, Vec2 to, double edgeM, StreetKind kind)
    {
        var along = (to - from).Unit;
        for (var atM = random.Between(0, 2); atM < from.DistanceTo(to) - 4; )
        {
            var plot = Draw(kind);
            plot = plot with
            {
                Along = along,
                Centre =
                    from
                    + along * (atM + plot.WidthM / 2)
                    + along.Left * (edgeM + random.Between(0.8, 3.5) + plot.DepthM / 2),
            };
            var fits = Cells(plot)
                .All(cell =>
                    !byCell.TryGetValue(cell, out var others)
                    || others.TrueForAll(other => plot.IsClearOf(taken[other], GapM))
                );
            if (fits)
                Take(plot);
            atM += fits ? plot.WidthM + random.Between(1.2, 3) : 4;
        }
    }

    private Plot Draw(StreetKind kind)
    {
        if (
            random.NextDouble()
            < kind switch
            {
                StreetKind.Trunk => 0.5,
                StreetKind.Collector => 0.15,
                _ => 0.02,
            }
        )
        {
            var storeys = random.Next(
                3,
                kind switch
                {
                    StreetKind.Trunk => 15,
                    StreetKind.Collector => 8,
                    _ => 5,
                }
            );
            return new Plot(
                default,
                default,
                random.Between(14, 32),
                random.Between(10, 15),
                3 * storeys + 1,
                random.NextDouble() < 0.8 ? "apartments" : "commercial",
                random.NextDouble() < 0.15
            );
        }
        var widthM = random.Between(7, 10);
        var isLShaped = random.NextDouble() < 0.25;
        var heightM = random.NextDouble() switch
        {
            < 0.06 => random.Between(3.5, 4.5),
            < 0.86 => random.Between(6.5, 8),
            _ => random.Between(9, 10),
        };
        return new Plot(
            default,
            default,
            widthM,
            random.Between(60, 90) / widthM / (isLShaped ? 0.86 : 1),
            heightM,
            "house",
            isLShaped
        );
    }

    private void Take(Plot plot)
    {
        foreach (var cell in Cells(plot))
        {
            if (!byCell.TryGetValue(cell, out var others))
                byCell[cell] = others = [];
            others.Add(taken.Count);
        }
        taken.Add(plot);
    }
}
