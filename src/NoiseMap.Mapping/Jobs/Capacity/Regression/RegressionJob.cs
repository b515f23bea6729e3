using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The published regression on one cross-section: a point's capacity, a traffic's excess, and what walls would do.
/// </summary>
internal static class RegressionJob
{
    private const int Storeys = 4;
    private const int MostHeights = 12;

    private static readonly (Phrase, EvidenceGrade)[] Grades =
    [
        (Messages.RegressionAndItsCorrections, EvidenceGrade.A),
        (Messages.WallCurveAndSpectra, EvidenceGrade.A),
        (Messages.ReadingOfEquations, EvidenceGrade.D),
        (Messages.LaneAndPcuDefaults, EvidenceGrade.D),
    ];

    public static StudyResult Run(Job job)
    {
        var settings = job.Settings;
        if (settings.HeightsM.Count > MostHeights)
            throw Messages.TooManyHeights(MostHeights);
        var study = RegressionCase.Of(settings.Regression, settings.HeightsM[0]);
        RegressionNotices.Add(study, settings, job.Log);
        var heightsM =
            settings.HeightsM.Count > 1
                ? settings.HeightsM
                :
                [
                    .. Enumerable
                        .Range(0, Storeys)
                        .Select(storey => Round(study.HeightM + Facades.StoreyM * storey, 3)),
                ];
        var figures = RegressionFigures.Of(study);
        var walls = job.During(Stage.Compute, () =>
            job.Workers.Map(study.ComparedWallsM, wallM =>
                RegressionWallOutcome.Of(study.Road with { WallHeightM = wallM }, study.Traffic.NoisePcuH, heightsM)
            )
        );
        var tables = new RegressionTables(study, figures, heightsM, walls);
        ResultSet Found() =>
            new ResultSet(Messages.CapacityOfCrossSection, Messages.Basis)
            {
                Summary = [.. RegressionWording.Verdict(study)],
                Cautions = [Messages.OldStandard],
                Details = [.. RegressionWording.Details(study, figures, heightsM, walls)],
                Record = tables.Record(settings.EffectiveLanguage),
                Tables = tables.Files,
                Charts = new RegressionPictures(study, walls, job).Charts,
            };
        return UsualResults.Deliver(job, loaded: null, () => new UsualResults(Found()) { Grades = Grades });
    }
}
