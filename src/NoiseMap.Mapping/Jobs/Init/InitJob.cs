using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Jobs.Init;

/// <summary>
/// The command that starts a project. <see cref="ProjectStarter"/> and <see cref="Samples"/> do the work.
/// </summary>
internal static class InitJob
{
    public static Example UnpackTown { get; } = new("init town --sample", Messages.ExampleTown);

    public static JobKind Kind { get; } =
        new("init", Messages.Description)
        {
            RecordName = null,
            Examples = [new("init", Messages.ExampleFolder), UnpackTown],
        };
}
