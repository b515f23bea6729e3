using System.Net;
using System.Net.Sockets;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>Serves a result folder's web map to this machine alone.</summary>
internal static class ResultViewer
{
    /// <summary>Tells the map's address once it answers, and returns when stopped. Port 0 takes a free one.</summary>
    public static void Serve(string folder, int port, Action<Uri> onReady, CancellationToken stop)
    {
        if (!Directory.Exists(folder))
            throw new InputException($"There is no folder {folder}. Name the output folder of noisemap run or compare.", $"フォルダ {folder} がありません。noisemap run または compare の出力フォルダを指定してください。");
        var served = new ServedFolder(Path.GetFullPath(folder), WebPage.Name);
        if (served.Find("/") is null)
            throw new InputException($"{folder} holds no {WebPage.Name}. Name the output folder of noisemap run or compare, and check that --outputs did not leave the map out.", $"{folder} に {WebPage.Name} がありません。noisemap run または compare の出力フォルダを指定し、--outputs で地図を除外していないか確認してください。");
        using var server = Listen(served, port);
        onReady(new Uri(server.Address, WebPage.Name));
        server.ServeAsync(stop).GetAwaiter().GetResult();
    }

    private static FolderServer Listen(ServedFolder folder, int port)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            throw new InputException($"--port must be from 1 to {IPEndPoint.MaxPort}, not {port}.", $"--port は 1～{IPEndPoint.MaxPort} で指定してください（指定値: {port}）。");
        try
        {
            return new FolderServer(folder, port);
        }
        catch (SocketException fault) when (fault.SocketErrorCode is SocketError.AddressAlreadyInUse or SocketError.AccessDenied)
        {
            throw new InputException($"Port {port} is in use or reserved. Choose another, or leave out --port to take a free one.", $"ポート {port} は使用中か予約済みです。別の番号にするか、--port を省略してください。");
        }
    }
}
