using System.Diagnostics;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Wind;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What every job carries from start to end: its settings, threads, notices and clock.</summary>
internal sealed class Job
{
    private readonly IProgress<StudyProgress>? progress;
    private readonly StudySettings? baseSettings;

    public Job(
        JobKind kind,
        StudySettings settings,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Kind = kind;
        AsGiven = settings;
        this.progress = progress;
        baseSettings = settings.Scenario is null or Scenario.Base ? null : settings with { Scenario = null };
        settings = settings.Scenario is null ? settings : Scenario.Chosen(settings);
        if (settings.StatedHeightsM is null && kind.UsualHeightM is { } usualM)
            settings = settings with { HeightsM = [usualM] };
        Log.PassedOver.UnionWith(kind.PassedOver);
        foreach (var row in SettingTable.With(kind.OwnSettings))
            row.Validate(settings);

        Name = kind.RecordedAs?.Invoke(settings) ?? kind.Name;
        Settings = settings with { Out = OutFolder.For(kind, Name, settings, Log) };
        Workers = new Workers(settings.ThreadCount, cancellation);
        Solving = settings.ToSolverOptions(SettingTable.With(kind.OwnSettings));
        Standard = settings.ReadStandard();
    }

    public JobKind Kind { get; }

    /// <summary>As its record has it. Results are replaced only by those of the same name.</summary>
    public string Name { get; }

    /// <summary>The settings before a scenario or the job's own defaults changed them.</summary>
    public StudySettings AsGiven { get; }

    public StudySettings Settings { get; }

    public SolverOptions Solving { get; }

    public NoiseStandard Standard { get; }

    public Workers Workers { get; }

    public NoticeLog Log { get; } = new();

    public Dictionary<Stage, double> Seconds { get; } = [];

    /// <summary>Set where the job needs only some of the buildings.</summary>
    public Func<IReadOnlyList<Road>, BuildingCensus, Func<Box, bool>>? BuildingWindow { get; set; }

    /// <summary>
    /// Layers that only this job reads. They are placed like the others, and arrive in <see cref="LoadedSite.Extra"/>
    /// unrepaired.
    /// </summary>
    public Dictionary<LayerSchema, IReadOnlyList<string>> ExtraLayers { get; } = [];

    /// <summary>Read when first asked for. Null where no wind is given, or the command takes none.</summary>
    public WindFiles? Wind =>
        field ??=
            Settings.Wind.Files.Count > 0 && Kind.Heeds("wind")
                ? WindFiles.Read(Settings.Wind.Files, Settings.ToInputOptions().Encoding, Log, Workers.Cancellation)
                : null;

    public T During<T>(Stage stage, Func<T> work)
    {
        progress?.Report(new StudyProgress(stage));
        var start = Stopwatch.GetTimestamp();
        var result = work();
        Seconds[stage] = Seconds.GetValueOrDefault(stage) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        Workers.Cancellation.ThrowIfCancellationRequested();
        return result;
    }

    public void During(Stage stage, Action work) => During(stage, () =>
        {
            work();
            return 0;
        });

    /// <summary>The job of one of its scenarios, whose results go under "scenarios".</summary>
    public Job Of(Scenario scenario) =>
        new(
            Kind,
            Settings with
            {
                Scenario = scenario.Name,
                Out = Path.Combine(Settings.Out, "scenarios", scenario.Name),
            },
            progress,
            Workers.Cancellation
        )
        {
            Corrections = Corrections,
            BuildingWindow = BuildingWindow,
        };

    public void ReportReceivers(long done, long total) =>
        progress?.Report(new StudyProgress(Stage.Compute, done, total));

    public LoadedSite Load(bool listsFaults = false) => During(Stage.Read, () =>
        {
            var options = Settings.ToInputOptions() with
            {
                ListsFaults = listsFaults,
                BuildingWindow = BuildingWindow,
                ExtraPaths = ExtraLayers,
                ReceiverHeightM = Kind.UsualHeightM ?? ReceiverLayer.UsualHeightM,
            };
            var loaded = SiteLoader.Load(options, Workers, Log);
            if (Wind is not null)
            {
                var windFiles = Settings.Wind.Files.SelectMany(FeatureFiles.OnDisk).Select(path => ("wind", path));
                loaded = loaded with { ExtraFiles = [.. loaded.ExtraFiles, .. windFiles] };
            }
            var credits = Credits.Of(loaded, Settings.Credits, Settings.EffectiveLanguage, Wind);
            var keepsRows = Settings is { KeepsRowsOfProject: true, BuildingModel: BuildingModel.Rows };
            if (keepsRows && loaded.Site.Buildings.Count > 0 && Kind.Heeds("building-model"))
                Log.Add(Messages.RowsKept);
            var site = DeckBarriers.Raise(loaded.Site, Solving.Emission, Log);
            return loaded with { Site = site with { Credits = credits } };
        });

    /// <summary>
    /// The corrections that the roads got. A scenario takes those of the base, since only that was measured.
    /// </summary>
    public Calibration? Corrections { get; set; }

    public LoadedSite LoadWithTraffic()
    {
        if (Settings.Roads.Count == 0)
            throw Messages.NoRoads;
        var loaded = Load();
        if (loaded.Site.Roads.Any(road => road.HasTraffic))
            return loaded with { Site = During(Stage.Compute, () => Calibrated(loaded.Site)) };
        throw NoTraffic(loaded);
    }

    public static InputException NoTraffic(LoadedSite loaded) => Messages.NoTraffic(loaded.Files[0].Origin);

    private Site Calibrated(Site site)
    {
        if (!Settings.Calibrate)
            return site;
        Corrections ??= Calibration.Fit(
            baseSettings is null ? site : new Job(Kind, baseSettings).Load().Site,
            Solving,
            Workers,
            Log
        );
        return Corrections.Apply(site, Log);
    }
}
