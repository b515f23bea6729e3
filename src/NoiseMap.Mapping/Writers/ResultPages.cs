using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Excel;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.Html;

namespace NoiseMap.Mapping.Writers;

/// <summary>The pictures, the report and the workbook of a <see cref="ResultSet"/>. Each picture is drawn once.</summary>
internal sealed class ResultPages(Job job, LoadedSite? loaded, ResultSet results, IEnumerable<Chart> maps, HashSet<OutputKind> chosen)
{
    public Action Task(ResultFolder folder)
    {
        List<Chart> charts = chosen.Overlaps([OutputKind.Picture, OutputKind.Report]) ? [.. maps, .. results.Charts] : [];
        // A missing font is a notice, which the report must list.
        var lettering = charts.Count > 0 ? new Lettering(job.Settings.EffectiveLanguage, job.Log) : null;
        return () =>
        {
            var pictures = charts.ConvertAll(chart => (Chart: chart, Png: Drawn(chart, lettering!)));
            foreach (var (chart, png) in chosen.Contains(OutputKind.Picture) ? pictures : [])
                folder.Write(chart.Name, stream => stream.Write(png));
            var basis = ReportBasis.Tables(job, loaded, results.Grades);
            if (chosen.Contains(OutputKind.Report))
                folder.Write("report.html", stream => WritePage(stream, pictures, basis));
            if (chosen.Contains(OutputKind.Workbook) && results.Tables.Count > 0)
                folder.Write("assessment.xlsx", stream => Workbook.Write(stream, [.. results.Tables.Select(file => file.Table), .. basis], job.Settings.EffectiveLanguage));
        };
    }

    private static byte[] Drawn(Chart chart, Lettering lettering)
    {
        using var png = new MemoryStream();
        chart.Draw(png, lettering);
        return png.ToArray();
    }

    private void WritePage(Stream stream, List<(Chart Chart, byte[] Png)> pictures, ResultTable[] basis)
    {
        var page = new HtmlPage(results.Title, job.Settings.EffectiveLanguage);
        page.Paragraph(RunRecord.Signed(results.Basis));
        foreach (var (i, line) in results.Summary.Index())
            page.Paragraph(line, i == 0 ? "lead" : "");
        foreach (var caution in results.Cautions)
            page.Paragraph(caution, "caution");
        foreach (var (chart, png) in pictures)
        {
            page.Heading(chart.Caption);
            page.Picture(png, chart.Caption);
        }
        page.Credits(loaded?.Site.Credits ?? []);
        results.Report?.Invoke(page);
        foreach (var table in results.Tables.Where(_ => results.Report is null).Select(file => file.Table).Concat(basis))
            page.Section(table);
        page.Write(stream);
    }
}
