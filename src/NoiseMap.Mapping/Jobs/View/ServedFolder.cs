namespace NoiseMap.Mapping.Jobs.View;

/// <summary>The files that a server may hand out: those under one folder, but nothing hidden and no link.</summary>
internal sealed class ServedFolder(string root, string frontPage)
{
    /// <summary>
    /// Each name is looked up in its folder's listing and never joined to a path, so no spelling of one can lead
    /// outside.
    /// </summary>
    public FileInfo? Find(string target)
    {
        var path = Uri.UnescapeDataString(target.Split('?')[0]);
        FileSystemInfo? found = new DirectoryInfo(root);
        foreach (var name in path == "/" ? [frontPage] : path[1..].Split('/'))
        {
            found = (found as DirectoryInfo)?.EnumerateFileSystemInfos().FirstOrDefault(entry => entry.Name == name);
            if (
                found is not { LinkTarget: null }
                || name.StartsWith('.')
                || found.Attributes.HasFlag(FileAttributes.Hidden)
            )
                return null;
        }
        return found as FileInfo;
    }

    public static string MediaTypeOf(FileInfo file) =>
        file.Extension.ToLowerInvariant() switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".csv" => "text/csv; charset=utf-8",
            ".json" => "application/json",
            ".geojson" => "application/geo+json",
            ".pmtiles" => "application/vnd.pmtiles",
            ".png" => "image/png",
            ".tif" => "image/tiff",
            _ => "application/octet-stream",
        };
}
