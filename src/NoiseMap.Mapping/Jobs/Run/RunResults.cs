using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>Describes the findings of a run as surfaces, layers, tables and pages.</summary>
internal sealed class RunResults(RunPlan plan, Findings findings)
{
    private const string PictureName = "map.png";

    // All surfaces of a run share one scale, and so their SLD files.
    private static readonly SurfaceNames SurfaceStyles = new("laeq", "contours", "isolines");

    private readonly SummaryTables summaries = new(findings);

    private StudySettings Settings => plan.Job.Settings;

    private string? ScenarioName => Settings.Scenario == Scenario.Base ? null : Settings.Scenario;

    private Phrase CaseAndEdition =>
        Phrase.Verbatim((ScenarioName is null ? "" : ScenarioName + " · ") + plan.Job.Solving.Edition.Name);

    private Phrase Basis => Phrase.Dotted(CaseAndEdition, findings.Site.IsEstimate ? Terms.Estimate : null);

    /// <summary>The same files as the run is going to have, before there is any level.</summary>
    public static ResultSet Outline(RunPlan plan)
    {
        var job = plan.Job;
        var site = plan.Loaded.Site;
        var silence = new NoiseScene(new Site(site.Frame), job.Solving, job.Workers, new NoticeLog());
        List<GridLevels> grids = plan.Grid is { } grid
            ?
            [
                .. job
                    .Settings.HeightsM.Distinct()
                    .Select(heightM => new GridLevels(heightM, new Raster(grid), new Raster(grid))),
            ]
            : [];
        return new RunResults(plan, new Findings(site, silence, job.Standard, grids)).Describe();
    }

    public ResultSet Describe()
    {
        var title = Messages.RoadTrafficNoise;
        var surfaces = Surfaces();
        var layers = new RunLayers(findings, Settings.Facades);
        var report = new RunReport(findings, summaries, () =>
            ReportBasis.Tables(plan.Job, plan.Loaded, Evidence.OfAssessment(findings.Site, findings.Scene))
        );
        var reportBasis = RunRecord.Signed(
            Phrase.Dotted(Terms.NotCertified(CaseAndEdition), Phrase.Verbatim(findings.Standard.Name))
        );
        var isAssessment = Settings.Facades || Settings.Sections.Count > 0;
        return new ResultSet(title, Basis)
        {
            Site = findings.Site,
            Surfaces = surfaces,
            Layers = [.. layers.All()],
            PackageName = ResultSet.UsualPackageName,
            Tables = [.. Tables()],
            Maps = surfaces.Count > 0 ? [Picture(surfaces[0])] : [],
            Web = new WebView(title, Basis, surfaces, layers.ForWeb()),
            Atlas = new RunAtlas(findings, layers, ScenarioName).Describe(title, surfaces),
            Report = () => report.Page(reportBasis, surfaces.Count > 0 ? PictureName : null),
            Workbook = isAssessment ? report.Sheets : null,
        };
    }

    /// <summary>The names of the first height's files have no height in them.</summary>
    private List<Surface> Surfaces()
    {
        List<Surface> surfaces = [];
        foreach (var (number, grid) in findings.Grids.Index())
        {
            foreach (var period in Periods.Both)
            {
                var suffix = period.Key() + (number == 0 ? "" : InvariantText.Of($"_{grid.HeightM}m"));
                var peaks = new Lazy<RoadPeaks>(() =>
                    new RoadPeaks(findings.Scene, period, grid.HeightM, grid.Day.Grid.CellM)
                );
                surfaces.Add(
                    NoiseSurface.Of(period, suffix, grid[period], grid.HeightM) with
                    {
                        Peaks = peaks,
                        Styles = SurfaceStyles,
                    }
                );
            }
        }
        return surfaces;
    }

    private IEnumerable<TableFile> Tables()
    {
        if (Settings.Facades)
        {
            yield return new("buildings.csv", PointTables.Buildings(findings, findings.Buildings, Phrase.Empty));
            yield return new("summary.csv", summaries.Verdicts());
        }
        if (Settings.Sections.Count > 0)
            yield return new("sections.csv", PointTables.Sections(findings));
        if (Settings.Receivers.Count > 0)
            yield return new("receivers.csv", PointTables.Receivers(findings));
    }

    private MapImage Picture(Surface day)
    {
        var site = findings.Site;
        var title = Messages.PictureTitle;
        var subtitle = Phrase.Dotted(Terms.AboveGround(day.HeightM), Phrase.Verbatim(site.Frame.Code), Basis);
        return new MapImage(PictureName, title, subtitle, site, day.Values.Grid.Bounds) { Surface = day };
    }
}
