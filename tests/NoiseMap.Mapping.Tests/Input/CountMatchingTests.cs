using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Each scene is drawn so that one match is right, and the expected traffic is that count's.</summary>
public class CountMatchingTests : RoadNetworkTest
{
    private const string Trunk = "'highway':'trunk'";
    private const string Straight = "-400 0, 400 0";

    [Fact]
    public void A_line_15_m_off_finds_its_road_past_a_nearer_street_and_a_crossing_one()
    {
        var site = Matched(
            [Way(Trunk, Straight), Way("'highway':'residential'", "-400 20, 400 20"), Way(Trunk, "100 -300, 100 300")],
            Way("'aadt':20000", "-390 15, 410 15")
        );
        Assert.Equal([20_000, 0, 0], site.Roads.Select(road => Round(road.Traffic.VehiclesPerDay)));
        Assert.Equal((Sourcing.Line, Doubt.None), (site.Roads[0].Source.How, site.Roads[0].Source.Doubt));
    }

    [Fact]
    public void A_road_is_cut_where_the_sections_change_and_a_divided_one_shares_them()
    {
        var site = Matched(
            [Way(Trunk + ",'oneway':'yes'", "-400 6, 400 6"), Way(Trunk + ",'oneway':'yes'", "400 -6, -400 -6")],
            Way("'aadt':20000", "-400 12, 0 12"),
            Way("'aadt':30000", "400 12, 0 12")
        );
        Assert.Equal((10_000, 10_000), (VehiclesAt(site, -15, 6), VehiclesAt(site, -15, -6)));
        Assert.Equal((15_000, 15_000), (VehiclesAt(site, 15, 6), VehiclesAt(site, 15, -6)));
    }

    [Theory]
    [InlineData("'highway':'motorway','oneway':'no','bridge':'yes'", Trunk)]
    [InlineData("'structure':'viaduct'", "'structure':'at_grade'")]
    public void A_viaduct_and_the_street_under_it_get_their_own_counts(string above, string below)
    {
        // Each count lies nearer to the wrong road.
        var site = Matched(
            [Way(above, "-400 2, 400 2"), Way(below, "-400 -2, 400 -2")],
            Way("'aadt':30000,'道路種別':'3：一般国道'", "-400 12, 400 12"),
            Way("'aadt':80000,'道路種別':2", "-400 -12, 400 -12")
        );
        Assert.Equal((80_000, 30_000), (VehiclesAt(site, 0, 2), VehiclesAt(site, 0, -2)));
        Assert.DoesNotContain("traffic_match_doubtful", Codes);
    }

    [Fact]
    public void Two_roads_that_fit_alike_are_flagged()
    {
        var site = Matched(
            [Way(Trunk + ",'name':'A'", "-400 12, 400 12"), Way(Trunk + ",'name':'B'", "-400 -13, 400 -13")],
            Way("'aadt':20000", Straight)
        );
        Assert.Equal(Doubt.OtherRoadFits, site.Roads.Single(road => road.HasTraffic).Source.Doubt);
        Assert.Contains("traffic_match_doubtful", Codes);
    }

    [Fact]
    public void A_route_number_decides_between_them()
    {
        var site = Matched(
            [Way(Trunk + ",'ref':'17'", "-400 10, 400 10"), Way(Trunk + ",'ref':'254'", "-400 -15, 400 -15")],
            Way("'aadt':20000,'路線名':'一般国道２５４号'", Straight)
        );
        Assert.Equal((0, 20_000), (VehiclesAt(site, 0, 10), VehiclesAt(site, 0, -15)));
    }

    [Fact]
    public void A_trunk_count_whose_road_is_missing_is_not_given_to_a_side_street()
    {
        var site = Matched(
            [Way("'highway':'residential'", Straight), Way(Trunk, "-400 200, 400 200")],
            Way("'aadt':20000,'road_class':'national'", "-400 5, 400 5"),
            Way("'aadt':9000,'road_class':'national'", "-400 200, 400 200")
        );
        Assert.Equal(0, VehiclesAt(site, 0, 0));
        Assert.Contains("count_without_road", Codes);
    }

    [Theory]
    [InlineData(",'oneway':'yes'")]
    [InlineData("")]
    public void A_count_for_each_direction_goes_to_its_own_carriageway(string oneway)
    {
        // Shifted so that the westbound count lies on the eastbound carriageway.
        var site = Matched(
            [Way(Trunk + oneway, "-400 6, 400 6"), Way(Trunk + oneway, "400 -6, -400 -6")],
            Way("'aadt':9000" + oneway, "-400 18, 400 18"),
            Way("'aadt':11000" + oneway, "400 6, -400 6")
        );
        Assert.Equal((9000, 11_000), (VehiclesAt(site, 0, 6), VehiclesAt(site, 0, -6)));
    }

