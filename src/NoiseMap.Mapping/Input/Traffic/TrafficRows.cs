using System.Text;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>Opens a --traffic file, be it a table or a layer of lines or points, as features.</summary>
internal static class TrafficRows
{
    // Any other file is read as a table, as one without an extension is.
    private static readonly string[] LayerExtensions =
    [
        ".shp",
        ".shx",
        ".dbf",
        ".gpkg",
        ".geojson",
        ".json",
        ".geojsonl",
        ".geojsons",
        ".ndjson",
        ".jsonl",
        ".kml",
        ".kmz",
        ".gml",
        ".fgb",
        ".gdb",
        ".tab",
        ".mif",
    ];

    /// <summary>A file's features must be read before the next file is asked for. A table comes with its own.</summary>
    public static IEnumerable<(FeatureFile File, Table? Table)> Open(
        string path,
        FieldChoices choices,
        Encoding? encoding,
        NoticeLog log
    )
    {
        var wanted = new Wanted("traffic", GeometryKind.Lines, choices.Knows, encoding)
        {
            AlsoTakes = [GeometryKind.Points],
            ChosenColumn = choices.PositionColumn,
            NameFit = name => TrafficFields.Schema.IsHintedBy(name) ? 1 : 0,
        };
        return FeatureFiles.Unwrap(path, wanted, (input, narrowed) => Read(input, narrowed, log));
    }

    private static IEnumerable<(FeatureFile, Table?)> Read(InputFile input, Wanted wanted, NoticeLog log)
    {
        if (LayerExtensions.Contains(input.Extension))
            return FeatureFiles.Read(input, wanted, log).Select(file => (file, (Table?)null));
        var table = FeatureFiles.ReadTable(input, wanted);
        return [(TableFeatures.WithAnyPlaces(table, wanted.ChosenColumn), table)];
    }
}
