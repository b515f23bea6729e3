namespace NoiseMap.Mapping.Studies;

/// <summary>What the barrier job can be told, besides the site.</summary>
public sealed record BarrierSettings
{
    internal const double UsualPanelM = 10;
    internal const double UsualMaxHeightM = 8;

    /// <summary>X1,Y1,X2,Y2,…, or the path of a file of lines.</summary>
    public string? Along { get; init; }

    /// <summary>Ids or names of the roads beside which the wall stands, in place of <see cref="Along"/>.</summary>
    public IReadOnlyList<string> Roads { get; init; } = [];

    public RoadSide Side { get; init; }

    /// <summary>
    /// "receivers", "dwellings", ids of either, or paths of files of polygons. Empty is the listed receivers, or else
    /// the dwellings behind the line.
    /// </summary>
    public IReadOnlyList<string> Protect { get; init; } = [];

    /// <summary>FROM-TO in metres along the line, or paths of files of polygons.</summary>
    public IReadOnlyList<string> Openings { get; init; } = [];

    public double PanelM { get; init; } = UsualPanelM;

    /// <summary>Null is 8 m.</summary>
    public double? MaxHeightM { get; init; }

    /// <summary>Above 0, the wall has no gap but its openings.</summary>
    public double MinHeightM { get; init; }

    public double PanelAbsorption { get; init; } = Sites.Surfaces.BareAbsorption;

    /// <summary>Whether the command line gave the line, and so has set the project file's aside.</summary>
    internal bool LineIsTyped { get; init; }
}
