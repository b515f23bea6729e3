using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// GDAL writes each file from a plane that stores 100 at the probe, so the expected elevations are closed forms.
/// </summary>
public class RasterSpecificationTests : Loading
{
    private static readonly Vec2 Probe = new(-12000, -37000);

    [SkippableTheory]
    // GDAL_METADATA (tag 42112): scale, offset.
    [
        InlineData("-a_srs EPSG:6677 -ot Int16 -a_scale 0.1 -a_offset 5", 15),
        InlineData("-a_srs EPSG:6677 -ot Float32 -a_scale 0.1 -co COMPRESS=DEFLATE -co PREDICTOR=3", 10)
    ]
    // GeoTIFF: with a vertical system, ScaleZ and the tie point's Z carry them.
    [InlineData("-a_srs EPSG:6677+6695 -ot Int16 -a_scale 0.1 -a_offset 5", 15)]
    // GeoTIFF: VerticalGeoKey and VerticalUnitsGeoKey.
    [
        InlineData("-a_srs EPSG:6677+8228", 30.48),
        InlineData("-a_srs EPSG:6677+8228 -co GEOTIFF_VERSION=1.0 -co COMPRESS=ZSTD", 30.48)
    ]
    // GeoTIFF: RasterPixelIsPoint.
    [InlineData("-a_srs EPSG:6677 -mo AREA_OR_POINT=Point", 100)]
    // TIFF 6.0: SampleFormat, BitsPerSample and Predictor.
    [
        InlineData("-a_srs EPSG:6677 -ot Byte -scale 0 200 100 300 -co PIXELTYPE=SIGNEDBYTE", -56),
        InlineData("-a_srs EPSG:6677 -ot UInt16 -co NBITS=12", 100)
    ]
    [
        InlineData("-a_srs EPSG:6677 -ot Float32 -co NBITS=16", 100),
        InlineData("-a_srs EPSG:6677 -ot Float64 -co COMPRESS=LZW -co PREDICTOR=2", 100)
    ]
    [
        InlineData("-a_srs EPSG:6677 -ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG", 100),
        InlineData("-a_srs EPSG:6677 -ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES", 100)
    ]
    // Rows from south to north, which turns the plane over about the probe.
    [InlineData("-a_srs EPSG:6677 -a_ullr -12525 -37525 -11475 -36475", 100)]
    public void Stored_values_become_metres(string options, double expectedM) =>
        Assert.Equal(expectedM, ElevationM(Translate(options.Split(' '))), 0.01);

    [SkippableFact]
    public void A_user_defined_frame_counts_before_the_crs_option()
    {
        // Zone IX with a false easting of 100 m, so the probe lies two cells farther east in the file.
        var file = Translate(
            "-a_srs",
            "+proj=tmerc +lat_0=36 +lon_0=139.833333333333333 +k=0.9999 +x_0=100 +ellps=GRS80"
        );
        Assert.Equal(102, ElevationM(file, crs: "6677"), 0.01);
    }

    [SkippableFact]
    public void A_scale_in_a_file_beside_it_counts()
    {
        var file = Translate("-a_srs", "EPSG:6677", "-ot", "Int16");
        Files.Write(
            "dem.tif.aux.xml",
            """<PAMDataset><PAMRasterBand band="1"><Offset>5</Offset><Scale>0.1</Scale></PAMRasterBand></PAMDataset>"""
        );
        Assert.Equal(15, ElevationM(file), 0.01);
    }

    [SkippableTheory]
    [InlineData("turned.tif"), InlineData("turned.img")]
    public void A_rotated_raster_is_refused(string name)
    {
        var vrt = Files.Write(
            "turned.vrt",
            """<VRTDataset rasterXSize="9" rasterYSize="9"><SRS>EPSG:6677</SRS><GeoTransform>-12200,40,30,-36900,30,-40</GeoTransform><VRTRasterBand dataType="Float32" band="1"/></VRTDataset>"""
        );
        Outside.Run("gdal_translate", ["-q", vrt, Files[name]]);
        AssertRefused(Roads() with { Terrain = [Files[name]] }, name, "north up");
    }

    private double ElevationM(string file, string? crs = null) =>
        Load(Roads() with { Terrain = [file], Crs = crs }).Terrain!.ElevationAt(Probe);

    private string Translate(params string[] options)
    {
        var cells = Enumerable.Range(0, 21 * 21).Select(i => 100 + (i % 21 - 10) + 2 * (i / 21 - 10));
        Outside.Run(
            "gdal_translate",
            [
                "-q",
                .. options,
                Files.Write(
                    "dem.asc",
                    $"ncols 21\nnrows 21\nxllcenter -12500\nyllcenter -37500\ncellsize 50\n{string.Join(' ', cells)}\n"
                ),
                Files["dem.tif"],
            ]
        );
        return Files["dem.tif"];
    }
}
