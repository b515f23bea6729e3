using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>The count is 20,000 vehicles a day, and the expected shares of it are closed forms.</summary>
public class CorridorTests : RoadNetworkTest
{
    private const string Keyed = "'traffic_key':'7'";
    private const string OneWay = Keyed + ",'oneway':'yes'";
    private const string North = "-400 6, 400 6";
    private const string South = "400 -6, -400 -6";

    [Theory]
    [InlineData(Keyed)]
    [InlineData(OneWay)]
    [InlineData("'census':'7'")]
    public void Two_carriageways_share_a_count_as_features_and_as_one_multi_line(string fields)
    {
        foreach (
            var site in new[]
            {
                Counted(Way(fields, North), Way(fields, South)),
                Counted(Way(fields, $"{North} | {South}")),
            }
        )
        {
            Assert.Equal((10_000, 10_000), (VehiclesAt(site, 0, 6), VehiclesAt(site, 0, -6)));
            Assert.All(site.Roads, road => Assert.Equal((2, 6.5), (road.Lanes, road.WidthM)));
        }
    }

    [Fact]
    public void One_multi_line_shares_its_own_traffic_and_two_features_keep_theirs()
    {
        Assert.Equal(10_000, VehiclesAt(Load(Roads(Way("'aadt':20000", $"{North} | {South}"))), 0, 6));
        Assert.Equal(20_000, VehiclesAt(Load(Roads(Way("'aadt':20000", North), Way("'aadt':20000", South))), 0, 6));
        // Streets a block apart, dissolved into one feature.
        Assert.Equal(20_000, VehiclesAt(Load(Roads(Way("'aadt':20000", $"{North} | -400 40, 400 40"))), 0, 6));
    }

    [Fact]
    public void Census_totals_that_were_copied_to_both_carriageways_are_shared()
    {
        const string totals = "'light_24h':20000,'oneway':'yes'";
        Assert.Equal(10_000, VehiclesAt(Load(Roads(Way(totals, North), Way(totals, South))), 0, 6));
    }

    [Fact]
    public void Carriageways_with_a_row_each_keep_their_own_counts()
    {
        var settings = Roads(Way("'id':'a','oneway':'yes'", North), Way("'id':'b','oneway':'yes'", South));
        var site = Load(settings with { Traffic = [Files.Write("counts.csv", "key,aadt\na,9000\nb,11000\n")] });
        Assert.Equal((9000, 11_000), (VehiclesAt(site, 0, 6), VehiclesAt(site, 0, -6)));
    }

    [Theory]
    [InlineData(Keyed)]
    [InlineData(OneWay)]
    public void A_road_that_divides_and_merges_carries_its_count_throughout(string carriageway)
    {
        var site = Counted(
            Way(Keyed, "-800 0, -400 0"),
            Way(carriageway, "-400 0, -370 6, 370 6, 400 0"),
            Way(carriageway, "400 0, 370 -6, -370 -6, -400 0"),
            Way(Keyed, "400 0, 800 0")
        );
        Assert.Equal([20_000, 10_000, 10_000, 20_000], site.Roads.Select(road => Round(road.Traffic.VehiclesPerDay)));
    }

    [Fact]
    public void A_line_that_is_alone_in_part_is_cut_where_its_twin_ends()
    {
        var site = Counted(Way(Keyed, North), Way(Keyed, "-400 -6, 0 -6"));
        Assert.Equal((10_000, 20_000), (VehiclesAt(site, -20, 6), VehiclesAt(site, 20, 6)));
        Assert.Equal(20_000 * 0.8, VehicleKm(site), 1e-6);
    }

    [Fact]
    public void Carriageways_that_meet_only_at_their_ends_are_two()
    {
        var site = Counted(Way(Keyed, "-400 0, -370 6, 370 6, 400 0"), Way(Keyed, "-400 0, -370 -6, 370 -6, 400 0"));
        Assert.All(site.Roads, road => Assert.Equal(10_000, road.Traffic.VehiclesPerDay, 1e-6));
    }

