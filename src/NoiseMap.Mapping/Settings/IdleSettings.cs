namespace NoiseMap.Mapping.Settings;

/// <summary>The general settings that do nothing in a command. It takes them all the same, since one project or script serves several commands.</summary>
internal static class IdleSettings
{
    private static readonly string[] OfScreening = ["facades", "sections"];

    private static readonly string[] OfSound =
    [
        .. OfScreening, "ground", "zones", "terrain", "standards", "calibrate", "residual-day", "residual-night", "building-model", "reflections", "edition",
        "no-air-absorption", "directivity", "motorcycle-allowance",
    ];

    public static bool IsIdleIn(this Setting setting, string command) => (command switch
    {
        "explain" or "section" => [.. OfScreening, "grid", "area", "outputs"],
        "capacity" or "barrier" => ["sections", "grid"],
        "construction" => OfScreening,
        "air" => OfSound,
        "dust" => [.. OfSound, "barriers", "traffic", "assume-traffic", "typical-traffic"],
        _ => Array.Empty<string>(),
    }).Contains(setting.Name);
}
