using System.Security.Cryptography;
using System.Text.Json.Nodes;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// The files have the agency's layout and made-up winds. Expected values are counted from the rule that made them.
/// </summary>
public class WindObservationTests : WindReading
{
    private const string Stamp = "ダウンロードした時刻：2025/01/05 10:00:00\r\n\r\n";
    private const string Header =
        Stamp
        + ",練馬,練馬,練馬,練馬,練馬\r\n年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),風速(m/s)\r\n,,,風向,風向,\r\n,,品質情報,,品質情報,均質番号\r\n";

    private static readonly DateTime[] Year =
    [
        .. Enumerable.Range(1, 8760).Select(hours => new DateTime(2023, 1, 1).AddHours(hours)),
    ];

    // A week of each season.
    private static readonly DateTime[] Weeks =
    [
        .. Year.Where(end => end.AddHours(-1) is { Day: <= 7, Month: 1 or 4 or 7 or 10 }),
    ];

    [Fact]
    public void Hours_are_scaled_to_one_metre_before_calm_is_told()
    {
        // 10 m to 1 m is × 0.630957, so 1.5 m/s is calm and 1.6 m/s is not. Of 365 days, 59 are in January and
        // February.
        var wind = Read(WindNeed.Hours, Download("w.csv", Year, end => end.Hour == 0 ? "5,8,西,8,1"
                : end.Month <= 2 ? "1.5,8,北,8,1"
                : "1.6,8,北,8,1"));
        Assert.Equal(59 / 365.0, wind.Hours[0].CalmShare, 1e-6);
        Assert.Equal(306 / 365.0, wind.Hours[0].Shares[0], 1e-6);
        Assert.Equal(1.6 * 0.630957, wind.Hours[0].SpeedsMs[0], 1e-4);
        Assert.Equal(5, wind.Hours[23].SpeedsMs[12] * wind.SpeedFactorAt(10), 1e-4);
        Assert.Equal(["wind_exponent_assumed", "wind_height_assumed"], Noticed.Order());
        Assert.Null(wind.HoursByStability);
    }

    [Theory]
    [InlineData(8, 18, 0.9, 0.1), InlineData(9, 18, 1, 0), InlineData(22, 6, 0, 0)]
    public void Seasons_hold_the_working_hours_at_observed_speeds(int from, int to, double south, double calm)
    {
        Wind = new() { WorkFromHour = from, WorkToHour = to };
        var wind = Read(WindNeed.Seasons, Download("w.csv", Weeks, end => end.Hour == 9 ? "0.2,8,静穏,8,1"
                : end.Hour is > 9 and <= 18 ? $"0.{end.Month / 3 + 4},8,南,8,1"
                : "3,8,北,8,1"));
        Assert.All(wind.Seasons.Values, rose => Assert.Equal((south, calm), (rose.Shares[8], rose.CalmShare)));
        Assert.Equal(
            south > 0 ? [0.4, 0.5, 0.6, 0.7] : [0, 0, 0, 0],
            Enum.GetValues<Season>().Select(season => wind.Seasons[season].SpeedsMs[8])
        );
    }