    [Theory]
    [InlineData(Keyed, "-400 6, 400 6, 406 0, 400 -6, -400 -6")]
    [InlineData(OneWay, "-400 6, 400 6, 406 0; 406 0, 400 -6, -400 -6")]
    [InlineData(Keyed, "-400 10, 400 0; -400 -10, 400 0")]
    [InlineData(OneWay, "0 20, 14 14, 20 0, 14 -14, 0 -20; 0 -20, -14 -14, -20 0, -14 14, 0 20")]
    [InlineData(Keyed, "0 20, 14 14, 20 0, 14 -14, 0 -20, -14 -14, -20 0, -14 14, 0 20")]
    public void A_hairpin_or_a_roundabout_is_one_carriageway(string fields, string features)
    {
        var site = Counted([.. features.Split(';').Select(line => Way(fields, line))]);
        Assert.All(site.Roads, road => Assert.Equal(20_000, road.Traffic.VehiclesPerDay, 1e-6));
        Assert.Empty(site.Corridors.Transects);
    }

    [Fact]
    public void A_roundabout_with_arms_is_still_one_carriageway()
    {
        var site = Counted(
            Way(Keyed, "-300 0, -20 0"),
            Way(OneWay, "-20 0, -18 8, -14 14, 0 20, 14 14, 18 8, 20 0"),
            Way(OneWay, "20 0, 18 -8, 14 -14, 0 -20, -14 -14, -18 -8, -20 0"),
            Way(Keyed, "20 0, 300 0")
        );
        Assert.All(site.Roads, road => Assert.Equal(20_000, road.Traffic.VehiclesPerDay, 1e-6));
    }

    [Fact]
    public void One_way_streets_far_apart_under_one_key_share_it()
    {
        var site = Counted(Way(OneWay, "-400 100, 400 100"), Way(OneWay, South));
        Assert.Equal((10_000, 10_000), (VehiclesAt(site, 0, 100), VehiclesAt(site, 0, -6)));
    }

    [Fact]
    public void A_ramp_takes_a_quarter_of_what_its_carriageway_keeps()
    {
        var site = Counted(
            Way(OneWay + ",'highway':'trunk'", North),
            Way(OneWay + ",'highway':'trunk'", South),
            Way(OneWay + ",'highway':'trunk_link'", "0 14, 200 14")
        );
        Assert.Equal((8000, 2000), (VehiclesAt(site, 100, 6), VehiclesAt(site, 100, 14)));
        Assert.Equal((10_000, 10_000), (VehiclesAt(site, -100, 6), VehiclesAt(site, 100, -6)));
    }

    [Fact]
    public void A_gap_in_the_median_does_not_carry_the_count_again()
    {
        var site = Counted(Way(OneWay, North), Way(OneWay, South), Way(Keyed, "0 6, 0 -6"));
        Assert.Equal(0.25 / 1.25 * 20_000, VehiclesAt(site, 0, 0));
    }

    [Theory]
    [InlineData("'road_class':'national'", 12, 0.5)]
    [InlineData("'road_class':'national'", 45, 1)]
    [InlineData("'road_class':'municipal'", 26, 1)]
    [InlineData("'road_class':'local'", 12, 1)]
    public void Assumed_traffic_is_shared_only_by_lines_near_enough_to_be_one_road(
        string fields,
        int apartM,
        double share
    )
    {
        var alone = Load(Roads(Way(fields, North)) with { AssumeTraffic = true });
        var pair = Load(
            Roads(Way(fields, North), Way(fields, $"-400 {6 + apartM}, 400 {6 + apartM}")) with
            {
                AssumeTraffic = true,
            }
        );
        Assert.Equal(share * alone.Roads[0].Traffic.VehiclesPerDay, RoadAt(pair, 0, 6).Traffic.VehiclesPerDay, 1e-6);
    }

