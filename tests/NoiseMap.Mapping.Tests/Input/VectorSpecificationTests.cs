using System.Buffers.Binary;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// Valid but awkward files. Each test names the rule that it holds; lengths and areas are closed forms.
/// </summary>
public class VectorSpecificationTests : Loading
{
    private const string Street =
        """<nd ref="1" lat="35.66" lon="139.7"/><nd ref="2" lat="35.66" lon="139.71"/><tag k="highway" v="primary"/>""";

    // GeoPackage, the extension for non-linear geometry types.
    [SkippableTheory]
    [
        InlineData("CIRCULARSTRING(0 0,100 100,200 0)", 100 * Math.PI),
        InlineData("CIRCULARSTRING(0 0,100 -100,100 100)", 150 * Math.PI),
        InlineData("CIRCULARSTRING(0 0,200 0,0 0)", 200 * Math.PI)
    ]
    [
        InlineData("CIRCULARSTRING(0 0,1 1,3 3)", 4.2426),
        InlineData("COMPOUNDCURVE Z((-50 0 1,0 0 2),CIRCULARSTRING(0 0 2,100 -100 3,200 0 4))", 50 + 100 * Math.PI)
    ]
    public void A_curve_is_one_line(string wkt, double lengthM)
    {
        var line = Features(GeoPackage(wkt, "EPSG:6677")).Single().Shape.Lines.Single();
        Assert.Equal(lengthM, Polyline.Length(line.Points), 0.01);
        Assert.Equal(wkt.Contains('Z', StringComparison.Ordinal) ? line.Points.Length : null, line.Z?.Length);
    }

    // GeoPackage, the extension for WKT2: "definition" is then the word "undefined".
    [SkippableFact]
    public void A_system_with_a_height_axis_is_kept() =>
        Assert.Equal(6668, Open(GeoPackage("POINT Z(139 35 1)", "EPSG:6667")).StatedCrs(null)?.Epsg);

    // GeoPackage requirement 19, the flags of the header; and PostGIS's flags for Z and an SRID, big-endian.
    [Fact]
    public void Flags_of_a_geometry_are_honoured()
    {
        Assert.Same(Shape.Empty, Wkb.FromGeoPackage(Convert.FromHexString("4750001100000000")));
        var blob = Convert.FromHexString(
            "4750000000000000"
                + "00A0000001"
                + "00001A15"
                + "3FF0000000000000"
                + "4000000000000000"
                + "4008000000000000"
        );
        Assert.Equal(new Vec2(1, 2), Wkb.FromGeoPackage(blob).Points.Single());
    }

