using NoiseMap.Mapping.Jobs.Air;
using NoiseMap.Mapping.Jobs.Dust;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Csv;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>A base for tests that write wind files and read them.</summary>
public abstract class WindReading : Loading
{
    private protected WindSettings Wind { get; set; } = new();

    private protected IReadOnlyList<Notices.Notice> WindNotices { get; private set; } = [];

    private protected IEnumerable<string> Noticed => WindNotices.Select(notice => notice.Code);

    private protected static IEnumerable<double> Figures(WindClimate wind) =>
        wind
            .Hours.Concat(wind.Seasons.Values)
            .Concat(wind.HoursByStability?.SelectMany(classes => classes.Values) ?? [])
            .SelectMany(rose => rose.Shares.Concat(rose.SpeedsMs).Append(rose.CalmShare))
            .Append(wind.HeightM)
            .Select(value => Math.Round(value, 12));

    private protected WindClimate Read(WindNeed need, params string[] paths)
    {
        var job = new Job(
            need == WindNeed.Hours ? AirJob.Kind : DustJob.Kind,
            new StudySettings { Wind = Wind with { Files = paths }, Out = Files["out"] }
        );
        var wind = WindInput.Read(job, need);
        WindNotices = job.Log.All;
        return wind;
    }

    private protected void AssertReadsBack(WindClimate wind, WindNeed need)
    {
        using (var file = File.Create(Files["written.csv"]))
            CsvFile.Write(file, WindInput.Table(wind, need).Table);
        Assert.Equal(Figures(wind), Figures(Read(need, Files["written.csv"])));
    }
}
