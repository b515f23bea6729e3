using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.GeoTiff;

/// <summary>
/// Writes a surface as a deflated Float32 Cloud Optimized GeoTIFF: all directories first, and then the tiles from the
/// smallest overview to the full image. LibTiff.NET puts each directory behind its tiles, so the few tags are laid out
/// here.
/// </summary>
internal static class GeoTiffWriter
{
    private const float NoData = -9999;
    private const ushort Ascii = 2;
    private const ushort Short = 3;
    private const ushort Long = 4;
    private const ushort Double = 12;

    /// <summary>The stream must be a new one that can seek.</summary>
    public static void Write(Stream stream, Surface surface, CoordinateSystem frame)
    {
        List<Image> images = [new(surface.Values) { Metadata = MetadataOf(surface) }];
        do images.Add(new Image(images[^1].Raster.Halved()));
        while (Max(images[^1].Raster.Grid.Columns, images[^1].Raster.Grid.Rows) > Raster.BlockSide / 2);
        // The first time, the directories only take up their room.
        WriteDirectories(stream, images, frame);
        for (var i = images.Count - 1; i >= 0; i--)
            WriteTiles(stream, images[i]);
        stream.Position = 0;
        WriteDirectories(stream, images, frame);
    }

    private static void WriteTiles(Stream stream, Image image)
    {
        var raster = image.Raster;
        var values = new float[Raster.BlockSide * Raster.BlockSide];
        byte[]? emptyTile = null;
        for (var tile = 0; tile < image.Offsets.Length; tile++)
        {
            var bytes = raster.Block(tile % raster.BlockColumns, tile / raster.BlockColumns) is { } block
                ? Deflate(block, values)
                : emptyTile ??= Deflate(null, values);
            if (stream.Position + bytes.Length > uint.MaxValue)
                throw new IOException(
                    "The GeoTIFF would be larger than 4 GB. Map a smaller area, or use a coarser grid."
                );
            image.Offsets[tile] = (uint)stream.Position;
            image.Lengths[tile] = (uint)bytes.Length;
            stream.Write(bytes);
        }
    }

