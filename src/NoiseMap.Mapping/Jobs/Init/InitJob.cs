using NoiseMap.Mapping.Pipeline;

namespace NoiseMap.Mapping.Jobs.Init;

/// <summary>The command that starts a project. <see cref="ProjectStarter"/> and <see cref="Samples"/> do the work.</summary>
internal static class InitJob
{
    public static Example UnpackTown { get; } = new("init town --sample", new("Unpack a made-up town", "架空の町のサンプルを展開する"));

    public static JobKind Kind { get; } = new("init", new("Write a project file for the layers in a folder", "フォルダ内のデータからプロジェクトファイルを作る"))
    {
        RecordName = null,
        Examples =
        [
            new("init", new("For the files in this folder", "このフォルダのファイルから作る")),
            UnpackTown,
        ],
    };
}
