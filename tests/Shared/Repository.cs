namespace NoiseMap.Testing;

/// <summary>Files of the checkout, and real data from outside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string path) => Path.Combine(Root, path);

    /// <summary>Skips the test where the data is not at hand.</summary>
    public static string RealData(string path)
    {
        var folder = Environment.GetEnvironmentVariable("NOISEMAP_REAL_DATA");
        Skip.If(string.IsNullOrEmpty(folder), "real data: NOISEMAP_REAL_DATA is not set");
        return Path.Combine(folder!, path);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "NoiseMap.sln")))
            folder = folder.Parent!;
        return folder.FullName;
    }
}
