using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>A base for tests that write files and load them.</summary>
public abstract class Loading : IDisposable
{
    private protected Scratch Files { get; } = new();

    private protected IReadOnlyList<Notice> Notices { get; private set; } = [];

    private protected IEnumerable<string> Codes => Notices.Select(notice => notice.Code);

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static StudySettings District(string name) =>
        new()
        {
            Roads = [Repository.RealData($"{name}/roads.geojson")],
            Buildings = [Repository.RealData($"{name}/buildings.geojson")],
            AssumeTraffic = true,
        };

    private protected string[] Layer(string name, params string[] features) =>
        [Files.Write($"{name}.geojson", GeoJson.Collection(features))];

    /// <summary>Settings with these roads, or with one plain street.</summary>
    private protected StudySettings Roads(params string[] features) =>
        new()
        {
            Roads = Layer("roads", features is [] ? [GeoJson.Line()] : features),
            Out = Files["out"],
            Language = Language.English,
        };

    private protected LoadedSite LoadFully(StudySettings settings)
    {
        var job = new Job(RunJob.Kind, settings);
        var loaded = job.Load();
        Notices = job.Log.All;
        return loaded;
    }

    private protected Site Load(StudySettings settings) => LoadFully(settings).Site;

    private protected Road LoadRoad(string properties) => Load(Roads(GeoJson.Line(properties))).Roads.Single();

    private protected void AssertRefused(StudySettings settings, params string[] words) =>
        AssertRefused(() => Load(settings), words);

    private protected static void AssertRefused(Func<object> action, params string[] words)
    {
        var fault = Assert.Throws<InputException>(action);
        Assert.All(words, word => Assert.Contains(word, fault.Message, StringComparison.Ordinal));
        Assert.Contains(fault.MessageIn(Language.Japanese), letter => letter > '\u3000');
    }
}
