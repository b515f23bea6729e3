using NoiseMap.Acoustics;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Areas are those of the drawn rectangles and triangles.</summary>
public class GeometryTests : Loading
{
    [Theory]
    [InlineData("Polygon", "[[[0,10],[10,20],[10,10],[0,20],[0,10]]]", 50, "geometry_repaired")]
    [InlineData("Polygon", "[[[0,10],[10,10],[10,20],[0,20]]]", 100, "geometry_repaired")]
    [InlineData("Polygon", "[[[0,10],[90,10],[90,10.01],[0,10]]]", 0, "geometry_degenerate")]
    [InlineData("Polygon", "[]", 0, "geometry_missing")]
    [InlineData("Point", "[0,10]", 0, "geometry_of_other_kind")]
    [InlineData("LineString", "[[0,10],[10,10],[10,20],[0,10]]", 50, null)]
    [InlineData("Polygon", "[[[0,10,99],[10,10,99],[10,10,99],[10,20,99],[0,10,99]]]", 50, null)]
    [InlineData("MultiPolygon", "[[[[0,10],[10,10],[10,20],[0,10]]],[[[20,10],[30,10],[30,20],[20,10]]]]", 100, null)]
    public void A_footprint_is_repaired_or_skipped_and_counted(
        string type,
        string coordinates,
        double areaM2,
        string? code
    )
    {
        var good = Feature("'height_m':5", "Polygon", "[[[50,50],[51,50],[51,51],[50,51],[50,50]]]");
        var site = Load(new() { Buildings = Layer("b", good, Feature("'height_m':5", type, coordinates)) });
        Assert.Equal(
            1 + areaM2,
            site.Buildings.SelectMany(building => building.Footprint).Sum(part => part.AreaM2),
            1e-9
        );
        Assert.Equal(code, Codes.SingleOrDefault());
    }

    [Fact]
    public void In_an_overlap_the_taller_building_wins_and_a_twin_or_a_party_wall_costs_nothing()
    {
        var site = Load(
            new()
            {
                Buildings = Layer(
                    "b",
                    Rectangle("'height_m':5", 0, 0, 10, 10),
                    Rectangle("'height_m':9", 6, 0, 10, 10),
                    Rectangle("'height_m':9", 6, 0, 10, 10),
                    Rectangle("'height_m':3", 16, 0, 5, 10)
                ),
            }
        );
        Assert.Equal(
            [(5, 60), (9, 100), (3, 50)],
            site.Buildings.Select(building => (building.HeightM, building.Footprint.Single().AreaM2))
        );
        Assert.Equal(["buildings_overlap", "duplicate_building"], Codes);
    }

    [Theory]
    [
        InlineData("'height_m':'7.5 m'", 7.5, false),
        InlineData("'高さ':'１２'", 12, false),
        InlineData("'height_m':-9999,'storeys':4", 12, true)
    ]
    [
        InlineData("'measuredHeight':0,'storeys':9999", 7, true),
        InlineData("'height_m':''", 7, true),
        InlineData("'building':'yes','building:levels':'3'", 9, true)
    ]
    public void A_missing_height_falls_back_and_is_flagged(string fields, double heightM, bool isAssumed)
    {
        var building = Load(new() { Buildings = Layer("b", Rectangle(fields, 0, 0, 9, 9)) }).Buildings.Single();
        Assert.Equal(
            (heightM, isAssumed, isAssumed),
            (
                building.HeightM,
                building.HeightIsAssumed,
                Codes.Any(code => code.StartsWith("height_", StringComparison.Ordinal))
            )
        );
    }

    [Fact]
    public void A_paved_square_in_a_park_is_cut_out_of_it()
    {
        var ground = Assert.Single(
            Load(
                new()
                {
                    Ground = Layer(
                        "g",
                        Rectangle("'ground':'舗装'", 10, 10, 10, 10),
                        Rectangle("'ground':'芝地'", 0, 0, 50, 50)
                    ),
                }
            ).Ground
        );
        Assert.Equal((GroundType.Grass, 2400), (ground.Type, ground.Area.AreaM2));
    }

    [Fact]
    public void A_road_drawn_twice_counts_once()
    {
        Assert.Single(
            Load(
                Roads(
                    Line(),
                    Line(Street, "[[-11600,-37000],[-12400,-37000]]"),
                    Line(Street, "[[-11600,-37000],[-11600,-37000]]")
                )
            ).Roads
        );
        Assert.Superset(new HashSet<string> { "duplicate_road", "geometry_degenerate" }, Codes.ToHashSet());
    }

    [Fact]
    public void A_file_of_the_wrong_kind_is_refused() =>
        AssertRefused(Roads(Rectangle(Street, 0, 0, 9, 9)), "roads.geojson", "no lines");
}
