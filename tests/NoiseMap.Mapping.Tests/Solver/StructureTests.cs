using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Tests.Support.Landforms;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>
/// Levels are held to <see cref="Reference"/>, which is a closed form, or where that has none to the slow twin.
/// </summary>
public class StructureTests : Loading
{
    // What docs/performance.md allows the default solver against its twin.
    private const double FastWithinDb = 0.5;

    private static readonly SolverOptions Paths = Reference.NoAir with { BuildingModel = BuildingModel.Paths };

    [Theory]
    [InlineData(false), InlineData(true)]
    public void A_portals_level_falls_smoothly_off_its_axis_and_is_gone_behind_it(bool isRectangle)
    {
        var site = With(Tunnel with { PortalShape = isRectangle ? PortalShape.Rectangle : PortalShape.Semicircle });
        var levels = site.DayDb([
            .. Enumerable
                .Range(0, 89)
                .Select(degrees => (new Vec2(double.CosPi(degrees / 180.0), double.SinPi(degrees / 180.0)) * 40, 1.2)),
        ]);
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, -0.02, 0.25));
        AssertClose(
            site.DayDb(
                [(new Vec2(40, 0), 1.2), (new Vec2(double.CosPi(88 / 180.0), double.SinPi(88 / 180.0)) * 40, 1.2)],
                new() { Precise = true }
            ),
            [levels[0], levels[^1]],
            0.1
        );
        Assert.True(levels[0] > levels[^1] + 1);
        Assert.Equal(double.NaN, site.DayDb(-150, 40));
    }

    [Fact]
    public void A_tunnel_round_a_corner_has_two_portals_and_lining_quietens_them()
    {
        var bent = With(Tunnel, Tunnel with { Line = Line("-300 0, -300 200") });
        Assert.Equal(
            [new Vec2(-300, 200), new Vec2(0, 0)],
            Sources(bent)
                .Straights.SelectMany(run => run.Portals)
                .Select(portal => portal.Mouth.Plan)
                .OrderBy(place => place.X)
        );
        foreach (var absorption in new[] { 0.04, 0.4 })
            AssertBothSolvers(
                OnAxisOfPortalDb(absorption),
                With(Tunnel with { TunnelAbsorption = absorption }),
                60,
                0,
                1.2,
                toleranceDb: 0.1
            );
    }

    [Fact]
    public void A_deck_screens_its_traffic_from_below_and_its_rumble_from_above()
    {
        var site = With(Viaduct);
        Assert.Equal(
            Reference.BehindEdgesDb(Viaduct, new(new(0, 15), 1.2), (9, 10)),
            PartDb(site, 15, 1.2, Component.Direct),
            0.05
        );

        // Heavy vehicles sound the girders, 2 m under the surface, with 38.9 + 30 lg V in place of 88.8 + 10 lg V.
        var girders = Viaduct with { HeightM = 8, Traffic = new(new(0, 100), default) };
        var rumbleDb = 38.9 + 20 * Log10(50) - 88.8;
        var above = new Spot(new(0, 30), 25);
        double RoundTheEdgeDb(Spot source)
        {
            // Turned upside down, a path under the deck's edge is one over a wall.
            var lengthM = source.Plan.DistanceTo(above.Plan);
            var edge = new Vec2(lengthM * (9 - source.Plan.Y) / (30 - source.Plan.Y), -10);
            return Reference.DiffractionDb(new(0, -8), new(lengthM, -25), [edge], spectrumFactor: 0.6);
        }
        Assert.Equal(
            Reference.DayDb(girders, above, (source, _) => rumbleDb + RoundTheEdgeDb(source)),
            PartDb(site, 30, 25, Component.StructureBorne),
            0.05
        );
        Assert.Equal(
            double.NegativeInfinity,
            PartDb(With(Viaduct with { HeavySpeedKmh = 39 }), 20, 1.2, Component.StructureBorne)
        );
    }

    [Fact]
    public void A_street_passes_under_a_viaduct_but_not_through_an_embankment()
    {
        var street = Street with { Line = Line("-400 -40, 400 -40") };
        var silent = new DailyTraffic(new(1e-9, 0), default);
        Assert.Equal(
            With(street).DayDb(0, 40),
            With(street, Viaduct with { Traffic = silent, UndersideAbsorption = 1 }).DayDb(0, 40),
            0.1
        );
        AssertBothSolvers(
            Reference.BehindEdgesDb(street, new(new(0, 40), 1.2), (-9, 6), (9, 6)),
            With(street, Bank with { Traffic = silent }),
            0,
            40,
            1.2
        );
    }

    [Fact]
    public void The_upright_walls_of_a_cut_reflect_by_what_they_do_not_absorb()
    {
        var cut = Bank with { Structure = Structure.Cut, HeightM = -6, Slope = 0 };
        Assert.Equal(
            10 * Log10(0.98 / 0.1),
            PartDb(With(cut), 20, 10, Component.CutWallReflection)
                - PartDb(With(cut with { CutWallAbsorption = 0.9 }), 20, 10, Component.CutWallReflection),
            0.3
        );
        var overTheTopDb = Reference.BehindEdgesDb(cut, new(new(0, 20), 10), (9, 0));
        AssertBothSolvers(overTheTopDb, With(cut with { CutWallAbsorption = 1 }), 0, 20, 10);
        Assert.Equal(With(cut).DayDb(0, 20, 10, new() { Precise = true }), With(cut).DayDb(0, 20, 10), FastWithinDb);
    }

    [Fact]
    public void An_OpenStreetMap_overpass_clears_the_street_below_and_is_joined_without_steps()
    {
        static string Way(string tags, string coordinates) =>
            GeoJson.Line($"{GeoJson.Traffic},'highway':'primary'{tags}", coordinates);
        var site = Load(
            Roads(
                Way("", "[[-400,0],[-15,0]]"),
                Way(",'bridge':'yes','layer':'1'", "[[-15,0],[15,0]]"),
                Way("", "[[400,0],[15,0]]"),
                Way("", "[[0,-200],[0,200]]"),
                Way(",'bridge':'yes','layer':'1'", "[[0,200],[0,220]]"),
                Way("", "[[0,220],[0,400]]")
            )
        );
        var spans = Sources(site).Straights.SelectMany(run => run.Spans).ToList();
        Assert.All(spans, span =>
            Assert.InRange(
                Abs(span.To.ElevationM - span.From.ElevationM),
                0,
                0.0501 * span.From.Point.DistanceTo(span.To.Point)
            )
        );
        var stations = spans.SelectMany(span => new[] { span.From, span.To }).ToList();
        Assert.All(stations.GroupBy(station => station.Point), same =>
            Assert.Single(same.DistinctBy(station => station.ElevationM))
        );
        Assert.Equal(6, stations.Where(station => station.Point.Y == 0).Max(station => station.ElevationM), 1e-9);
        // The other bridge crosses only a stream, so it stays level.
        Assert.Equal(0, stations.Where(station => station.Point.Y > 100).Max(station => station.ElevationM), 1e-9);
        Assert.Contains("structure_height_assumed", Codes);
    }

    [Fact]
    public void A_straight_road_is_draped_over_a_hump_that_then_screens()
    {
        var site = With(Street) with { Terrain = Of((x, _) => 8 * Exp(-x * x / 900)) };
        Assert.Equal(
            8,
            Sources(site).All.SelectMany(source => source.Stations).Max(station => station.ElevationM),
            0.01
        );
        var ridge = With(Street) with { Terrain = Of((_, y) => 8 * Max(0, 1 - Abs(y - 50) / 20)) };
        // A path samples the terrain every few metres, which blunts the crest. Conformance allows a ridge 0.3 dB for
        // that.
        AssertBothSolvers(
            Reference.BehindEdgesDb(Street, new(new(0, 100), 1.2), (50, 8)),
            ridge,
            0,
            100,
            1.2,
            toleranceDb: 0.3
        );
    }

    [Fact]
    public void A_short_bridge_of_unknown_height_stays_level_with_or_without_a_junction()
    {
        Road AtGrade(string line) => Street with { Line = Line(line), MayRise = true };
        Road[] street =
        [
            AtGrade("-400 0, -50 0"),
            Street with
            {
                Line = Line("-50 0, 50 0"),
                Structure = Structure.Viaduct,
                HeightM = 6,
                HeightIsAssumed = true,
            },
            AtGrade("50 0, 400 0"),
        ];
        static double HighestM(Site site) =>
            Sources(site).Straights.SelectMany(run => run.Spans).Max(span => span.To.HeightM);
        Assert.Equal(0, HighestM(With(street)));
        Assert.Equal(0, HighestM(With([.. street, AtGrade("50 0, 50 100")])));
    }

    [Fact]
    public void With_paths_a_house_casts_its_own_shadow_and_a_courtyard_is_quiet()
    {
        var house = With(Street) with { Buildings = [House(-15, 10, 30, 10, 10)] };
        var behindDb = Reference.BehindBuildingDb(
            Street,
            new(new(0, 22), 1.2),
            "POLYGON ((-15 10, 15 10, 15 20, -15 20, -15 10))",
            10
        );
        AssertBothSolvers(behindDb, house, 0, 22, 1.2, Paths);

        var block = With(Street) with
        {
            Buildings =
            [
                new Building(
                    Anywhere,
                    [new Region(new Box(100, 10, 140, 50).Ring, new Box(110, 20, 130, 40).Ring)],
                    10
                ),
            ],
        };
        const string Court =
            "POLYGON ((100 10, 140 10, 140 50, 100 50, 100 10), (110 20, 130 20, 130 40, 110 40, 110 20))";
        AssertBothSolvers(
            Reference.BehindBuildingDb(Street, new(new(120, 30), 1.2), Court, 10),
            block,
            120,
            30,
            1.2,
            Paths
        );
    }

    [Theory]
    [
        InlineData(BuildingModel.Rows, false),
        InlineData(BuildingModel.Paths, false),
        InlineData(BuildingModel.Paths, true)
    ]
    public void On_the_viaduct_sample_the_default_solver_agrees_with_its_slow_twin(
        BuildingModel model,
        bool reflections
    )
    {
        var site = Load(StudySettings.FromProjectFile(Repository.File("data/sample-viaduct")));
        var points = RandomPoints(new(3), site.BuildingBounds, 40);
        var options = new SolverOptions { BuildingModel = model, Reflections = reflections };
        AssertClose(site.DayDb(points, options with { Precise = true }), site.DayDb(points, options), FastWithinDb);
    }

    [Fact]
    public void Directivity_lowers_a_level_and_the_motorcycle_allowance_follows_the_heavy_share()
    {
        double Gain(EmissionOptions emission, Road road) =>
            With(road).DayDb(0, 20, 1.2, new() { Emission = emission }) - With(road).DayDb(0, 20);
        var receiver = new Spot(new(0, 20), 1.2);
        double DirectivityDb(Spot source, VehicleClass vehicle)
        {
            var (a, b, c) = vehicle == VehicleClass.Light ? (-1.8, -0.9, -2.3) : (-2.6, -1.1, -3.4);
            var toReceiver = receiver.Plan - source.Plan;
            var fromAxis = Atan2(toReceiver.Y, Abs(toReceiver.X));
            var rise = Atan2(receiver.Z, toReceiver.Length);
            return fromAxis < double.DegreesToRadians(75)
                ? (a + b * Cos(fromAxis) + c * Cos(2 * fromAxis)) * Cos(rise)
                : 0;
        }
        AssertBothSolvers(
            Reference.DayDb(Street, receiver, DirectivityDb),
            With(Street),
            0,
            20,
            1.2,
            Reference.NoAir with
            {
                Emission = new(Edition.Rtn2013, Directivity: true),
            }
        );
        Assert.Equal(0.81, Gain(new(Edition.Rtn2013, MotorcycleAllowance: true), Street), 1e-9);
        Assert.Equal(
            0,
            Gain(
                new(Edition.Rtn2013, MotorcycleAllowance: true),
                Street with
                {
                    Traffic = new(new(900, 100, 5), default),
                }
            )
        );
    }

    private static void AssertBothSolvers(
        double expectedDb,
        Site site,
        double x,
        double y,
        double heightM,
        SolverOptions? options = null,
        double toleranceDb = 0.05
    )
    {
        options ??= Reference.NoAir;
        Assert.Equal(expectedDb, site.DayDb(x, y, heightM, options with { Precise = true }), toleranceDb);
        Assert.Equal(expectedDb, site.DayDb(x, y, heightM, options), FastWithinDb);
    }

    /// <summary>
    /// 60 m before a semicircle of 5 m radius: each vehicle at its imaginary depth, and its share of the opening.
    /// </summary>
    private static double OnAxisOfPortalDb(double absorption)
    {
        static double Leaving(double depthM) => (1 - depthM / double.Hypot(5, depthM)) / 2;

        var receiver = new Spot(new(60, 0), 1.2);
        return Reference.DayDb(Tunnel, receiver, (source, _) =>
        {
            var depthM = -source.Plan.X;
            var imaginary = 1 / Pow(60 + absorption * depthM, 2);
            var opening = (Leaving(absorption * depthM) - Leaving(depthM)) / Pow(60, 2);
            return 10 * Log10((imaginary + opening) * Pow(60 + depthM, 2));
        });
    }

    private static RoadSources Sources(Site site) => new(site, new(Edition.Rtn2013));

    private static double PartDb(Site site, double y, double heightM, Component component) =>
        Decibels.FromEnergy(
            new NoiseScene(site, Reference.NoAir with { Precise = true }, Workers.AllCores, new NoticeLog())
                .NewSolver()
                .Explain(new Vec2(0, y), heightM)
                .Where(path => path.Component == component)
                .Sum(path => path.Energy.Day)
        );
}
