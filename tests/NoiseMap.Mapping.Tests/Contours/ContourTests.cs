using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Tests.Contours;

public class ContourTests
{
    private const int Side = 24;

    private static readonly double[] Breaks = [50, 55, 60, 65];

    private static readonly Dictionary<string, Func<int, int, Random, double>> Fields = new()
    {
        ["ring road"] = (x, y, _) => 70 - 3 * Abs(new Vec2(x - 12, y - 12).Length - 7),
        ["saddle"] = (x, y, _) => 55 + (x - 11.5) * (y - 11.5),
        ["plateau on a break"] = (x, y, _) => Min(60, 45 + Min(Min(x, Side - x), Min(y, Side - y)) * 2.5),
        ["nodata island"] = (x, y, _) => Abs(x - 12) + Abs(y - 12) is < 6 and > 1 ? double.NaN : 45 + x,
        ["chequers"] = (x, y, _) => (x + y) % 2 == 0 ? 57 : double.NaN,
        ["noise with holes"] = (_, _, random) => random.Next(4) == 0 ? double.NaN : 45 + 25 * random.NextDouble(),
        ["only breaks, with holes"] = (_, _, random) => random.Next(5) == 0 ? double.NaN : 45 + 5 * random.Next(6),
        ["one band with holes"] = (_, _, random) => random.Next(3) == 0 ? double.NaN : 52,
    };

    public static TheoryData<string> Names => [.. Fields.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Bands_are_valid_tile_the_mapped_cells_and_hold_their_own_centres(string name)
    {
        foreach (var (seed, blockSide) in new[] { (0, Side), (1, Side), (2, Side), (3, Side), (0, 7), (1, Side - 1) })
        {
            var raster = Fill(Fields[name], seed);
            var bands = ContourTracer.Trace(raster, Breaks, blockSide).OfType<BandArea>().ToList();
            List<Geometry> polygons = [.. bands.Select(band => Overlay.ToPolygon(band.Area.Rings))];
            Assert.All(polygons, polygon => Assert.True(polygon.IsValid));
            Assert.Equal(100 * raster.Values.Count(), polygons.Sum(polygon => polygon.Area), 1e-6);
            Assert.Equal(100 * raster.Values.Count(), OverlayNGRobust.Union(polygons).Area, 1e-6);
            foreach (
                var (column, row, value) in raster.Cells.Where(cell =>
                    (cell.Column == 0 || cell.Column % blockSide != 0) && (cell.Row == 0 || cell.Row % blockSide != 0)
                )
            )
            {
                var band = Assert.Single(bands, band => band.Area.Contains(raster.Grid.Centre(column, row)));
                Assert.True(!(value < band.Low) && !(value >= band.High));
            }
        }
    }

    /// <summary>The map traced as one block is the twin.</summary>
    [Theory, MemberData(nameof(Names))]
    public void Blocks_join_without_seams(string name)
    {
        var raster = Fill(Fields[name], 5);
        var whole = ContourTracer.Trace(raster, Breaks).ToList();
        foreach (var blockSide in new[] { 1, 5, 8, Side - 1 })
        {
            var blocks = ContourTracer.Trace(raster, Breaks, blockSide).ToList();
            Assert.Equal(
                Segments(whole.OfType<Isoline>().Select(line => line.Points)).ToHashSet(),
                Segments(blocks.OfType<Isoline>().Select(line => line.Points)).ToHashSet()
            );
            foreach (var band in whole.OfType<BandArea>().GroupBy(part => part.Low, part => part.Area))
            {
                var areas = blocks
                    .OfType<BandArea>()
                    .Where(part => part.Low == band.Key)
                    .Select(part => part.Area)
                    .ToList();
                Assert.All(areas, area => Assert.True(Overlay.ToPolygon(area.Rings).IsValid));
                Assert.Equal(band.Sum(area => area.AreaM2), areas.Sum(area => area.AreaM2), 1e-6);
                // A segment on a border cancels its reverse from the other side only if both ends are the same to the
                // last bit.
                var segments = Segments(areas.SelectMany(area => area.Rings)).ToHashSet();
                Assert.Equal(
                    Segments(band.SelectMany(area => area.Rings)).Sum(segment => segment.From.DistanceTo(segment.To)),
                    segments
                        .Where(segment => !segments.Contains((segment.To, segment.From)))
                        .Sum(segment => segment.From.DistanceTo(segment.To)),
                    1e-6
                );
            }
        }
    }

    [Fact]
    public void A_patch_in_a_wide_empty_map_is_cut_at_the_blocks()
    {
        // A square of 40 by 40 cells across the corner of four blocks, on a grid of a hundred.
        var raster = new Raster(new Grid(0, 0, 10, 10_240, 10_240));
        for (var i = 0; i < 1600; i++)
            raster[2030 + i % 40, 2030 + i / 40] = 45 + i % 40 * 0.5f;
        var areas = ContourTracer.Trace(raster, Breaks).OfType<BandArea>().ToList();
        // Four stripes are cut across, and one of them also along.
        Assert.Equal(10, areas.Count);
        Assert.Equal(160_000, areas.Sum(band => band.Area.AreaM2), 1e-6);
    }

    [Fact]
    public void An_isoline_of_a_cone_is_a_closed_circle()
    {
        var raster = Fill((x, y, _) => 68 - new Vec2(x - 12, y - 12).Length, 0);
        var line = Assert
            .Single(ContourTracer.Trace(raster, Breaks).OfType<Isoline>(), line => line.Value == 60)
            .Points;
        Assert.Equal(line[0], line[^1]);
        Assert.All(line, point => Assert.Equal(80, point.DistanceTo(raster.Grid.Centre(12, 12)), 0.3));
    }

    private static IEnumerable<(Vec2 From, Vec2 To)> Segments(IEnumerable<Vec2[]> lines) =>
        lines.SelectMany(line => line.Zip(line.Skip(1)));

    private static Raster Fill(Func<int, int, Random, double> field, int seed)
    {
        var raster = new Raster(new Grid(-1200, -3700, 10, Side, Side));
        var random = new Random(seed);
        for (var i = 0; i < Side * Side; i++)
            raster[i % Side, i / Side] = (float)field(i % Side, i / Side, random);
        return raster;
    }
}
