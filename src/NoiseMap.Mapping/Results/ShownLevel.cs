using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Results;

/// <summary>A computed level as people read it. Files for programs keep every number.</summary>
internal static class ShownLevel
{
    /// <summary>
    /// Grade D: no town is quieter, since sounds that are not modelled take over. A lower figure would claim a
    /// silence that nobody will find.
    /// </summary>
    public const int QuietestDb = 30;

    public static Phrase TooQuiet { get; } = new($"below {QuietestDb} dB", $"{QuietestDb} dB 未満");

    public static bool IsTooQuiet(double? levelDb) => levelDb < QuietestDb;

    /// <summary>A QGIS expression that labels a field's level as <paramref name="otherwise"/> does.</summary>
    public static string QgisLabel(string field, string otherwise) =>
        $"if(\"{field}\" < {QuietestDb}, '<{QuietestDb}', {otherwise})";

    /// <summary>With one decimal and its unit.</summary>
    public static Phrase Of(double? levelDb) =>
        IsTooQuiet(levelDb) ? TooQuiet : new($"{levelDb:F1} dB", $"{levelDb:F1} dB");
}
