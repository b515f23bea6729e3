using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>The published regression on one cross-section: a point's capacity, a traffic's excess, and what walls would do.</summary>
internal static class RegressionJob
{
    private const int Storeys = 4;
    private const int MostHeights = 12;

    private static readonly (Phrase, EvidenceGrade)[] Grades =
    [
        (new("the regression and its corrections", "回帰式と補正"), EvidenceGrade.A), (new("the wall's curve and the spectra", "壁の減音量の式とスペクトル"), EvidenceGrade.A),
        (new("the reading of equations 8 and 10", "式 8 と式 10 の読み方"), EvidenceGrade.D), (new("the defaults of the lanes' places and of E_T", "車線の位置と E_T の既定値"), EvidenceGrade.D),
    ];

    public static StudyResult Run(Job job)
    {
        var settings = job.Settings;
        if (settings.HeightsM.Count > MostHeights)
            throw new InputException($"The regression takes --height at most {MostHeights} times.", $"回帰式では --height は {MostHeights} 個まで指定できます。");
        var study = RegressionCase.Of(settings.Regression, settings.HeightsM[0]);
        RegressionNotices.Add(study, settings, job.Log);
        var heightsM = settings.HeightsM.Count > 1 ? settings.HeightsM : [.. Enumerable.Range(0, Storeys).Select(storey => Round(study.HeightM + Facades.StoreyM * storey, 3))];
        var figures = RegressionFigures.Of(study);
        var walls = job.During(Stage.Compute, () => job.Workers.Map(study.ComparedWallsM, wallM => RegressionWallOutcome.Of(study.Road with { WallHeightM = wallM }, study.Traffic.NoisePcuH, heightsM)));
        var tables = new RegressionTables(study, figures, heightsM, walls);
        ResultSet Found() => new ResultSet(new("Capacity of a cross-section", "断面の騒音環境容量"), new("The regression of Watanabe and Honda, for L50", "渡辺・本田の回帰式（L50）"))
        {
            Summary = [.. RegressionWording.Verdict(study)],
            Cautions = [RegressionWording.OldStandard],
            Details = [.. RegressionWording.Details(study, figures, heightsM, walls)],
            Record = tables.Record(settings.EffectiveLanguage),
            Tables = tables.Files,
            Charts = new RegressionPictures(study, walls, job).Charts,
        };
        return UsualResults.Deliver(job, loaded: null, () => new UsualResults(Found()) { Grades = Grades });
    }
}
