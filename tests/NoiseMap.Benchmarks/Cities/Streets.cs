using NoiseMap.Mapping.Planar;

namespace NoiseMap.Benchmarks.Cities;

internal enum StreetKind
{
    Local,
    Collector,
    Trunk,
    Expressway,
}

/// <summary>A stretch of street with one traffic count.</summary>
internal sealed record Street(StreetKind Kind, Vec2[] Line, double WidthM, double VehiclesPerHour, double HeightM = 0)
{
    /// <summary>From the centre line to the back of the pavement.</summary>
    public double EdgeM =>
        WidthM / 2
        + Kind switch
        {
            StreetKind.Local => 0,
            StreetKind.Collector => 2,
            StreetKind.Trunk => 4,
            _ => 1,
        };
}

/// <summary>
/// A warped lattice of about 20 km of street per km². Gaps in its local streets make T-junctions and dead ends.
/// </summary>
internal static class Streets
{
    private const double CollectorSpacingM = 400;
    private const double LocalGapShare = 0.16;
    private const double CutShare = 0.4;
    private const double JitterM = 7;
    private const int ColumnsPerCollector = 3;
    private const int RowsPerCollector = 6;

    public static List<Street> Lay(double areaKm2, Random random)
    {
        const double columnM = CollectorSpacingM / ColumnsPerCollector;
        const double rowM = CollectorSpacingM / RowsPerCollector;
        var columns = Max(1, (int)Round(1000 * Sqrt(areaKm2) / columnM));
        var rows = Max(1, (int)Round(1e6 * areaKm2 / (columns * columnM) / rowM));
        Vec2[][] nodes =
        [
            .. Enumerable
                .Range(0, rows + 1)
                .Select(row =>
                    Enumerable
                        .Range(0, columns + 1)
                        .Select(column =>
                        {
                            // Larger roads run smoothly, so a junction slips only along them.
                            var slip = new Vec2(
                                column % ColumnsPerCollector == 0 ? 0 : random.Between(-2, 2),
                                row % RowsPerCollector == 0 ? 0 : random.Between(-1, 1)
                            );
                            return Warp(
                                new Vec2((column - columns / 2.0) * columnM, (row - rows / 2.0) * rowM) + slip * JitterM
                            );
                        })
                        .ToArray()
                ),
        ];
        return
        [
            .. nodes.SelectMany((junctions, row) => Along(junctions, row, RowsPerCollector, viaductM: 10, random)),
            .. Enumerable
                .Range(0, columns + 1)
                .SelectMany(column =>
                    Along(
                        Array.ConvertAll(nodes, row => row[column]),
                        column,
                        ColumnsPerCollector,
                        viaductM: 17,
                        random
                    )
                ),
        ];
    }

    public static double Between(this Random random, double least, double most) =>
        least + (most - least) * random.NextDouble();

    private static Vec2 Warp(Vec2 point) =>
        point
        + new Vec2(
            60 * Sin(point.Y / 430) + 18 * Sin(point.Y / 150 + point.X / 610),
            60 * Sin(point.X / 510) + 18 * Sin(point.X / 170 - point.Y / 730)
        );

    // Every fifth collector is a trunk road, and every fourth trunk road has an expressway above it, as in Tokyo.
    private static IEnumerable<Street> Along(
        Vec2[] junctions,
        int line,
        int linesPerCollector,
        double viaductM,
        Random random
    )
    {
        var (collector, offset) = DivRem(line, linesPerCollector);
        var kind =
            offset != 0 ? StreetKind.Local
            : collector % 5 == 3 ? StreetKind.Trunk
            : StreetKind.Collector;
        foreach (var stretch in Stretches(junctions, kind == StreetKind.Local, random))
        {
            yield return kind switch
            {
                StreetKind.Local => new Street(kind, stretch, Round(random.Between(4, 6), 1), random.Between(10, 70)),
                StreetKind.Collector => new Street(kind, stretch, 7, random.Between(250, 650)),
                _ => new Street(kind, stretch, 14, random.Between(1500, 2600)),
            };
        }
        if (kind == StreetKind.Trunk && collector % 20 == 3)
            yield return new Street(StreetKind.Expressway, junctions, 16, random.Between(3500, 5000), viaductM);
    }

    private static IEnumerable<Vec2[]> Stretches(Vec2[] junctions, bool isLocal, Random random)
    {
        List<Vec2> stretch = [junctions[0]];
        for (var i = 1; i < junctions.Length; i++)
        {
            var from = junctions[i - 1];
            var to = junctions[i];
            var isGap = isLocal && random.NextDouble() < LocalGapShare;
            if (!isGap && isLocal)
                stretch.Add(
                    Vec2.Lerp(from, to, random.Between(0.3, 0.7)) + (to - from).Left * random.Between(-0.04, 0.04)
                );
            if (!isGap)
                stretch.Add(to);
            if (isGap || i == junctions.Length - 1 || random.NextDouble() < (isLocal ? CutShare : CutShare / 2))
            {
                if (stretch.Count > 1)
                    yield return [.. stretch];
                stretch = [to];
            }
        }
    }
}
