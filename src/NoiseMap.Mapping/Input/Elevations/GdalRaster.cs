using System.Globalization;
using System.Xml.Linq;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Reads a raster that we cannot decode ourselves through the user's GDAL.</summary>
internal static class GdalRaster
{
    public static InputException Rotated(InputFile input) =>
        new(
            input.Origin,
            "its rows do not run from west to east. Save it north up, with gdalwarp or QGIS's Warp.",
            "ラスタが回転しています。gdalwarp または QGIS の「再投影」で、北を上にして保存し直してください。"
        );

    /// <summary>Whether a file beside it changes its values. Most hold only statistics.</summary>
    public static bool HasSidecar(InputFile input)
    {
        var path = input.Path + ".aux.xml";
        return File.Exists(path)
            && File.ReadLines(path)
                .Any(line =>
                    line.Contains("<Scale>", StringComparison.Ordinal)
                    || line.Contains("<Offset>", StringComparison.Ordinal)
                );
    }

    public static ElevationGrid Read(InputFile input, double unitM)
    {
        using var scratch = new Containers();
        // An ASCII grid has no rotation, and GDAL drops one without a word.
        var described = scratch.NewPath(".vrt");
        Ogr.Convert("gdal_translate", input, ["-q", "-of", "VRT", Path.GetFullPath(input.Path), described]);
        if (
            XDocument.Load(described).Root?.Element("GeoTransform")?.Value.Split(',')
                is [_, _, var byRow, _, var byColumn, _]
            && (
                double.Parse(byRow, CultureInfo.InvariantCulture) != 0
                || double.Parse(byColumn, CultureInfo.InvariantCulture) != 0
            )
        )
        {
            throw Rotated(input);
        }
        var converted = input with { Path = scratch.NewPath(".asc") };
        Ogr.Convert(
            "gdal_translate",
            input,
            [
                "-q",
                "-of",
                "AAIGrid",
                "-b",
                "1",
                "-ot",
                "Float32",
                "-unscale",
                Path.GetFullPath(input.Path),
                converted.Path,
            ]
        );
        return TextElevations.ReadAsciiGrid(converted, unitM) with
        {
            Format = $"{input.Extension} through gdal_translate",
        };
    }
}
