using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Settings.Rows;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>
/// What a check says of the wind: how each file was read, and whether it will do for air quality and for dust fall.
/// </summary>
internal static class WindCheck
{
    public static List<Phrase> Lines(Job job)
    {
        if (job.Wind is not { } wind)
            return [];
        // A setting out of range is a fault, unlike the lacks that are listed below.
        job.Settings.Wind.ToOptions();
        List<Phrase> lines = [];
        foreach (var file in wind.Files)
        {
            lines.Add(Messages.WindFile(file.Name));
            lines.Add(Messages.WindFileContents(file.Format, file.Encoding, file.RowCount, file.Kind));
            lines.AddRange(
                file.Columns.Select(use => Phrase.Verbatim($"  {use.Field, -16} ← {Origin.Shorten(use.Column)}"))
            );
            if (Origin.Shorten(string.Join(", ", file.Unused), 300) is { Length: > 0 } names)
                lines.Add(Messages.UnusedColumns(names));
        }
        lines.Add(Messages.WindContents(wind.Source.Contents));
        return [.. lines, .. Roses(job, WindNeed.Hours, "air"), .. Roses(job, WindNeed.Seasons, "dust")];
    }

    public static IEnumerable<JsonObject> Layers(Job job) =>
        (job.Wind?.Files ?? []).Select(file => new JsonObject
        {
            ["layer"] = "wind",
            ["file"] = file.Name,
            ["format"] = file.Format,
            ["encoding"] = file.Encoding,
            ["count"] = file.RowCount,
            ["station"] = file.Station,
            ["fields"] = JsonValues.List(
                file.Columns.Select(use => new JsonObject { ["field"] = use.Field, ["column"] = use.Column })
            ),
        });

    // A wind that serves only one of the two commands is no fault.
    private static List<Phrase> Roses(Job job, WindNeed need, string command)
    {
        try
        {
            return WindInput
                .Roses(WindInput.Read(job, need), need)
                .ConvertAll(one => Line(command, one.Name, one.Rose));
        }
        catch (InputException lack)
        {
            return [Messages.WindNotEnough(command, lack)];
        }
    }

    private static Phrase Line(string command, Phrase name, WindRose rose)
    {
        var most = Array.IndexOf(rose.Shares, rose.Shares.Max());
        return rose.MeanSpeedMs is not { } speedMs
            ? Messages.AlwaysCalm(command, name)
            : Messages.CommonestWind(command, name, most, 100 * rose.Shares[most], 100 * rose.CalmShare, speedMs);
    }
}
