using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>The tiles, their style and the page that shows them.</summary>
internal sealed class WebOutputs
{
    private const string StyleName = "style.json";

    // Beads show on cells wider than a street. Restoring the roads' peaks takes eight times the samples, which a district can afford.
    private const double PeaksFromCellM = 6, PeaksToCells = 400_000;

    private readonly HashSet<OutputKind> chosen;
    private readonly bool hasSurfaces;
    private readonly Job job;

    public WebOutputs(HashSet<OutputKind> chosen, bool hasSurfaces, Job job)
    {
        (this.chosen, this.hasSurfaces, this.job) = (chosen, hasSurfaces, job);
        if (HasPage && !WebLibraries.AreEmbedded)
            job.Log.Add(WebLibraries.NeedsNetwork);
    }

    private bool HasPage => chosen.Contains(OutputKind.Web);

    /// <summary>The page of a large map reads the tiles beside it, so it always brings them.</summary>
    public IEnumerable<string> Names => !HasPage && !chosen.Contains(OutputKind.Tiles) ? []
        : new[] { WebMap.TilesName, StyleName, HasPage && hasSurfaces ? WebMap.LevelsName : null, HasPage ? WebPage.Name : null }.OfType<string>();

    public void Write(ResultFolder folder, IEnumerable<Surface> surfaces, Func<IReadOnlyList<Surface>, WebTiles> makeTiles)
    {
        if (!Names.Any())
            return;
        var (tiles, language) = (makeTiles([.. surfaces.Select(surface => surface.Values.Grid is { CellM: >= PeaksFromCellM } grid && (double)grid.Columns * grid.Rows <= PeaksToCells ? surface : surface with { Peaks = null })]), job.Settings.EffectiveLanguage);
        folder.Write(WebMap.TilesName, stream => tiles.WriteTiles(stream, language, job.Workers));
        folder.Write(StyleName, stream => WebStyle.Write(stream, tiles.Map, language));
        if (HasPage && hasSurfaces)
            folder.Write(WebMap.LevelsName, stream => tiles.WriteLevels(stream, language, job.Workers));
        if (HasPage)
            folder.Write(WebPage.Name, stream => WebPage.Write(stream, tiles.Map, language, name => Names.Contains(name) ? folder.PathOfWritten(name) : null));
    }
}
