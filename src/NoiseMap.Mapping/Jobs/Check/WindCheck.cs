using System.Text.Json.Nodes;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Settings.Rows;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>What a check says of the wind: how each file was read, and whether it will do for air quality and for dust fall.</summary>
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
            lines.Add(new($"wind: {file.Name}", $"風: {file.Name}"));
            lines.Add(new($"  {file.Format}, {file.Encoding}, {file.RowCount:N0} rows; {file.Kind.En}", $"  {file.Format}、{file.Encoding}、{file.RowCount:N0} 行、{file.Kind.Ja}"));
            lines.AddRange(file.Columns.Select(use => Phrase.Verbatim($"  {use.Field,-16} ← {Origin.Shorten(use.Column)}")));
            if (Origin.Shorten(string.Join(", ", file.Unused), 300) is { Length: > 0 } names)
                lines.Add(new($"  not used: {names}", $"  使用しない列: {names}"));
        }
        lines.Add(new($"The wind: {wind.Source.Contents.En}", $"風のデータ: {wind.Source.Contents.Ja}"));
        return [.. lines, .. Roses(job, WindNeed.Hours, "air"), .. Roses(job, WindNeed.Seasons, "dust")];
    }

    public static IEnumerable<JsonObject> Layers(Job job) => (job.Wind?.Files ?? []).Select(file => new JsonObject
    {
        ["layer"] = "wind",
        ["file"] = file.Name,
        ["format"] = file.Format,
        ["encoding"] = file.Encoding,
        ["count"] = file.RowCount,
        ["station"] = file.Station,
        ["fields"] = JsonValues.List(file.Columns.Select(use => new JsonObject { ["field"] = use.Field, ["column"] = use.Column })),
    });

    // A wind that serves only one of the two commands is no fault.
    private static List<Phrase> Roses(Job job, WindNeed need, string command)
    {
        try
        {
            return WindInput.Roses(WindInput.Read(job, need), need).ConvertAll(one => Line(command, one.Name, one.Rose));
        }
        catch (InputException lack)
        {
            return [new($"  not enough for {command}: {lack.MessageIn(Language.English)}", $"  {command} には使えません: {lack.MessageIn(Language.Japanese)}")];
        }
    }

    private static Phrase Line(string command, Phrase name, WindRose rose)
    {
        var most = Array.IndexOf(rose.Shares, rose.Shares.Max());
        return rose.MeanSpeedMs is not { } speedMs ? new($"  {command}: {name.En}: always calm", $"  {command}: {name.Ja}: すべて静穏")
            : new($"  {command}: {name.En}: most often {WindRose.PointNames[most]} ({100 * rose.Shares[most]:0.0} %), calm {100 * rose.CalmShare:0.0} %, else {speedMs:0.0} m/s",
                $"  {command}: {name.Ja}: 最多風向 {WindRose.JapanesePointNames[most]}（{100 * rose.Shares[most]:0.0} %）、静穏 {100 * rose.CalmShare:0.0} %、有風時 {speedMs:0.0} m/s");
    }
}
