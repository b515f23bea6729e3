using System.Text.Json.Nodes;
using static System.FormattableString;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// A base for tests of <c>noisemap dust</c>. Places are metres east and north of the middle of the usual road.
/// </summary>
public abstract class DustTest : ToolTest
{
    protected static readonly string[] Seasons = ["winter", "spring", "summer", "autumn"];

    /// <summary>The rows of the wind table. Unless set, it always blows from the north at 2 m/s.</summary>
    protected string Wind { get; set; } = AllYear(point => (point == 0 ? 100 : 0, 2));

    protected JsonNode Record => JsonNode.Parse(File.ReadAllText(Files["out/run.json"]))!;

    protected static string Rose(string season, Func<int, (double Pct, double SpeedMs)> wind, double calmPct = 0) =>
        string.Concat(
            Compass.Select((name, point) => Invariant($"{season},{name},{wind(point).Pct},{wind(point).SpeedMs}\n"))
        ) + Invariant($"{season},calm,{calmPct},\n");

    protected static string AllYear(Func<int, (double Pct, double SpeedMs)> wind) =>
        string.Concat(Seasons.Select(season => Rose(season, wind)));

    /// <summary>Each point has a share and a speed of its own.</summary>
    protected static (double Pct, double SpeedMs) Uneven(int point) => ((point + 1) / 1.36, 0.6 + point % 5 * 0.5);

    protected static (double X, double Y) Turned((double X, double Y) place, double clockwiseDegrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(clockwiseDegrees));
        return (place.X * cos + place.Y * sin, place.Y * cos - place.X * sin);
    }

    protected static string Road(string properties, params (double, double)[] line) => Line(properties, Path(line));

    protected static string Area(string properties, params (double, double)[][] rings) =>
        Feature(properties, "Polygon", $"[{string.Join(',', rings.Select(ring => Path([.. ring, ring[0]])))}]");

    protected static string Point(string properties, (double X, double Y) place) =>
        Feature(properties, "Point", Path([place])[1..^1]);

    protected static void Near(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, share * expected + 0.0001);

    protected string[] Layer(string name, params IEnumerable<string> features) =>
        [$"--{name}", Written($"{name}.geojson", Collection([.. features]))];

    protected string[] At(params IEnumerable<(double, double)> places) =>
        Layer("receivers", places.Select(place => Point("", place)));

    protected string[] Command(string[] arguments) =>
        [
            "dust",
            "--wind",
            Written("wind.csv", "period,direction,frequency_pct,speed_ms\n" + Wind),
            "--outputs",
            "receivers,tables",
            .. arguments,
        ];

    protected List<Dictionary<string, string>> Table(params string[] arguments)
    {
        Succeed(Command(arguments));
        return ReadTable(Files["out/receivers.csv"]);
    }

    protected double[] Winter(params string[] arguments) =>
        [.. Table(arguments).Select(row => Number(row["dust_winter"]))];

    private static string Path((double X, double Y)[] line) =>
        $"[{string.Join(',', line.Select(place => Invariant($"[{place.X - 12000},{place.Y - 37000}]")))}]";

    private string Written(string name, string text)
    {
        File.WriteAllText(Files[name], text);
        return Files[name];
    }
}
