using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;
using BitMiracle.LibTiff.Classic;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>
/// What a GeoTIFF's tags say about where its cells lie and what their values mean (OGC GeoTIFF 1.1, and GDAL's two
/// tags).
/// </summary>
internal sealed class GeoTiffHeader
{
    private const int DatumKey = 2050;
    private const int ProjectionKey = 3074;
    private const int MethodKey = 3075;
    private const int LinearUnitKey = 3076;
    private const int VerticalCrsKey = 4096;
    private const int VerticalUnitKey = 4099;
    private const int Projected = 1;
    private const int PixelIsPoint = 2;
    private const int UserDefined = 32767;
    private const int Metre = 9001;
    private const int Foot = 9002;
    private const int SurveyFoot = 9003;
    private const int Navd88InFeet = 8228;
    private const int Navd88InSurveyFeet = 6360;
    private const double FootM = 0.3048;
    private const double SurveyFootM = 1200.0 / 3937;

    public GeoTiffHeader(Tiff tiff)
    {
        T[] List<T>(TiffTag tag)
            where T : struct =>
            tiff.GetField(tag) is [_, var values]
                ? MemoryMarshal.Cast<byte, T>(values.GetBytes().AsSpan()).ToArray()
                : [];
        string? Text(TiffTag tag) =>
            tiff.GetField(tag) is [.., var text] ? Encoding.UTF8.GetString(text.GetBytes()).Trim('\0') : null;

        var keys = List<ushort>(GeoTiffTags.KeyDirectory)
            .Chunk(4)
            .Skip(1)
            .Where(key => key is [_, 0, _, _])
            .ToDictionary(key => (int)key[0], key => (int)key[3]);
        var code = keys.GetValueOrDefault(
            GeoTiffTags.ProjectedCrsKey,
            keys.GetValueOrDefault(GeoTiffTags.ModelTypeKey) == Projected
                ? UserDefined
                : keys.GetValueOrDefault(GeoTiffTags.GeographicCrsKey)
        );
        CrsText = code is 0 or UserDefined ? null : InvariantText.Of($"EPSG:{code}");
        HasUnknownFrame =
            code == UserDefined
                ? new[] { DatumKey, ProjectionKey, MethodKey }.Any(keys.ContainsKey)
                : code != 0
                    && (
                        EpsgCatalog.Find(code) is not { } known
                        || (!known.IsGeographic && keys.GetValueOrDefault(LinearUnitKey, Metre) != Metre)
                    );

        var scale = List<double>(GeoTiffTags.PixelScale);
        var tie = List<double>(GeoTiffTags.TiePoints);
        var matrix = List<double>(GeoTiffTags.Transformation);
        IsRotated =
            matrix is [_, not 0, ..] or [_, _, _, _, not 0, ..] || (matrix is [] && scale is [] && tie.Length > 6);
        if (matrix.Length == 16)
        {
            scale = [matrix[0], -matrix[5], matrix[10]];
            tie = [0, 0, 0, matrix[3], matrix[7], matrix[11]];
        }
        var toCentre = keys.GetValueOrDefault(GeoTiffTags.RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
        if (scale is [> 0, > 0, ..] && tie.Length == 6)
            Lattice = (
                new Vec2(tie[3] + (toCentre - tie[0]) * scale[0], tie[4] - (toCentre - tie[1]) * scale[1]),
                new Vec2(scale[0], scale[1])
            );

        var items =
            Text(GeoTiffTags.Metadata) is { } xml && xml.StartsWith("<GDALMetadata", StringComparison.Ordinal)
                ? XElement.Parse(xml).Elements("Item")
                : [];
        string? Item(string role) =>
            items
                .FirstOrDefault(item =>
                    (string?)item.Attribute("role") == role && (string?)item.Attribute("sample") == "0"
                )
                ?.Value;
        double? Number(string role) => Item(role) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
        // With a vertical system, scale and offset are the third axis of the georeference.
        var (scaleZ, offsetZ) =
            keys.ContainsKey(VerticalCrsKey) && scale is [_, _, not 0 and var z] && tie.Length == 6
                ? (z, tie[5] - tie[2] * z)
                : (1, 0);
        Scale = Number("scale") ?? scaleZ;
        Offset = Number("offset") ?? offsetZ;
        NoData = Text(GeoTiffTags.NoData) is { } mark ? NumberText.Parse(mark, Unit.None) : null;
        UnitM = (
            keys.GetValueOrDefault(VerticalUnitKey),
            keys.GetValueOrDefault(VerticalCrsKey),
            Spellings.Key(Item("unittype") ?? "")
        ) switch
        {
            (Foot, _, _) or (0, Navd88InFeet, _) or (_, _, "ft" or "foot" or "feet") => FootM,
            (SurveyFoot, _, _) or (0, Navd88InSurveyFeet, _) or (_, _, "ussurveyfoot" or "ftus") => SurveyFootM,
            (_, _, "cm" or "centimetre" or "centimeter") => 0.01,
            (_, _, "mm" or "millimetre" or "millimeter") => 0.001,
            _ => 1,
        };
    }

    public string? CrsText { get; }

    /// <summary>Whether it states a frame in a way that takes GDAL to put into words.</summary>
    public bool HasUnknownFrame { get; }

    /// <summary>Whether it is turned against its frame's axes, or placed by control points alone.</summary>
    public bool IsRotated { get; }

    /// <summary>Null unless the tags place the cells row by row from the north-west.</summary>
    public (Vec2 FirstCentre, Vec2 Cell)? Lattice { get; }

    /// <summary>The unit of a value once it is scaled.</summary>
    public double UnitM { get; }

    private double Scale { get; }

    private double Offset { get; }

    private double? NoData { get; }

    /// <summary>The mark for nodata is a stored value, so it is compared before scaling.</summary>
    public float ToMetres(double stored) =>
        (float)stored == (float?)NoData ? float.NaN : ElevationGrid.OrNodata((stored * Scale + Offset) * UnitM, null);
}
