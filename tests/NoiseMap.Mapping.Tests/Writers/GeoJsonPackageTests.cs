using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>
/// NetTopologySuite.IO.GeoJSON, as a C# user would read our files with it, and why we do not read theirs with it.
/// </summary>
public sealed class GeoJsonPackageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_contours_of_a_run_are_valid_and_hold_each_cell_in_its_band()
    {
        var settings = StudySettings.FromProjectFile(Repository.File("data/sample-town"));
        NoiseStudy.Run(
            settings with
            {
                Out = scratch["out"],
                Scenario = "base",
                Facades = false,
                GridM = 10,
                HeightsM = [1.2],
                Outputs = ["geojson", "rasters"],
            }
        );

        var bands = Read("out/contours_day.geojson");
        Assert.All(bands, band => Assert.True(band.Geometry.IsValid));
        Assert.All(bands, band => Assert.True(((Polygon)band.Geometry).Shell.IsCCW));
        Assert.Subset(
            new HashSet<double> { 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85 },
            Read("out/isolines_day.geojson").Select(line => Number(line, "level_db")!.Value).ToHashSet()
        );

        // The raster of the same run is the reference: each cell's centre lies in one band, which holds its level.
        var levels = GeoTiffReader.Read(InputFile.At(scratch["out/laeq_day.tif"]), hasFallbackFrame: true);
        var toLonLat = new Reprojection(CrsReader.Read("EPSG:6677"), EpsgCatalog.LonLat);
        var cells = levels.Cells.Index().Where(cell => cell.Index % 37 == 0 && float.IsFinite(cell.Item)).ToList();
        Assert.True(cells.Count > 20);
        foreach (var (i, levelDb) in cells)
        {
            var centre = toLonLat.Apply(
                levels.FirstCentre + new Vec2(i % levels.Columns * levels.Cell.X, -(i / levels.Columns) * levels.Cell.Y)
            );
            var band = Assert.Single(bands, band => band.Geometry.Covers(new Point(centre.X, centre.Y)));
            Assert.InRange(
                levelDb,
                Number(band, "low_db") ?? double.MinValue,
                Number(band, "high_db") ?? double.MaxValue
            );
        }
    }

    /// <summary>ARCHITECTURE.md gives this as the reason for a reader of our own.</summary>
    [Theory]
    [InlineData("Polygon", "[[[0,0],[9,0],[9,9],[0,9]]]")]
    [InlineData("LineString", "[[0,0]]")]
    public void The_package_refuses_a_whole_file_for_one_shape_that_we_repair_or_skip(string type, string coordinates)
    {
        var path = scratch.Write(
            "broken.geojson",
            GeoJson.Collection(GeoJson.Line(), GeoJson.Feature("", type, coordinates))
        );

        Assert.IsType<ArgumentException>(
            Assert.Throws<Newtonsoft.Json.JsonReaderException>(() => Read("broken.geojson")).InnerException
        );
        Assert.Equal(2, Mapping.Input.Formats.GeoJsonReader.Read(InputFile.At(path), null).Features.Count());
    }

    private static double? Number(IFeature feature, string field) =>
        feature.Attributes[field] is { } value ? Convert.ToDouble(value, null) : null;

    private FeatureCollection Read(string name) =>
        new NetTopologySuite.IO.GeoJsonReader().Read<FeatureCollection>(File.ReadAllText(scratch[name]));
}
