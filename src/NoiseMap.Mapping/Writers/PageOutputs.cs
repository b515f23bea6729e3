using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Excel;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.Html;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Writers;

/// <summary>
/// The pictures, the report and the workbook. Each picture is drawn once, for its file and for the report.
/// </summary>
internal static class PageOutputs
{
    private const string ReportName = "report.html";
    private const string WorkbookName = "assessment.xlsx";

    public static IEnumerable<WriteTask> Tasks(ResultSet results, WriteContext context)
    {
        var report = context.Wants(OutputKind.Report) ? results.Report : null;
        var hasPictureFiles = context.Wants(OutputKind.Picture);
        List<Chart> charts =
            hasPictureFiles || report is not null
                ? [.. results.Maps.Select(map => ChartOf(map, context.Workers)), .. results.Charts]
                : [];
        var lettering = charts.Count > 0 ? context.Lettering : null;

        void WritePicturesAndReport(ResultFolder folder)
        {
            var pngs = charts.ToDictionary(chart => chart.Name, chart => Drawn(chart, lettering!));
            foreach (var (name, png) in hasPictureFiles ? pngs : [])
                folder.Write(name, stream => stream.Write(png));
            if (report is not null)
                folder.Write(ReportName, stream =>
                    new HtmlPage(context.Language, name => pngs[name]).Write(stream, report())
                );
        }

        List<PlannedFile> files = hasPictureFiles
            ? charts.ConvertAll(chart => new PlannedFile(chart.Name, OutputKind.Picture))
            : [];
        if (report is not null)
            files.Add(new(ReportName, OutputKind.Report));
        yield return new(files, WritePicturesAndReport);

        if (results.Workbook is { } sheets && context.Wants(OutputKind.Workbook))
            yield return WriteTask.Of(WorkbookName, OutputKind.Workbook, stream =>
                Workbook.Write(stream, sheets(), context.Language)
            );
    }

    private static Chart ChartOf(MapImage map, Workers workers) =>
        new(map.Name, map.Title, (stream, lettering) =>
            new MapPicture(map.Site, map.Bounds, lettering).Write(
                stream,
                map.Title,
                map.Subtitle,
                map.Surface,
                workers,
                map.Layers
            )
        );

    private static byte[] Drawn(Chart chart, Lettering lettering)
    {
        using var png = new MemoryStream();
        chart.Draw(png, lettering);
        return png.ToArray();
    }
}
