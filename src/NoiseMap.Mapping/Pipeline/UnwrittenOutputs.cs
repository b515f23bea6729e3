using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>Says why a word of --outputs yields no file.</summary>
internal static class UnwrittenOutputs
{
    public static void Note(Job job, IEnumerable<PlannedFile> planned)
    {
        var written = planned.Select(file => file.Kind).ToHashSet();
        foreach (var word in job.Settings.Outputs.Distinct())
        {
            var kinds = OutputKinds.Named(word);
            if (kinds.Length == 0 || kinds.Any(kind => written.Contains(kind)))
                continue;
            var why = Phrase.Sentences([.. kinds.Select(kind => Reason(kind, job.Kind)).Distinct()]);
            var name = Origin.Shorten(word);
            job.Log.Add(Messages.OutputNotWritten(name, why));
        }
    }

    private static Phrase Reason(OutputKind kind, JobKind job) =>
        kind switch
        {
            OutputKind.Rasters
            or OutputKind.Contours
            or OutputKind.Isolines
            or OutputKind.Picture when job.Heeds("grid") => Messages.NeedsGrid,
            OutputKind.Receivers => Messages.NeedsReceivers,
            OutputKind.Buildings or OutputKind.Facades or OutputKind.Summary => Messages.NeedsFacades,
            OutputKind.Sections => Messages.NeedsSections,
            OutputKind.Workbook when job.Heeds("sections") => Messages.WorkbookNeedsFacadesOrSections,
            OutputKind.Layers when job.Heeds("sections") => Messages.NameOtherLayers,
            OutputKind.Styles => Messages.StylesNeedLayers,
            _ => Messages.NothingOfThatKind(job.Name),
        };
}
