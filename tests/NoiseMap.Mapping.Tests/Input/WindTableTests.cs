using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Settings.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

public class WindTableTests : WindReading
{
    private const string Header = "period,direction,frequency_pct,speed_ms\n";

    // Hour 1 of table 8.1-27 of publication 003, which adds up to 99.9.
    [Fact]
    public void A_printed_hour_is_used_as_it_is_given()
    {
        double[] percents = [0.3, 0.3, 0, 0, 0.5, 0.8, 0.5, 0.3, 0.3, 0, 0, 0, 1.6, 5.2, 1.1, 0];
        double[] speeds = [1.8, 1.2, 0, 0, 1.0, 1.1, 1.2, 1.0, 1.3, 0, 0, 0, 1.6, 1.4, 1.3, 0];
        var first =
            string.Concat(
                WindRose.PointNames.Select((name, i) => InvariantText.Of($"1,{name},{percents[i]},{speeds[i]}\n"))
            ) + "1,calm,89.0,\n";
        var wind = Read(WindNeed.Hours, Files.Write("w.csv", Header + first + Hours(2, 24)));
        Assert.Equal(percents.Select(percent => percent / 100), wind.Hours[0].Shares);
        Assert.Equal(speeds, wind.Hours[0].SpeedsMs);
        Assert.Equal((0.89, 0.4, 1.0), (wind.Hours[0].CalmShare, wind.Hours[1].CalmShare, wind.HeightM));
        Assert.Equal(["wind_exponent_assumed", "wind_height_assumed"], Noticed.Order());
    }

    [Theory]
    [InlineData("period,direction,frequency_pct,speed_ms\nspring,NNE,97.5,0.8\nspring,calm,2.5,-\n", "utf-8")]
    [InlineData(
        "表 8 風\n季節,風向,出現頻度（％）,平均風速(m/s)\n春季,北北東,９７．５,0.8\n,静穏,2.5,\n,合計,100,\n",
        "shift_jis"
    )]
    [InlineData("Season;Dir;Freq;Speed\nSpring;22,5;97,5;0,8\nSpring;Calm;2,5;0\n", "utf-8")]
    [InlineData(
        "hour\tseason\tdirection\tfrequency\tspeed\n\t春\tnorth-northeast\t97.5%\t0.8 m/s\n\t春\tC\t2.5%\t\n",
        "utf-16"
    )]
    public void One_wind_reads_alike_however_it_is_written(string text, string encoding)
    {
        var bytes = Scratch.Encode((encoding == "utf-16" ? "\uFEFF" : "") + text, encoding);
        var (season, rose) = Read(WindNeed.Seasons, Files.Write("w.csv", bytes)).Seasons.Single();
        Assert.Equal(
            (Season.Spring, 0.975, 0.975, 0.8, 0.025),
            (season, rose.Shares[1], rose.Shares.Sum(), rose.SpeedsMs[1], rose.CalmShare)
        );
        Assert.Equal(["wind_season_missing"], Noticed);
    }

    [Theory]
    [
        InlineData("8"),
        InlineData("8時"),
        InlineData("08:00"),
        InlineData("7-8"),
        InlineData("7:00～8:00"),
        InlineData("7時台")
    ]
    public void An_hour_is_named_by_its_end(string name) =>
        Assert.Equal(
            1,
            Read(WindNeed.Hours, Files.Write("w.csv", $"{Header}{Hours(1, 7)}{name},W,100,3\n{Hours(9, 24)}"))
                .Hours[7]
                .Shares[12]
        );

    [Theory]
    [InlineData("direction,frequency_pct,speed_ms\n360,100,2\n"), InlineData(Header + "annual,N,100,2\n")]
    public void One_period_stands_for_all_with_a_notice(string text)
    {
        var path = Files.Write("w.csv", text);
        Assert.Equal(Enumerable.Repeat(1.0, 24), Read(WindNeed.Hours, path).Hours.Select(rose => rose.Shares[0]));
        Assert.Contains("wind_one_period", Noticed);
        Assert.Equal(4, Read(WindNeed.Seasons, path).Seasons.Count);
        Assert.Contains("wind_one_period", Noticed);
    }

    [Theory]
    [InlineData("summer,N,98.9,2\nsummer,calm,0,\nwinter,N,99,2", "summer (98.9 %). Look")]
    [InlineData("7,N,60,2\n7,S,41.1,2", "hour 7 (101.1 %)")]
    [InlineData("summer,N,0.7,2\nsummer,calm,0.3,", "fractions")]
    [InlineData("summer,N,70,2", "direction calm")]
    [InlineData("summer,N,50,2\nwinter,N,50,2", "shares of the whole year")]
    [InlineData("summer,N,50,2\nsummer,北,50,2", "row 3: this direction is given twice for summer")]
    [InlineData("summer,N,100,0", "row 2: this wind blows 100 %")]
    [InlineData("summer,N,100,", "speed_ms is 0 or empty")]
    [InlineData("summer,N,100,99.9", "speed_ms is \"99.9\"")]
    [InlineData("summer,N,-5,2", "frequency_pct is \"-5\"")]
    [InlineData("summer,16,100,2", "direction is \"16\"")]
    [InlineData("0,N,100,2", "named by its end")]
    [InlineData("1,N,100,2", "only hours")]
    [InlineData("", "no rows")]
    public void A_faulty_table_is_refused_by_name(string rows, string words) =>
        AssertRefused(() => Read(WindNeed.Seasons, Files.Write("w.csv", Header + rows)), "w.csv", words);

