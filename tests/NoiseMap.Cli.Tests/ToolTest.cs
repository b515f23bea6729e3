using System.Globalization;

namespace NoiseMap.Cli.Tests;

/// <summary>A base for tests that run the tool in this process.</summary>
public abstract class ToolTest : IDisposable
{
    protected static readonly string[] Compass =
    [
        "N",
        "NNE",
        "NE",
        "ENE",
        "E",
        "ESE",
        "SE",
        "SSE",
        "S",
        "SSW",
        "SW",
        "WSW",
        "W",
        "WNW",
        "NW",
        "NNW",
    ];

    private protected Scratch Files { get; } = new();

    protected string Output { get; private set; } = "";

    protected string Errors { get; private set; } = "";

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static List<Dictionary<string, string>> ReadTable(string path)
    {
        var rows = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    protected static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    protected int Run(params string[] args)
    {
        using StringWriter output = new();
        using StringWriter errors = new();
        var code = Tool.Run(
            args.Contains("--lang") ? args : [.. args, "--lang", "en"],
            new Terminal(output, errors, IsInteractive: false, CancellationToken.None)
        );
        Output = output.ToString();
        Errors = errors.ToString();
        return code;
    }

    /// <summary>Runs a command into the scratch folder's "out", and demands success.</summary>
    protected void Succeed(params string[] args) => Assert.True(Run([.. args, "--out", Files["out"]]) == 0, Errors);
}
