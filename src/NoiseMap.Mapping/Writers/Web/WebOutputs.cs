using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>The tiles, their style and the page that shows them.</summary>
internal static class WebOutputs
{
    private const string StyleName = "style.json";

    // On cells wider than a street, a road shows as a string of beads unless its peak is restored.
    private const double PeaksFromCellM = 6;

    // That takes eight times the samples, which a district can afford and a city cannot.
    private const double PeaksToCells = 400_000;

    public static IEnumerable<WriteTask> Tasks(ResultSet results, WriteContext context)
    {
        var hasPage = context.Wants(OutputKind.Web);
        if (results.Web is not { } view || !(hasPage || context.Wants(OutputKind.Tiles)))
            yield break;
        if (hasPage && !WebLibraries.AreEmbedded)
            context.Note(WebLibraries.NeedsNetwork);

        // The page of a large map reads the tiles beside it, so it always brings them.
        List<PlannedFile> files = [new(WebMap.TilesName, OutputKind.Tiles), new(StyleName, OutputKind.Tiles)];
        if (hasPage && view.Surfaces.Count > 0)
            files.Add(new(WebMap.LevelsName, OutputKind.Web));
        if (hasPage)
            files.Add(new(WebPage.Name, OutputKind.Web));
        yield return new(files, folder =>
            Write(folder, view, results.Site, files.ConvertAll(file => file.Name), context)
        );
    }

    private static void Write(ResultFolder folder, WebView view, Site site, List<string> names, WriteContext context)
    {
        var language = context.Language;
        var tiles = new WebTiles(
            view.Title,
            view.Subtitle,
            site.Credits,
            site.Frame,
            [.. view.Surfaces.Select(WithAffordablePeaks)],
            view.Layers,
            view.Bounds
        );
        folder.Write(WebMap.TilesName, stream => tiles.WriteTiles(stream, language, context.Workers));
        folder.Write(StyleName, stream => WebStyle.Write(stream, tiles.Map, language));
        if (names.Contains(WebMap.LevelsName))
            folder.Write(WebMap.LevelsName, stream => tiles.WriteLevels(stream, language, context.Workers));
        if (names.Contains(WebPage.Name))
            folder.Write(WebPage.Name, stream =>
                WebPage.Write(stream, tiles.Map, language, name =>
                    names.Contains(name) ? folder.PathOfWritten(name) : null
                )
            );
    }

    private static Surface WithAffordablePeaks(Surface surface)
    {
        var grid = surface.Values.Grid;
        var keepsPeaks = grid.CellM >= PeaksFromCellM && (double)grid.Columns * grid.Rows <= PeaksToCells;
        return keepsPeaks ? surface : surface with { Peaks = null };
    }
}
