using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Init;

/// <summary>What the init job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase ExampleTown { get; } = new("Unpack a made-up town", "架空の町のサンプルを展開する");

    public static Phrase Description { get; } =
        new("Write a project file for the layers in a folder", "フォルダ内のデータからプロジェクトファイルを作る");

    public static Phrase ExampleFolder { get; } = new("For the files in this folder", "このフォルダのファイルから作る");

    public static Phrase NotRecognised(string name) => new($"not recognised: {name}", $"判別できないファイル: {name}");

    public static Phrase NextStep(string path, string command) =>
        new(
            $"Wrote {path}. Next: noisemap {command} \"{path}\"",
            $"{path} を作成しました。計算するには: noisemap {command} \"{path}\""
        );

    public static Phrase NoRoadsFound { get; } =
        new(
            "No roads were found. Name them in the project file before you run it.",
            "道路が見つかりません。計算の前にプロジェクトファイルで指定してください。"
        );

    public static Phrase TrafficWillBeAssumed { get; } =
        new(
            "The roads have no traffic, so assume_traffic is on and the levels will be estimates.",
            "道路に交通量がないため assume_traffic を有効にしました。結果は推計値になります。"
        );

    public static Phrase MendFirst(InputException fault) =>
        new(
            $"Mend this before you run it: {fault.MessageIn(Language.English)}",
            $"計算の前に修正が必要です: {fault.MessageIn(Language.Japanese)}"
        );

    public static Phrase ProjectHeading { get; } =
        new(
            "Every key is an option of `noisemap run`, and paths start from this folder. Remove a # to use a key.",
            "各キーは noisemap run のオプションと同じです。パスはこのフォルダが基準です。使うキーは行頭の # を外してください。"
        );

    public static InputException AlreadyExists(Origin origin) =>
        new(
            origin,
            "it exists already, and was left as it is. Move it away, or choose another folder.",
            "すでに存在するため、変更していません。移動するか、別のフォルダを指定してください。"
        );

    public static InputException BadFolder(string folder) =>
        new(
            $"\"{folder}\" cannot be a folder. Choose another name.",
            $"「{folder}」はフォルダとして使えません。別の名前を指定してください。"
        );

    public static InputException UnknownSample(string word, string names) =>
        new(
            $"There is no sample \"{word}\". Choose from: {names}.",
            $"サンプル「{word}」はありません。次から選んでください: {names}"
        );
}
