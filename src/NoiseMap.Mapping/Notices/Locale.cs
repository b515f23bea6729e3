using System.Runtime.InteropServices;

namespace NoiseMap.Mapping.Notices;

/// <summary>The user's language, found without ICU.</summary>
internal static class Locale
{
    private const int PrimaryLanguageMask = 0x3FF;
    private const int WindowsJapanese = 0x11;

    private static readonly string[] Variables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    public static Language Language
    {
        get
        {
            var locale = Variables
                .Select(Environment.GetEnvironmentVariable)
                .FirstOrDefault(value => !string.IsNullOrEmpty(value));
            var isJapanese = locale is null
                ? IsJapaneseWindows()
                : locale.StartsWith("ja", StringComparison.OrdinalIgnoreCase);
            return isJapanese ? Language.Japanese : Language.English;
        }
    }

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();

    private static bool IsJapaneseWindows() =>
        OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & PrimaryLanguageMask) == WindowsJapanese;
}
