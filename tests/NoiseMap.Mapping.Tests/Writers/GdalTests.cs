using System.Globalization;
using System.Text.Json;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.GeoTiff;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>GDAL judges what we write.</summary>
public class GdalTests : Loading
{
    [SkippableFact]
    public void The_GeoTIFF_has_the_frame_corners_nodata_and_values_that_we_meant()
    {
        NoiseStudy.Run(
            Roads() with
            {
                Buildings = Layer("buildings", Rectangle("'height_m':9", 0, 20, 20, 10)),
                Receivers = [Files.Write("points.csv", "x,y\n-11955,-36985\n")],
                Area = "-12053,-37021,-11900,-36400",
                GridM = 2,
            }
        );
        var path = Files["out/laeq_day.tif"];
        var info = JsonElement.Parse(Outside.Run("gdalinfo", ["-json", path]));
        var band = info.GetProperty("bands")[0];
        Assert.EndsWith(
            "ID[\"EPSG\",6677]]",
            info.GetProperty("coordinateSystem").GetProperty("wkt").GetString(),
            StringComparison.Ordinal
        );
        Assert.Equal(
            [-12054, 2, 0, -36400, 0, -2],
            info.GetProperty("geoTransform").EnumerateArray().Select(value => value.GetDouble())
        );
        Assert.Equal([77, 311], info.GetProperty("size").EnumerateArray().Select(value => value.GetInt32()));
        Assert.Equal(
            ("Float32", -9999, 256),
            (
                band.GetProperty("type").GetString(),
                band.GetProperty("noDataValue").GetDouble(),
                band.GetProperty("block")[0].GetInt32()
            )
        );
        Assert.Equal(
            "DEFLATE",
            info.GetProperty("metadata").GetProperty("IMAGE_STRUCTURE").GetProperty("COMPRESSION").GetString()
        );
        Assert.Equal(
            ("dB", "LAeq by day (06–22), 1.2 m above the ground"),
            (band.GetProperty("unit").GetString(), band.GetProperty("description").GetString())
        );
        Assert.NotEmpty(band.GetProperty("overviews").EnumerateArray());

        var listedDb = double.Parse(
            File.ReadAllLines(Files["out/receivers.csv"])[1].Split(',')[4],
            CultureInfo.InvariantCulture
        );
        var values = Outside.Run(
            "gdallocationinfo",
            ["-valonly", "-geoloc", path],
            "-11955 -36985\n-11991 -36975\n-11991 -36411\n"
        );
        Scenes.AssertClose(
            [listedDb, -9999, -9999],
            values
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
            0.006
        );
    }

    [SkippableFact]
    public void The_GeoTIFF_is_cloud_optimized_and_its_overviews_hold_means()
    {
        var raster = new Raster(new Grid(0, 0, 1, 1100, 600));
        raster[1000, 500] = 50;
        raster[1001, 501] = 60;
        using (var stream = File.Create(Files["wide.tif"]))
            GeoTiffWriter.Write(
                stream,
                NoiseSurface.Of(Period.Day, "day", raster, null),
                EpsgCatalog.PlaneRectangular(9)
            );
        Assert.Contains(
            "is a valid cloud optimized GeoTIFF",
            Outside.GdalScript("validate_cloud_optimized_geotiff", "--full-check=yes", Files["wide.tif"]),
            StringComparison.Ordinal
        );
        Assert.Equal(
            "50\n-9999\n",
            Outside
                .Run("gdallocationinfo", ["-valonly", Files["wide.tif"]], "1000 500\n10 10\n")
                .ReplaceLineEndings("\n")
        );
        Assert.Equal(
            "55",
            Outside.Run("gdallocationinfo", ["-valonly", "-overview", "2", Files["wide.tif"], "1000", "500"]).Trim()
        );
    }

    // The two titles make XML of an odd and of an even length.
    [SkippableTheory]
    [InlineData("NO2 <1 h> & \"粉じん\" &amp;")]
    [InlineData("NO2 <1 h> & \"粉じん\" &amp;.")]
    public void A_bands_unit_and_description_come_back_as_written_and_leave_its_values_alone(string title)
    {
        var raster = new Raster(new Grid(0, 0, 1, 2, 2)) { [0, 0] = 0.25f };
        var path = Files["air.tif"];
        using (var stream = File.Create(path))
            GeoTiffWriter.Write(
                stream,
                new Surface(
                    "air",
                    Phrase.Verbatim(""),
                    Phrase.Verbatim(title),
                    Palette.Ramp(new MapUnit(Phrase.Verbatim("mg/m³"), "mg_m3", 5), 1),
                    raster,
                    null
                ),
                EpsgCatalog.PlaneRectangular(9)
            );
        var band = JsonElement.Parse(Outside.Run("gdalinfo", ["-json", path])).GetProperty("bands")[0];
        Assert.Equal(
            ("mg/m³", title),
            (band.GetProperty("unit").GetString(), band.GetProperty("description").GetString())
        );
        Assert.Equal(0.25f, GeoTiffReader.Read(InputFile.At(path), hasFallbackFrame: true).Cells[0]);

        // TIFF 6.0 starts each directory on a word boundary, and GeoTIFF 1.1 (requirement 2.9) heads its keys with 1,
        // 1, 1.
        var bytes = File.ReadAllBytes(path);
        Assert.Equal(0u, BitConverter.ToUInt32(bytes, 10 + 12 * BitConverter.ToUInt16(bytes, 8)) % 2);
        Assert.True(bytes.AsSpan().IndexOf((ReadOnlySpan<byte>)[1, 0, 1, 0, 1, 0, 3, 0, 0, 4]) > 0);
    }

    [SkippableFact]
    public void The_sample_town_has_valid_bands_without_gaps_or_overlaps() =>
        AssertBandsTileTheMap(StudySettings.FromProjectFile(Repository.File("data/sample-town")) with { GridM = 5 });

    [SkippableFact]
    public void Shibuya_has_valid_bands_without_gaps_or_overlaps() =>
        AssertBandsTileTheMap(District("shibuya") with { GridM = 10, MaxDistanceM = 150 });

    private void AssertBandsTileTheMap(StudySettings settings)
    {
        var result = NoiseStudy.Run(settings with { Out = Files["out"], Outputs = ["contours"] });
        const string sql =
            "SELECT COUNT(*) - SUM(ST_IsValid(geometry)), SUM(ST_Area(ST_Transform(geometry, 6677))), "
            + "ST_Area(ST_Transform(ST_Union(geometry), 6677)) FROM contours_day";
        var row = Outside
            .Run(
                "ogr2ogr",
                ["-f", "CSV", "/vsistdout/", Files["out/contours_day.geojson"], "-dialect", "SQLite", "-sql", sql]
            )
            .Split('\n')[1];
        var mappedM2 = result.Counts["grid_cells_with_level"] * settings.CellM * settings.CellM;
        var figures = Array.ConvertAll(row.Replace("\"", "").Split(','), text =>
            double.Parse(text, CultureInfo.InvariantCulture)
        );
        Assert.Equal(0, figures[0]);
        Scenes.AssertClose([mappedM2, mappedM2], figures[1..], 0.5);
    }
}
