using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>The commands of one project share its output folder, and none may replace the results of another.</summary>
internal static class OutFolder
{
    public static string For(JobKind kind, string job, StudySettings settings, NoticeLog log)
    {
        // A job with a record of its own has file names of its own too.
        if (kind.RecordName != RunRecord.FileName || settings.Shard is not null || (JobOf(settings.Out) ?? job) == job)
            return settings.Out;
        var inner = Path.Combine(settings.Out, job);
        log.Add(Messages.OutFolderTaken, new Origin(inner));
        return inner;
    }

    /// <summary>
    /// Call while holding the folder. Spares the job's inputs, and the results of a command that got there after
    /// <see cref="For"/> had looked.
    /// </summary>
    public static void Protect(ResultFolder folder, Job job)
    {
        if (folder.RecordName == RunRecord.FileName && JobOf(folder.Location) is { } other && other != job.Name)
        {
            throw Messages.FolderTakenMeanwhile(new Origin(folder.Location), other);
        }
        List<string> named =
        [
            .. from settings in job
                .Settings.Scenarios.Select(scenario => scenario.Apply(job.Settings))
                .Prepend(job.Settings)
            from setting in job.Kind.Settings
            from value in setting.Current(settings) switch
            {
                string one => [one],
                IEnumerable<string> many => many,
                _ => Enumerable.Empty<string>(),
            }
            where !string.IsNullOrWhiteSpace(value) && !value.Contains('\0', StringComparison.Ordinal)
            select Path.GetFullPath(FeatureFiles.SplitPart(value).Path),
        ];
        folder.IsRead = path =>
            named.Contains(
                Path.GetFullPath(path),
                OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
            );
    }

    private static string? JobOf(string folder)
    {
        try
        {
            return (JsonNode.Parse(File.ReadAllText(Path.Combine(folder, RunRecord.FileName))) as JsonObject)?[
                "job"
            ]?.ToString();
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            return null;
        }
    }
}
