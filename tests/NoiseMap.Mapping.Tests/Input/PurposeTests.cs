using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Expected values are the premises of docs/traffic.md.</summary>
public class PurposeTests : Loading
{
    private const string Census = "'light_24h':20000,'heavy_24h':2000";

    [Theory]
    [InlineData(Census, null, "Steady Porous 3")]
    [InlineData(Census + ",'speed_kmh':30", null, "Steady Porous 3")]
    [InlineData(Census + ",'highway':'primary','surface':'asphalt'", null, "Steady Porous 3")]
    [InlineData(Census + ",'highway':'primary','surface':'dense'", null, "Steady Dense 0")]
    [InlineData(Census + ",'flow':'non_steady','surface_age':8", null, "NonSteady Porous 8")]
    [InlineData(Census, Purpose.Forecast, "NonSteady Dense 0")]
    [InlineData(Traffic + ",'road_class':'national'", null, "NonSteady Dense 0")]
    [InlineData(Traffic + ",'road_class':'national','surface':'porous'", null, "NonSteady Porous 5")]
    [InlineData(Traffic + ",'road_class':'national'", Purpose.Survey, "Steady Porous 3")]
    [InlineData(Traffic + ",'road_class':'municipal','lanes':4", Purpose.Survey, "Steady Porous 3")]
    [InlineData(Traffic + ",'road_class':'municipal'", Purpose.Survey, "NonSteady Dense 0")]
    [InlineData(Traffic + ",'surface':'porous'", Purpose.Survey, "NonSteady Porous 3")]
    [InlineData("'highway':'primary','maxspeed':30", null, "Steady Porous 3")]
    [InlineData("'highway':'residential'", null, "NonSteady Dense 0")]
    [InlineData("'highway':'primary'", Purpose.Forecast, "NonSteady Dense 0")]
    [InlineData("'highway':'motorway'", Purpose.Forecast, "Steady Dense 0")]
    public void The_purpose_fills_only_what_is_empty(string fields, Purpose? purpose, string expected) =>
        Assert.Equal(expected, Driving(Roads(Line(fields)) with { Purpose = purpose }));

    [Theory]
    [InlineData(Census, "NonSteady Dense 0")]
    [InlineData(Census + ",'surface':'porous'", "NonSteady Porous 5")]
    [InlineData("'highway':'primary','surface':'asphalt'", "Steady Porous 3")]
    [InlineData("'highway':'primary','maxspeed':30", "NonSteady Porous 3")]
    [InlineData("'highway':'tertiary','lanes':4", "NonSteady Dense 0")]
    public void The_first_release_keeps_its_premises(string fields, string expected) =>
        Assert.Equal(expected, Driving(Roads(Line(fields)) with { KeepsFirstPremises = true }));

    [Theory]
    [InlineData("census_area,census_section,hour,light,heavy\n13000,10,7,900,100", "Steady Porous 3")]
    [InlineData("key,hour,light,heavy\n13000-10,7,900,100", "NonSteady Dense 0")]
    [InlineData("key,aadt,surface\n13000-10,9000,porous", "NonSteady Porous 5")]
    public void A_table_of_the_census_makes_a_survey_and_any_other_a_forecast(string table, string expected)
    {
        var settings = Roads(Line("'traffic_key':'13000-10','surface':'asphalt'"));
        Assert.Equal(expected, Driving(settings with { Traffic = [Files.Write("counts.csv", table)] }));
    }

    [Fact]
    public void A_default_surface_also_holds_for_plain_asphalt()
    {
        var settings = Roads(Line("'highway':'primary','surface':'asphalt'")) with
        {
            Defaults = new Dictionary<string, string> { ["roads.surface"] = "dense" },
        };
        Assert.Equal("Steady Dense 0", Driving(settings));
        Assert.DoesNotContain("porous_surface_assumed", Codes);
    }

    [Fact]
    public void The_users_typical_traffic_holds_under_every_purpose()
    {
        var table =
            "road_class,light_day_vph,light_night_vph,flow,surface,surface_age\nnational,500,50,steady,porous,1";
        var settings = Roads(Line("'road_class':'national'")) with
        {
            TypicalTraffic = Files.Write("typical.csv", table),
            Purpose = Purpose.Forecast,
        };
        Assert.Equal("Steady Porous 1", Driving(settings));
    }

    [Theory]
    [InlineData("'昼間12時間平均旅行速度(時間帯別交通量加重)/上り':18", true)]
    [InlineData("'昼間12時間平均旅行速度(時間帯別交通量加重)/上り':18,'指定最高速度':50", false)]
    public void A_travel_speed_is_never_used_without_a_warning(string speeds, bool isUsed)
    {
        var road = LoadRoad($"{Census},{speeds}");
        Assert.Equal(isUsed ? 18 : 50, road.SpeedKmh);
        Assert.Equal(isUsed, Codes.Contains("travel_speed_used"));
    }

    private string Driving(StudySettings settings)
    {
        var road = Load(settings with { AssumeTraffic = true }).Roads.Single();
        return FormattableString.Invariant($"{road.Flow} {road.Pavement} {road.PavementAgeYears}");
    }
}
