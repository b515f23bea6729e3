using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Results;

internal enum SurfaceCase
{
    Only,
    Before,
    After,
    Difference,
}

/// <summary>What a surface's cells, bands and isolines are called. Null leaves the isolines out.</summary>
internal sealed record SurfaceNames(string Cells, string Bands, string? Isolines);

/// <summary>
/// One quantity on a grid, whether it goes to NAME.tif, contours, a picture, QGIS or the web. The short name labels a
/// switch, and the title a legend. The height is null where it is unknown or means nothing.
/// </summary>
internal sealed record Surface(
    string Name,
    Phrase ShortName,
    Phrase Title,
    ColourScale Scale,
    Raster Values,
    double? HeightM
)
{
    /// <summary>Ends the names of its contours' layers and files.</summary>
    public string Suffix { get; init; } = Name;

    /// <summary>Shared by the surfaces that differ only in height or case.</summary>
    public string View { get; init; } = Name;

    public SurfaceCase Case { get; init; }

    /// <summary>Where given, pictures and close zooms restore the peak over each lane.</summary>
    public Lazy<RoadPeaks>? Peaks { get; init; }

    /// <summary>Of its files, without their extensions, and of its layers in the GeoPackage.</summary>
    public SurfaceNames Files
    {
        get => field ?? new(Name, BandsLayer, IsolinesLayer);
        init;
    }

    /// <summary>Of its styles. Surfaces that share a scale may share these names, and so their SLD files.</summary>
    public SurfaceNames Styles
    {
        get => field ?? Files;
        init;
    }

    /// <summary>Whether the GeoPackage holds its contours.</summary>
    public bool IsPackaged { get; init; } = true;

    public string BandsLayer => "contours_" + Suffix;

    public string IsolinesLayer => "isolines_" + Suffix;
}