    private static byte[] Deflate(float[]? block, float[] values)
    {
        for (var i = 0; i < values.Length; i++)
            values[i] = block is null || float.IsNaN(block[i]) ? NoData : block[i];
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }))
            zlib.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        return packed.ToArray();
    }

    private static void WriteDirectories(Stream stream, List<Image> images, CoordinateSystem frame)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write("II*\0\b\0\0\0"u8);
        foreach (var image in images)
        {
            var tags = TagsOf(image, image == images[0] ? frame : null);
            // Values of more than four bytes follow the directory.
            var end = (uint)(stream.Position + 6 + 12 * tags.Count);
            writer.Write((ushort)tags.Count);
            foreach (var (code, type, count, bytes) in tags)
            {
                writer.Write(code);
                writer.Write(type);
                writer.Write(count);
                writer.Write(bytes.Length > 4 ? end : BitConverter.ToUInt32([.. bytes, 0, 0]));
                end += bytes.Length > 4 ? (uint)bytes.Length : 0;
            }
            writer.Write(image == images[^1] ? 0 : end);
            tags.ForEach(tag => writer.Write(tag.Bytes.Length > 4 ? tag.Bytes : []));
        }
    }

    /// <summary>In the order of their codes. Only the full image has a frame.</summary>
    private static List<Tag> TagsOf(Image image, CoordinateSystem? frame)
    {
        const ushort subfileType = 254;
        const ushort width = 256;
        const ushort length = 257;
        const ushort bitsPerSample = 258;
        const ushort compression = 259;
        const ushort photometric = 262;
        const ushort samplesPerPixel = 277;
        const ushort planarConfiguration = 284;
        const ushort tileWidth = 322;
        const ushort tileLength = 323;
        const ushort tileOffsets = 324;
        const ushort tileByteCounts = 325;
        const ushort sampleFormat = 339;
        const short deflate = 8;
        const short blackIsZero = 1;
        const short floatingPoint = 3;
        const short projected = 1;
        const short pixelIsArea = 1;
        var grid = image.Raster.Grid;
        List<Tag> tags =
        [
            Longs(subfileType, frame is null ? 1u : 0),
            Longs(width, (uint)grid.Columns),
            Longs(length, (uint)grid.Rows),
            Shorts(bitsPerSample, 32),
            Shorts(compression, deflate),
            Shorts(photometric, blackIsZero),
            Shorts(samplesPerPixel, 1),
            Shorts(planarConfiguration, 1),
            Shorts(tileWidth, Raster.BlockSide),
            Shorts(tileLength, Raster.BlockSide),
            Longs(tileOffsets, image.Offsets),
            Longs(tileByteCounts, image.Lengths),
            Shorts(sampleFormat, floatingPoint),
        ];
        if (frame is not null)
            tags.AddRange(
                Doubles((ushort)GeoTiffTags.PixelScale, grid.CellM, grid.CellM, 0),
                Doubles((ushort)GeoTiffTags.TiePoints, 0, 0, 0, grid.WestM, grid.NorthM, 0)
            );
        if (frame?.Epsg is { } code)
        {
            tags.Add(
                Shorts(
                    (ushort)GeoTiffTags.KeyDirectory,
                    1,
                    1,
                    1,
                    3,
                    GeoTiffTags.ModelTypeKey,
                    0,
                    1,
                    projected,
                    GeoTiffTags.RasterTypeKey,
                    0,
                    1,
                    pixelIsArea,
                    GeoTiffTags.ProjectedCrsKey,
                    0,
                    1,
                    (short)code
                )
            );
        }
        if (image.Metadata is { } metadata)
            tags.Add(new Tag((ushort)GeoTiffTags.Metadata, Ascii, metadata.Length, metadata));
        tags.Add(new Tag((ushort)GeoTiffTags.NoData, Ascii, 6, [.. "-9999\0"u8]));
        return tags;
    }

    /// <summary>
    /// The band's description and unit in English, as GDAL keeps them. TIFF's text is ASCII, so other letters become
    /// character references.
    /// </summary>
    private static byte[] MetadataOf(Surface surface)
    {
        // GDAL unescapes a value once more after it has parsed the XML.
        static XElement Item(string role, string text) =>
            new(
                "Item",
                new XAttribute("name", role.ToUpperInvariant()),
                new XAttribute("sample", 0),
                new XAttribute("role", role),
                new XText(text).ToString()
            );

        var description =
            surface.Title.En
            + (surface.HeightM is { } heightM ? InvariantText.Of($", {heightM} m above the ground") : "");
        using var xml = new MemoryStream();
        using (
            var writer = XmlWriter.Create(
                xml,
                new XmlWriterSettings { Encoding = Encoding.ASCII, OmitXmlDeclaration = true }
            )
        )
            new XElement(
                "GDALMetadata",
                Item("description", description),
                Item("unittype", surface.Scale.Unit.Symbol.En)
            ).Save(writer);
        // What follows must start at an even offset.
        xml.Write(xml.Length % 2 == 0 ? "\n\0"u8 : "\0"u8);
        return xml.ToArray();
    }

    private static Tag Shorts(ushort code, params ReadOnlySpan<short> values) =>
        new(code, Short, values.Length, MemoryMarshal.AsBytes(values).ToArray());

    private static Tag Longs(ushort code, params ReadOnlySpan<uint> values) =>
        new(code, Long, values.Length, MemoryMarshal.AsBytes(values).ToArray());

    private static Tag Doubles(ushort code, params ReadOnlySpan<double> values) =>
        new(code, Double, values.Length, MemoryMarshal.AsBytes(values).ToArray());

    private sealed record Tag(ushort Code, ushort Type, int Count, byte[] Bytes);

    private sealed class Image(Raster raster)
    {
        public Raster Raster { get; } = raster;

        public byte[]? Metadata { get; init; }

        public uint[] Offsets { get; } = new uint[raster.BlockColumns * raster.BlockRows];

        public uint[] Lengths { get; } = new uint[raster.BlockColumns * raster.BlockRows];
    }
}
