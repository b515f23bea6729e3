using System.Net;
using System.Net.Sockets;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>Serves a result folder's web map to this machine alone.</summary>
internal static class ResultViewer
{
    /// <summary>Tells the map's address once it answers, and returns when stopped. Port 0 takes a free one.</summary>
    public static void Serve(string folder, int port, Action<Uri> onReady, CancellationToken stop)
    {
        if (!Directory.Exists(folder))
            throw Messages.NoFolder(folder);
        var served = new ServedFolder(Path.GetFullPath(folder), WebPage.Name);
        if (served.Find("/") is null)
            throw Messages.NoWebMap(folder);
        using var server = Listen(served, port);
        onReady(new Uri(server.Address, WebPage.Name));
        server.ServeAsync(stop).GetAwaiter().GetResult();
    }

    private static FolderServer Listen(ServedFolder folder, int port)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            throw Messages.BadPort(port);
        try
        {
            return new FolderServer(folder, port);
        }
        catch (SocketException fault)
            when (fault.SocketErrorCode is SocketError.AddressAlreadyInUse or SocketError.AccessDenied)
        {
            throw Messages.PortInUse(port);
        }
    }
}
