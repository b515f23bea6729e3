using System.Text.Json.Nodes;
using NoiseMap.Mapping.Jobs;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Pipeline;

public sealed class DeliveryTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_surface_keeps_its_unit_in_every_file()
    {
        Deliver("air");
        var bands = JsonNode.Parse(File.ReadAllText(scratch["out/contours_no2.geojson"]))!["features"]!.AsArray();
        Assert.Equal(
            [null, 0.0005, 0.001],
            bands.Select(band => (double?)band!["properties"]!["low_ppm"]).Distinct().Order()
        );
        Assert.All(["no2.qml", "contours_no2.qml", "contours_no2.sld", "noisemap.qgs"], name =>
            Assert.Contains("0.0005 to 0.001 ppm", File.ReadAllText(scratch["out/" + name]), StringComparison.Ordinal)
        );
        Assert.All(["no2.qml", "contours_no2.qml", "isolines_no2.qml", "style.json"], name =>
            Assert.DoesNotContain("db", File.ReadAllText(scratch["out/" + name]).Replace("#", " ").Split('"', '_', ' '))
        );
    }

    [Fact]
    public void A_name_stays_text_in_the_pages()
    {
        Deliver("air");
        Assert.All(["report.html", "map.html"], name =>
            Assert.DoesNotContain("<script>alert", File.ReadAllText(scratch["out/" + name]), StringComparison.Ordinal)
        );
        Assert.Contains("&lt;script&gt;alert", File.ReadAllText(scratch["out/report.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void One_command_leaves_the_results_of_another_whole()
    {
        Deliver("air");
        var before = Directory.GetFiles(scratch["out"]).ToDictionary(path => path, File.ReadAllBytes);
        var report = Deliver("dust");
        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
        Assert.True(File.Exists(scratch["out/dust/no2.tif"]));
        Assert.Contains(report.Notices, notice => notice.Code == "out_folder_taken");
    }

    [Fact]
    public void Outputs_picks_among_the_files()
    {
        Deliver("air", "csv", "no2.tif", "contours_no2.geojson");
        Assert.Equal(
            ["contours_no2.geojson", "no2.tif", "receivers.csv", "run.json"],
            Directory.GetFiles(scratch["out"]).Select(Path.GetFileName).Order()
        );
    }

    private StudyResult Deliver(string command, params string[] outputs)
    {
        var job = new Job(
            JobCatalog.All.Single(kind => kind.Name == command),
            new StudySettings
            {
                Roads = [scratch.Write("roads.geojson", GeoJson.Collection(GeoJson.Line()))],
                Out = scratch["out"],
                Outputs = outputs,
                Language = Language.English,
            }
        );
        var raster = new Raster(Grid.Covering(new Box(-12200, -37100, -11800, -36900), 10));
        for (var i = 0; i < 800; i++)
            raster[i % 40, i / 40] = 0.002f / (1 + Abs(i / 40 - 9.5f));
        var scale = Palette.Ramp(new(Phrase.Verbatim("ppm"), "ppm", 5), 0.0005, 0.001);
        (string Id, double Ppm)[] points = [("<script>alert(1)</script>", 0.0007)];
        Column<(string Id, double Ppm)>[] columns =
        [
            new("id", "Id", "ID", point => point.Id),
            new("no2", "NO2", "NO2", point => new Figure(point.Ppm, 5)),
        ];
        var title = Phrase.Verbatim("NO2");
        var found = new ResultSet(title, title)
        {
            Surfaces = [new("no2", title, title, scale, raster, 1.5)],
            Layers =
            [
                new(
                    VectorLayer.Of("receivers", ShapeKind.Point, points, _ => new Vec2(-12000, -36980), columns),
                    title,
                    LayerStyles.Dots("no2", scale, "circle", 3)
                ),
            ],
            Tables = [new("receivers.csv", ResultTable.Of(title, points, columns))],
        };
        return UsualResults.Deliver(job, job.Load(), () => new UsualResults(found));
    }
}
