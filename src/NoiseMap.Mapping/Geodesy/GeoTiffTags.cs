using BitMiracle.LibTiff.Classic;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>
/// The tags and keys with which a TIFF states its place (OGC GeoTIFF 1.1). LibTiff.NET must be taught them.
/// </summary>
internal static class GeoTiffTags
{
    public const TiffTag PixelScale = (TiffTag)33550;
    public const TiffTag TiePoints = (TiffTag)33922;
    public const TiffTag Transformation = (TiffTag)34264;
    public const TiffTag KeyDirectory = (TiffTag)34735;
    public const TiffTag Metadata = (TiffTag)42112;
    public const TiffTag NoData = (TiffTag)42113;
    public const short ModelTypeKey = 1024;
    public const short RasterTypeKey = 1025;
    public const short GeographicCrsKey = 2048;
    public const short ProjectedCrsKey = 3072;

    private static readonly TiffFieldInfo[] Fields =
    [
        new(PixelScale, -1, -1, TiffType.DOUBLE, FieldBit.Custom, true, true, "ModelPixelScale"),
        new(TiePoints, -1, -1, TiffType.DOUBLE, FieldBit.Custom, true, true, "ModelTiepoint"),
        new(Transformation, -1, -1, TiffType.DOUBLE, FieldBit.Custom, true, true, "ModelTransformation"),
        new(KeyDirectory, -1, -1, TiffType.SHORT, FieldBit.Custom, true, true, "GeoKeyDirectory"),
        new(Metadata, -1, -1, TiffType.ASCII, FieldBit.Custom, true, false, "GDALMetadata"),
        new(NoData, -1, -1, TiffType.ASCII, FieldBit.Custom, true, false, "GDALNoData"),
    ];

    static GeoTiffTags()
    {
        Tiff.SetErrorHandler(new Silence());
        Tiff.TiffExtendProc? earlier = null;
        earlier = Tiff.SetTagExtender(tiff =>
        {
            tiff.MergeFieldInfo(Fields, Fields.Length);
            earlier?.Invoke(tiff);
        });
    }

    /// <summary>Null where the stream holds no TIFF.</summary>
    public static Tiff? Open(Stream stream, string mode) => Tiff.ClientOpen("raster", mode, stream, new TiffStream());

    // Failures show in return values, and LibTiff would print its own words over ours.
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
