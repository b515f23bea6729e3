using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Run.Shards;

/// <summary>What the run job says of shards, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Join the shards of a run, and write its outputs", "分割した計算を結合して出力する");

    public static Phrase ExampleMerge { get; } =
        new("After run --shard 0/2 and --shard 1/2", "run --shard 0/2 と --shard 1/2 の後に実行する");

    public static Phrase ShardLine(ShardNumber number, int numberCount) =>
        new(
            $"Shard     {number}. Once all {numberCount} have run, join them with noisemap merge.",
            $"分割      {number}。{numberCount} 個すべての計算後に noisemap merge で結合してください。"
        );

    public static Phrase OtherShardCount(int numberCount, int otherNumberCount) =>
        new(
            $"it is one of {numberCount} shards, not of {otherNumberCount}",
            $"分割数が {otherNumberCount} ではなく {numberCount} です"
        );

    public static Phrase OtherBuild { get; } =
        new("another build of NoiseMap computed it", "計算した NoiseMap のビルドが異なります");

    public static Phrase OtherSetting(string odd, string shown, string otherShown) =>
        new($"its {odd} is {shown}, not {otherShown}", $"{odd} が {otherShown} ではなく {shown} です");

    public static Phrase OtherInput(string path) =>
        new($"it was computed from another {path}", $"計算に用いた {path} の内容が異なります");

    public static InputException NoShardsNamed =>
        new("Name the folders of all the shards.", "すべての分割のフォルダを指定してください。");

    public static InputException ShardOfOtherRun(Origin origin, ShardNumber number, string folder, Phrase difference) =>
        new(
            origin,
            $"shard {number} is not of the same run as {folder}: {difference.En}. Run all shards alike.",
            $"分割 {number} は {folder} と同じ計算のものではありません（{difference.Ja}）。すべての分割を同じ条件で計算してください。"
        );

    public static InputException ShardGivenTwice(ShardNumber number, string folder, string otherFolder) =>
        new(
            $"Shard {number} is given twice, as {folder} and {otherFolder}. Leave one out.",
            $"分割 {number} が {folder} と {otherFolder} で重複しています。一方を外してください。"
        );

    public static InputException ShardsMissing(string names) =>
        new(
            $"Shards are missing: {names}. Run them with --shard, and name their folders too.",
            $"分割 {names} がありません。--shard で計算し、そのフォルダも指定してください。"
        );

    public static InputException NoFinishedShard(Origin origin, string recordName) =>
        new(
            origin,
            $"it holds no finished shard, since it has no {recordName}. "
                + $"Name the --out folder of a run with --shard; one that was stopped goes on with --resume.",
            $"{recordName} がないため、計算済みの分割ではありません。--shard を付けた run の --out フォルダを指定してください。中断した計算は --resume で再開できます。"
        );

    public static InputException NewerFormat(Origin origin) =>
        new(
            origin,
            "this shard is from a newer NoiseMap. Update it.",
            "新しい版の NoiseMap による分割です。NoiseMap を更新してください。"
        );

    public static InputException TilesDamaged(Origin origin, ShardNumber number) =>
        new(
            origin,
            $"the tiles of shard {number} are missing, cut short or damaged. "
                + $"Copy the file again, or run that shard again with --resume.",
            $"分割 {number} のタイルがないか、途中で切れているか、壊れています。ファイルをコピーし直すか、この分割を --resume を付けて計算し直してください。"
        );

    public static InputException InputChanged(Origin origin, string folder) =>
        new(
            origin,
            $"a merge reads the inputs again, and this one is gone or has changed since {folder} was computed. "
                + $"Put it back, or run the shards again with --resume.",
            $"結合には入力ファイルが必要ですが、{folder} の計算後に削除または変更されています。元に戻すか、各分割を --resume を付けて計算し直してください。"
        );
}
