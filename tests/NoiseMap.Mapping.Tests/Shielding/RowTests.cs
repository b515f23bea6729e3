using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Shielding;

public class RowTests : Loading
{
    [Fact]
    public void A_regular_block_has_the_measures_that_it_was_drawn_with()
    {
        // Houses 7 by 8 m on plots 10 m wide, in rows from 8, 23 and 38 m: α = 0.3, w2 = 46 − 16, β = 0.7 × 16 / 30.
        var site = With(Street) with
        {
            Buildings =
            [
                .. from y in new[] { 8, 23, 38 }
                from plot in Enumerable.Range(-40, 80)
                select House(10 * plot, y, 7, 8, y == 8 ? 6 : 9),
            ],
        };
        var scene = new NoiseScene(site, new(), Workers.AllCores, new NoticeLog());
        var rows = new RowView(scene.Rows!, scene.Sources.Straights[0], new Vec2(3, 50), 50, 0.86).Towards(
            new Vec2(20, 0),
            scene.Rows!.NewSurveyor()
        );
        AssertClose(
            [0.3, 8, 16, 46, 6, 8, 0.7 * 16 / 30],
            [
                rows.GapRatio,
                rows.FrontM,
                rows.BackM,
                rows.GroupEndM,
                rows.RowHeightM,
                rows.GroupHeightM,
                rows.BuiltShare,
            ],
            0.01
        );
    }

    [Fact]
    public void A_lone_building_shades_its_back_and_casts_no_endless_shadow()
    {
        var open = With(Street);
        var built = With(Street) with { Buildings = [House(-35, 8, 70, 12, 12)] };
        Assert.InRange(open.DayDb(0, 100) - built.DayDb(0, 100), 0.5, 4);
        Assert.Equal(built.DayDb(0, 23, 1.2, new() { Precise = true }), built.DayDb(0, 23), 0.5);
        Assert.True(built.DayDb(0, 23) < open.DayDb(0, 23) - 5);
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Behind_a_regular_block_the_level_is_that_of_the_row_formula(bool isPrecise)
    {
        // The block of the first test, with all its houses 6 m high. The formula is that of docs/method.md, in closed
        // form.
        var site = With(Street) with
        {
            Buildings =
            [
                .. from y in new[] { 8, 23, 38 }
                from plot in Enumerable.Range(-60, 120)
                select House(10 * plot, y, 7, 8, 6),
            ],
        };
        var receiver = new Spot(new(3, 50), 1.2);
        var builtShare = 0.7 * 16 / 30;
        var transmission = Pow(10, -0.078 * Pow(builtShare / (1 - builtShare), 0.63) * Pow(30, 0.86));
        double Over(double backY) => Pow(10, Reference.BehindEdgesDb(Street, receiver, (8, 6), (backY, 6)) / 10);
        var open = Pow(10, Reference.DayDb(Street, receiver, (_, _) => 0) / 10);
        var expectedDb = 10 * Log10(transmission * (0.3 * open + 0.7 * Over(16)) + (1 - transmission) * Over(46));

        Assert.Equal(
            expectedDb,
            site.DayDb(3, 50, 1.2, Reference.NoAir with { Precise = isPrecise, ReachM = 500 }),
            0.1
        );
    }

    [Fact]
    public void A_building_over_the_road_does_not_silence_it_and_is_counted()
    {
        var site = With(Street) with { Buildings = [House(-100, -4, 200, 8, 20)] };
        var log = new NoticeLog();
        _ = new NoiseScene(site, new(), Workers.AllCores, log);
        Assert.Equal("road_through_building", Assert.Single(log.All).Code);
        Assert.Equal(With(Street).DayDb(0, 3), site.DayDb(0, 3), 0.1);
    }

    [Fact]
    public void The_short_cut_over_one_roof_equals_the_general_rule()
    {
        var random = new Random(7);
        var curves = new Attenuations(Edition.Rtn2013, true, tabulate: false);
        for (var i = 0; i < 2000; i++)
        {
            var source = new Vec2(0, 12 * random.NextDouble());
            var receiver = new Vec2(100, 25 * random.NextDouble());
            var roofM = 15 * random.NextDouble();
            var near = new Vec2(1 + 40 * random.NextDouble(), roofM);
            var far = new Vec2(42 + 57 * random.NextDouble(), roofM);
            Assert.Equal(
                Obstruction
                    .Over([new(near, EdgeKind.Wedge), new(far, EdgeKind.Wedge)], source, receiver, 0.85, curves)
                    .Factor,
                Obstruction.OverRoof(source, near, far, receiver, source.DistanceTo(receiver), 0.85, curves),
                1e-6
            );
        }
    }

    [Fact]
    public void The_tables_are_within_a_hundredth_of_a_decibel_of_the_formulas()
    {
        var tables = new Attenuations(Edition.Rtn2013, true, tabulate: true);
        double[] xs =
        [
            .. Enumerable.Range(-800, 1100).SelectMany(i => new[] { Pow(10, i / 100.0), -Pow(10, i / 100.0) }),
        ];
        AssertClose(
            xs.Select(x => Edition.Rtn2013.Diffraction.KnifeEdgeDb(x, 1)),
            xs.Select(x => Decibels.FromEnergy(tables.KnifeEdge(x))),
            0.01
        );
        AssertClose(
            xs.Select(x => Edition.Rtn2013.Air.CorrectionDb(Abs(x))),
            xs.Select(x => Decibels.FromEnergy(tables.Air(Abs(x)))),
            0.01
        );
    }

    [SkippableFact]
    public void Cutting_Nerima_at_every_vertex_moves_hardly_a_level()
    {
        var site = Load(District("nerima"));
        var random = new Random(1);
        Road[] pieces =
        [
            .. site.Roads.SelectMany(road => road.Line.Zip(road.Line.Skip(1), (a, b) => road with { Line = [a, b] })),
        ];
        random.Shuffle(pieces);
        var points = RandomPoints(random, site.BuildingBounds, 2000);
        var moves = site.DayDb(points)
            .Zip((site with { Roads = pieces }).DayDb(points), (whole, cut) => Abs(whole - cut));
        Assert.InRange(moves.Count(move => move <= 0.5), 1980, 2000);
    }
}
