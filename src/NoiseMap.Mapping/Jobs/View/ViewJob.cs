using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>The command that serves a result. <see cref="ResultViewer"/> does the work.</summary>
internal static class ViewJob
{
    public static JobKind Kind { get; } = new("view", new("Serve a result's web map to this computer", "結果の Web 地図をこのコンピュータで表示する"))
    {
        RecordName = null,
        Examples =
        [
            new("view out", new("Open the map of the folder out", "フォルダ out の地図を開く")),
        ],
    };
}
