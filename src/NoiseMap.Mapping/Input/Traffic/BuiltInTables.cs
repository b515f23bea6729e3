using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>Reads the small tables that ship inside the library. They need no quoting.</summary>
internal static class BuiltInTables
{
    public static List<Dictionary<string, string>> Read(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInTables).Assembly.GetManifestResourceStream(name)!);
        var rows = reader
            .ReadToEnd()
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','))
            .ToList();
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    public static double? Number(string text) => NumberText.Parse(text, Unit.None);
}