    [Fact]
    public void Counts_of_two_directions_add_up_on_one_line()
    {
        var site = Matched(
            [Way(Trunk, Straight)],
            Way("'aadt':9000,'oneway':'yes'", "-400 6, 400 6"),
            Way("'aadt':11000,'oneway':'yes'", "400 -6, -400 -6")
        );
        Assert.Equal(20_000, VehiclesAt(site, 0, 0));
    }

    [Fact]
    public void The_ids_of_a_layer_are_not_taken_for_the_roads()
    {
        var site = Matched(
            [Way("'id':1," + Trunk, Straight), Way("'id':2," + Trunk, "-400 100, 400 100")],
            Way("'id':2,'aadt':9000", Straight),
            Way("'id':1,'aadt':11000", "-400 100, 400 100")
        );
        Assert.Equal((9000, 11_000), (VehiclesAt(site, 0, 0), VehiclesAt(site, 0, 100)));
    }

    [Fact]
    public void Census_lines_that_hold_only_a_key_lead_on_to_its_table()
    {
        const string table =
            "交通調査基本区間番号,道路種別,上り／令和３年度調査交通量観測・非観測の別,２４時間自動車類交通量（上下合計）／小型車（台）\n"
            + "13302460010,3,1,20000\n13302460020,3,2,30000\n";
        // The second section comes in two tiles.
        var lines = Layer(
            "sections",
            Way("'census':'13302460010'", "-400 9, 0 9"),
            Way("'census':'13302460020'", "0 9, 200 9"),
            Way("'census':'13302460020'", "200 9, 400 9")
        );
        var site = Load(Roads(Way(Trunk, Straight)) with { Traffic = [.. lines, Files.Write("kasyo.csv", table)] });
        Assert.Equal(
            [(20_000, false), (30_000, true)],
            site.Roads.Select(road => (Round(road.Traffic.VehiclesPerDay), road.Source.IsEstimated))
        );
        Assert.All(site.Roads, road => Assert.Equal(Purpose.Survey, road.Purpose));
        Assert.Contains("census_estimated", Codes);
        AssertRefused(Roads(Way(Trunk, Straight)) with { Traffic = lines }, "sections.geojson", "holds no traffic");
    }

    [Fact]
    public void Points_share_their_corridor_and_meet_at_the_main_junction_between_them()
    {
        var site = Matched(
            [
                Way(Trunk + ",'oneway':'yes'", "-900 6, 900 6"),
                Way(Trunk + ",'oneway':'yes'", "900 -6, -900 -6"),
                Way("'highway':'primary'", "-100 -300, -100 300"),
                Way("'highway':'primary'", "700 -300, 700 300"),
                Way("'highway':'residential'", "-205 6, -205 300"),
            ],
            Spot("'aadt':20000", "-200 14"),
            Spot("'aadt':30000", "500 -14")
        );
        Assert.Equal(
            (10_000, 10_000, 10_000),
            (VehiclesAt(site, -880, -6), VehiclesAt(site, -130, 6), VehiclesAt(site, -130, -6))
        );
        Assert.Equal((15_000, 15_000), (VehiclesAt(site, -70, 6), VehiclesAt(site, -70, -6)));
        Assert.Equal(
            (Doubt.None, Doubt.BeyondJunction),
            (RoadAt(site, 600, 6).Source.Doubt, RoadAt(site, 800, 6).Source.Doubt)
        );
        Assert.Equal((0, 0), (VehiclesAt(site, -205, 100), VehiclesAt(site, -100, 100)));
    }

    [Theory]
    [InlineData("地点,x,y,hour,light,heavy")]
    [InlineData("id,x,y,hour,light,heavy")]
    public void A_table_with_coordinates_is_a_layer_of_points(string header)
    {
        // The other road has the point's id, by chance.
        var rows = string.Concat(Enumerable.Range(0, 24).Select(hour => $"\n1,-12000,-36992,{hour},90,10"));
        var roads = Roads(Way("'id':2," + Trunk, Straight), Way("'id':1," + Trunk, "-400 900, 400 900"));
        var site = Load(roads with { Traffic = [Files.Write("counts.csv", header + rows)] });
        Assert.Equal((2400, 0), (VehiclesAt(site, 0, 0), VehiclesAt(site, 0, 900)));
    }

    [Fact]
    public void A_table_that_its_keys_join_is_not_refused_for_its_coordinates()
    {
        var table = Files.Write("counts.csv", "id,x,y,aadt\na,5000000,9000000,9000\n");
        Assert.Equal(9000, VehiclesAt(Load(Roads(Way("'id':'a'", Straight)) with { Traffic = [table] }), 0, 0));
    }

    [Fact]
    public void Counts_that_lie_on_no_road_are_refused() =>
        AssertRefused(
            With([Way(Trunk, Straight)], Way("'aadt':9000", "-400 300, 400 300")),
            "counts.geojson",
            "within 35 m",
            "--crs"
        );

    private StudySettings With(string[] roads, params string[] counts) =>
        Roads(roads) with
        {
            Traffic = Layer("counts", counts),
        };

    private Site Matched(string[] roads, params string[] counts) => Load(With(roads, counts));
}
