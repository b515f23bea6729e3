using NoiseMap.Mapping.Jobs.Capacity.Links;
using NoiseMap.Mapping.Jobs.Capacity.Regression;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity;

/// <summary>Chooses between the two ways to find a capacity.</summary>
internal static class CapacityJob
{
    public static JobKind Kind { get; } =
        new("capacity", Messages.Description)
        {
            Run = Run,
            OwnSettings = CapacityOptions.Rows,
            RecordedAs = settings =>
                settings.Capacity.Method == CapacityMethod.Regression ? "capacity-regression" : "capacity",
            Examples =
            [
                new("capacity noisemap.toml", Messages.ExampleLinks),
                new("capacity --method regression --distance 6 --speed 40", Messages.ExampleCrossSection),
            ],
        };

    public static StudyResult Run(Job job)
    {
        if (job.Settings.Capacity.Method == CapacityMethod.Regression)
            return RegressionJob.Run(job);
        if (RegressionOptions.Rows.FirstOrDefault(row => row.Current(job.Settings) is not null) is { } stray)
        {
            throw Messages.OptionOfRegression(stray.Name);
        }
        return LinksJob.Run(job);
    }
}
