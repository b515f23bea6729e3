using NoiseMap.Mapping.Planar;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

public class PlacementTests : Loading
{
    [Fact]
    public void Metres_without_a_frame_need_the_crs_option()
    {
        var settings = Roads() with { Roads = [Files.Write("bare.geojson", In(null, Line()))] };
        AssertRefused(settings, "bare.geojson", "--crs");
        Assert.Equal("EPSG:2451", Load(settings with { Crs = "2451" }).Frame.Code);
        Assert.Equal("local", Load(settings with { Crs = "local" }).Frame.Code);
    }

    [Fact]
    public void Small_metres_are_not_taken_for_degrees() =>
        AssertRefused(
            Roads() with
            {
                Roads = [Files.Write("bare.geojson", In(null, Line(Street, "[[-80,0],[80,0]]")))],
            },
            "--crs"
        );

    [Fact]
    public void GeoJSON_in_degrees_stays_in_degrees_beside_a_crs_meant_for_other_files()
    {
        var site = Load(
            Roads() with
            {
                Roads = [Files.Write("lonlat.geojson", In(null, Line(Street, "[[139.8333333333,36],[139.84,36]]")))],
                Crs = "EPSG:6677",
            }
        );
        Assert.InRange(site.Roads[0].Line[0].Length, 0, 0.001);
    }

    [Fact]
    public void Swapped_axes_are_named_with_their_mend()
    {
        AssertRefused(
            Roads() with
            {
                Receivers = [Files.Write("survey.csv", "X,Y\n-36990,-12000\n")],
            },
            "survey.csv",
            "swapped"
        );
        AssertRefused(
            Roads() with
            {
                Buildings = Layer("houses", Rectangle("", -25000, 25000, 9, 9)),
            },
            "houses.geojson",
            "swapped"
        );
        AssertRefused(Roads() with { Receivers = [Files.Write("p.csv", "lon,lat\n35.66,139.70\n")] }, "p.csv", "Swap");
    }

    [Fact]
    public void A_layer_of_another_place_is_refused() =>
        AssertRefused(
            Roads() with
            {
                Buildings = Layer("houses", Rectangle("", 9000, 9000, 9, 9)),
            },
            "houses.geojson",
            "does not meet"
        );

    [Theory]
    [InlineData(12000, 37000)]
    [InlineData(400_000, 0)]
    public void A_stray_is_named_and_does_not_stretch_the_map(int x, int y)
    {
        var site = Load(
            Roads() with
            {
                Buildings = Layer(
                    "houses",
                    Rectangle("", 0, 10, 9, 9),
                    Rectangle("'id':'lost'", x, y, 9, 9),
                    Rectangle("", 20, 10, 9, 9)
                ),
            }
        );
        Assert.Equal(new Box(-12000, -36990, -11971, -36981), site.BuildingBounds);
        Assert.Contains(
            "feature 2 (lost)",
            Assert.Single(Notices, notice => notice.Code == "stray_feature").MessageIn(default),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_Tokyo_datum_is_shifted_with_a_notice()
    {
        var roads = Files.Write("old.geojson", In("EPSG:4301", Line(Street, "[[139.8333333333,36],[139.84,36]]")));
        Assert.InRange(Load(Roads() with { Roads = [roads] }).Roads[0].Line[0].Length, 440, 470);
        Assert.Contains("datum_shift", Codes);
    }
}
