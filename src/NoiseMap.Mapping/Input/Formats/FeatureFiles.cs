using System.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>What the caller wants from a file, which a format needs where it holds several things or has to find a header.</summary>
internal sealed record Wanted(string Layer, Func<string, bool> IsKnownColumn, Func<string, string?> ChosenColumn, Encoding? Encoding);

/// <summary>Opens a path with the reader for its format.</summary>
internal static class FeatureFiles
{
    private static readonly string[] ShapefileCompanions = [".dbf", ".prj", ".cpg"];

    public static IEnumerable<string> OnDisk(string path) => InputFile.At(path) is { Extension: ".shp" } shapefile
        ? [path, .. ShapefileCompanions.Select(shapefile.Sibling).OfType<InputFile>().Select(file => file.Name)] : [path];

    public static IEnumerable<FeatureFile> Open(string path, Wanted wanted, NoticeLog log)
    {
        var input = InputFile.At(path);
        yield return input.Extension switch
        {
            ".geojson" or ".json" => GeoJsonReader.Read(input, wanted.Encoding),
            ".shp" => ShapefileReader.Read(input, wanted.Encoding, log),
            ".csv" or ".tsv" or ".txt" => TableFeatures.From(
                CsvTable.Read(input, wanted.Encoding, column => wanted.IsKnownColumn(column) || TableFeatures.IsPositionColumn(column)), wanted.ChosenColumn),
            _ => throw new InputException(input.Origin, "its format is not known. Save it as GeoJSON or a shapefile.", "対応していない形式です。GeoJSON かシェープファイルで保存してください。"),
        };
    }
}
