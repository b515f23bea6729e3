using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Construction;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Studies;

/// <summary>The noise of construction machines, at receivers, on a grid and at the site boundary, and that of works traffic.</summary>
public static class ConstructionStudy
{
    /// <exception cref="InputException">An input or a setting cannot be used.</exception>
    public static StudyResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var job = new Job("construction", settings, progress, cancellation);
        job.Settings.Construction.Validate();
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
        {
            throw new InputException("No machines or roads were given. Name a file with --machines, roads that have works_vpd with --roads, or a project file.",
                "建設機械も道路も指定されていません。--machines、works_vpd のある --roads、またはプロジェクトファイルを指定してください。");
        }
        var loaded = job.Load();
        return ResultWriter.Deliver(job, loaded, () => Results(job, ConstructionFindings.Of(job, loaded)));
    }

    private static ResultSet Results(Job job, ConstructionFindings findings)
    {
        var grades = ConstructionSummary.Grades(findings).ToList();
        ModelNotices.OfGrades(grades, job.Log);
        if (findings.Traffic is { } traffic)
            ModelNotices.OfRoads(traffic.Site, traffic.Scene, job.Log);
        string?[] models = [findings.Scene is null ? null : ConstructionNoise.Edition.Name, findings.Traffic is null ? null : job.Solving.Edition.Name];
        return new ResultSet(new("Construction noise", "工事騒音"), Phrase.Verbatim(string.Join(", ", models.OfType<string>())))
        {
            Summary = [.. ConstructionSummary.Lines(findings)],
            Record = ConstructionSummary.Record(findings),
            Surfaces = ConstructionMaps.Surfaces(findings),
            PicturedSurfaces = findings.Phases.Count > 1 ? findings.Phases.Count + 1 : 1,
            Layers = [.. ConstructionMaps.Layers(findings)],
            Tables = [.. Tables(findings)],
            Report = page => ConstructionSummary.Report(findings, page),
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
