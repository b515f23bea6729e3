using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Every file holds the same tilted plane, whose elevation is known in closed form.</summary>
public class TerrainTests : Loading
{
    private static readonly Vec2 Probe = new(-11877, -36943);
    private static readonly Reprojection ToFrame = new(EpsgCatalog.LonLat, EpsgCatalog.PlaneRectangular(9));

    [SkippableTheory]
    [
        InlineData("tif", "-co TILED=YES -co COMPRESS=DEFLATE"),
        InlineData("tif", "-co COMPRESS=LZW -co BIGTIFF=YES -ot Float64"),
        InlineData("tif", "-t_srs EPSG:6668"),
        InlineData("tif", "-t_srs EPSG:3857")
    ]
    [
        InlineData("tif", "-co COMPRESS=DEFLATE -co PREDICTOR=3"),
        InlineData("tif", "-co COMPRESS=ZSTD"),
        InlineData("tif", "-ot Int16 -co ENDIANNESS=BIG"),
        InlineData("img", "-of HFA")
    ]
    public void A_raster_saved_by_GDAL_gives_the_plane(string extension, string options)
    {
        Outside.Run(
            "gdalwarp",
            [
                "-q",
                "-s_srs",
                "EPSG:6677",
                "-r",
                "bilinear",
                .. options.Split(' '),
                AsciiGrid(),
                Files["dem." + extension],
            ]
        );
        Assert.Equal(
            Plane(Probe),
            Load(Roads() with { Terrain = [Files["dem." + extension]] }).Terrain!.ElevationAt(Probe),
            options.Contains("Int16", StringComparison.Ordinal) ? 0.5 : 0.1
        );
    }

    [Fact]
    public void Holes_are_filled_and_a_small_grid_is_reported()
    {
        var settings = Roads(GeoJson.Line(GeoJson.Street, "[[-12400,-37000],[-11000,-37000]]")) with
        {
            Terrain = [AsciiGrid(hole: true)],
        };
        AssertRefused(settings, "dem.asc", "--crs");
        Assert.Equal(
            Plane(new Vec2(-12000, -37000)),
            Load(settings with { Crs = "6677" }).Terrain!.ElevationAt(new Vec2(-12000, -37000)),
            0.5
        );
        Assert.Superset(new HashSet<string> { "terrain_has_holes", "terrain_smaller_than_scene" }, Codes.ToHashSet());
        AssertRefused(
            Roads(GeoJson.Line(GeoJson.Street, "[[5000,5000],[5100,5000]]")) with
            {
                Terrain = settings.Terrain,
                Crs = "6677",
            },
            "dem.asc",
            "no elevations"
        );
    }

    [Fact]
    public void GSIs_XML_is_read_from_its_start_point_inside_nested_zips()
    {
        var tuples = Enumerable
            .Range(5, 95)
            .Select(i =>
                FormattableString.Invariant(
                    $"地表面,{Plane(ToFrame.Apply(new Vec2(139.69 + 0.002 * (i % 10 + 0.5), 35.671 - 0.001 * (i / 10 + 0.5)))):F2}"
                )
            );
        var xml = $"""
            <?xml version="1.0" encoding="Shift_JIS"?><Dataset xmlns:gml="g"><DEM><gml:Envelope srsName="fguuid:jgd2024.bl"><gml:lowerCorner>35.661 139.69</gml:lowerCorner><gml:upperCorner>35.671 139.71</gml:upperCorner></gml:Envelope>
            <gml:low>0 0</gml:low><gml:high>9 9</gml:high><gml:tupleList>{string.Join(
                '\n',
                tuples
            )}</gml:tupleList><gml:startPoint>5 0</gml:startPoint></DEM></Dataset>
            """;
        var zip = Files.Write(
            "PackDLMap.zip",
            Specimens.Zip(
                (
                    "FG-GML-5339-45-DEM5A.zip",
                    Specimens.Zip(("FG-GML-5339-45-00-DEM5A.xml", Scratch.Encode(xml, "shift_jis")))
                )
            )
        );
        Assert.Equal(Plane(Probe), Load(Roads() with { Terrain = [zip] }).Terrain!.ElevationAt(Probe), 0.02);
    }

    [Fact]
    public void A_TIN_gives_the_plane()
    {
        var corners = new Vec2[]
        {
            new(139.68, 35.66),
            new(139.73, 35.66),
            new(139.70, 35.69),
            new(139.68, 35.66),
        }.Select(p => FormattableString.Invariant($"{p.Y} {p.X} {Plane(ToFrame.Apply(p))}"));
        var gml =
            $"""<CityModel><Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/6697"/><Triangle><posList>{string.Join(' ', corners)}</posList></Triangle></CityModel>""";
        Assert.Equal(
            Plane(Probe),
            Load(Roads() with { Terrain = [Files.Write("dem.gml", gml)] }).Terrain!.ElevationAt(Probe),
            0.05
        );
    }

    [SkippableFact]
    public void Real_terrain_has_the_elevations_that_GDAL_finds()
    {
        var fuji = Repository.RealData("terrain/fuji.tif");
        // The centre of the cell in column 300 and row 100.
        var place = new Vec2(
            -6150.844058943853 + 300.5 * 28.187576451542697,
            -78765.21144370512 - 100.5 * 28.187576451542697
        );
        var roads = Files.Write(
            "r.geojson",
            GeoJson.In("EPSG:6676", GeoJson.Line(GeoJson.Street, "[[2000,-81600],[2600,-81600]]"))
        );
        Assert.Equal(
            double.Parse(Outside.Run("gdallocationinfo", ["-valonly", fuji, "300", "100"]), provider: null),
            Load(new StudySettings { Roads = [roads], Terrain = [fuji] }).Terrain!.ElevationAt(place),
            0.01
        );
        var coast = Files.Write(
            "c.geojson",
            GeoJson.In(null, GeoJson.Line(GeoJson.Street, "[[139.6885,35.1999],[139.69,35.1995]]"))
        );
        Assert.Equal(
            "CityGML TIN",
            LoadFully(
                new StudySettings
                {
                    Roads = [coast],
                    Terrain = [Repository.RealData("plateau/523965_dem_6697_05_op.gml")],
                }
            )
                .TerrainFiles.Single()
                .Format
        );
    }

    [Fact]
    public void Z_is_ignored_unless_it_is_declared_an_elevation()
    {
        var settings = Roads(GeoJson.Line(GeoJson.Street, "[[-12400,-37000,30],[-11600,-37000,42]]"));
        Assert.Null(Load(settings).Roads[0].ElevationsM);
        Assert.Equal([30, 42], Load(settings with { ZElevation = true }).Roads[0].ElevationsM!);
    }

    private static double Plane(Vec2 point) => 100 + 0.03 * (point.X + 12000) + 0.05 * (point.Y + 37000);

    private string AsciiGrid(bool hole = false)
    {
        var text = new StringBuilder(
            "ncols 100\nnrows 40\nxllcorner -12500\nyllcorner -37200\ncellsize 10\nNODATA_value -9999\n"
        );
        for (var i = 0; i < 4000; i++)
        {
            var centre = new Vec2(-12495 + 10 * (i % 100), -36805 - 10 * (i / 100));
            text.Append(
                FormattableString.Invariant(
                    $"{(hole && centre.DistanceTo(new Vec2(-12000, -37000)) < 20 ? -9999 : Plane(centre)):F2}{(i % 100 == 99 ? '\n' : ' ')}"
                )
            );
        }
        return Files.Write("dem.asc", text.ToString());
    }
}
