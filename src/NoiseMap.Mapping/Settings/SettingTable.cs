using NoiseMap.Mapping.Settings.Rows;

namespace NoiseMap.Mapping.Settings;

/// <summary>The options that several jobs share, in the order of a record. Each job adds its own.</summary>
internal static class SettingTable
{
    private static readonly Setting[] Leading =
    [
        .. LayerRows.All,
        .. ScopeRows.All,
        .. MethodRows.All,
        .. ReadingRows.All,
        .. OutputRows.All,
        .. WorksRows.All,
    ];

    public static IReadOnlyList<Setting> Shared { get; } = With([]);

    /// <summary>The shared options, with others in their place among them.</summary>
    public static IReadOnlyList<Setting> With(IEnumerable<Setting> own) => [.. Leading, .. own, .. TerminalRows.All];
}
