using System.Net;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>What the view job says, in English and Japanese.</summary>
internal static class Messages
{
    public static Phrase Description { get; } =
        new("Serve a result's web map to this computer", "結果の Web 地図をこのコンピュータで表示する");

    public static Phrase ExampleView { get; } = new("Open the map of the folder out", "フォルダ out の地図を開く");

    public static InputException NoFolder(string folder) =>
        new(
            $"There is no folder {folder}. Name the output folder of noisemap run or compare.",
            $"フォルダ {folder} がありません。noisemap run または compare の出力フォルダを指定してください。"
        );

    public static InputException NoWebMap(string folder) =>
        new(
            $"{folder} holds no {WebPage.Name}. Name the output folder of noisemap run or compare, and check "
                + $"that --outputs did not leave the map out.",
            $"{folder} に {WebPage.Name} がありません。noisemap run または compare の出力フォルダを指定し、--outputs で地図を除外していないか確認してください。"
        );

    public static InputException BadPort(int port) =>
        new(
            $"--port must be from 1 to {IPEndPoint.MaxPort}, not {port}.",
            $"--port は 1～{IPEndPoint.MaxPort} で指定してください（指定値: {port}）。"
        );

    public static InputException PortInUse(int port) =>
        new(
            $"Port {port} is in use or reserved. Choose another, or leave out --port to take a free one.",
            $"ポート {port} は使用中か予約済みです。別の番号にするか、--port を省略してください。"
        );
}
