using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input.Elevations;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>The folder of a finished run, read back.</summary>
internal sealed class StoredRun
{
    private readonly JsonNode record;

    public StoredRun(string folder)
    {
        Folder = folder;
        var path = Path.Combine(folder, RunRecord.FileName);
        if (!File.Exists(path))
            throw Messages.NoFinishedRun(new Origin(folder));
        var file = InputFile.At(path);
        record = file.Guarded(RunRecord.FileName, () => ReadRecord(path));
        if (record["format_version"]?.ToString() != InvariantText.Of($"{ResultFolder.FormatVersion}"))
            throw Messages.NewerFormat(file.Origin);
        if (record["job"]?.ToString() is { } command and not "run")
            throw Messages.OtherJob(new Origin(folder), Origin.Shorten(command));
    }

    public string Folder { get; }

    public string Crs => record["crs"]?.ToString() ?? "";

    public IReadOnlyList<string> Credits => [.. (record["credits"] as JsonArray ?? []).Select(credit => $"{credit}")];

    public bool IsEstimate => record["estimate"]?.ToString() == "true";

    /// <summary>
    /// An option's first value as text. One that names a file gives that file's hash, since its path may differ.
    /// </summary>
    public string ValueOf(Setting row)
    {
        if (row.OutcomeIn is { } outcomeIn)
            return outcomeIn(record);
        var file = record["inputs"]!.AsArray().FirstOrDefault(input => input?["layer"]?.ToString() == row.Key);
        var value = row.StoredIn(record["settings"]!.AsObject());
        var first = value is JsonArray list ? list.FirstOrDefault() : value;
        return (file?["sha256"] ?? first)?.ToString() ?? "none";
    }

    public string ValueOf(string option) => ValueOf(SettingTable.Shared.Single(row => row.Name == option));

    public bool Has(string name) => record["files"]!.AsArray().Any(file => file?.ToString() == name);

    public ElevationGrid Raster(string name) =>
        GeoTiffReader.Read(InputFile.At(Path.Combine(Folder, name)), hasFallbackFrame: true);

    /// <summary>A layer of its GeoPackage, which is empty where it has none.</summary>
    public List<StoredFeature> Features(string layer, GeometryKind kind)
    {
        if (!Has(ResultSet.UsualPackageName) || record["counts"]?[layer]?.ToString() is null or "0")
            return [];
        var path = Path.Combine(Folder, ResultSet.UsualPackageName) + "|layername=" + layer;
        var features = FeatureFiles
            .Open(path, new Wanted(layer, kind, _ => true, null), new NoticeLog())
            .SelectMany(file => file.Features);
        return [.. features.Select(feature => new StoredFeature(feature.Shape, RowOf(feature.Cells)))];
    }

    public List<StoredRow> Rows(string name, params string[] needed)
    {
        var file = InputFile.At(Path.Combine(Folder, name));
        var table = CsvTable.Read(file, null, needed.Contains);
        if (needed.Except(table.Header).FirstOrDefault() is { } missing)
            throw file.Damaged("a result table", $"it has no column {missing}");
        return [.. table.Rows.Select(row => RowOf(table.CellsOf(row)))];
    }

    private static StoredRow RowOf(IEnumerable<Cell> cells) =>
        new(cells.Select(cell => KeyValuePair.Create(cell.Column, CellText.Of(cell.Value) ?? "")));

    private static JsonNode ReadRecord(string path)
    {
        var read = JsonNode.Parse(File.ReadAllText(path));
        if (read?["files"] is not JsonArray || read["settings"] is not JsonObject || read["inputs"] is not JsonArray)
            throw new JsonException("it is not a run's record");
        return read;
    }
}
