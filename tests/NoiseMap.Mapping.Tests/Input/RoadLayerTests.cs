using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Expected values are the defaults of docs/inputs.md.</summary>
public class RoadLayerTests : Loading
{
    [Fact]
    public void A_bare_road_gets_the_documented_defaults_with_notices()
    {
        var road = LoadRoad(Traffic);
        Assert.Equal(
            (60, 60, TrafficFlow.NonSteady, 2, 6.5, 0, Direction.Both),
            (road.SpeedKmh, road.HeavySpeedKmh, road.Flow, road.Lanes, road.WidthM, road.VergeM, road.Direction)
        );
        Assert.Equal(["flow_assumed", "section_assumed", "speed_assumed"], Codes.Order());
    }

    [Theory]
    [InlineData("'road_class':'expressway'", 100, 80)]
    [InlineData("'road_class':'高速道路','speed_kmh':60", 60, 60)]
    [InlineData("'speed_kmh':70,'speed_heavy_kmh':50", 70, 50)]
    public void Fast_roads_flow_steadily(string fields, double speedKmh, double heavyKmh)
    {
        var road = LoadRoad($"{Traffic},{fields}");
        Assert.Equal((speedKmh, heavyKmh, TrafficFlow.Steady), (road.SpeedKmh, road.HeavySpeedKmh, road.Flow));
    }

    [Fact]
    public void A_daily_total_is_split_by_its_shares()
    {
        var (day, night) = LoadRoad("'aadt':'16,000','heavy_pct':'25 %','night_pct':20").Traffic;
        Scenes.AssertClose([600, 200, 300, 100], [day.Light, day.Heavy, night.Light, night.Heavy], 1e-9);
    }

    [Theory]
    [InlineData("SPEED_KMH")]
    [InlineData("ｓｐｅｅｄ＿ｋｍｈ")]
    [InlineData("Speed (km/h)")]
    [InlineData("走行速度")]
    [InlineData("maxspeed")]
    public void A_field_is_found_under_its_other_names(string column) =>
        Assert.Equal(45, LoadRoad($"{Traffic},'{column}':45").SpeedKmh);

    [Fact]
    public void Names_cut_to_ten_letters_are_understood()
    {
        var road = LoadRoad(
            "'light_day_':1,'heavy_day_':2,'light_nigh':3,'heavy_nigh':4,'speed_heav':33,'barrier_le':2,'gradient_p':5"
        );
        Assert.Equal(
            (new DailyTraffic(new(1, 2), new(3, 4)), 33, 2, 5),
            (road.Traffic, road.HeavySpeedKmh, road.LeftWallM, road.GradientPct)
        );
    }

    [Fact]
    public void Field_and_default_options_choose_and_fill()
    {
        var settings = Roads(Line(Street + ",'v2030':30")) with
        {
            Fields = new Dictionary<string, string> { ["roads.speed_kmh"] = "V2030" },
            Defaults = new Dictionary<string, string> { ["roads.surface"] = "porous", ["roads.lanes"] = "6" },
        };
        var road = Load(settings).Roads[0];
        Assert.Equal((30, Pavement.Porous, 2), (road.SpeedKmh, road.Pavement, road.Lanes));
        AssertRefused(
            settings with
            {
                Fields = new Dictionary<string, string> { ["roads.speed_kmh"] = "nothing" },
            },
            "roads.geojson",
            "nothing",
            "v2030"
        );
        AssertRefused(
            settings with
            {
                Fields = new Dictionary<string, string> { ["roads.sped_kmh"] = "v2030" },
            },
            "speed_kmh"
        );
    }

    [Theory]
    [InlineData("'speed_kmh':300", "speed_kmh")]
    [InlineData("'speed_kmh':'40;50'", "40;50")]
    [InlineData("'moto_day_vph':-5", "moto_day_vph")]
    [InlineData("'lanes':2.5", "whole number")]
    [InlineData("'flow':'jerky'", "toll_accelerating")]
    [InlineData("'surface':'porus'", "dense, porous")]
    public void A_bad_value_names_the_file_the_feature_and_what_is_valid(string field, string word) =>
        AssertRefused(Roads(Line(), Line($"'id':'R7',{Traffic},{field}")), "roads.geojson", "feature 2 (R7)", word);

    [Theory]
    [InlineData(Traffic + ",'speed_kmh':0", "placeholder_value")]
    [InlineData(Traffic + ",'speed_khm':40", "column_near_miss")]
    [InlineData("'light_day_vph':24000,'light_night_vph':10", "traffic_implausible")]
    [InlineData("'light_day_vph':100", "period_without_traffic")]
    [InlineData("'aadt':1000,'heavy_pct':0.15", "share_looks_like_fraction")]
    [InlineData("'name':'x'", "road_without_traffic")]
    [InlineData(Traffic + ",'highway':'primary','maxspeed':'40;50'", "osm_value_unclear")]
    public void A_doubtful_value_gets_a_warning_that_names_the_file(string fields, string code)
    {
        LoadRoad(fields);
        Assert.Contains(
            "roads.geojson",
            Assert.Single(Notices, notice => notice.Code == code).MessageIn(default),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Footways_are_never_sources_and_a_layer_without_traffic_is_refused()
    {
        var settings = Roads(Line(Street + ",'highway':'footway'"), Line("'highway':'residential'"));
        Assert.Equal(RoadClass.Local, Assert.Single(Load(settings with { AssumeTraffic = true }).Roads).Class);
        AssertRefused(() => NoiseStudy.Run(settings), "roads.geojson", "--assume-traffic");
    }

    [Fact]
    public void Assumed_traffic_is_halved_on_one_carriageway_and_never_replaces_a_count()
    {
        var roads = Load(
            Roads(
                Line("'highway':'trunk'"),
                Line("'highway':'trunk','oneway':'-1'"),
                Line(Traffic + ",'highway':'trunk'")
            ) with
            {
                AssumeTraffic = true,
            }
        ).Roads;
        Assert.Equal(roads[0].Traffic * 0.5, roads[1].Traffic);
        Assert.Equal(
            (Direction.Backward, true, false, 900),
            (roads[1].Direction, roads[1].TrafficIsAssumed, roads[2].TrafficIsAssumed, roads[2].Traffic.Day.Light)
        );
    }

    [Theory]
    [InlineData("'tunnel':'yes'", "Tunnel")]
    [InlineData("'tunnel':'building_passage'", "AtGrade")]
    [InlineData("'bridge':'viaduct'", "Viaduct")]
    [InlineData("'bridge':'no'", "AtGrade")]
    public void OpenStreetMap_tags_give_the_structure(string tag, string expected) =>
        Assert.Equal(expected, LoadRoad($"{Traffic},'highway':'primary',{tag}").Structure.ToString());
}
