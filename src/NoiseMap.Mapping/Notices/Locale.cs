using System.Runtime.InteropServices;

namespace NoiseMap.Mapping.Notices;

/// <summary>The user's language, found without ICU.</summary>
internal static class Locale
{
    private const int PrimaryLanguageMask = 0x3FF;
    private const int WindowsJapanese = 0x11;

    private static readonly string[] Variables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    public static Language Language =>
        (Variables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => !string.IsNullOrEmpty(value))?.StartsWith("ja", StringComparison.OrdinalIgnoreCase)
            ?? (OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & PrimaryLanguageMask) == WindowsJapanese))
        ? Language.Japanese : Language.English;

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
