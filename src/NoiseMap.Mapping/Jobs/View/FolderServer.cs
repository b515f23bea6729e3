using System.Net;
using System.Net.Sockets;
using System.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>
/// Serves a folder on loopback: GET and HEAD, with ranges, one request to a connection.
/// HttpListener would not do, since it cannot pick a free port and may need an administrator on Windows.
/// </summary>
internal sealed class FolderServer : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly ServedFolder folder;
    private readonly TcpListener listener;

    /// <summary>Listens at once. Port 0 takes a free one.</summary>
    public FolderServer(ServedFolder folder, int port)
    {
        this.folder = folder;
        listener = new TcpListener(IPAddress.Loopback, port);
        listener.Start();
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}/");

    /// <summary>Returns once stopped.</summary>
    public async Task ServeAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                var socket = await listener.AcceptSocketAsync(stop);
                _ = Task.Run(() => ConverseAsync(socket, stop), CancellationToken.None);
            }
            catch (Exception fault)
                when (fault
                        is OperationCanceledException
                            or SocketException
                            {
                                SocketErrorCode: SocketError.ConnectionReset or SocketError.ConnectionAborted
                            }
                )
            {
                // Stopped, or a browser gave up while it waited.
            }
        }
    }

    public void Dispose() => listener.Dispose();

    private async Task ConverseAsync(Socket socket, CancellationToken stop)
    {
        await using var client = new NetworkStream(socket, ownsSocket: true);
        try
        {
            socket.NoDelay = true;
            using var waiting = CancellationTokenSource.CreateLinkedTokenSource(stop);
            waiting.CancelAfter(Patience);
            await (
                await HttpRequest.ReadAsync(client, waiting.Token) switch
                {
                    null => RefuseAsync(client, "400 Bad Request", stop),
                    { IsForLoopback: false } => RefuseAsync(client, "403 Forbidden", stop),
                    { Method: not ("GET" or "HEAD") } => RefuseAsync(
                        client,
                        "405 Method Not Allowed",
                        stop,
                        "Allow: GET, HEAD"
                    ),
                    var request => AnswerAsync(client, request, stop),
                }
            );
        }
        catch (Exception fault) when (fault is IOException or SocketException or OperationCanceledException)
        {
            // A browser drops the requests for tiles that have left the view.
        }
    }

    private async Task AnswerAsync(Stream client, HttpRequest request, CancellationToken stop)
    {
        await using var content = Open(request.Target);
        if (content is null)
        {
            await RefuseAsync(client, "404 Not Found", stop);
            return;
        }

        // By the tag, a reader of tiles notices that a new run has replaced the archive.
        var file = new FileInfo(content.Name);
        var length = content.Length;
        var tag = $"\"{file.LastWriteTimeUtc.Ticks:x}-{length:x}\"";
        var range =
            request.Headers.GetValueOrDefault("If-Range", tag) == tag
                ? ByteRange.Parse(request.Headers.GetValueOrDefault("Range"), length)
                : null;
        if (range is { Count: 0 })
        {
            await RefuseAsync(
                client,
                "416 Range Not Satisfiable",
                stop,
                InvariantText.Of($"Content-Range: bytes */{length}")
            );
            return;
        }
        var (start, count) = range ?? new ByteRange(0, length);
        string[] headers = [$"Content-Type: {ServedFolder.MediaTypeOf(file)}", "Accept-Ranges: bytes", $"ETag: {tag}"];
        if (range is null)
            await WriteHeadAsync(client, "200 OK", count, headers, stop);
        else
            await WriteHeadAsync(
                client,
                "206 Partial Content",
                count,
                [.. headers, InvariantText.Of($"Content-Range: bytes {start}-{start + count - 1}/{length}")],
                stop
            );
        if (request.Method == "GET")
            await CopyAsync(content, start, count, client, stop);
    }

    private FileStream? Open(string target)
    {
        try
        {
            // Shared, so that a run can replace the file meanwhile.
            return folder.Find(target)?.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static async Task CopyAsync(
        FileStream content,
        long start,
        long count,
        Stream client,
        CancellationToken stop
    )
    {
        content.Position = start;
        var buffer = new byte[1 << 16];
        for (var left = count; left > 0; left -= buffer.Length)
        {
            var piece = buffer.AsMemory(0, (int)Min(left, buffer.Length));
            await content.ReadExactlyAsync(piece, stop);
            await client.WriteAsync(piece, stop);
        }
    }

    private static Task RefuseAsync(Stream client, string status, CancellationToken stop, params string[] headers) =>
        WriteHeadAsync(client, status, 0, headers, stop);

    private static async Task WriteHeadAsync(
        Stream client,
        string status,
        long length,
        string[] headers,
        CancellationToken stop
    )
    {
        string[] lines =
        [
            $"HTTP/1.1 {status}",
            InvariantText.Of($"Content-Length: {length}"),
            .. headers,
            "Cache-Control: no-store",
            "X-Content-Type-Options: nosniff",
            "Cross-Origin-Resource-Policy: same-origin",
            "Connection: close",
            "",
            "",
        ];
        await client.WriteAsync(Encoding.ASCII.GetBytes(string.Join("\r\n", lines)), stop);
    }
}
