using System.Security.Cryptography;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>The loader's short cuts, each against its slow twin.</summary>
public class LoaderTests : Loading
{
    [Fact]
    public void Only_a_check_keeps_the_raw_features()
    {
        Assert.Empty(LoadFully(Roads()).Files.Single().Features);
        Assert.Single(new Job(RunJob.Kind, Roads()).Load(listsFaults: true).Files.Single().Features);
    }

    [Theory]
    [InlineData(1), InlineData(2)]
    public void Hashes_are_those_of_the_whole_file(int threads)
    {
        var path = Layer(
            "buildings",
            [.. Enumerable.Range(0, 1000).Select(i => GeoJson.Rectangle("", i % 40 * 10, 20 + i / 40 * 10, 8, 8))]
        )[0];
        var loaded = SiteLoader.Load(
            (Roads() with { Buildings = [path] }).ToInputOptions(),
            new Workers(threads),
            new NoticeLog()
        );
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))), loaded.Hashes.Of(path));
    }

    [Fact]
    public void The_median_is_that_of_sorting()
    {
        var random = new Random(1);
        for (var count = 1; count < 200; count++)
        {
            List<Box> boxes =
            [
                .. Enumerable.Range(0, count).Select(_ => Box.Around(new Vec2(random.Next(5), random.NextDouble()))),
            ];
            Assert.Equal(
                new Vec2(
                    boxes.Select(box => box.MinX).Order().ElementAt(count / 2),
                    boxes.Select(box => box.MinY).Order().ElementAt(count / 2)
                ),
                Strays.Median(boxes, _ => true)
            );
        }
    }

    [Fact]
    public void Notices_and_the_first_fault_are_those_of_one_thread()
    {
        const string shapeless = "{'type':'Feature','properties':{},'geometry':null}";
        var settings = Roads(GeoJson.Line(), shapeless) with
        {
            Buildings = Layer("buildings", shapeless, GeoJson.Rectangle("'height_m':-9999", 0, 20, 10, 10), shapeless),
            Ground = Layer("ground", GeoJson.Rectangle("'ground':'grass'", 0, 50, 10, 10), shapeless),
        };
        List<string> Messages(int threads)
        {
            var log = new NoticeLog();
            SiteLoader.Load(settings.ToInputOptions(), new Workers(threads), log);
            return [.. log.All.Select(notice => notice.MessageIn(Language.English))];
        }

        Assert.Equal(Messages(1), Messages(2));
        Assert.Contains("4 times", Messages(2)[0], StringComparison.Ordinal);
        settings = settings with
        {
            Buildings = Layer("buildings", GeoJson.Rectangle("'height_m':'tall'", 0, 20, 10, 10)),
            Receivers = [Files["missing.csv"]],
        };
        AssertRefused(() => Messages(2), "tall");
    }

    [Fact]
    public void A_plain_number_reads_as_it_does_through_the_patterns()
    {
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            // A space after the text sends it the long way.
            var text = random.GetString("-..00123456789", random.Next(1, 9));
            var decimalComma = i % 2 == 0;
            Assert.Equal(
                NumberText.Parse(text + " ", Unit.Metres, decimalComma),
                NumberText.Parse(text, Unit.Metres, decimalComma)
            );
        }
    }
}
