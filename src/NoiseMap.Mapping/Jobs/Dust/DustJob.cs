using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>Takes the dust job from its settings to its results.</summary>
internal static class DustJob
{
    public static JobKind Kind { get; } = new("dust", new("Compute the dust that falls from work areas and haul roads", "建設機械の稼働と工事用車両の運行による降下ばいじん量を予測する"))
    {
        Run = Run,
        OwnSettings = DustOptions.Rows,
        UsualHeightM = DispersionJobs.HeightM,
        PassedOver = [.. DispersionJobs.AssumedForSound, "speed_assumed", "section_assumed", "road_with_works_traffic_only"],
        Examples =
        [
            new("dust --machines areas.gpkg --wind wind.csv --boundary site.gpkg", new("Dust fall in each season", "季節別の降下ばいじん量を求める")),
        ],
    };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Machines.Count + job.Settings.Roads.Count == 0)
        {
            throw new InputException("No machines or roads were given. Name work areas with --machines, roads that have works_vpd with --roads, or a project file.",
                "建設機械も道路も指定されていません。--machines、works_vpd のある --roads、またはプロジェクトファイルを指定してください。");
        }
        var wind = WindInput.Read(job, WindNeed.Seasons);
        var loaded = job.Load();
        var sources = new DustSources(loaded.Site, job.Log);
        Require(loaded.Site, sources, job.Settings);
        return UsualResults.Deliver(job, loaded, () => Results(job, new DustFindings(job, loaded, sources, wind), wind));
    }

    private static void Require(Site site, DustSources sources, StudySettings settings)
    {
        if (site.Machines.Count == 0 && settings.Machines is [var machines, ..])
            throw new InputException(new Origin(machines), "it holds no machines. Draw their work areas as polygons.", "建設機械がありません。施工範囲を面で描いてください。");
        if (site.Boundary.Count == 0 && settings.Construction.Boundary is [var boundary, ..])
            throw new InputException(new Origin(boundary), "it holds no boundary. Draw the site as a polygon or as lines.", "敷地境界がありません。敷地を面または線で描いてください。");
        if (sources.Lanes.Count + sources.Areas.Count == 0)
        {
            throw new InputException(new Origin(settings.Machines.Concat(settings.Roads).First()),
                "nothing raises dust. Give works_vpd to a road in the open, name its column with --field roads.works_vpd=COLUMN, or give --machines with a count above 0.",
                "粉じんの発生源がありません。トンネル以外の道路に works_vpd を入力するか、--field roads.works_vpd=列名 または count が正の --machines を指定してください。");
        }
    }

    private static UsualResults Results(Job job, DustFindings findings, WindClimate wind)
    {
        var grades = DustSummary.Grades(findings);
        ModelNotices.OfGrades(grades, job.Log);
        var found = new ResultSet(new("Construction dust", "工事による粉じん等"), new("Sum over 16 wind directions", "16 方位の風向別予測式"))
        {
            Summary = [.. DustSummary.Lines(findings)],
            Cautions = [.. DustSummary.Cautions(findings)],
            Record = DustSummary.Record(findings),
            Surfaces = DustMaps.Surfaces(findings),
            Layers = [.. DustMaps.Layers(findings)],
            Tables = [.. DustTables.Files(findings), findings.Falloff.ToTable(findings), WindInput.Table(wind, WindNeed.Seasons)],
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
