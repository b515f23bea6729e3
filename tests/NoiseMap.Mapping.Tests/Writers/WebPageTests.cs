using System.Text;
using System.Text.RegularExpressions;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>What the page is made of. How it behaves in a browser is tested in src/web/tests.</summary>
public sealed class WebPageTests : IDisposable
{
    private const string Markup = "</script><img src=x>";

    private static readonly WebMap Map = new(Phrase.Verbatim(Markup), Phrase.Verbatim(Markup), [Markup], [])
    {
        Bounds = new Box(139, 35, 139.01, 35.01),
        IsLocal = false,
        MinZoom = 12,
        MaxZoom = 15,
        Shapes = [("roads", ["id"], 12)],
    };

    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Markup_in_a_title_or_a_credit_never_reaches_the_page_as_markup() =>
        Assert.DoesNotContain("<img src=x", Page(), StringComparison.Ordinal);

    [Theory]
    [InlineData(1)]
    [InlineData(3 << 16)]
    [InlineData(500_000)]
    public void A_carried_archive_comes_back_byte_for_byte(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        files.Write(WebMap.TilesName, bytes);
        Assert.Equal(
            bytes,
            Convert.FromBase64String(Regex.Match(Page(), "id=\"noise.pmtiles\">([^<]*)<").Groups[1].Value)
        );
    }

    [Theory]
    [InlineData(10, 10, true, true)]
    [InlineData(10, WebPage.MostCarriedBytes, true, false)]
    [InlineData(WebPage.MostCarriedBytes + 1, 10, false, false)]
    public void The_page_carries_what_fits_and_the_tiles_first(
        long tileBytes,
        long levelBytes,
        bool carriesTiles,
        bool carriesLevels
    )
    {
        foreach (var (name, length) in new[] { (WebMap.TilesName, tileBytes), (WebMap.LevelsName, levelBytes) })
        {
            using var file = File.Create(files[name]);
            file.SetLength(length);
        }
        var page = Page();
        Assert.Equal(
            (carriesTiles, carriesLevels),
            (
                page.Contains("id=\"noise.pmtiles\"", StringComparison.Ordinal),
                page.Contains("id=\"levels.pmtiles\"", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void Without_npm_the_page_links_each_library_with_a_hash_and_says_so()
    {
        var page = Page();
        Assert.Equal(
            3,
            Regex.Count(page, "\"https://[^\"]+@[0-9.]+/[^\"]+\" integrity=\"sha384-[^\"]{64}\" crossorigin")
        );
        Assert.Contains("\"needsNetwork\":true", page, StringComparison.Ordinal);
    }

    private string Page()
    {
        using var stream = new MemoryStream();
        WebPage.Write(
            stream,
            Map,
            Language.English,
            name => File.Exists(files[name]) ? files[name] : null,
            embedsLibraries: false
        );
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
