using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Input.Wind;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings.Rows;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Pipeline.Works;

/// <summary>Air quality needs the hours, and dust fall the seasons.</summary>
internal enum WindNeed
{
    Hours,
    Seasons,
}

/// <summary>The wind of a job: read, drawn, and written out as it was used.</summary>
internal static class WindInput
{
    /// <exception cref="InputException">There is no wind, or not the part that is needed.</exception>
    public static WindClimate Read(Job job, WindNeed need)
    {
        var options = job.Settings.Wind.ToOptions();
        var source = job.Wind?.Source ?? throw Messages.NoWind;
        return need == WindNeed.Hours ? source.Hours(options, job.Log) : source.Seasons(options, job.Log);
    }

    public static Chart Chart(WindClimate climate, WindNeed need)
    {
        var caption = need == WindNeed.Seasons ? Messages.SeasonalRoses : Messages.RosesAtHeight(climate.HeightM);
        return new Chart("wind_rose.png", caption, (stream, lettering) =>
            WindRosePicture.Write(stream, caption, Roses(climate, need), lettering)
        );
    }

    /// <summary>The year, the day and the night; or each season that is known.</summary>
    public static List<(Phrase Name, WindRose Rose)> Roses(WindClimate climate, WindNeed need)
    {
        if (need == WindNeed.Seasons)
            return
            [
                .. climate
                    .Seasons.OrderBy(season => season.Key)
                    .Select(season =>
                        (new Phrase(season.Key.ToString(), WindRose.NameOf(season.Key).Ja), season.Value)
                    ),
            ];
        return
        [
            (Messages.AllHours, WindRose.Mean(climate.Hours)),
            (Messages.Day7To19, WindRose.Mean([.. climate.Hours.Take(7..19)])),
            (Messages.Night19To7, WindRose.Mean([.. climate.Hours.Take(7), .. climate.Hours.Skip(19)])),
        ];
    }

    /// <summary>The wind as a frequency table, which --wind reads back to the same results.</summary>
    public static TableFile Table(WindClimate climate, WindNeed need)
    {
        static Coded Hour(int start) => new(InvariantText.Of($"{start + 1}"), Phrase.Verbatim($"{start + 1}"));
        IEnumerable<(Coded Period, Stability? Class, WindRose Rose)> roses;
        if (need == WindNeed.Seasons)
            roses =
                from season in climate.Seasons
                orderby season.Key
                select (
                    new Coded(Spellings.SnakeCase(season.Key), WindRose.NameOf(season.Key)),
                    (Stability?)null,
                    season.Value
                );
        else if (climate.HoursByStability is { } hours)
            roses =
                from hour in hours.Index()
                from one in hour.Item.OrderBy(one => one.Key)
                select (Hour(hour.Index), (Stability?)one.Key, one.Value);
        else
            roses = climate.Hours.Select((rose, start) => (Hour(start), (Stability?)null, rose));
        List<Column<Row>> columns =
        [
            new("period", "Period", need == WindNeed.Hours ? "時刻" : "季節", row => row.Period),
            new("direction", "Direction", "風向", row =>
                row.Point == WindWords.Calm
                    ? new Coded("calm", Messages.Calm)
                    : new Coded(WindRose.PointNames[row.Point], Phrase.Verbatim(WindRose.PointNames[row.Point]))
            ),
            new("frequency_pct", "Frequency (%)", "出現頻度（%）", row =>
                (object)Round(100 * (row.Point == WindWords.Calm ? row.Rose.CalmShare : row.Rose.Shares[row.Point]), 10)
            ),
            new("speed_ms", "Mean speed (m/s)", "平均風速（m/s）", row =>
                row.Point == WindWords.Calm || row.Rose.Shares[row.Point] == 0
                    ? null
                    : (object)Round(row.Rose.SpeedsMs[row.Point], 10)
            ),
        ];
        if (need == WindNeed.Hours && climate.HoursByStability is not null)
            columns.Add(new("stability", "Stability", "大気安定度", row => row.Class?.ToString()));
        if (need == WindNeed.Hours)
            columns.Add(new("height_m", "Height (m)", "風速の高さ（m）", _ => (object)climate.HeightM));
        var rows = roses.SelectMany(rose =>
            Enumerable.Range(0, WindRose.Points + 1).Select(point => new Row(rose.Period, rose.Class, rose.Rose, point))
        );
        return new TableFile("wind.csv", ResultTable.Of(Messages.Wind, rows, columns));
    }

    private sealed record Row(Coded Period, Stability? Class, WindRose Rose, int Point);
}