    [Theory]
    [InlineData(",練馬,練馬\n年月日時,風速(m/s),風速(m/s)\n,,風向", "{0:yyyy/M/d H:mm},{3},{4}", "")]
    [InlineData(",練馬,練馬\n,風速(m/s),風速(m/s)\n,,風向", "{1:yyyy年M月d日}{2}時,{3} ),{4} )", "")]
    [InlineData(
        ",,,,東京,東京\n,,,,練馬,練馬\n年,月,日,時,風速(m/s),風速(m/s)\n,,,,,風向",
        "{1:yyyy,M,d},{2},{3},{4}",
        "#練馬"
    )]
    [InlineData(
        ",府中,府中,練馬,練馬,練馬\n年月日時,風速(m/s),風速(m/s),気温(℃),風速(m/s),風速(m/s)\n,,風向,,,風向",
        "{0:yyyy/M/d H:mm:ss},9,東,21.5,{3},{4}",
        "#練馬"
    )]
    [InlineData("年月日,時刻,風向,風速", "{1:yyyy-MM-dd},{2}:00,{4},{3}", "")]
    public void Each_layout_gives_the_same_wind(string header, string row, string station)
    {
        var rows = Weeks.Select(end =>
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                row,
                end,
                end.AddHours(-1),
                end.AddHours(-1).Hour + 1,
                Speed(end),
                Direction(end)
            )
        );
        var path = Files.Write("other.csv", $"{Stamp}{header}\n{string.Join('\n', rows)}");
        Assert.Equal(
            Figures(Read(WindNeed.Hours, Download("w.csv", Weeks))),
            Figures(Read(WindNeed.Hours, path + station))
        );
        if (header.Contains("府中", StringComparison.Ordinal))
            AssertRefused(() => Read(WindNeed.Hours, path), "府中, 練馬", "#府中");
    }

    [Fact]
    public void Missing_and_unsound_hours_are_counted_and_left_out()
    {
        string[] unsound =
        [
            ",1,,1,1",
            "9,4,東,4,1",
            "9,8,東,2,1",
            ",0,,,1",
            "9],,東],,1",
            "×,,×,,1",
            "///,,///,,1",
            "#,,東,,1",
        ];
        var path = Download("w.csv", Year.Where(end => end.DayOfYear != 100), end =>
            end is { DayOfYear: 50, Hour: < 8 } ? unsound[end.Hour] : "3,5,北,5,1"
        );
        Assert.All(Read(WindNeed.Hours, path).Hours, rose => Assert.Equal(1, rose.Shares[0]));
        Assert.Contains(
            "32 of 8,760",
            WindNotices.Single(notice => notice.Code == "wind_hours_missing").MessageIn(Language.English),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Files_join_in_any_order_and_an_overlap_counts_once()
    {
        var whole = Figures(Read(WindNeed.Hours, Download("w.csv", Weeks))).ToList();
        string[] parts = [Download("parts/b.csv", Weeks[300..]), Download("parts/a.csv", Weeks[..310])];
        Assert.Equal(whole, Figures(Read(WindNeed.Hours, parts)));
        Assert.Equal(10, WindNotices.Single(notice => notice.Code == "wind_hours_repeated").Count);
        Assert.Contains("wind_year_uneven", Noticed);
        Assert.Equal(whole, Figures(Read(WindNeed.Hours, Files["parts"])));
        Assert.Equal(
            whole,
            Figures(Read(WindNeed.Hours, Files.Write("pasted.csv", [.. parts.SelectMany(File.ReadAllBytes)])))
        );
        AssertRefused(
            () => Read(WindNeed.Hours, parts[1], Download("c.csv", Weeks[..1], _ => "33,8,東,8,1")),
            "c.csv, row 7",
            "another wind"
        );
        AssertRefused(
            () =>
                Read(
                    WindNeed.Hours,
                    parts[0],
                    Files.Write("d.csv", Header.Replace("練馬", "府中") + "2023/1/1 1:00,2,8,東,8,1")
                ),
            "府中",
            "one station"
        );
        AssertRefused(() => Read(WindNeed.Hours, parts[0], Repository.File("data/sample-air/wind.csv")), "one kind");
    }

    [Fact]
    public void Too_little_is_refused_with_what_is_lacking()
    {
        var january = Download("w.csv", Year[..744]);
        AssertRefused(() => Read(WindNeed.Hours, january), "winter 31, spring 0");
        Assert.Equal([Season.Winter], Read(WindNeed.Seasons, january).Seasons.Keys);
        Assert.Contains("wind_season_missing", Noticed);
        AssertRefused(() => Read(WindNeed.Seasons, Download("w.csv", Year[..48])), "no season");
        AssertRefused(() => Read(WindNeed.Hours, Download("w.csv", Weeks.Where(end => end.Hour != 3))), "times: 3.");
    }

    [Theory]
    [InlineData(Header + "2023/1/1 1:10,2,8,東,8,1", "whole hour")]
    [InlineData(Header + "2023/2/30 1:00,2,8,東,8,1", "row 7")]
    [InlineData(Header + "2023/1/1 1:00,999,8,東,8,1", "\"999\"")]
    [InlineData(Header + "2023/1/1 1:00,2,8,0,8,1", "by name")]
    [InlineData(Header, "no hours")]
    [InlineData(Stamp + ",練馬\n年月日,平均風速(m/s)\n2023/1/1,2", "時別値")]
    [InlineData(Stamp + ",練馬\n年月日時,気温(℃)\n2023/1/1 1:00,2", "風向・風速")]
    public void A_wrong_download_is_refused(string text, string words) =>
        AssertRefused(() => Read(WindNeed.Hours, Files.Write("w.csv", text)), "w.csv", words);

    [Theory]
    [InlineData(false), InlineData(true)]
    public void The_written_table_reads_back_under_the_same_options(bool bySeason)
    {
        Wind = new() { HeightM = 23.5 };
        var need = bySeason ? WindNeed.Seasons : WindNeed.Hours;
        AssertReadsBack(Read(need, Download("w.csv", Weeks)), need);
    }

    [Fact]
    public void A_check_says_how_the_wind_was_read_and_records_and_credits_it()
    {
        var path = Download("w.csv", Weeks);
        var result = InputCheck.Run(Roads() with { Wind = new() { Files = [path] } });
        var record = JsonNode.Parse(result.Json)!;
        var report = string.Join('\n', result.Lines.Select(line => line.En));
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))),
            (string?)record["inputs"]!.AsArray().Single(input => (string?)input!["layer"] == "wind")!["sha256"]
        );
        Assert.Contains("Japan Meteorological Agency", record["credits"]!.ToString(), StringComparison.Ordinal);
        Assert.All(["hourly observations 練馬", "672 hours observed", "air: Night", "dust: Autumn"], words =>
            Assert.Contains(words, report, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_wind_can_be_checked_alone_and_is_said_to_serve_one_command()
    {
        var result = InputCheck.Run(
            new StudySettings
            {
                Out = Files["out"],
                Wind = new() { Files = [Download("w.csv", Year[..744])] },
            }
        );
        Assert.All(["744 hours observed, 8,016 missing", "not enough for air", "dust: Winter"], words =>
            Assert.Contains(result.Lines, line => line.En.Contains(words, StringComparison.Ordinal))
        );
    }

    private static string Speed(DateTime end) =>
        InvariantText.Of($"{(end.DayOfYear * 7 + end.Hour * 3) % 50 / 10.0 + 0.3:0.0}");

    private static string Direction(DateTime end) => WindRose.JapanesePointNames[(end.DayOfYear + end.Hour * 5) % 16];

    private string Download(string name, IEnumerable<DateTime> ends, Func<DateTime, string>? cells = null) =>
        Files.Write(
            name,
            Scratch.Encode(
                Header
                    + string.Concat(
                        ends.Select(end =>
                            InvariantText.Of(
                                $"{end:yyyy/M/d H:mm:ss},{cells?.Invoke(end) ?? $"{Speed(end)},8,{Direction(end)},8,1"}\r\n"
                            )
                        )
                    ),
                "shift_jis"
            )
        );
}
