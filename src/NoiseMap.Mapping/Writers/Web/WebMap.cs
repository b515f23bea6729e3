using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>What a web map shows, for the page and the style. docs/publishing.md describes its tiles.</summary>
internal sealed record WebMap(
    Phrase Title,
    Phrase Subtitle,
    IReadOnlyList<string> Credits,
    IReadOnlyList<Surface> Surfaces
)
{
    public const string TilesName = "noise.pmtiles";
    public const string LevelsName = "levels.pmtiles";

    /// <summary>
    /// In longitude and latitude. Plain local metres are laid round (0, 0), and take no background map.
    /// </summary>
    public required Box Bounds { get; init; }
    public required bool IsLocal { get; init; }
    public required int MinZoom { get; init; }
    public required int MaxZoom { get; init; }

    /// <summary>
    /// The layers of shapes that the tiles hold besides the bands, with their fields and the zoom from which they show.
    /// </summary>
    public required IReadOnlyList<(string Layer, IReadOnlyList<string> Fields, int MinZoom)> Shapes { get; init; }

    /// <summary>The layers that bring their own style, the topmost first.</summary>
    public IReadOnlyList<(StyledLayer Styled, int MinZoom)> Overlays { get; init; } = [];
}
