using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Output.Web;

internal enum WebCase { Only, Before, After, Difference }

/// <summary>One raster of a web map. Its bands are the tiles' layer <see cref="Layer"/>. The height is null where it is not known.</summary>
internal sealed record WebSurface(string Layer, Period Period, WebCase Case, double? HeightM, ColourScale Scale, Raster Levels)
{
    /// <summary>Where given, the close zooms restore the peak over each lane, as the picture does.</summary>
    public Lazy<Pictures.RoadPeaks>? Peaks { get; init; }
}

/// <summary>What a web map shows, for the page and the style. docs/publishing.md describes its tiles.</summary>
internal sealed record WebMap(Phrase Title, Phrase Subtitle, IReadOnlyList<string> Credits, IReadOnlyList<WebSurface> Surfaces)
{
    public const string TilesName = "noise.pmtiles", LevelsName = "levels.pmtiles";

    /// <summary>In longitude and latitude. Plain local metres are laid round (0, 0), and take no background map.</summary>
    public required Box Bounds { get; init; }
    public required bool IsLocal { get; init; }
    public required int MinZoom { get; init; }
    public required int MaxZoom { get; init; }

    /// <summary>The layers of shapes that the tiles hold besides the bands, with their fields and the zoom from which they show.</summary>
    public required IReadOnlyList<(string Layer, IReadOnlyList<string> Fields, int MinZoom)> Shapes { get; init; }
}
