using System.Text.Json;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// Counts are those that the data's own notes state, and other expectations stand beside the files or come from GDAL.
/// </summary>
public class RealFileTests : Loading
{
    [SkippableTheory]
    [
        InlineData("buildings", "shibuya/buildings.geojson", 2613),
        InlineData("buildings", "plateau/hiroshima-buildings.geojson", 3521),
        InlineData("buildings", "lorient", 1701)
    ]
    [
        InlineData("buildings", "plateau/53392642_bldg_6697_op2.gml", 8),
        InlineData("buildings", "plateau/54363371_bldg_6697.gml", 192),
        InlineData("ground", "plateau/523836_luse_6668_op.gml", 225)
    ]
    [
        InlineData("zones", "plateau/493060_urf_6668_op.gml", 40),
        InlineData("zones", "zoning", 518),
        InlineData("roads", "zoning", 980),
        InlineData("roads", "tokyo/streets.geojson.gz", 14622)
    ]
    public void A_real_layer_loads(string layer, string path, int count)
    {
        string[] Paths(string wanted) => wanted == layer ? [Repository.RealData(path)] : [];
        Assert.Equal(
            count,
            LoadFully(
                new StudySettings
                {
                    Roads = Paths("roads"),
                    Buildings = Paths("buildings"),
                    Ground = Paths("ground"),
                    Zones = Paths("zones"),
                }
            )
                .Files.Single()
                .PlacedCount
        );
    }

    [SkippableFact]
    public void Shapefiles_give_the_results_kept_beside_them()
    {
        foreach (var expectedPath in Directory.GetFiles(Repository.RealData("formats/mbostock-shapefile"), "*.json"))
        {
            var expected = Read(expectedPath);
            var actual = Read(Path.ChangeExtension(expectedPath, ".shp"));
            Assert.Equal(expected.Select(Vertices), actual.Select(Vertices));
            Assert.Equal(
                expected.Select(feature => feature.Shape.Polygons.Length),
                actual.Select(feature => feature.Shape.Polygons.Length)
            );
            // dBASE keeps a date as eight digits, and some results were made without the table.
            if (
                !expectedPath.Contains("date-", StringComparison.Ordinal)
                && expected.Exists(feature => feature.Cells.Count > 0)
            )
                Assert.Equal(expected.Select(Values), actual.Select(Values));
        }
    }

    [SkippableFact]
    public void Other_peoples_test_files_have_the_vertices_that_GDAL_finds()
    {
        var paths = Directory
            .GetFiles(Repository.RealData("formats/geojson-examples"), "*.geojson")
            .Concat(Directory.GetFiles(Repository.RealData("formats/shapefile-rs"), "*.shp"));
        foreach (var path in paths.Where(path => !path.Contains("multipatch", StringComparison.Ordinal)))
        {
            var copy = Files.Write(Path.GetFileName(path), File.ReadAllBytes(path));
            var features = JsonElement
                .Parse(
                    Outside.Run(
                        "ogr2ogr",
                        ["--config", "SHAPE_RESTORE_SHX", "YES", "-f", "GeoJSON", "-dim", "XY", "/vsistdout/", copy]
                    )
                )
                .GetProperty("features");
            static int Count(JsonElement json) =>
                json.ValueKind == JsonValueKind.Object
                    ? Count(json.TryGetProperty("coordinates", out var inner) ? inner : json.GetProperty("geometries"))
                : json.ValueKind != JsonValueKind.Array ? 0
                : json.GetArrayLength() > 0 && json[0].ValueKind == JsonValueKind.Number ? 1
                : json.EnumerateArray().Sum(Count);
            Assert.Equal(
                features.EnumerateArray().Select(feature => (long)Count(feature.GetProperty("geometry"))),
                Read(path).Select(feature => feature.Shape.Measure().Vertices)
            );
        }
        Assert.NotEmpty(Read(Repository.RealData("formats/shapefile-rs/multipatch.shp")).Single().Shape.Polygons);
    }

    [SkippableTheory]
    [
        InlineData("shiftjis.dbf", 932),
        InlineData("cpg/shiftjis.dbf", 932),
        InlineData("eucjp.dbf", 51932),
        InlineData("utf8.dbf", 65001),
        InlineData("duplicate_fields.dbf", 65001),
        InlineData("../shapefile-rs/file_cp936.dbf", 936)
    ]
    public void A_dBASE_table_shows_its_encoding(string name, int codePage)
    {
        var table = new DbfReader(InputFile.At(Repository.RealData("formats/mapshaper-dbf/" + name)), null);
        Assert.Equal((codePage, table.Count), (table.Encoding.CodePage, table.Records().Count()));
    }

    private static string Values(RawFeature feature) =>
        string.Join(' ', feature.Cells.Where(cell => cell.Value is not null));

    private static string Vertices(RawFeature feature) =>
        string.Join(' ', feature.Shape.Parts.SelectMany(part => part).Select(point => (point.X, point.Y)).Order());

    private static List<RawFeature> Read(string path) =>
        [
            .. FeatureFiles
                .Open(path, new Wanted("any", GeometryKind.None, _ => false, null), new NoticeLog())
                .SelectMany(file => file.Features),
        ];
}
