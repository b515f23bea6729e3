using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>The command that serves a result. <see cref="ResultViewer"/> does the work.</summary>
internal static class ViewJob
{
    public static JobKind Kind { get; } =
        new("view", Messages.Description) { RecordName = null, Examples = [new("view out", Messages.ExampleView)] };
}
