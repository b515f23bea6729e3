using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tests.Support;
using static NoiseMap.Mapping.Tests.Support.Landforms;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

public class StructureTests : Loading
{
    private static readonly SolverOptions Paths = new() { BuildingModel = BuildingModel.Paths };

    [Theory]
    [InlineData(false), InlineData(true)]
    public void A_portals_level_falls_smoothly_off_its_axis_and_is_gone_behind_it(bool isRectangle)
    {
        var site = With(Tunnel with { PortalShape = isRectangle ? PortalShape.Rectangle : PortalShape.Semicircle });
        var levels = site.DayDb([.. Enumerable.Range(0, 89).Select(degrees => (new Vec2(double.CosPi(degrees / 180.0), double.SinPi(degrees / 180.0)) * 40, 1.2))]);
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, -0.02, 0.25));
        Assert.InRange(levels[0] - levels[^1], 1, 10);
        Assert.Equal(double.NaN, site.DayDb(-150, 40));
    }

    [Fact]
    public void A_tunnel_round_a_corner_has_two_portals_and_lining_quietens_them()
    {
        var bent = With(Tunnel, Tunnel with { Line = Line("-300 0, -300 200") });
        Assert.Equal([new Vec2(-300, 200), new Vec2(0, 0)], Sources(bent).Straights.SelectMany(run => run.Portals).Select(portal => portal.Mouth.Plan).OrderBy(place => place.X));
        Assert.InRange(With(Tunnel).DayDb(30, 20) - With(Tunnel with { TunnelAbsorption = 0.4 }).DayDb(30, 20), 5, 15);
    }

    [Fact]
    public void A_deck_screens_its_traffic_from_below_and_its_rumble_from_above()
    {
        var site = With(Viaduct);
        Assert.InRange(With(Viaduct with { Structure = Structure.AtGrade, HeightM = 0 }).DayDb(0, 0, 8.8) - site.DayDb(0, 0), 15, 40);
        Assert.InRange(PartDb(site, 0, 1.2, Component.StructureBorne) - PartDb(site, 12, 25, Component.StructureBorne), 8, 40);
        Assert.Equal(double.NegativeInfinity, PartDb(With(Viaduct with { HeavySpeedKmh = 39 }), 20, 1.2, Component.StructureBorne));
    }

    [Fact]
    public void A_street_passes_under_a_viaduct_but_not_through_an_embankment()
    {
        var street = Street with { Line = Line("-400 -40, 400 -40") };
        var silent = new DailyTraffic(new(1e-9, 0), default);
        Assert.Equal(With(street).DayDb(0, 40), With(street, Viaduct with { Traffic = silent, UndersideAbsorption = 1 }).DayDb(0, 40), 0.1);
        Assert.InRange(With(street).DayDb(0, 40) - With(street, Bank with { Traffic = silent }).DayDb(0, 40), 15, 40);
    }

    [Fact]
    public void The_upright_walls_of_a_cut_reflect_by_what_they_do_not_absorb()
    {
        var cut = Bank with { Structure = Structure.Cut, HeightM = -6, Slope = 0 };
        Assert.Equal(10 * Log10(0.98 / 0.1), PartDb(With(cut), 20, 10, Component.CutWallReflection) - PartDb(With(cut with { CutWallAbsorption = 0.9 }), 20, 10, Component.CutWallReflection), 0.3);
        Assert.InRange(With(cut).DayDb(0, 20, 10) - With(cut with { CutWallAbsorption = 1 }).DayDb(0, 20, 10), 0.5, 6);
    }

    [Fact]
    public void An_OpenStreetMap_overpass_clears_the_street_below_and_is_joined_without_steps()
    {
        static string Way(string tags, string coordinates) => GeoJson.Line($"{GeoJson.Traffic},'highway':'primary'{tags}", coordinates);
        var site = Load(Roads(Way("", "[[-400,0],[-15,0]]"), Way(",'bridge':'yes','layer':'1'", "[[-15,0],[15,0]]"), Way("", "[[400,0],[15,0]]"), Way("", "[[0,-200],[0,200]]"),
            Way(",'bridge':'yes','layer':'1'", "[[0,200],[0,220]]"), Way("", "[[0,220],[0,400]]")));
        var spans = Sources(site).Straights.SelectMany(run => run.Spans).ToList();
        Assert.All(spans, span => Assert.InRange(Abs(span.To.ElevationM - span.From.ElevationM), 0, 0.0501 * span.From.Point.DistanceTo(span.To.Point)));
        var stations = spans.SelectMany(span => new[] { span.From, span.To }).ToList();
        Assert.All(stations.GroupBy(station => station.Point), same => Assert.Single(same.DistinctBy(station => station.ElevationM)));
        Assert.Equal(6, stations.Where(station => station.Point.Y == 0).Max(station => station.ElevationM), 1e-9);
        // The other bridge crosses only a stream, so it rises no more than ramps from its own ends allow.
        Assert.Equal(0.5, stations.Where(station => station.Point.Y > 100).Max(station => station.ElevationM), 1e-9);
        Assert.Contains("structure_height_assumed", Codes);
    }

    [Fact]
    public void A_straight_road_is_draped_over_a_hump_that_then_screens()
    {
        var site = With(Street) with { Terrain = Of((x, _) => 8 * Exp(-x * x / 900)) };
        Assert.Equal(8, Sources(site).All.SelectMany(source => source.Stations).Max(station => station.ElevationM), 0.01);
        Assert.InRange(With(Street).DayDb(0, 100) - (With(Street) with { Terrain = Of((_, y) => 8 * Exp(-Pow(y - 50, 2) / 200)) }).DayDb(0, 100), 12, 35);
    }

    [Fact]
    public void A_bridge_of_unknown_height_between_two_junctions_stays_level()
    {
        Road AtGrade(string line) => Street with { Line = Line(line), MayRise = true };
        Road[] street = [AtGrade("-400 0, -50 0"), Street with { Line = Line("-50 0, 50 0"), Structure = Structure.Viaduct, HeightM = 6, HeightIsAssumed = true }, AtGrade("50 0, 400 0")];
        static double HighestM(Site site) => Sources(site).Straights.SelectMany(run => run.Spans).Max(span => span.To.HeightM);
        Assert.Equal(50 * 0.05, HighestM(With(street)), 1e-6);
        Assert.Equal(0, HighestM(With([.. street, AtGrade("50 0, 50 100")])));
    }

    [Fact]
    public void With_paths_a_house_casts_its_own_shadow_and_a_courtyard_is_quiet()
    {
        var site = With(Street) with { Buildings = [House(-15, 10, 30, 10, 10), new Building(Anywhere, [new Region(new Box(100, 10, 140, 50).Ring, new Box(110, 20, 130, 40).Ring)], 10)] };
        Assert.InRange(site.DayDb(50, 22, 1.2, Paths) - site.DayDb(0, 22, 1.2, Paths), 8, 30);
        Assert.InRange(With(Street).DayDb(120, 30) - site.DayDb(120, 30, 1.2, Paths), 20, 45);
    }

    [Theory]
    [InlineData(BuildingModel.Rows, false), InlineData(BuildingModel.Paths, false), InlineData(BuildingModel.Paths, true)]
    public void On_the_viaduct_sample_the_default_solver_agrees_with_its_slow_twin(BuildingModel model, bool reflections)
    {
        var site = Load(StudySettings.FromProjectFile(Repository.File("data/sample-viaduct")));
        var (points, options) = (RandomPoints(new(3), site.BuildingBounds, 40), new SolverOptions { BuildingModel = model, Reflections = reflections });
        AssertClose(site.DayDb(points, options with { Precise = true }), site.DayDb(points, options), 0.5);
    }

    [Fact]
    public void Directivity_lowers_a_level_and_the_motorcycle_allowance_follows_the_heavy_share()
    {
        double Gain(EmissionOptions emission, Road road) => With(road).DayDb(0, 20, 1.2, new() { Emission = emission }) - With(road).DayDb(0, 20);
        Assert.InRange(Gain(new(Edition.Rtn2013, Directivity: true), Street), -3, -1);
        Assert.Equal(0.81, Gain(new(Edition.Rtn2013, MotorcycleAllowance: true), Street), 1e-9);
        Assert.Equal(0, Gain(new(Edition.Rtn2013, MotorcycleAllowance: true), Street with { Traffic = new(new(900, 100, 5), default) }));
    }

    private static RoadSources Sources(Site site) => new(site, new(Edition.Rtn2013));

    private static double PartDb(Site site, double y, double heightM, Component component) => Decibels.FromEnergy(
        new NoiseScene(site, new(), Workers.AllCores, new NoticeLog()).NewSolver().Explain(new Vec2(0, y), heightM).Where(path => path.Component == component).Sum(path => path.Energy.Day));
}
