namespace NoiseMap.Testing;

/// <summary>Keeps the generated parts of the docs true. With NOISEMAP_UPDATE_DOCS=1 the tests rewrite them.</summary>
internal static class GeneratedDocs
{
    private static bool IsUpdating => Environment.GetEnvironmentVariable("NOISEMAP_UPDATE_DOCS") == "1";

    public static string Table(string header, IEnumerable<string[]> rows) =>
        $"| {header} |\n|{string.Concat(header.Split('|').Select(_ => "---|"))}\n"
        + string.Concat(
            rows.Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|")))} |\n")
        );

    public static void AssertCurrent(string page, string part, string content)
    {
        var path = Repository.File(page);
        var opening = $"<!-- generated: {part} -->\n";
        var text = File.ReadAllText(path);
        Assert.Contains(opening, text, StringComparison.Ordinal);
        var start = text.IndexOf(opening, StringComparison.Ordinal) + opening.Length;
        var end = text.IndexOf("<!-- end -->", start, StringComparison.Ordinal);
        if (IsUpdating)
            File.WriteAllText(path, text[..start] + content + text[end..]);
        else
            Assert.True(
                text[start..end] == content,
                $"{page} is out of date at \"{part}\". Run the tests with NOISEMAP_UPDATE_DOCS=1."
            );
    }

    public static void AssertFileCurrent(string file, string content)
    {
        var path = Repository.File(file);
        if (IsUpdating)
            File.WriteAllText(path, content);
        else
            Assert.True(
                File.ReadAllText(path) == content,
                $"{file} is out of date. Run the tests with NOISEMAP_UPDATE_DOCS=1."
            );
    }
}
