using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>Levels below 30 dB are words where people read them, and numbers in the files.</summary>
public class QuietLevelTests : ToolTest
{
    private const string Lane =
        "'light_day_vph':2,'light_night_vph':1,'heavy_day_vph':0,'heavy_night_vph':0,'speed_kmh':30";

    private string Report => File.ReadAllText(Files["out/report.html"]);

    [Theory]
    [InlineData("en", "below 30 dB")]
    [InlineData("ja", "30 dB 未満")]
    public void A_quiet_receiver_beside_a_road_is_told_in_words_and_its_difference_stays_a_number(
        string language,
        string words
    )
    {
        var receivers = Layer("receivers", Spot("", "0 5"), Spot("'measured_day':40", "0 300"));
        Succeed(["run", .. Layer("roads", Line(Lane)), .. receivers, "--grid", "0", "--lang", language]);
        var rows = ReadTable(Files["out/receivers.csv"]);
        Assert.InRange(Number(rows[1]["laeq_day"]), 0, 29);
        Assert.Contains(words, Output + Errors, StringComparison.Ordinal);
        Assert.Contains(Cell(words), Report, StringComparison.Ordinal);
        Assert.DoesNotContain(Cell(rows[1]["laeq_day"]), Report, StringComparison.Ordinal);
        Assert.Contains(Cell(rows[1]["difference_day"]), Report, StringComparison.Ordinal);
        Assert.Contains(Cell(rows[0]["laeq_day"]), Report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("en", "below 30 dB")]
    [InlineData("ja", "30 dB 未満")]
    public void A_faint_machine_is_told_in_words_at_the_boundary_and_at_a_receiver(string language, string words)
    {
        Succeed([
            "construction",
            .. Layer("machines", Spot("'lwa_db':70,'height_m':1.2", "0 0")),
            .. Layer("boundary", Rectangle("", -100, -100, 200, 200)),
            .. Layer("receivers", Spot("", "0 100")),
            "--grid",
            "0",
            "--lang",
            language,
        ]);
        // The closed form: 70 − 8 − 20 lg 100 + 5.
        Assert.Equal("27.00", ReadTable(Files["out/receivers.csv"])[0]["la5"]);
        Assert.Equal("27.00", ReadTable(Files["out/boundary_levels.csv"])[0]["la5_after"]);
        Assert.Equal(2, (Output + Errors).Split(words).Length - 1);
        Assert.Contains(Cell(words), Report, StringComparison.Ordinal);
        Assert.DoesNotContain(Cell("27.00"), Report, StringComparison.Ordinal);
        Assert.DoesNotContain("27.0 dB", Report, StringComparison.Ordinal);
    }

    private static string Cell(string text) => $">{text}</td>";

    private string[] Layer(string name, params string[] features)
    {
        File.WriteAllText(Files[$"{name}.geojson"], Collection(features));
        return [$"--{name}", Files[$"{name}.geojson"]];
    }
}
