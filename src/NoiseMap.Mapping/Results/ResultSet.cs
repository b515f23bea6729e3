using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Writers.Html;

namespace NoiseMap.Mapping.Results;

/// <summary>A table of the workbook, and of a CSV file where it has a name.</summary>
internal sealed record TableFile(string? Name, ResultTable Table);

/// <summary>A PNG file, which the report shows under its caption.</summary>
internal sealed record Chart(string Name, Phrase Caption, Action<Stream, Lettering> Draw);

/// <summary>What a job found, said once for all its files. <see cref="Basis"/> names the method in a few words.</summary>
internal sealed record ResultSet(Phrase Title, Phrase Basis)
{
    /// <summary>The findings in a few lines, for the terminal and the head of the report.</summary>
    public IReadOnlyList<Phrase> Summary { get; init; } = [];

    /// <summary>What no reader may miss. They follow the summary in both places.</summary>
    public IReadOnlyList<Phrase> Cautions { get; init; } = [];

    /// <summary>Members of run.json, and so of what --json prints, after the usual ones. The members of "counts" join those of the site.</summary>
    public JsonObject Record { get; init; } = [];

    /// <summary>Each becomes a raster, contours, styles, and layers of the GeoPackage, the project and the web map.</summary>
    public IReadOnlyList<Surface> Surfaces { get; init; } = [];

    /// <summary>So many of the first surfaces get a picture: map.png, then map_NAME.png.</summary>
    public int PicturedSurfaces { get; init; } = 1;

    /// <summary>The topmost first.</summary>
    public IReadOnlyList<StyledLayer> Layers { get; init; } = [];

    /// <summary>What a map without surfaces shows, where that is not all of the layers.</summary>
    public Box? View { get; init; }

    public IReadOnlyList<TableFile> Tables { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>Files that are the job's very product, and are written whatever --outputs says.</summary>
    public IReadOnlyList<(string Name, Action<Stream> Write)> Files { get; init; } = [];

    /// <summary>Writes the report between its pictures and its basis. Without it, every table is shown whole.</summary>
    public Action<HtmlPage>? Report { get; init; }

    public IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades { get; init; } = [];
}
