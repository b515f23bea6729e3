using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>Takes the dust job from its settings to its results.</summary>
internal static class DustJob
{
    public static JobKind Kind { get; } =
        new("dust", Messages.Description)
        {
            Run = Run,
            OwnSettings = DustOptions.Rows,
            UsualHeightM = DispersionJobs.HeightM,
            PassedOver =
            [
                .. DispersionJobs.AssumedForSound,
                "speed_assumed",
                "section_assumed",
                "road_with_works_traffic_only",
            ],
            Examples =
            [
                new("dust --machines areas.gpkg --wind wind.csv --boundary site.gpkg", Messages.ExampleSeasons),
            ],
        };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
        {
            throw Messages.NoSources;
        }
        var wind = WindInput.Read(job, WindNeed.Seasons);
        var loaded = job.Load();
        var sources = new DustSources(loaded.Site, job.Log);
        Require(loaded.Site, sources, job.Settings);
        return UsualResults.Deliver(job, loaded, () =>
            Results(job, new DustFindings(job, loaded, sources, wind), wind)
        );
    }

    private static void Require(Site site, DustSources sources, StudySettings settings)
    {
        if (site.Machines.Count == 0 && settings.Machines is [var machines, ..])
            throw Messages.NoMachinesInFile(new Origin(machines));
        if (site.Boundary.Count == 0 && settings.Construction.Boundary is [var boundary, ..])
            throw Messages.NoBoundaryInFile(new Origin(boundary));
        if (sources.Lanes.Count + sources.Areas.Count == 0)
        {
            throw Messages.NothingRaisesDust(new Origin(settings.Machines.Concat(settings.Roads).First()));
        }
    }

    private static UsualResults Results(Job job, DustFindings findings, WindClimate wind)
    {
        var grades = DustSummary.Grades(findings);
        ModelNotices.OfGrades(grades, job.Log);
        var found = new ResultSet(Messages.ConstructionDust, Messages.SumOver16WindDirections)
        {
            Summary = [.. DustSummary.Lines(findings)],
            Cautions = [.. DustSummary.Cautions(findings)],
            Record = DustSummary.Record(findings),
            Surfaces = DustMaps.Surfaces(findings),
            Layers = [.. DustMaps.Layers(findings)],
            Tables =
            [
                .. DustTables.Files(findings),
                findings.Falloff.ToTable(findings),
                WindInput.Table(wind, WindNeed.Seasons),
            ],
            Charts = [findings.Falloff.ToChart(findings), WindInput.Chart(wind, WindNeed.Seasons)],
        };
        return new UsualResults(found)
        {
            PicturedSurfaces = findings.Rasters.Count,
            ReportBody = page => DustSummary.Report(findings, page),
            Grades = grades,
        };
    }
}
