using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>The folder of a finished run, read back.</summary>
internal sealed class StoredRun
{
    private readonly JsonNode record;

    public StoredRun(string folder)
    {
        var path = Path.Combine(Folder = folder, RunRecord.FileName);
        if (!File.Exists(path))
            throw new InputException(new Origin(folder), "it holds no finished run, since it has no run.json. Name the --out folder of a run.", "run.json がないため、計算結果のフォルダではありません。run の --out フォルダを指定してください。");
        var file = InputFile.At(path);
        record = file.Guarded("run.json", () => JsonNode.Parse(File.ReadAllText(path)) is { } read && read["files"] is JsonArray && read["settings"] is JsonObject && read["inputs"] is JsonArray ? read : throw new JsonException("it is not a run's record"));
        if (record["format_version"]?.ToString() != InvariantText.Of($"{ResultFolder.FormatVersion}"))
            throw new InputException(file.Origin, "these results are from a newer NoiseMap. Update it.", "新しい版の NoiseMap による結果です。NoiseMap を更新してください。");
        if (record["job"]?.ToString() is { } command and not "run")
            throw new InputException(new Origin(folder), $"it holds results of {Origin.Shorten(command)}, not of run. Name the --out folder of a run.", $"run ではなく {Origin.Shorten(command)} の結果です。run の --out フォルダを指定してください。");
    }

    public string Folder { get; }

    public string Crs => record["crs"]?.ToString() ?? "";

    public IReadOnlyList<string> Credits => [.. (record["credits"] as JsonArray ?? []).Select(credit => $"{credit}")];

    public bool IsEstimate => record["estimate"]?.ToString() == "true";

    /// <summary>A setting's value as text. One that names a file gives that file's hash, since its path may differ.</summary>
    public string Setting(string key) => record["inputs"]!.AsArray().FirstOrDefault(input => input?["layer"]?.ToString() == key)?["sha256"]?.ToString()
        ?? (record["settings"]![key] is JsonArray list ? list.FirstOrDefault() : record["settings"]![key])?.ToString() ?? "none";

    public bool Has(string name) => record["files"]!.AsArray().Any(file => file?.ToString() == name);

    public ElevationGrid Raster(string name) => GeoTiffReader.Read(InputFile.At(Path.Combine(Folder, name)), hasFallbackFrame: true);

    /// <summary>A layer of its GeoPackage, which is empty where it has none.</summary>
    public List<(Shape Shape, Dictionary<string, string> Cells)> Features(string layer, GeometryKind kind)
    {
        const string package = "results.gpkg";
        return !Has(package) || record["counts"]?[layer]?.ToString() is null or "0" ? []
            : [.. FeatureFiles.Open(Path.Combine(Folder, package) + "|layername=" + layer, new Wanted(layer, kind, _ => true, null), new NoticeLog()).SelectMany(file => file.Features)
                .Select(feature => (feature.Shape, feature.Cells.DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column, cell => CellText.Of(cell.Value) ?? "")))];
    }

    public List<Dictionary<string, string>> Rows(string name, params string[] needed)
    {
        var file = InputFile.At(Path.Combine(Folder, name));
        var table = CsvTable.Read(file, null, needed.Contains);
        return needed.Except(table.Header).FirstOrDefault() is { } missing ? throw file.Damaged("a result table", $"it has no column {missing}")
            : [.. table.Rows.Select(row => table.CellsOf(row).DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column, cell => CellText.Of(cell.Value) ?? ""))];
    }
}
