using System.IO.Compression;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Receivers;

namespace NoiseMap.Mapping.Output;

/// <summary>Writes a raster as a tiled, deflated Float32 GeoTIFF with overviews.</summary>
internal static class GeoTiffWriter
{
    private const float NoData = -9999;

    public static void Write(Stream stream, Raster raster, CoordinateSystem frame)
    {
        using var tiff = GeoTiffTags.Open(stream, "w") ?? throw new IOException("The GeoTIFF could not be started.");
        Locate(tiff, raster.Grid, frame);
        WriteImage(tiff, raster, isOverview: false);
        do
        {
            raster = raster.Halved();
            WriteImage(tiff, raster, isOverview: true);
        }
        while (Max(raster.Grid.Columns, raster.Grid.Rows) > Raster.BlockSide / 2);
    }

    private static void Locate(Tiff tiff, Grid grid, CoordinateSystem frame)
    {
        const short projected = 1, pixelIsArea = 1;
        tiff.SetField(GeoTiffTags.PixelScale, 3, new[] { grid.CellM, grid.CellM, 0 });
        tiff.SetField(GeoTiffTags.TiePoints, 6, new[] { 0, 0, 0, grid.WestM, grid.NorthM, 0 });
        if (frame.Epsg is not { } code)
            return;
        short[] keys = [1, 1, 0, 3, GeoTiffTags.ModelTypeKey, 0, 1, projected, GeoTiffTags.RasterTypeKey, 0, 1, pixelIsArea, GeoTiffTags.ProjectedCrsKey, 0, 1, (short)code];
        tiff.SetField(GeoTiffTags.KeyDirectory, keys.Length, keys);
    }

    private static void WriteImage(Tiff tiff, Raster raster, bool isOverview)
    {
        if (isOverview)
            tiff.SetField(TiffTag.SUBFILETYPE, FileType.REDUCEDIMAGE);
        tiff.SetField(TiffTag.IMAGEWIDTH, raster.Grid.Columns);
        tiff.SetField(TiffTag.IMAGELENGTH, raster.Grid.Rows);
        tiff.SetField(TiffTag.TILEWIDTH, Raster.BlockSide);
        tiff.SetField(TiffTag.TILELENGTH, Raster.BlockSide);
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
        tiff.SetField(TiffTag.BITSPERSAMPLE, 32);
        tiff.SetField(TiffTag.SAMPLEFORMAT, SampleFormat.IEEEFP);
        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.COMPRESSION, Compression.ADOBE_DEFLATE);
        tiff.SetField(GeoTiffTags.NoData, "-9999");
        byte[]? emptyTile = null;
        var isWritten = true;
        for (var tile = 0; tile < raster.BlockColumns * raster.BlockRows && isWritten; tile++)
        {
            var bytes = raster.Block(tile % raster.BlockColumns, tile / raster.BlockColumns) is { } block ? Deflate(block)
                : emptyTile ??= Deflate([.. Enumerable.Repeat(float.NaN, Raster.BlockSide * Raster.BlockSide)]);
            isWritten = tiff.WriteRawTile(tile, bytes, bytes.Length) == bytes.Length;
        }
        if (!isWritten || !tiff.WriteDirectory())
            throw new IOException("The GeoTIFF could not be written. Is the disk full?");
    }

    // The runtime's zlib is several times as fast as LibTiff.NET's.
    private static byte[] Deflate(float[] block)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(MemoryMarshal.AsBytes(Array.ConvertAll(block, value => float.IsNaN(value) ? NoData : value).AsSpan()));
        return packed.ToArray();
    }
}
