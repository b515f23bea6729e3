using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>Takes the air quality job from its settings to its results.</summary>
internal static class AirJob
{
    private const string FutureName = "future";

    public static JobKind Kind { get; } =
        new("air", Messages.Description)
        {
            Run = Run,
            OwnSettings = [.. AnnualOptions.Rows, .. OneHourOptions.Rows],
            UsualHeightM = DispersionJobs.HeightM,
            PassedOver = DispersionJobs.AssumedForSound,
            Examples =
            [
                new(
                    "air --roads roads.gpkg --wind wind.csv --background-no2 0.015 --background-spm 0.02",
                    Messages.ExampleRoads
                ),
            ],
        };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
            throw Messages.NoSources;
        var background = job.Settings.Air.ToBackground(job.Log);
        var wind = WindInput.Read(job, WindNeed.Hours);
        var loaded = job.Load();
        if (loaded.Site.Machines.Count == 0 && !loaded.Site.Roads.Any(road => road.HasTraffic || road.WorksVpd > 0))
            throw Job.NoTraffic(loaded);
        var futures = job.During(Stage.Read, () => Futures(job, loaded.Site));
        loaded = loaded with
        {
            ExtraFiles = [.. loaded.ExtraFiles, .. futures.SelectMany(future => future.Files).Distinct()],
        };
        return UsualResults.Deliver(job, loaded, () =>
            Results(
                job,
                new AirFindings(job, loaded, wind, background, futures.ConvertAll(future => (future.Name, future.Site)))
            )
        );
    }

    /// <summary>
    /// The project's scenarios and --future-roads, each with the files that it adds to the present's.
    /// </summary>
    private static List<(string Name, Site Site, IEnumerable<(string, string)> Files)> Futures(Job job, Site present)
    {
        var settings = job.Settings;
        var cases = settings.Scenarios.Select(scenario => (scenario.Name, Settings: scenario.Apply(settings))).ToList();
        if (settings.Air.FutureRoads.Count > 0)
            cases.Add(
                (
                    cases.Exists(other => other.Name.Equals(FutureName, StringComparison.OrdinalIgnoreCase))
                        ? "future.roads"
                        : FutureName,
                    settings with
                    {
                        Roads = settings.Air.FutureRoads,
                    }
                )
            );
        return cases.ConvertAll(future =>
        {
            var options = (
                future.Settings with
                {
                    Buildings = [],
                    Receivers = [],
                    Machines = [],
                    Terrain = [],
                }
            ).ToInputOptions() with
            {
                WorkCrs = present.Frame,
            };
            var loaded = SiteLoader.Load(options, job.Workers, job.Log);
            return loaded.Site.Roads.Any(road => road.HasTraffic)
                ? (
                    future.Name,
                    loaded.Site,
                    options
                        .FilesOnDisk()
                        .Except(settings.ToInputOptions().FilesOnDisk())
                        .Select(file => ("future_" + file.Layer, file.Path))
                )
                : throw Job.NoTraffic(loaded);
        });
    }

    private static UsualResults Results(Job job, AirFindings findings)
    {
        var grades = AirSummary.Grades(findings);
        var columns = AirTables.ReceiverColumns(findings);
        var hour = findings.OneHour;
        ModelNotices.OfGrades(grades, job.Log);
        var isJudged = findings.Receivers.Any(row => row.Air?.Meets is not null);
        var receivers = WorksLayers.Receivers(
            VectorLayer.Of("receivers", ShapeKind.Point, findings.Receivers, row => row.Receiver.Position, columns),
            Messages.No2AndSpmStandards,
            isJudged ? [WorksLayers.Meets, WorksLayers.Exceeds, AirTables.NotJudged] : []
        );
        List<TableFile> printed =
        [
            .. JudgedPollutant.Both.Select(pollutant => new TableFile(null, AirTables.BySource(findings, pollutant))),
            .. findings.Futures.Count > 0 && findings.Receivers.Count > 0
                ? [new TableFile("future.csv", AirTables.Futures(findings))]
                : Array.Empty<TableFile>(),
            .. hour?.Tables ?? [],
            .. AirSources.Tables(findings),
        ];
        var found = new ResultSet(Messages.AirQuality, Messages.PlumeAndPuffModel)
        {
            Summary = [.. AirSummary.Lines(findings), .. hour?.Summary ?? []],
            Cautions = [Messages.FlatGround],
            Record = AirSummary.Record(findings),
            Surfaces = [.. AirMaps.Surfaces(findings), .. hour?.Surfaces ?? []],
            Layers = [receivers, .. hour?.Layers ?? [], .. AirSources.Layers(findings)],
            Tables =
            [
                .. printed,
                .. findings.Receivers.Count > 0
                    ?
                    [
                        new TableFile(
                            "receivers.csv",
                            ResultTable.Of(Pipeline.Works.Messages.ReceiversTitle, findings.Receivers, columns)
                        ),
                    ]
                    : Array.Empty<TableFile>(),
                findings.Falloff.ToTable(),
                WindInput.Table(findings.Wind, WindNeed.Hours),
            ],
            Charts = [findings.Falloff.ToChart(), WindInput.Chart(findings.Wind, WindNeed.Hours)],
        };
        return new UsualResults(found)
        {
            PicturedSurfaces = JudgedPollutant.Both.Count,
            ReportBody = page => printed.ForEach(file => page.Section(file.Table)),
            Grades = grades,
        };
    }
}
