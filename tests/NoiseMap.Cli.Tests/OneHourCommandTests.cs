using System.Text.Json.Nodes;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// Machines in `air`, from their fields to the one-hour tables. Expected values are closed forms, or rows of table
/// 8.1-41.
/// </summary>
public class OneHourCommandTests : ToolTest
{
    private const string Own = "'nox_g_h':900,'spm_g_h':36";

    [Fact]
    public void The_maximum_of_a_point_lies_downwind_on_the_boundary_and_is_the_plume_there()
    {
        var row = Hours(
            [Point(Own + ",'height_m':1,'run_hours':2")],
            "--boundary",
            Site(Rectangle("", -50, -50, 100, 100)),
            "--one-hour-wind",
            "2",
            "--wind-height",
            "1"
        )["spm N"];
        var sigmaY = 1.5 + 1.82 * 0.1107 * Math.Pow(50, 0.929);
        var sigmaZ = 2.9 + 0.1046 * Math.Pow(50, 0.826);
        Assert.Equal(
            10
                * (Math.Exp(-0.25 / (2 * sigmaZ * sigmaZ)) + Math.Exp(-6.25 / (2 * sigmaZ * sigmaZ)))
                / (Math.Tau * 2 * sigmaY * sigmaZ),
            Number(row["added"]),
            1e-6
        );
        Assert.Equal(("-12000.0", "-37050.0", "", "not_judged"), (row["x"], row["y"], row["total"], row["verdict"]));
        var receivers = ReadTable(Files["out/one_hour_receivers.csv"]);
        Assert.Equal(
            (row["added"], "N", ""),
            (receivers[0]["spm_1h"], receivers[0]["spm_1h_direction"], receivers[1]["spm_1h"])
        );
    }

    [Fact]
    public void A_boundary_counts_in_pieces_but_not_when_open_and_an_enclave_is_outside()
    {
        const string south = "[[-12050,-36950],[-12050,-37050],[-11950,-37050],[-11950,-36950]]";
        Assert.Equal(
            "-37050.0",
            Hours([Point(Own)], "--boundary", Site(Line("", south), Line("", "[[-11950,-36950],[-12049.6,-36950]]")))[
                "spm N"
            ]["y"]
        );
        Assert.Equal("-37001.5", Hours([Point(Own)], "--boundary", Site(Line("", south)))["spm N"]["y"]);
        Assert.Contains("[boundary_not_closed]", Errors, StringComparison.Ordinal);
        Assert.Equal(
            "-37020.0",
            Hours(
                [Point(Own)],
                "--boundary",
                Site(
                    Feature(
                        "",
                        "Polygon",
                        "[[[-12050,-36950],[-12050,-37050],[-11950,-37050],[-11950,-36950],[-12050,-36950]],[[-12010,-37020],[-11990,-37020],[-11990,-37030],[-12010,-37030],[-12010,-37020]]]"
                    )
                )
            )["spm N"]["y"]
        );
    }

    [Fact]
    public void Each_option_moves_the_hour_the_right_way()
    {
        double Spm(params string[] more) =>
            Number(
                Hours([Point(Own)], ["--boundary", Site(Rectangle("", -50, -50, 100, 100)), .. more])["spm E"]["added"]
            );
        var usual = Spm();
        Assert.Contains("3.0 m/s", Errors, StringComparison.Ordinal);
        Assert.Equal(2 * usual, Spm("--one-hour-wind", "1.5"), 2e-6);
        Assert.True(Spm("--stability", "f") > usual && Spm("--stability", "B") < usual);
    }

    [Fact]
    public void Backgrounds_are_added_and_only_SPM_is_judged_and_NO2_stays_below_NOx()
    {
        var rows = Hours(
            [Rectangle(Own, -20, -20, 40, 40)],
            "--background-no2-1h",
            "33ppb",
            "--background-spm-1h",
            "0.035"
        );
        Assert.Equal(32, rows.Count);
        Assert.Equal(0.033 + Number(rows["no2 S"]["added"]), Number(rows["no2 S"]["total"]), 1e-9);
        Assert.InRange(Number(rows["no2 S"]["added"]), 1e-3, Number(rows["no2 S"]["nox"]));
        Assert.Equal(
            ("not_judged", "meets", "-36980.0"),
            (rows["no2 S"]["verdict"], rows["spm S"]["verdict"], rows["spm S"]["y"])
        );
        Assert.Equal("exceeds", Hours([Point(Own)], "--background-spm-1h", "0.199")["spm S"]["verdict"]);
    }