    // Esri's technical description, MultiPatch: a First Ring and the Rings after it are one patch with holes.
    [Theory]
    [InlineData(4, 1), InlineData(5, 2)]
    public void Rings_after_a_first_ring_may_be_holes(int firstKind, int polygons)
    {
        double[] xy = [0, 0, 0, 9, 9, 9, 9, 0, 0, 0, 3, 3, 6, 3, 6, 6, 3, 6, 3, 3];
        byte[] record =
        [
            31,
            .. new byte[35],
            .. new[] { 2, 10, 0, 5, firstKind, 5 }.SelectMany(BitConverter.GetBytes),
            .. xy.SelectMany(BitConverter.GetBytes),
            .. new byte[96],
        ];
        byte[] file = [.. new byte[108], .. record];
        foreach (var (at, value) in new[] { (0, 9994), (24, file.Length / 2), (104, record.Length / 2) })
            BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(at), value);
        var shape = Features(Files.Write("patch.shp", file)).Single().Shape;
        Assert.Equal((polygons, 2), (shape.Polygons.Length, shape.Polygons.Sum(rings => rings.Length)));
    }

    // GeoJSON 2008, section 3: any object may have a crs, and PostGIS puts it on the geometry.
    [Fact]
    public void A_geometrys_crs_counts_and_two_are_refused()
    {
        static string In(int code) =>
            $$$"""{"type":"Feature","geometry":{"crs":{"type":"name","properties":{"name":"EPSG:{{{code}}}"}},"type":"Point","coordinates":[1,2]}}""";
        var file = Open(Files.Write("one.geojson", In(2451) + In(6677)));
        Assert.Equal((2, "EPSG:6677"), (file.Features.Count(), file.CrsText));
        AssertRefused(
            () => Features(Files.Write("two.geojson", In(6677) + In(6676))),
            "two.geojson",
            "EPSG:6677",
            "EPSG:6676"
        );
    }

    // Not JSON, but what Python's json module writes. Some length of the name puts the word across the end of the
    // reader's 64 KiB.
    [Fact]
    public void NaN_is_an_empty_cell()
    {
        foreach (var name in Enumerable.Range(65_440, 60).Select(length => new string('a', length) + " NaN"))
        {
            var cells = Features(
                    Files.Write(
                        "n.geojson",
                        $$"""[{"type":"Feature","properties":{"name":"{{name}}","lanes":NaN},"geometry":null}]"""
                    )
                )
                .Single()
                .Cells;
            Assert.Equal([new Cell("name", name), new Cell("lanes", "")], cells);
        }
        Assert.Equal(LoadRoad(GeoJson.Street).SpeedKmh, LoadRoad(GeoJson.Street + ",\"maxspeed\":NaN").SpeedKmh);
    }

    [Theory]
    [InlineData("(%),m/s", 1), InlineData("%,km/h", 2), InlineData("%,kt", 2)]
    public void A_row_of_units_is_passed_over_only_where_they_are_ours(string units, int rows) =>
        Assert.Equal(
            rows,
            CsvTable
                .Read(InputFile.At(Files.Write("w.csv", $"frequency_pct,speed_ms\n{units}\n8,2\n")), null, column =>
                    column.Contains('_', StringComparison.Ordinal)
                )
                .Rows.Count()
        );

    // Overpass's "out geom" has no nodes, and in a history only an element's last version stands.
    [Fact]
    public void Only_the_ways_of_today_are_read()
    {
        var ways = Features(
            Files.Write(
                "a.osm",
                $"""<osm><way id="7" version="1">{Street}</way><way id="7" version="2" visible="false"/><way id="8" version="1">{Street}</way><way id="8" version="2">{Street}</way></osm>"""
            )
        );
        Assert.Equal(
            ("8", new Vec2(139.71, 35.66)),
            (ways.Single().Cells[0].Value, ways[0].Shape.Lines.Single().Points[1])
        );
    }

    [Fact]
    public void A_query_that_broke_off_is_refused() =>
        AssertRefused(
            () =>
                Features(
                    Files.Write(
                        "a.osm",
                        $"""<osm><way id="7">{Street}</way><remark> runtime error: Query timed out </remark></osm>"""
                    )
                ),
            "a.osm",
            "timed out"
        );

    // osmformat.proto, Info.visible: a file with deleted versions requires the feature "HistoricalInformation".
    [Fact]
    public void A_PBF_with_history_is_refused() =>
        AssertRefused(
            () =>
                Features(
                    Files.Write(
                        "a.osm.pbf",
                        [
                            0,
                            0,
                            0,
                            13,
                            0x0A,
                            9,
                            .. "OSMHeader"u8,
                            0x18,
                            25,
                            0x0A,
                            23,
                            0x22,
                            21,
                            .. "HistoricalInformation"u8,
                        ]
                    )
                ),
            "a.osm.pbf",
            "history"
        );

    // GML: srsDimension is optional, a surface may be made of patches, and a measure has a unit. CityGML 3: a list of
    // heights.
    [Theory]
    [InlineData("""<measuredHeight uom="urn:ogc:def:uom:UCUM::ft">50</measuredHeight>""", 15.24)]
    [InlineData(
        """<height><Height><lowReference>lowestGroundPoint</lowReference><value uom="m">21</value></Height></height>""",
        21
    )]
    public void A_building_in_pairs_of_coordinates_keeps_its_shape_and_height(string height, double heightM)
    {
        var gml = Files.Write(
            "b.gml",
            $"""
            <CityModel><Envelope srsName="urn:ogc:def:crs,crs:EPSG::6677,crs:EPSG::6695"/><Building>{height}<lod0FootPrint><PolygonPatch><LinearRing>
            <posList>-36980 -12000 -36980 -11990 -36970 -11990 -36965 -11995 -36970 -12000 -36980 -12000</posList></LinearRing></PolygonPatch></lod0FootPrint></Building></CityModel>
            """
        );
        var building = Load(Roads() with { Buildings = [gml] }).Buildings.Single();
        Assert.Equal(
            (heightM, 125),
            (Math.Round(building.HeightM, 6), Math.Round(building.Footprint.Single().AreaM2, 3))
        );
    }

    // WKT2's BOUNDCRS says what WKT1's TOWGS84 does; GDAL writes it from the shift given here.
    [SkippableFact]
    public void A_bound_system_gives_its_shift() =>
        Assert.Equal(
            new DatumShift(-87, -98, -121, 1, 2, 3, 4),
            CrsReader
                .Read(
                    Outside.Run(
                        "gdalsrsinfo",
                        ["-o", "wkt2", "+proj=tmerc +lon_0=9 +ellps=intl +towgs84=-87,-98,-121,1,2,3,4"]
                    )
                )
                .Datum!.Shift
        );

    // WKT1: brackets may be round, and angles are in the geographic system's unit.
    [Fact]
    public void Angles_in_another_unit_are_not_taken_for_degrees()
    {
        static string In(string unit) =>
            $"""GEOGCS("a",DATUM("WGS_1984",SPHEROID("b",6378137,298.257223563)),PRIMEM("Greenwich",0),UNIT({unit}))""";
        Assert.Equal(4326, CrsReader.Read(In("\"degree\",0.0174532925199433")).Epsg);
        Assert.Contains(
            "grad",
            Assert.Throws<FormatException>(() => CrsReader.Read(In("\"grad\",0.0157079632679489"))).Message,
            StringComparison.Ordinal
        );
    }

    private static FeatureFile Open(string path) =>
        FeatureFiles.Open(path, new Wanted("roads", GeometryKind.Lines, _ => false, null), new NoticeLog()).Single();

    private static List<RawFeature> Features(string path) => [.. Open(path).Features];

    private string GeoPackage(string wkt, string crs)
    {
        Outside.Run("ogr2ogr", ["-a_srs", crs, Files["a.gpkg"], Files.Write("a.csv", $"n,WKT\n1,\"{wkt}\"\n")]);
        return Files["a.gpkg"];
    }
}
