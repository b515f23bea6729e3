using NoiseMap.Mapping.Jobs.Capacity.Links;
using NoiseMap.Mapping.Jobs.Capacity.Regression;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Studies;

/// <summary>The most traffic that meets the standards: by the noise model on a project, or by the published regression on a cross-section.</summary>
public static class CapacityStudy
{
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static StudyResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        if (settings.Capacity.Method == CapacityMethod.Regression)
            return RegressionJob.Run(settings, progress, cancellation);
        if (RegressionSettings.Rows.FirstOrDefault(row => row.Current(settings) is not null) is { } stray)
        {
            throw new InputException($"--{stray.Name} belongs to the published regression. Add --method regression, or leave it out: the model takes roads, speeds and standards from the project's files.",
                $"--{stray.Name} は回帰式の設定です。--method regression を加えるか、この設定を外してください。予測計算では道路・速度・基準値をプロジェクトのファイルから読みます。");
        }
        return LinksJob.Run(settings, progress, cancellation);
    }
}
