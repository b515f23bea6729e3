using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Damaged and oversized files end in a result or an input error.</summary>
public class DamageTests : Loading
{
    private const int Mutants = 300;

    [Theory]
    [
        InlineData("b.geojson"),
        InlineData("b.SHP"),
        InlineData("b.DBF"),
        InlineData("b.osm"),
        InlineData("b.gml"),
        InlineData("b.csv"),
        InlineData("b.zip"),
        InlineData("b.geojson.gz")
    ]
    public void Mutated_buildings_never_crash(string name)
    {
        var geoJson = Encoding.UTF8.GetBytes(
            Collection(Rectangle("'height_m':7,'id':'髙'", 0, 0, 9, 9), Rectangle("'storeys':'2'", 5, 5, 9, 9))
        );
        var shapes = Specimens.Shapefile(Files, "b", Encoding.UTF8);
        Files.Write("b.geojson", geoJson);
        Files.Write("b.geojson.gz", Specimens.Gzip(geoJson));
        Files.Write("b.zip", Specimens.Zip(("b.geojson", geoJson)));
        Files.Write("b.osm", Specimens.Osm);
        Files.Write("b.gml", Specimens.CityGml);
        Files.Write("b.csv", "id,height,wkt\n1,\"7,5\",\"MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)))\"\n");
        Mutate(name, () => Load(new() { Buildings = [name == "b.DBF" ? shapes : Files[name]], Crs = "6677" }));
    }

    [Fact]
    public void Mutated_traffic_tables_never_crash()
    {
        var settings = Roads(Line("'id':'R1'")) with
        {
            Traffic =
            [
                Files.Write("t.csv", "id,class,direction,7時台,8時台,24\nR1,light,1,100,200,3\nR1,heavy,1,10,,1\n"),
            ],
        };
        Mutate("t.csv", () => Load(settings));
    }

    [SkippableTheory]
    [InlineData("asc"), InlineData("tif")]
    public void Mutated_terrain_never_crashes(string extension)
    {
        Files.Write(
            "t.asc",
            "ncols 3\nnrows 2\nxllcorner -12400\nyllcorner -37300\ncellsize 300\nnodata_value 0\n1 2 3\n4 0 6\n"
        );
        if (extension == "tif")
            Outside.Run("gdal_translate", ["-q", "-a_srs", "EPSG:6677", Files["t.asc"], Files["t.tif"]]);
        var settings = Roads() with { Terrain = [Files["t." + extension]], Crs = "6677" };
        Mutate("t." + extension, () => Load(settings));
    }

    [Fact]
    public void Mutated_project_files_never_crash()
    {
        Files.Write(
            "p.toml",
            "format_version = 1\nroads = [\"a\\b.shp\"]\ngrid = 5 # m\narea = [1,2,3,4]\nprecise = "
                + "true\n[field.roads]\nlanes = 'n'\n"
        );
        Mutate("p.toml", () => StudySettings.FromProjectFile(Files["p.toml"]));
    }

    [Fact]
    public void Mutated_WKT_never_crashes()
    {
        var shapes = Specimens.Shapefile(Files, "b", Encoding.UTF8);
        Files.Write(
            "b.prj",
            """PROJCS["p",GEOGCS["g",DATUM["d",SPHEROID["s",6377397.155,299.15],TOWGS84[1,2,3]],PRIMEM["G",0]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",139.8],PARAMETER["latitude_of_origin",36],UNIT["m",1]]"""
        );
        Assert.Equal(36, CrsReader.Read(File.ReadAllText(Files["b.prj"])).Projection!.Latitude);
        Mutate("b.prj", () => Load(new() { Buildings = [shapes] }));
    }

    [SkippableTheory]
    [InlineData("gpkg"), InlineData("xlsx")]
    public void Mutated_databases_and_workbooks_never_crash(string extension)
    {
        Outside.Run(
            "ogr2ogr",
            [
                Files["p." + extension],
                Files.Write("p.csv", "id,x,y\na,-12000,-36990\n"),
                "-oo",
                "X_POSSIBLE_NAMES=x",
                "-oo",
                "Y_POSSIBLE_NAMES=y",
            ]
        );
        Mutate("p." + extension, () => Load(new() { Receivers = [Files["p." + extension]], Crs = "6677" }));
    }

    [SkippableFact]
    public void A_download_that_broke_off_is_refused()
    {
        var pbf = File.ReadAllBytes(Repository.RealData("shibuya/roads.osm.pbf"));
        AssertRefused(
            new StudySettings { Roads = [Files.Write("half.osm.pbf", pbf[..(pbf.Length * 9 / 10)])] },
            "half.osm.pbf",
            "cut short"
        );
    }

    [Fact]
    public void Input_past_a_limit_is_refused_by_name()
    {
        void AssertPast(Limit limit, string name, byte[] content) =>
            AssertRefused(
                new StudySettings { Roads = [Files.Write(name, content)], Crs = "local" },
                name,
                limit.What.En
            );

        AssertPast(Limit.PackingRatio, "bomb.geojson.gz", Specimens.Gzip(new byte[1 << 20], times: 300));
        AssertPast(
            Limit.Nesting,
            "deep.osm",
            Encoding.ASCII.GetBytes("<osm>" + string.Concat(Enumerable.Repeat("<way>", 100_000)))
        );
        AssertPast(Limit.Nesting, "deep.geojson", Encoding.ASCII.GetBytes(new string('[', 100_000)));
        AssertPast(
            Limit.FeatureVertices,
            "long.geojson",
            Encoding.ASCII.GetBytes(
                Collection(Line(Street, $"[{string.Concat(Enumerable.Repeat("[0,1],", 2_000_000))}[1,1]]"))
            )
        );
    }

    [Fact]
    public void XML_entities_are_never_resolved()
    {
        var secret = new Uri(Files.Write("secret.txt", "secret")).AbsoluteUri;
        var osm = Specimens
            .Osm.Replace("<osm ", $"<!DOCTYPE osm [<!ENTITY e SYSTEM \"{secret}\">]><osm ")
            .Replace("<tag k=\"maxspeed\"", "&e;<tag k=\"maxspeed\"");
        AssertRefused(new StudySettings { Roads = [Files.Write("map.osm", osm)] }, "map.osm", "entity");
    }

    private void Mutate(string name, Func<object> read)
    {
        var original = File.ReadAllBytes(Files[name]);
        var random = new Random(1);
        var refused = 0;
        read();
        for (var i = 0; i < Mutants; i++)
        {
            var at = random.Next(original.Length);
            var other = random.Next(original.Length);
            Files.Write(
                name,
                (i % 5) switch
                {
                    0 => original[..at],
                    1 => [.. original[..at], .. original[other..]],
                    2 => [.. original[..at], (byte)random.Next(256), .. original[(at + 1)..]],
                    3 => [.. original[..at], "0919-e.,\"[{<"u8[random.Next(12)], .. original[(at + 1)..]],
                    _ => [.. original[..at], 0xFF, 0xFF, 0xFF, 0x7F, .. original.Skip(at + 4)],
                }
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            var fault = Record.Exception(read);
            Assert.True(fault is null or InputException, $"mutant {i}: {fault}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200 << 20);
            refused += fault is null ? 0 : 1;
        }
        Assert.InRange(refused, 1, Mutants);
    }
}
