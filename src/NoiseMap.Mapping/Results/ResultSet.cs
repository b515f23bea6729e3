using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Results;

/// <summary>A table of the workbook, and of a CSV file where it has a name.</summary>
internal sealed record TableFile(string? Name, ResultTable Table);

/// <summary>A PNG file that the job draws itself.</summary>
internal sealed record Chart(string Name, Phrase Caption, Action<Stream, Lettering> Draw);

/// <summary>A PNG file of a site, with a surface under it and layers over it. The topmost layer comes first.</summary>
internal sealed record MapImage(string Name, Phrase Title, Phrase Subtitle, Site Site, Box Bounds)
{
    public Surface? Surface { get; init; }

    public IReadOnlyList<StyledLayer> Layers { get; init; } = [];
}

/// <summary>A file in a format that only its job has.</summary>
internal sealed record OwnFile(string Name, Action<Stream> Write);

/// <summary>
/// What a job found, said once for all its files. <see cref="Basis"/> names the method in a few words. What is null or
/// empty is not written. Rows and features are listed only when a writer asks for them, and from any thread.
/// </summary>
internal sealed record ResultSet(Phrase Title, Phrase Basis)
{
    public const string UsualPackageName = "results.gpkg";

    /// <summary>The findings in a few lines, for the terminal and the head of the report.</summary>
    public IReadOnlyList<Phrase> Summary { get; init; } = [];

    /// <summary>What no reader may miss. They follow the summary in both places.</summary>
    public IReadOnlyList<Phrase> Cautions { get; init; } = [];

    /// <summary>Further lines, for the terminal alone.</summary>
    public IReadOnlyList<Phrase> Details { get; init; } = [];

    /// <summary>Members of the job's record, and so of what --json prints, after those that every record has.</summary>
    public JsonObject Record { get; init; } = [];

    /// <summary>Gives all that has a place its frame and its credits.</summary>
    public Site Site { get; init; } = new(CoordinateSystem.Local);

    /// <summary>Each becomes a raster, contours and their styles.</summary>
    public IReadOnlyList<Surface> Surfaces { get; init; } = [];

    /// <summary>The topmost first.</summary>
    public IReadOnlyList<StyledLayer> Layers { get; init; } = [];

    /// <summary>Of the GeoPackage that holds the layers and the contours.</summary>
    public string? PackageName { get; init; }

    public IReadOnlyList<TableFile> Tables { get; init; } = [];

    public IReadOnlyList<MapImage> Maps { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>They are the job's very product, and are written whatever --outputs says.</summary>
    public IReadOnlyList<OwnFile> Files { get; init; } = [];

    public WebView? Web { get; init; }

    public Atlas? Atlas { get; init; }

    /// <summary>Asked for while the files are written, so that it can list the writers' notices too.</summary>
    public Func<ReportPage>? Report { get; init; }

    /// <summary>The sheets of the workbook, asked for as late as the report.</summary>
    public Func<IEnumerable<ResultTable>>? Workbook { get; init; }
}
