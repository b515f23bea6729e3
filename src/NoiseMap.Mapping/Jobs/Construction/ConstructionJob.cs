using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>Takes the construction noise job from its settings to its results.</summary>
internal static class ConstructionJob
{
    public static JobKind Kind { get; } = new("construction", new("Compute the noise of construction machines and works traffic", "建設機械の稼働と工事用車両の運行による騒音を予測する"))
    {
        Run = Run,
        OwnSettings = ConstructionOptions.Rows,
        Examples =
        [
            new("construction --machines machines.gpkg --boundary site.gpkg --grid 2", new("A map, and the levels at the site boundary", "地図と敷地境界のレベルを求める")),
        ],
    };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
        {
            throw new InputException("No machines or roads were given. Name a file with --machines, roads that have works_vpd with --roads, or a project file.",
                "建設機械も道路も指定されていません。--machines、works_vpd のある --roads、またはプロジェクトファイルを指定してください。");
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
        string?[] models = [findings.Scene is null ? null : ConstructionNoise.Edition.Name, findings.Traffic is null ? null : job.Solving.Edition.Name];
        var found = new ResultSet(new("Construction noise", "工事騒音"), Phrase.Verbatim(string.Join(", ", models.OfType<string>())))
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