    [Fact]
    public void A_reach_that_leaves_machines_out_is_said()
    {
        Hours([Point(Own)]);
        Assert.Contains("up to 900 m", Errors, StringComparison.Ordinal);
        Hours([Point(Own)], "--max-distance", "1000");
        Assert.DoesNotContain("[machines_beyond_reach]", Errors, StringComparison.Ordinal);
        Assert.True(Number(ReadTable(Files["out/one_hour_receivers.csv"])[1]["spm_1h"]) > 0);
    }

    [Fact]
    public void Each_pollutant_has_its_own_worst_phase()
    {
        Hours([Point("'nox_g_h':900,'spm_g_h':1,'phase':'dig'"), Point("'nox_g_h':100,'spm_g_h':30,'phase':'pave'")]);
        var hour = JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!["one_hour"]!;
        Assert.Equal(("dig", "pave"), ((string?)hour["no2"]!["phase"], (string?)hour["spm"]!["phase"]));
    }

    [Fact]
    public void Emission_follows_each_engine_field_and_a_machine_without_any_is_named()
    {
        Hours([
            Point("'定格出力':'104 kW','燃料消費率':0.153"),
            Point("'定格出力':20,'燃料消費率':0.12,'nox_g_kwh':6,'spm_g_kwh':0.5,'b_g_kwh':250"),
            Point("'定格出力':104,'燃料消費率':0.153,'nox_g_h':50"),
            Point("'id':'bare'"),
        ]);
        Assert.Equal(
            [(306.0, 12.0), (48, 4), (50, 12)],
            ReadTable(Files["out/machine_emissions.csv"])
                .Select(row => (Math.Round(Number(row["nox_g_h"])), Math.Round(Number(row["spm_g_h"]))))
        );
        Assert.All(["[machine_without_engine]", "(bare)", "[engine_factors_assumed]"], word =>
            Assert.Contains(word, Errors, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("'unit':'excavation'", "rated_kw and fuel_l_kwh")]
    [InlineData("'rated_kw':104", "fuel_l_kwh")]
    [InlineData("'nox_g_h':300", "spm_g_h")]
    [InlineData("'rated_kw':20,'fuel_l_kwh':0.15", "below 30 kW")]
    [InlineData("'rated_kw':104,'fuel_l_kwh':127.5", "fuel_l_kwh")]
    public void Too_little_engine_data_is_refused_by_name_with_the_mend(string properties, string mend)
    {
        Assert.Equal(2, Run([.. Arguments([Point("'id':'digger'," + properties)]), "--out", Files["out"]]));
        Assert.All(["machines.geojson", "digger", mend], word =>
            Assert.Contains(word, Errors, StringComparison.Ordinal)
        );
    }

    private static string Point(string properties) => Feature(properties, "Point", "[-12000,-37000]");

    private string Site(params string[] features) => Files.Write("site.geojson", Collection(features));

    private string[] Arguments(string[] machines) =>
        [
            "air",
            "--machines",
            Files.Write("machines.geojson", Collection(machines)),
            "--crs",
            "EPSG:6677",
            "--outputs",
            "csv",
            "--height",
            "1.5",
            "--receivers",
            Files.Write("points.csv", "id,x,y\nsouth,-12000,-37050\nfar,-12000,-37900\n"),
            "--wind",
            Files.Write(
                "wind.csv",
                "period,direction,frequency_pct,speed_ms\n"
                    + string.Concat(
                        Enumerable
                            .Range(1, 24)
                            .Select(hour => $"{hour},N,95,{(hour is > 8 and <= 18 ? 3 : 2)}\n{hour},calm,5,\n")
                    )
            ),
        ];

    private Dictionary<string, Dictionary<string, string>> Hours(string[] machines, params string[] more)
    {
        Succeed([.. Arguments(machines), .. more]);
        return ReadTable(Files["out/one_hour.csv"]).ToDictionary(row => $"{row["pollutant"]} {row["direction"]}");
    }
}
