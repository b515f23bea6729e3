using System.Text;
using System.Text.Json;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Mapping.Tests.Writers;

public class TextFileTests
{
    /// <summary>The runtime's formatting, which <see cref="Figure"/> uses, is the twin.</summary>
    [Fact]
    public void Fixed_decimals_are_those_of_the_runtime()
    {
        var random = new Random(1);
        double[] awkward = [0, -0.0, -0.004, 0.5, -0.5, 9.995, 9.9999, 99.9999, -999.9996, 10, 100, 1e22];
        Figure[] figures =
        [
            .. from value in awkward from decimals in Enumerable.Range(0, 4) select new Figure(value, decimals),
            .. Enumerable
                .Range(0, 20_000)
                .Select(_ => new Figure((random.NextDouble() - 0.5) * Pow(10, random.Next(-3, 6)), random.Next(10))),
        ];
        Assert.Equal(
            figures.Select(figure => figure.ToString()),
            Written(stream => CsvFile.Write(stream, ["x"], figures.Select(figure => new object?[] { figure })))
                .Split("\r\n")[1..^1]
        );
    }

    [Fact]
    public void CSV_text_is_quoted_by_RFC_4180_and_never_a_formula() =>
        Assert.Equal(
            "\uFEFFa\r\n\"1,2\",\"say \"\"hi\"\"\",\"a\nb\",'=1+1,-5,,髙島,1.5,-7\r\n",
            Written(stream =>
                CsvFile.Write(
                    stream,
                    ["a"],
                    [
                        ["1,2", "say \"hi\"", "a\nb", "=1+1", "-5", null, "髙島", 1.5, -7],
                    ]
                )
            )
        );

    [Fact]
    public void GeoJSON_reads_back_as_it_was_given()
    {
        var text = "\"\\\n\t</script>髙𠮷" + new string('あ', 40_000);
        var json = Written(stream =>
        {
            using var writer = new GeoJsonWriter(stream, CoordinateSystem.Local);
            writer.WritePoint(
                new(-100.004, 0.256),
                ("te\"xt", text),
                ("level", new Figure(50.001, 2)),
                ("none", Figure.Db(null)),
                ("flag", true)
            );
        });
        var feature = JsonElement.Parse(json).GetProperty("features")[0];
        Assert.Equal(text, feature.GetProperty("properties").GetProperty("te\"xt").GetString());
        Assert.EndsWith(
            """","level":50,"none":null,"flag":true},"geometry":{"type":"Point","coordinates":[-100,0.26]}}]}"""",
            json,
            StringComparison.Ordinal
        );
    }

    /// <summary>RFC 7946, 3.1.6: rings are closed, shells anticlockwise and holes clockwise.</summary>
    [Fact]
    public void A_users_polygon_is_wound_by_the_right_hand_rule() =>
        Assert.Contains(
            "[[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]]",
            Written(stream =>
            {
                using var writer = new GeoJsonWriter(stream, CoordinateSystem.Local);
                writer.WriteRaw(
                    new Shape(
                        [],
                        [],
                        [
                            [
                                [new(0, 0), new(0, 9), new(9, 0)],
                                [new(1, 1), new(2, 1), new(1, 2), new(1, 1)],
                            ],
                        ]
                    )
                );
            }),
            StringComparison.Ordinal
        );

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
