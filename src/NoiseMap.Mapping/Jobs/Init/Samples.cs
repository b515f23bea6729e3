using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Init;

/// <summary>The projects of data/sample-*, embedded for users who have no checkout.</summary>
internal static class Samples
{
    public const string Town = "town";
    private const string Prefix = "sample-";

    // A build on Windows puts a backslash in the resource's name.
    private static readonly ILookup<string, string> Resources = typeof(Samples)
        .Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToLookup(resource => resource[Prefix.Length..].Split('/', '\\')[0], StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => Resources.Select(sample => sample.Key).Order(StringComparer.Ordinal);

    /// <summary>Writes nothing if one of the files exists. Returns the next step.</summary>
    public static Phrase Unpack(string name, string folder)
    {
        if (!Resources.Contains(name))
        {
            var word = Origin.Shorten(name);
            var names = string.Join(", ", Names);
            throw Messages.UnknownSample(word, names);
        }
        var files = Resources[name]
            .ToDictionary(resource => resource, resource => Path.Combine(folder, resource.Split('/', '\\')[1]));
        files.Values.ToList().ForEach(ProjectStarter.RequireAbsent);
        ProjectStarter.CreateFolder(folder);
        foreach (var (resource, path) in files)
        {
            using Stream source = typeof(Samples).Assembly.GetManifestResourceStream(resource)!;
            using Stream target = File.Create(path);
            source.CopyTo(target);
        }
        return ProjectStarter.NextStep(Path.Combine(folder, ProjectFile.UsualName), CommandOf(name.ToLowerInvariant()));
    }

    private static string CommandOf(string name) =>
        name switch
        {
            Town or "viaduct" => "run",
            "regression" => "capacity",
            _ => name,
        };
}
