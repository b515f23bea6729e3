using System.ComponentModel;
using System.Diagnostics;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Opens formats that we do not read ourselves through the user's GDAL, where they have it.</summary>
internal static class Ogr
{
    public static IEnumerable<FeatureFile> Read(InputFile input, Wanted wanted)
    {
        using var scratch = new Containers();
        var converted = input with { Path = scratch.NewPath(".gpkg") };
        Convert(
            "ogr2ogr",
            input,
            [
                "-f",
                "GPKG",
                "-nlt",
                "CONVERT_TO_LINEAR",
                "-unsetFid",
                "-lco",
                "FID=noisemap_row",
                "-lco",
                "SPATIAL_INDEX=NO",
                converted.Path,
                Path.GetFullPath(input.Path),
            ]
        );
        var file = GeoPackageReader.Read(converted, wanted);
        file.Format = $"{input.Extension} through ogr2ogr";
        yield return file;
    }

    public static void Convert(string program, InputFile input, string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                RedirectStandardError = true,
                RedirectStandardOutput = true,
            };
            // A GML file may name its schema by a web address, and reading a file must not go online or write beside
            // it.
            start.Environment["GML_DOWNLOAD_WFS_SCHEMA"] = "NO";
            start.Environment["GML_DOWNLOAD_SCHEMA"] = "NO";
            start.Environment["GML_SKIP_RESOLVE_ELEMS"] = "ALL";
            using var process = Process.Start(start)!;
            process.BeginOutputReadLine();
            var errors = process.StandardError.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode == 0)
                return;
            var reason = Origin.Shorten(
                string.Join(' ', errors.Split('\n').Take(2)).Split(" with the following drivers")[0],
                200
            );
            throw new InputException(
                input.Origin,
                $"neither NoiseMap nor {program} can read it ({reason}). "
                    + $"Open it in QGIS and save it in a format that docs/inputs.md lists.",
                $"NoiseMap でも {program} でも読めません（{reason}）。QGIS で開き、docs/inputs.md にある形式で保存してください。"
            );
        }
        catch (Win32Exception)
        {
            throw new InputException(
                input.Origin,
                $"NoiseMap reads this format through {program}, which is not on the PATH. "
                    + $"Install GDAL (it comes with QGIS), or save the file in a format that docs/inputs.md lists.",
                $"この形式の読み込みには {program} が必要ですが、PATH にありません。GDAL（QGIS に同梱）をインストールするか、docs/inputs.md にある形式で保存してください。"
            );
        }
    }
}
