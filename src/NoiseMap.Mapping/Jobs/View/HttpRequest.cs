using System.Text;

namespace NoiseMap.Mapping.Jobs.View;

/// <summary>The head of an HTTP/1 request.</summary>
internal sealed record HttpRequest(string Method, string Target, IReadOnlyDictionary<string, string> Headers)
{
    // Cookies of every other program on localhost come along.
    private const int MostBytes = 1 << 16;

    /// <summary>
    /// A foreign name means that another site has pointed its own at this machine. The port may differ, as through an
    /// SSH tunnel.
    /// </summary>
    public bool IsForLoopback =>
        Uri.TryCreate($"http://{Headers.GetValueOrDefault("Host")}", UriKind.Absolute, out var address)
        && address is { Host: "127.0.0.1" or "localhost" or "[::1]", UserInfo: "", PathAndQuery: "/" };

    /// <summary>Null where the head is malformed, cut short or too long.</summary>
    public static async Task<HttpRequest?> ReadAsync(Stream stream, CancellationToken stop)
    {
        var bytes = new byte[MostBytes];
        var count = 0;
        while (count < MostBytes)
        {
            var read = await stream.ReadAsync(bytes.AsMemory(count), stop);
            if (read == 0)
                break;
            count += read;
            var end = bytes.AsSpan(0, count).IndexOf("\r\n\r\n"u8);
            if (end >= 0)
                return Parse(Encoding.UTF8.GetString(bytes, 0, end).Split("\r\n"));
        }
        return null;
    }

    private static HttpRequest? Parse(string[] lines)
    {
        if (lines[0].Split(' ') is not [var method, ['/', ..] target, "HTTP/1.1" or "HTTP/1.0"])
            return null;
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var line in lines.Skip(1))
        {
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
                return null;
            headers[name] = headers.TryGetValue(name, out var earlier) ? $"{earlier}, {value}" : value;
        }
        return new HttpRequest(method, target, headers);
    }
}
