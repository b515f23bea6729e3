using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Each road has 1,000 vehicles a day, so the expected vehicle-kilometres are the metres that sound.</summary>
public class RepeatedRoadTests : RoadNetworkTest
{
    private const string Fields = "'aadt':1000";

    [Theory]
    [InlineData("-400 0, 10 0; -10 0.1, 400 0.1", 800)]
    [InlineData("-400 0, 0 0, 400 0; -400 0, 0 0; 400 0, 0 0", 800)]
    [InlineData("-400 0, 0 0; 0 0, 400 0; -400 0, 400 0", 800)]
    [InlineData("-100 0, 100 0; -400 0, 400 0", 800)]
    [InlineData("-400 0, 400 0; -100 300, -100 0, 100 0, 100 300", 1400)]
    [InlineData("-400 0, 10 0 | -10 0, 400 0", 800)]
    public void A_stretch_that_stands_twice_sounds_once(string lines, double lengthM)
    {
        var site = Load(Roads([.. lines.Split(';').Select(line => Way(Fields, line))]));
        Assert.Equal(lengthM, VehicleKm(site), 0.01);
        Assert.Contains("road_overlap", Codes);
    }

    [Fact]
    public void What_is_left_still_joins_the_other_road()
    {
        var roads = Load(Roads(Way(Fields, "-400 0, 10 0"), Way(Fields, "-10 0.4, 400 0.4"))).Roads;
        Assert.Equal(roads[0].Line[^1], roads[1].Line[0]);
    }

    [Theory]
    [InlineData(Fields, Fields + ",'structure':'viaduct','height_m':8", "-100 0, 100 0")]
    [InlineData(Fields, Fields + ",'layer':1", "-100 0, 100 0")]
    [InlineData(Fields, Fields + ",'group':'planned'", "-100 0, 100 0")]
    [InlineData(Fields + ",'oneway':'yes'", Fields + ",'oneway':'yes'", "100 0, -100 0")]
    [InlineData(Fields, Fields, "-100 3, 100 3")]
    public void Different_roads_stay_two(string first, string second, string line)
    {
        var site = Load(Roads(Way(first, "-400 0, 400 0"), Way(second, line)));
        Assert.Equal(1000, VehicleKm(site), 0.02);
        Assert.DoesNotContain("road_overlap", Codes);
    }

    [Fact]
    public void A_fork_loses_nothing()
    {
        var site = Load(Roads(Way(Fields, "-400 0, 400 0"), Way(Fields, "0 0, 8 0.6, 300 60")));
        Assert.Equal(Place(0, 0), site.Roads[1].Line[0]);
        Assert.DoesNotContain("road_overlap", Codes);
    }
}
