using System.Text;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>Every spelling must give what the clean one gives.</summary>
public class TextTests : Loading
{
    private const string Clean = "地点,x,y,高さ\n髙島①表,-12000.5,-36990,4.2\n";

    [Theory]
    [
        InlineData("7.5", 7.5),
        InlineData(" 7.5 m", 7.5),
        InlineData("１２", 12.0),
        InlineData("１，２００", 1200.0),
        InlineData("7,5", 7.5),
        InlineData("1.234,5", 1234.5),
        InlineData("1 200", 1200.0)
    ]
    [
        InlineData("−3", -3.0),
        InlineData("750cm", 7.5),
        InlineData("1e2", 100.0),
        InlineData(".5", 0.5),
        InlineData("0,125", 0.125)
    ]
    [
        InlineData("40;50", null),
        InlineData("3-5", null),
        InlineData("4 5", null),
        InlineData("1,2,3", null),
        InlineData("7 kg", null),
        InlineData("Infinity", null),
        InlineData("1e999", null)
    ]
    public void Numbers_are_read_as_meant_or_not_at_all(string text, double? expected) =>
        Assert.Equal(expected, NumberText.Parse(text, Unit.Metres));

    [Theory]
    [
        InlineData(Clean, "shift_jis"),
        InlineData(Clean, "utf-16"),
        InlineData("\uFEFF" + Clean, "utf-16BE"),
        InlineData("\uFEFF" + Clean, "utf-8")
    ]
    [InlineData("予測地点一覧\r\n\r\n地点;X;Y;高さ(m)\r\n;;;\r\n髙島①表;-12000,5;-36.990;4,2\r\n", "shift_jis")]
    [InlineData("sep=\t\n地点\tｘ\tｙ\t高さ\r髙島①表\t－１２０００．５\t-36,990\t4.2m\r", "utf-8")]
    [InlineData("地点, x, y, 高さ,,\n \"髙島①表\", \"-12,000.5\", -36990, 4.2,,", "utf-8")]
    public void A_table_reads_alike_however_it_was_saved(string text, string encoding)
    {
        var receiver = Load(Roads() with { Receivers = [Files.Write("p.csv", Scratch.Encode(text, encoding))] })
            .Receivers.Single();
        Assert.Equal(
            ("髙島①表", -12000.5, -36990, 4.2),
            (receiver.Id, receiver.Position.X, receiver.Position.Y, receiver.HeightM)
        );
    }

    [Theory]
    [InlineData("id,x,y\nA,-12,000,-36990\n", "row 2", "more cells")]
    [InlineData("id,x,y\n\nA,,-36990\n", "row 3", "not a coordinate")]
    [InlineData("id,x,y\n\"A,-12000,-36990\nB,-12000,-36980\n", "row 2", "p.csv")]
    [InlineData("a,b\n1,2\n", "a, b", "lon and lat")]
    public void A_table_that_cannot_be_trusted_is_refused_by_row(string text, string place, string cause) =>
        AssertRefused(Roads() with { Receivers = [Files.Write("p.csv", text)] }, place, cause);

    [SkippableFact]
    public void A_workbook_written_by_GDAL_reads_like_its_table()
    {
        Outside.Run("ogr2ogr", [Files["p.xlsx"], Files.Write("p.csv", Clean), "-oo", "AUTODETECT_TYPE=YES"]);
        var receiver = Load(Roads() with { Receivers = [Files["p.xlsx"]] }).Receivers.Single();
        Assert.Equal(("髙島①表", -12000.5, 4.2), (receiver.Id, receiver.Position.X, receiver.HeightM));
    }

    [Theory]
    [
        InlineData(null, 0, "shift_jis"),
        InlineData("CP932", 0, "shift_jis"),
        InlineData("SJIS\r\n", 0, "shift_jis"),
        InlineData("932", 0, "shift_jis"),
        InlineData(null, 0x13, "shift_jis")
    ]
    [
        InlineData(null, 0x57, "shift_jis"),
        InlineData("UTF-8", 0, "shift_jis"),
        InlineData(null, 0, "utf-8"),
        InlineData("Shift_JIS", 0x13, "utf-8")
    ]
    public void A_shapefile_reads_alike_whatever_its_label_says(string? label, byte driver, string encoding)
    {
        var path = Specimens.Shapefile(Files, "B", Encoding.GetEncoding(encoding), driver);
        if (label is not null)
            Files.Write("B.CPG", label);
        var building = Load(new() { Buildings = [path], Crs = "6677" }).Buildings.Single();
        Assert.Equal(("髙島①表", 12.5, 100), (building.Origin.Id, building.HeightM, building.Footprint[0].AreaM2));
    }

    [Theory]
    [InlineData("shift_jis"), InlineData("utf-16")]
    public void A_project_file_may_be_typed_on_a_Japanese_Windows(string encoding)
    {
        var settings = StudySettings.FromProjectFile(
            Files.Write(
                "p.toml",
                Scratch.Encode("Roads　＝　\"データ\\roads①.shp\"\r\ngrid = ５\r\nassume_traffic = TRUE\r\n", encoding)
            )
        );
        Assert.Equal(
            (Files["データ/roads①.shp"], 5, true),
            (settings.Roads.Single(), settings.GridM, settings.AssumeTraffic)
        );
    }
}
