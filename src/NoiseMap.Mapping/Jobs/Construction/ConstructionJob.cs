using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>Takes the construction noise job from its settings to its results.</summary>
internal static class ConstructionJob
{
    public static JobKind Kind { get; } =
        new("construction", Messages.Description)
        {
            Run = Run,
            OwnSettings = ConstructionOptions.Rows,
            Examples =
            [
                new("construction --machines machines.gpkg --boundary site.gpkg --grid 2", Messages.ExampleMap),
            ],
        };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
        {
            throw Messages.NoSources;
        }
        var loaded = job.Load();
        return UsualResults.Deliver(job, loaded, () => Results(job, ConstructionFindings.Of(job, loaded)));
    }

    private static UsualResults Results(Job job, ConstructionFindings findings)
    {
        var grades = ConstructionSummary.Grades(findings).ToList();
        ModelNotices.OfGrades(grades, job.Log);
        if (findings.Traffic is { } traffic)
            ModelNotices.OfRoads(traffic.Site, traffic.Scene, job.Log);
        string?[] models =
        [
            findings.Scene is null ? null : ConstructionNoise.Edition.Name,
            findings.Traffic is null ? null : job.Solving.Edition.Name,
        ];
        var found = new ResultSet(
            Messages.ConstructionNoise,
            Phrase.Verbatim(string.Join(", ", models.OfType<string>()))
        )
        {
            Summary = [.. ConstructionSummary.Lines(findings)],
            Record = ConstructionSummary.Record(findings),
            Surfaces = ConstructionMaps.Surfaces(findings),
            Layers = [.. ConstructionMaps.Layers(findings)],
            Tables = [.. Tables(findings)],
        };
        return new UsualResults(found)
        {
            PicturedSurfaces = findings.Phases.Count > 1 ? findings.Phases.Count + 1 : 1,
            ReportBody = page => ConstructionSummary.Report(findings, page),
            Grades = grades,
        };
    }

    private static IEnumerable<TableFile> Tables(ConstructionFindings findings)
    {
        if (findings.Boundary is { } boundary)
            yield return new("boundary_levels.csv", ConstructionTables.Boundary(boundary));
        if (findings.Phases.Count > 0)
            yield return new("machine_levels.csv", ConstructionTables.Machines(findings));
        if (findings.Receivers.Count > 0)
            yield return new("receivers.csv", ConstructionTables.Receivers(findings));
    }
}