    [Fact]
    public void What_is_lacking_is_named_and_never_assumed()
    {
        AssertRefused(() => Read(WindNeed.Hours), "--wind");
        AssertRefused(
            () => Read(WindNeed.Hours, Files.Write("w.csv", Header + Hours(1, 5) + Hours(7, 23) + "all,N,100,2")),
            "hours: 6, 24"
        );
        AssertRefused(() => Read(WindNeed.Hours, Files.Write("w.csv", Header + "winter,N,100,2")), "only seasons");
        AssertRefused(
            () => Read(WindNeed.Hours, Files.Write("w.csv", "period,direction,speed\n1,N,2")),
            "no column frequency_pct"
        );
        AssertRefused(
            () => Read(WindNeed.Hours, Files.Write("w.csv", "direction,frequency,speed (km/h)\nN,100,20")),
            "not in m/s"
        );
        AssertRefused(() => Read(WindNeed.Hours, Files.Write("w.csv", "")), "w.csv");
    }

    [Fact]
    public void Classes_add_up_to_their_hour_and_an_intermediate_one_is_halved()
    {
        var wind = Read(
            WindNeed.Hours,
            Files.Write(
                "w.csv",
                "direction,frequency_pct,speed_ms,stability\nN,20,2,A\nN,40,5,A-B\ncalm,30,,D(昼)\ncalm,10,,D(夜)\n"
            )
        );
        var classes = wind.HoursByStability![5];
        // A: (20 × 2 + 20 × 5) / 40 = 3.5 m/s. All: (20 × 2 + 40 × 5) / 60 = 4 m/s.
        double[] found =
        [
            classes[Stability.A].Shares[0],
            classes[Stability.A].SpeedsMs[0],
            classes[Stability.B].Shares[0],
            classes[Stability.D].CalmShare,
            wind.Hours[5].Shares[0],
            wind.Hours[5].SpeedsMs[0],
        ];
        Assert.Equal([0.4, 3.5, 0.2, 0.4, 0.6, 4], found.Select(value => Math.Round(value, 12)));
        Assert.Contains("wind_stability_split", Noticed);
        AssertReadsBack(wind, WindNeed.Hours);
        AssertRefused(
            () =>
                Read(
                    WindNeed.Hours,
                    Files.Write("w.csv", "direction,frequency_pct,speed_ms,stability\nN,60,2,A\ncalm,40,,\n")
                ),
            "row 3",
            "no stability"
        );
    }

    [Fact]
    public void A_stated_height_and_exponent_scale_the_speeds()
    {
        Wind = new() { HeightM = 16, Exponent = 0.25 };
        var wind = Read(WindNeed.Hours, Files.Write("w.csv", Header + Hours(1, 24)));
        Assert.Equal(0.5, wind.SpeedFactorAt(1), 12);
        Assert.Empty(Noticed);
        Wind = new() { Exponent = 0.25 };
        AssertReadsBack(wind, WindNeed.Hours);
        Wind = new() { HeightM = 0 };
        AssertRefused(() => Read(WindNeed.Hours, Files["w.csv"]), "--wind-height");
    }

    [Fact]
    public void Day_and_night_roses_part_at_7_and_19()
    {
        var rows = string.Concat(
            Enumerable
                .Range(1, 24)
                .Select(end => end is > 7 and <= 19 ? $"{end},S,100,4\n" : $"{end},N,50,2\n{end},calm,50,\n")
        );
        var roses = WindInput
            .Roses(Read(WindNeed.Hours, Files.Write("w.csv", Header + rows)), WindNeed.Hours)
            .ConvertAll(one => one.Rose);
        // All hours: (0.5 × 4 + 0.25 × 2) / 0.75 m/s.
        Assert.Equal(
            [0.25, 0, 0.5, 3.333333, 4, 2],
            roses
                .Select(rose => rose.CalmShare)
                .Concat(roses.Select(rose => rose.MeanSpeedMs!.Value))
                .Select(value => Math.Round(value, 6))
        );
    }

    [Fact]
    public void A_petal_points_to_where_the_wind_comes_from()
    {
        var wind = Read(WindNeed.Seasons, Files.Write("w.csv", Header + "winter,NE,100,2"));
        using var png = new MemoryStream();
        WindInput.Chart(wind, WindNeed.Seasons).Draw(png, new(Language.English, new NoticeLog()));
        using var picture = SkiaSharp.SKBitmap.Decode(png.ToArray());
        // The first rose is centred on (220, 329).
        bool IsPetal(int east, int north)
        {
            var colour = picture.GetPixel(220 + east, 329 - north);
            return colour.Blue > colour.Red + 80;
        }
        Assert.Equal(
            [true, false, false, false],
            [IsPetal(80, 80), IsPetal(80, -80), IsPetal(-80, -80), IsPetal(-80, 80)]
        );
    }

    [Fact]
    public void Options_take_fractions_and_hours_over_midnight()
    {
        static WindSettings With(string name, string text) =>
            WorksRows.All.Single(row => row.Name == name).Apply(new StudySettings(), new Given([text], name)).Wind;
        Assert.Equal(
            (0.25, 8, 24),
            (
                With("wind-exponent", "1/4").Exponent,
                With("work-hours", "22:00～6:00").Working.Hours,
                With("work-hours", "0-24").Working.Hours
            )
        );
        Assert.All(["8:30-17", "8-8", "8-25"], text => AssertRefused(() => With("work-hours", text), "whole hours"));
    }

    private static string Hours(int first, int last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(end => $"{end},N,60,2\n{end},calm,40,\n"));
}
