using System.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// What the caller wants from a file, which a format needs where it holds several things or has to find a header.
/// </summary>
internal sealed record Wanted(string Layer, GeometryKind Geometry, Func<string, bool> IsKnownColumn, Encoding? Encoding)
{
    public GeometryKind[] AlsoTakes { get; init; } = [];

    public Func<string, string?> ChosenColumn { get; init; } = _ => null;

    /// <summary>1 where a name suggests this layer, −1 where it suggests another, and else 0.</summary>
    public Func<string, int> NameFit { get; init; } = _ => 0;

    /// <summary>The layer, sheet or archived file that the user named after the path.</summary>
    public string? Part { get; init; }
}

/// <summary>
/// Opens a path with the reader for its format. A file's features must be read before the next file is asked for.
/// </summary>
internal static class FeatureFiles
{
    private static readonly string[] PartMarks = ["|layername=", "|layer=", "|", "#", ":"];

    public static IEnumerable<string> OnDisk(string path)
    {
        var whole = SplitPart(path).Path;
        if (Directory.Exists(whole))
            return Containers.DataFilesIn(whole);
        if (InputFile.At(whole) is { Extension: ".shp" or ".asc" } shapefile)
            return
            [
                whole,
                .. Containers.Companions.Select(shapefile.Sibling).OfType<InputFile>().Select(file => file.Name),
            ];
        return [whole];
    }

    public static IEnumerable<FeatureFile> Open(string path, Wanted wanted, NoticeLog log) =>
        Unwrap(path, wanted, (input, narrowed) => Read(input, narrowed, log));

    public static IEnumerable<Table> OpenTables(string path, Wanted wanted) =>
        Unwrap(path, wanted, (input, narrowed) => (IEnumerable<Table>)[ReadTable(input, narrowed)]);

    /// <summary>
    /// Goes through folders, archives and compression to the plain files, and hands each to a reader.
    /// </summary>
    public static IEnumerable<T> Unwrap<T>(string path, Wanted wanted, Func<InputFile, Wanted, IEnumerable<T>> read)
    {
        var (whole, part) = SplitPart(path);
        return Unwrap(
            Directory.Exists(whole)
                ? new InputFile(Path.TrimEndingDirectorySeparator(whole), whole)
                : InputFile.At(whole),
            wanted with
            {
                Part = part,
            },
            read,
            depth: 0
        );
    }

    // GSI hands its elevations out as zips inside a zip.
    private static IEnumerable<T> Unwrap<T>(
        InputFile input,
        Wanted wanted,
        Func<InputFile, Wanted, IEnumerable<T>> read,
        int depth
    )
    {
        using var scratch = new Containers();
        var isContainer =
            (input.Extension == ".zip" && depth < 3) || (Directory.Exists(input.Path) && input.Extension != ".gdb");
        var items = isContainer
            ? scratch
                .FilesIn(input, wanted)
                .SelectMany(file => Unwrap(file, wanted with { Part = null }, read, depth + 1))
            : read(input.Extension == ".gz" ? scratch.Gunzip(input) : input, wanted);
        foreach (var item in items)
        {
            if (item is FeatureFile file)
                file.IsOneOfMany |= isContainer;
            yield return item;
        }
    }

    public static (string Path, string? Part) SplitPart(string path)
    {
        foreach (var mark in Path.Exists(path) ? [] : PartMarks)
        {
            var at = path.LastIndexOf(mark, StringComparison.OrdinalIgnoreCase);
            if (at > 1 && Path.Exists(path[..at]))
                return (path[..at], path[(at + mark.Length)..]);
        }
        return (path, null);
    }

    public static Table ReadTable(InputFile input, Wanted wanted)
    {
        if (input.Peek().StartsWith("PK", StringComparison.Ordinal) || input.Extension is ".xlsx" or ".xlsm" or ".xls")
            return WorkbookTable.Read(input, wanted);
        return CsvTable.Read(input, wanted.Encoding, wanted.IsKnownColumn);
    }

    public static IEnumerable<FeatureFile> Read(InputFile input, Wanted wanted, NoticeLog log)
    {
        var start = Directory.Exists(input.Path) ? "" : input.Peek();
        bool Has(string text) => start.Contains(text, StringComparison.Ordinal);
        var isJson =
            start.TrimStart('\u00EF', '\u00BB', '\u00BF', '\u00FF', '\u00FE', '\u001E', ' ', '\t', '\r', '\n')
            is ['{' or '[', ..];
        return input.Extension switch
        {
            ".shp" => [ShapefileReader.Read(input, wanted.Encoding, log)],
            ".dbf" or ".shx" when input.Sibling(".shp") is { } shapes =>
            [
                ShapefileReader.Read(shapes, wanted.Encoding, log),
            ],
            ".gpkg" => [GeoPackageReader.Read(input, wanted)],
            ".pbf" or ".osm" => [OsmReader.Read(input, wanted.Layer, log)],
            ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xlsm" or ".xls" when !(isJson && Has("\"type\"")) =>
            [
                TableFeatures.From(
                    ReadTable(
                        input,
                        wanted with
                        {
                            IsKnownColumn = column =>
                                wanted.IsKnownColumn(column) || TableFeatures.IsPositionColumn(column),
                        }
                    ),
                    wanted.ChosenColumn
                ),
            ],
            _ when isJson && (Has("\"Topology\"") || Has("\"esriGeometry")) => Ogr.Read(input, wanted),
            _ when isJson
                    || input.Extension
                        is ".geojson"
                            or ".json"
                            or ".geojsonl"
                            or ".geojsons"
                            or ".ndjson"
                            or ".jsonl" => [GeoJsonReader.Read(input, wanted.Encoding)],
            _ when Has("CityModel") => [CityGmlReader.Read(input, wanted.Layer)],
            _ when Has("<osm ") || Has("<osm>") => [OsmReader.Read(input, wanted.Layer, log)],
            _ => Ogr.Read(input, wanted),
        };
    }
}