    [Fact]
    public void Roads_that_fork_are_no_corridor()
    {
        const string fields = "'road_class':'national'";
        var site = Load(Roads(Way(fields, "-400 0, 400 0"), Way(fields, "0 0, 400 130")) with { AssumeTraffic = true });
        Assert.Empty(site.Corridors.Transects);
    }

    [Fact]
    public void Assumed_traffic_does_not_jump_at_turning_lanes_or_where_lanes_are_missing()
    {
        const string road = "'highway':'trunk','oneway':'yes'";
        var settings = Roads(
            Way(road + ",'lanes':3", "-900 0, 0 0"),
            Way(road + ",'lanes':5", "0 0, 80 0"),
            Way(road, "80 0, 300 0"),
            Way(road + ",'lanes':3", "300 0, 700 0"),
            Way(road + ",'lanes':2", "700 0, 1500 0")
        );
        var roads = Load(settings with { AssumeTraffic = true }).Roads;
        var perLane = roads[0].Traffic.VehiclesPerDay / 3;
        Assert.Equal([3, 3, 3, 3, 2], roads.Select(part => Round(part.Traffic.VehiclesPerDay / perLane, 6)));
    }

    [Fact]
    public void The_near_road_space_counts_the_lanes_of_both_carriageways()
    {
        // 20 m from the edge beside more than two lanes, and 15 m beside two.
        const string fields = "'aadt':9000,'road_class':'national','lanes':2,'width_m':8,'verge_m':0";
        var divided = new StandardMap(Load(Roads(Way(fields, North), Way(fields, South))), NoiseStandard.Japan);
        var single = new StandardMap(Load(Roads(Way(fields, North))), NoiseStandard.Japan);
        Assert.True(divided.At(Place(0, 6 + 4 + 19)).IsNearRoad);
        Assert.False(divided.At(Place(0, 6 + 4 + 21)).IsNearRoad);
        Assert.False(single.At(Place(0, 6 + 4 + 19)).IsNearRoad);
    }

    [Theory]
    [InlineData(14, 14 + 2)]
    [InlineData(30, 4)]
    public void The_road_edge_lies_beyond_a_frontage_road_but_not_beyond_a_back_street(int streetM, double edgeM)
    {
        var site = Load(
            Roads(
                Way("'id':'main','aadt':9000,'road_class':'national','width_m':8,'verge_m':0", "-400 0, 400 0"),
                Way("'road_class':'local','width_m':4", $"-400 {streetM}, 400 {streetM}")
            )
        );
        var requirement = new StandardMap(site, NoiseStandard.Japan).At(Place(3, 50));
        Assert.Equal("main", requirement.Road!.Id);
        Assert.Equal(50 - edgeM, requirement.FromEdgeM, 1e-6);
    }

    [Fact]
    public void However_the_carriageways_are_cut_and_drawn_they_carry_the_count_once()
    {
        var random = new Random(16);
        for (var trial = 0; trial < 20; trial++)
        {
            List<string> pieces = [];
            foreach (var y in new[] { 6, -6 })
            {
                int[] cuts =
                [
                    -400,
                    .. Enumerable.Range(0, 5).Select(_ => random.Next(-399, 400)).Distinct().Order(),
                    400,
                ];
                foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
                    pieces.Add(Way(Keyed, random.Next(2) == 0 ? $"{from} {y}, {to} {y}" : $"{to} {y}, {from} {y}"));
            }
            var site = Counted([.. pieces.OrderBy(_ => random.Next())]);
            Assert.All(site.Roads, road => Assert.Equal(10_000, road.Traffic.VehiclesPerDay, 1e-6));
        }
    }

    private Site Counted(params string[] roads) =>
        Load(Roads(roads) with { Traffic = [Files.Write("counts.csv", "key,aadt,lanes,width_m\n7,20000,4,13\n")] });
}
