using NoiseMap.Mapping.Jobs.Capacity.Links;
using NoiseMap.Mapping.Jobs.Capacity.Regression;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity;

/// <summary>Chooses between the two ways to find a capacity.</summary>
internal static class CapacityJob
{
    public static JobKind Kind { get; } = new("capacity", new("Find the most traffic that meets the standards", "環境基準を満たす最大の交通量（環境容量）を求める"))
    {
        Run = Run,
        OwnSettings = CapacityOptions.Rows,
        RecordedAs = settings => settings.Capacity.Method == CapacityMethod.Regression ? "capacity-regression" : "capacity",
        Examples =
        [
            new("capacity noisemap.toml", new("For each road link of a project", "プロジェクトの道路区間ごとに求める")),
            new("capacity --method regression --distance 6 --speed 40", new("For one cross-section, with no files", "ファイルを使わず、1 つの断面について求める")),
        ],
    };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Capacity.Method == CapacityMethod.Regression)
            return RegressionJob.Run(job);
        if (RegressionOptions.Rows.FirstOrDefault(row => row.Current(job.Settings) is not null) is { } stray)
        {
            throw new InputException($"--{stray.Name} belongs to the published regression. Add --method regression, or leave it out: the model takes roads, speeds and standards from the project's files.",
                $"--{stray.Name} は回帰式の設定です。--method regression を加えるか、この設定を外してください。予測計算では道路・速度・基準値をプロジェクトのファイルから読みます。");
        }
        return LinksJob.Run(job);
    }
}
