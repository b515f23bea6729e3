using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace NoiseMap.Cli.Tests;

public sealed class ViewTests : ToolTest, IAsyncLifetime
{
    private readonly CancellationTokenSource stop = new();
    private Task<int> exitCode = null!;
    private Uri address = null!;

    public async Task InitializeAsync()
    {
        Files.Write("out/map.html", "page");
        Files.Write("out/noise.pmtiles", "0123456789");
        Files.Write("out/scenarios/壁 1/map.html", "wall");
        Files.Write("out/.noisemap-tiles/pack", "hidden");
        Files.Write("private.txt", "outside");
        var output = new FirstLine();
        exitCode = Task.Factory.StartNew(
            () =>
                Tool.Run(
                    ["view", Files["out"]],
                    new Terminal(output, TextWriter.Null, IsInteractive: false, stop.Token)
                ),
            TaskCreationOptions.LongRunning
        );
        Assert.Same(output.Written.Task, await Task.WhenAny(output.Written.Task, exitCode));
        address = new Uri(await output.Written.Task);
    }

    public async Task DisposeAsync()
    {
        await stop.CancelAsync();
        await exitCode;
        stop.Dispose();
    }

    [Fact]
    public async Task It_serves_the_map_on_loopback_until_stopped()
    {
        Assert.Equal("127.0.0.1", address.Host);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var response = await client.GetAsync(address);
        Assert.Equal(
            ("text/html", "page"),
            (response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync())
        );
        await stop.CancelAsync();
        Assert.Equal(0, await exitCode);
    }

    [Theory]
    [InlineData("/", "page")]
    [InlineData("/map.html?from=mail", "page")]
    [InlineData("/scenarios/%E5%A3%81%201/map.html", "wall")]
    public async Task It_finds_the_files_under_the_folder(string target, string body) =>
        Assert.Equal(body, (await Ask($"GET {target}")).Body);

    [Theory]
    [InlineData("bytes=2-4", 206, "234", "Content-Range: bytes 2-4/10")]
    [InlineData("bytes=7-", 206, "789", "Content-Range: bytes 7-9/10")]
    [InlineData("bytes=-2", 206, "89", "Content-Range: bytes 8-9/10")]
    [InlineData("bytes=8-9223372036854775807", 206, "89", "Content-Range: bytes 8-9/10")]
    [InlineData("bytes=10-", 416, "", "Content-Range: bytes */10")]
    [InlineData("bytes=4-2", 200, "0123456789", "Accept-Ranges: bytes")]
    [InlineData("bytes=0-1,4-5", 200, "0123456789", "Accept-Ranges: bytes")]
    [InlineData("bytes=2-4\r\nIf-Range: \"older\"", 200, "0123456789", "Accept-Ranges: bytes")]
    public async Task It_answers_ranges(string range, int status, string body, string header)
    {
        var answer = await Ask("GET /noise.pmtiles", $"Host: localhost\r\nRange: {range}");
        Assert.Equal((status, body), (answer.Status, answer.Body));
        Assert.Contains(header, answer.Head);
    }

    [Fact]
    public async Task A_long_range_arrives_whole()
    {
        var text = string.Concat(Enumerable.Range(0, 50_000));
        Files.Write("out/levels.pmtiles", text);
        Assert.Equal(
            text[5..200_001],
            (await Ask("GET /levels.pmtiles", "Host: localhost\r\nRange: bytes=5-200000")).Body
        );
    }

    [Fact]
    public async Task Head_gives_the_length_and_no_body()
    {
        var answer = await Ask("HEAD /noise.pmtiles");
        Assert.Equal((200, ""), (answer.Status, answer.Body));
        Assert.Contains("Content-Length: 10", answer.Head);
    }

    [Theory]
    [InlineData("GET /../private.txt", 404)]
    [InlineData("GET /%2e%2e/private.txt", 404)]
    [InlineData("GET /..%2fprivate.txt", 404)]
    [InlineData("GET /..\\private.txt", 404)]
    [InlineData("GET /scenarios%5c..%5c..%5cprivate.txt", 404)]
    [InlineData("GET /.noisemap-tiles/pack", 404)]
    [InlineData("GET /scenarios", 404)]
    [InlineData("GET /map.html%00", 404)]
    [InlineData("GET map.html", 400)]
    [InlineData("PUT /map.html", 405)]
    public async Task It_refuses_everything_else(string request, int status) =>
        Assert.Equal(status, (await Ask(request)).Status);

    [Fact]
    public async Task It_follows_no_link_and_no_absolute_path()
    {
        // Windows lets only some users make links.
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Files["out/link.txt"], Files["private.txt"]);
            Directory.CreateSymbolicLink(Files["out/up"], Files.Folder);
        }
        foreach (var target in new[] { "link.txt", "up/private.txt", Uri.EscapeDataString(Files["private.txt"]) })
            Assert.Equal(404, (await Ask($"GET /{target}")).Status);
    }

    [Theory]
    [InlineData("Host: town.example")]
    [InlineData("Host: localhost.town.example")]
    [InlineData("Host: town.example@localhost")]
    [InlineData("Accept: */*")]
    public async Task It_refuses_a_foreign_host(string header) =>
        Assert.Equal(403, (await Ask("GET /map.html", header)).Status);

    [Fact]
    public void A_wrong_folder_or_port_is_the_users_to_mend()
    {
        foreach (
            var (args, message) in new (string[], string)[]
            {
                ([Files["missing"]], "There is no folder"),
                ([Files.Folder], "holds no map.html"),
                ([Files["out"], "--port", address.Port.ToString(CultureInfo.InvariantCulture)], "is in use"),
                ([Files["out"], "--port", "70000"], "--port must be"),
            }
        )
        {
            Assert.Equal(2, Run(["view", .. args]));
            Assert.Contains(message, Errors, StringComparison.Ordinal);
        }
    }

    /// <summary>Over a bare socket, since HttpClient would tidy the target.</summary>
    private async Task<(int Status, string[] Head, string Body)> Ask(string request, string headers = "Host: localhost")
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, address.Port);
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes($"{request} HTTP/1.1\r\n{headers}\r\n\r\n"));
        using var reader = new StreamReader(client.GetStream());
        var parts = (await reader.ReadToEndAsync()).Split("\r\n\r\n", 2);
        return ((int)Number(parts[0].Split(' ')[1]), parts[0].Split("\r\n"), parts[1]);
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Written { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Written.TrySetResult(value ?? "");
    }
}
