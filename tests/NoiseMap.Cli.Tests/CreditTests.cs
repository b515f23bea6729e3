using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

public class CreditTests : ScreeningTest
{
    private const string Osm = "© OpenStreetMap contributors";
    private const string Plateau = "3D City Model (Project PLATEAU), MLIT Japan";

    [Fact]
    public void Public_data_is_recognised_and_reaches_the_maps_and_a_comparison()
    {
        Assert.Equal(["Town <b>hall</b>, 2026", Osm, Plateau], Credits("--credit", "Town <b>hall</b>, 2026"));
        foreach (
            var name in new[] { "report.html", "map.html", "style.json", "noisemap.qgs" }.Select(name =>
                File.ReadAllText(Files["out/" + name])
            )
        )
        {
            Assert.Contains("OpenStreetMap contributors", name);
            Assert.Contains("Project PLATEAU", name);
            Assert.DoesNotContain("<b>hall", name);
        }
        Assert.Equal(0, Run("compare", Files["out"], Files["out"], "--out", Files["difference"]));
        Assert.Contains("Project PLATEAU", File.ReadAllText(Files["difference/map.html"]));
    }

    [Fact]
    public void The_user_may_turn_the_search_off() =>
        Assert.Equal(["Ours"], Credits("--credit", "none", "--credit", "Ours"));

    [Fact]
    public void A_file_may_name_its_own_credit_and_plain_data_gets_none()
    {
        Succeed(
            "run",
            "--roads",
            Files.Write("roads.geojson", Collection(Line())[..^1] + ",\"attribution\":\"Road office\"}"),
            "--grid",
            "50"
        );
        Assert.Equal(["Road office"], Recorded());
    }

    private string[] Credits(params string[] options)
    {
        Succeed([
            "run",
            "--roads",
            Layer("roads", Line(Trunk + ",'osm_id':1")),
            "--buildings",
            Layer(
                "buildings",
                Rectangle("'measuredHeight':7", 0, 10, 30, 30),
                Rectangle("'measuredHeight':7", 90, 10, 10, 10)
            ),
            "--facades",
            .. options,
        ]);
        return Recorded();
    }

    private string[] Recorded() =>
        [
            .. JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!["credits"]!
                .AsArray()
                .Select(credit => (string)credit!),
        ];
}
