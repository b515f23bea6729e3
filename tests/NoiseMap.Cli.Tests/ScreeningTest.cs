using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Cli.Tests;

/// <summary>
/// A base for small screenings. Places are metres from the middle of a road that runs east and is 7 m wide, so its edge
/// is at y = 3.5.
/// </summary>
public abstract class ScreeningTest : ToolTest
{
    protected const string Trunk = Street + ",'verge_m':0,'road_class':'national'";

    protected List<Dictionary<string, string>> Result(string name) => ReadTable(Files["out/" + name]);

    protected string Layer(string name, params string[] features) =>
        Files.Write(name + ".geojson", Collection(features));

    protected string Zone(string zone) => Layer("zones", Rectangle($"'zone':'{zone}'", -500, -500, 1000, 1000));

    protected string Points(params (double X, double Y)[] places) =>
        Files.Write(
            "points.csv",
            "id,x,y\n"
                + string.Concat(
                    places.Select(
                        (place, i) => FormattableString.Invariant($"p{i},{place.X - 12000},{place.Y - 37000}\n")
                    )
                )
        );

    protected List<Dictionary<string, string>> Screen(string road, params string[] buildings)
    {
        Succeed(
            "run",
            "--roads",
            Layer("roads", Line(road)),
            "--buildings",
            Layer("buildings", buildings),
            "--facades",
            "--grid",
            "0",
            "--outputs",
            "all"
        );
        return Result("buildings.csv");
    }
}
