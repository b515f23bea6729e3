using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Z and rounded terrain as files deliver them. Every expected elevation is in closed form.</summary>
public class ElevationTests : Loading
{
    private const string Viaduct = GeoJson.Street + ",'structure':'viaduct'";
    private static readonly Vec2 Middle = new(-12000, -37000);

    [Theory]
    [InlineData(34.5, 0), InlineData(35.5, 0), InlineData(36, 1), InlineData(33, -2), InlineData(41, 6)]
    public void A_Z_near_the_terrain_lies_on_it_and_another_makes_a_bank_or_a_cut(double z, double heightM)
    {
        AssertHeights(heightM, Load(OnLevelLand(Street(0, z, z))));
        Assert.Equal(heightM == 0, Codes.Contains("z_near_ground"));
        Assert.Equal(Abs(heightM) >= 2, Codes.Contains("z_off_ground"));
    }

    [Fact]
    public void A_stated_cut_keeps_half_a_metre() =>
        AssertHeights(-0.5, Load(OnLevelLand(Street(0, 34.5, 34.5, GeoJson.Street + ",'structure':'cut'"))));

    [Theory]
    [InlineData(71.5, "36.5 m above"), InlineData(-1, "36.0 m below")]
    public void Another_datum_is_named_and_taken_off_a_viaduct_too(double z, string words)
    {
        var site = Load(OnLevelLand(Street(0, z, z), Street(80, z + 9, z + 9, Viaduct)));
        Assert.Equal([35, 44], site.Roads.Select(road => road.ElevationsM![0]));
        AssertWarned("z_other_datum", words, "roads.geojson");
    }

    [Fact]
    public void A_high_viaduct_is_no_other_datum()
    {
        AssertHeights(25, Load(OnLevelLand(Street(0, 60, 60, Viaduct))));
        Assert.DoesNotContain(Codes, code => code.StartsWith("z_", StringComparison.Ordinal));
    }

    [Fact]
    public void A_viaduct_under_the_ground_is_told()
    {
        Load(OnLevelLand(Street(0, 35, 35), Street(80, 8, 8, Viaduct)));
        AssertWarned("z_far_from_ground", "feature 2");
    }

    [Theory]
    [InlineData(0, true), InlineData(35, true), InlineData(0, false)]
    public void A_Z_of_zero_on_high_land_is_missing(double otherEndZ, bool hasTerrain)
    {
        var settings = OnLevelLand(Street(0, 35, 35), Street(80, 0, otherEndZ));
        AssertHeights(0, Load(hasTerrain ? settings : settings with { Terrain = [] }));
        AssertWarned("z_is_zero", "35 m", "feature 2");
    }

    [Fact]
    public void A_viaduct_whose_Z_is_zero_gets_the_height_of_one_without()
    {
        var settings = Roads(Street(0, 0, 0, Viaduct));
        var expected = Stations(Load(settings));
        Assert.Equal(expected, Stations(Load(settings with { ZElevation = true })));
        AssertWarned("z_is_zero", "Z of 0.");
    }

    [Fact]
    public void Zero_is_the_ground_under_a_viaduct_whose_Z_is_its_height()
    {
        var site = Load(Roads(Street(0, 0, 0), Street(80, 8, 8, Viaduct)) with { ZElevation = true });
        Assert.Equal([0, 8], Stations(site).Select(station => station.HeightM).Distinct().Order());
        Assert.DoesNotContain("z_is_zero", Codes);
    }

    // The slope ends with the road, so the closed form holds on the road and abreast of its middle. Elsewhere the twin
    // is the same road on a plane.
    [Fact]
    public void Without_terrain_the_ground_is_as_high_as_the_road_beside_it()
    {
        var site = Load(Roads(Street(0, 30, 54)) with { ZElevation = true });
        AssertHeights(0, site);
        Assert.Equal(45, site.Terrain!.ElevationAt(Middle + new Vec2(100, 0)), 0.01);
        Assert.Equal(42, site.Terrain.ElevationAt(Middle + new Vec2(0, -150)), 0.01);
        var plane = new Terrain(Middle - new Vec2(500, 500), 1000, 2, [27, 57, 27, 57]);
        (Vec2, double)[] beside = [(Middle + new Vec2(100, 60), 1.2), (Middle + new Vec2(-200, -150), 1.2)];
        Scenes.AssertClose((site with { Terrain = plane }).DayDb(beside), site.DayDb(beside), 0.1);
        Assert.Contains("ground_from_z", Codes);
    }

    [Fact]
    public void The_ground_rises_from_one_road_to_the_next_without_a_cliff_and_passes_under_a_viaduct()
    {
        var roads = Roads(Street(-100, 30, 30), Street(100, 40, 40), Street(0, 50, 50, Viaduct));
        var ground = Load(roads with { ZElevation = true }).Terrain!;
        var across = Enumerable.Range(-10, 21).Select(i => ground.ElevationAt(Middle + new Vec2(0, 10 * i))).ToList();
        Assert.Equal(30, across[0], 0.01);
        Assert.Equal(35, across[10], 0.5);
        Assert.Equal(40, across[20], 0.01);
        Assert.All(across.Zip(across.Skip(1), (south, north) => north - south), riseM =>
            Assert.InRange(riseM, 0.25, 0.75)
        );
    }

