using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>A column and its value, which is a string or a double, or null where it is empty.</summary>
internal readonly record struct Cell(string Column, object? Value);

internal sealed record RawFeature(int Number, Shape Shape, List<Cell> Cells);

/// <summary>One layer of one file. Its features stream, and a format may learn its frame only while they do.</summary>
internal sealed class FeatureFile(string name, string format)
{
    public string Name => name;

    public string Format { get; set; } = format;

    public Encoding Encoding { get; set; } = TextEncodings.Utf8NoMark;

    /// <summary>The frame as the file states it, by code or as WKT.</summary>
    public string? CrsText { get; set; }

    /// <summary>Whom the file itself asks to be credited.</summary>
    public string? Attribution { get; set; }

    /// <summary>Whether degrees are the format's own default.</summary>
    public bool PrefersDegrees { get; set; }

    /// <summary>Whether it was found in a folder or an archive, beside files that may belong to other layers.</summary>
    public bool IsOneOfMany { get; set; }

    public bool IsTable { get; init; }

    public bool HasDecimalCommas { get; set; }

    public IEnumerable<RawFeature> Features { get; set; } = [];

    public CoordinateSystem? StatedCrs(CoordinateSystem? fallback)
    {
        try
        {
            return string.IsNullOrWhiteSpace(CrsText) ? null : CrsReader.Read(CrsText);
        }
        catch (FormatException) when (fallback is not null)
        {
            return fallback;
        }
        catch (FormatException fault)
        {
            throw new InputException(
                new Origin(name),
                $"its coordinate system \"{Origin.Shorten(CrsText!)}\" cannot be used: {fault.Message}. "
                    + $"Name the system with --crs, or save the layer in EPSG:4326.",
                $"座標系「{Origin.Shorten(CrsText!)}」は使えません（{fault.Message}）。--crs で座標系を指定するか、EPSG:4326 で保存し直してください。"
            );
        }
    }
}