    [Fact]
    public void Of_two_roads_that_cross_the_lower_gives_the_ground()
    {
        var over = GeoJson.Line(GeoJson.Street, "[[-12000,-37200,43],[-12000,-36800,43]]");
        var site = Load(Roads(over, Street(0, 35, 35)) with { ZElevation = true });
        Assert.Equal(35, site.Terrain!.ElevationAt(Middle), 0.01);
    }

    [Fact]
    public void Level_roads_need_no_terrain() =>
        Assert.Null(Load(Roads(Street(0, 35, 35.4)) with { ZElevation = true }).Terrain);

    [Fact]
    public void Whole_metres_are_told_from_a_drawn_bank_and_count_only_where_no_finer_file_does()
    {
        var rounded = Grid("rounded.asc", 10, y => Round(35.2 + 0.005 * y));
        Assert.Equal(1, Load(OnLevelLand() with { Terrain = [rounded] }).Terrain!.UnevennessAt(Middle));
        Assert.Contains("terrain_uneven", Codes);
        var bank = Grid("bank.asc", 5, y => y is > 10 and < 20 ? 37 : 35);
        Assert.Equal(0, Load(OnLevelLand() with { Terrain = [rounded, bank] }).Terrain!.UnevennessAt(Middle));
        Assert.DoesNotContain("terrain_uneven", Codes);
    }

    [Theory]
    [InlineData("x,y,z\n-12000,-36950,42", "receiver_z_ignored")]
    [InlineData("wkt\nPOINT Z (-12000 -36950 42)", "receiver_z_ignored")]
    [InlineData("x,y,標高,height_m\n-12000,-36950,42,4", "receiver_z_beside_height")]
    [InlineData("x,y,z\n-12000,-36950,0", null)]
    [InlineData("wkt\nPOINT (-12000 -36950)", null)]
    public void A_receivers_Z_in_a_table_is_told(string table, string? code)
    {
        Load(Roads() with { Receivers = [Files.Write("receivers.csv", table)] });
        Assert.Equal(code, Codes.SingleOrDefault(found => found.StartsWith("receiver_z", StringComparison.Ordinal)));
    }

    [SkippableTheory]
    [InlineData("geojson", "Point", "[-12000,-36950,42]"), InlineData("geojson", "MultiPoint", "[[-12000,-36950,42]]")]
    [InlineData("shp", "Point", "[-12000,-36950,42]"), InlineData("shp", "MultiPoint", "[[-12000,-36950,42]]")]
    [InlineData("gpkg", "Point", "[-12000,-36950,42]")]
    public void A_receivers_Z_in_its_geometry_is_told(string extension, string type, string coordinates)
    {
        var drawn = Layer("receivers", GeoJson.Feature("'id':'a'", type, coordinates))[0];
        var file = Files["receivers." + extension];
        if (file != drawn)
            Outside.Run("ogr2ogr", [file, drawn]);
        Assert.Equal(1.2, Load(Roads() with { Receivers = [file] }).Receivers.Single().HeightM);
        AssertWarned("receiver_z_ignored", "height_m", "feature 1");
    }

    private static string Street(int northM, double westZ, double eastZ, string properties = GeoJson.Street)
    {
        var y = northM - 37000;
        return GeoJson.Line(properties, FormattableString.Invariant($"[[-12400,{y},{westZ}],[-11600,{y},{eastZ}]]"));
    }

    private static List<Station> Stations(Site site) =>
        [.. new RoadSources(site, new SolverOptions().Emission).OpenSpans.Select(open => open.Span.From)];

    private static void AssertHeights(double heightM, Site site)
    {
        var stations = Stations(site);
        Assert.NotEmpty(stations);
        Assert.All(stations, station => Assert.Equal(heightM, station.HeightM, 1e-4));
    }

    private void AssertWarned(string code, params string[] words)
    {
        var notice = Assert.Single(Notices, notice => notice.Code == code);
        Assert.Equal(NoticeLevel.Warning, notice.Level);
        Assert.All(words, word => Assert.Contains(word, notice.MessageIn(Language.English), StringComparison.Ordinal));
    }

    /// <summary>The land is 35 m high.</summary>
    private StudySettings OnLevelLand(params string[] roads) =>
        Roads(roads) with
        {
            Terrain = [Grid("level.asc", 10, _ => 35)],
            Crs = "6677",
            ZElevation = true,
        };

    /// <summary>1,000 by 400 m around the middle, with elevations by the metres north of it.</summary>
    private string Grid(string name, int cellM, Func<double, double> elevationM)
    {
        var (columns, rows) = (1000 / cellM, 400 / cellM);
        string Row(int row)
        {
            var cell = FormattableString.Invariant($"{elevationM(200 - (row + 0.5) * cellM):F2}");
            return string.Join(' ', Enumerable.Repeat(cell, columns));
        }

        var header = FormattableString.Invariant(
            $"ncols {columns}\nnrows {rows}\nxllcorner -12500\nyllcorner -37200\ncellsize {cellM}\n"
        );
        return Files.Write(name, header + string.Join('\n', Enumerable.Range(0, rows).Select(Row)));
    }
}
