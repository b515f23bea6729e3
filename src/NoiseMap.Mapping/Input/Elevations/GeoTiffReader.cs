using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Reads a GeoTIFF of one band, in strips or tiles.</summary>
internal static class GeoTiffReader
{
    private const int BigTiff = 43, UserDefined = 32767, PixelIsPoint = 2, FloatingPointPredictor = 3, MostCellsPerByte = 5000;

    /// <summary>Null where LibTiff.NET cannot decode it, or its frame has no code that we know.</summary>
    public static ElevationGrid? Read(InputFile input, bool needsFrame) => input.Guarded("GeoTIFF", () =>
    {
        using var stream = input.Open();
        CheckTagCounts(stream);
        using var tiff = GeoTiffTags.Open(stream, "r") ?? throw new FormatException("it is not a TIFF file");
        int Whole(TiffTag tag, int otherwise) => tiff.GetField(tag)?[0].ToInt() ?? otherwise;
        T[] List<T>(TiffTag tag) where T : struct => tiff.GetField(tag) is [_, var values] ? MemoryMarshal.Cast<byte, T>(values.GetBytes().AsSpan()).ToArray() : [];

        if (Whole(TiffTag.SAMPLESPERPIXEL, 1) > 2)
            throw new InputException(input.Origin, "it is a picture in colours, not elevations. Give a GeoTIFF with one band of metres.", "標高ではなくカラー画像です。標高（m）を 1 バンドで持つ GeoTIFF を指定してください。");
        var keys = List<ushort>(GeoTiffTags.KeyDirectory).Chunk(4).Skip(1).Where(key => key is [_, 0, _, _]).ToDictionary(key => (int)key[0], key => (int)key[3]);
        var code = keys.GetValueOrDefault(GeoTiffTags.ProjectedCrsKey, keys.GetValueOrDefault(GeoTiffTags.ModelTypeKey) == 1 ? UserDefined : keys.GetValueOrDefault(GeoTiffTags.GeographicCrsKey));
        var (scale, tie, matrix) = (List<double>(GeoTiffTags.PixelScale), List<double>(GeoTiffTags.TiePoints), List<double>(GeoTiffTags.Transformation));
        if (matrix is [> 0, 0, _, _, 0, < 0, _, _, ..])
            (scale, tie) = ([matrix[0], -matrix[5]], [0, 0, 0, matrix[3], matrix[7], 0]);
        if (!tiff.IsCodecConfigured((Compression)Whole(TiffTag.COMPRESSION, 1)) || Whole(TiffTag.SAMPLESPERPIXEL, 1) != 1 || Whole(TiffTag.PREDICTOR, 1) == FloatingPointPredictor
            || scale is not [> 0, > 0, ..] || tie.Length != 6 || (needsFrame && code != 0 && EpsgCatalog.Find(code) is null))
        {
            return null;
        }
        var (columns, rows) = (Whole(TiffTag.IMAGEWIDTH, 0), Whole(TiffTag.IMAGELENGTH, 0));
        Limit.TerrainCells.Enforce((long)columns * rows, input.Origin);
        if ((long)columns * rows > MostCellsPerByte * stream.Length)
            throw new FormatException("its header claims far more cells than the file can hold");
        var toCentre = keys.GetValueOrDefault(GeoTiffTags.RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
        var nodata = tiff.GetField(GeoTiffTags.NoData) is [.., var text] ? NumberText.Parse(Encoding.ASCII.GetString(text.GetBytes()).Trim('\0'), Unit.None) : null;
        return new ElevationGrid(input.Name, "GeoTIFF", code is 0 or UserDefined ? null : InvariantText.Of($"EPSG:{code}"),
            new Vec2(tie[3] + (toCentre - tie[0]) * scale[0], tie[4] - (toCentre - tie[1]) * scale[1]), new Vec2(scale[0], scale[1]), columns, Cells(tiff, columns, rows, nodata, input.Origin));
    });

    /// <summary>LibTiff.NET allocates whatever a tag's count claims before it reads the values.</summary>
    private static void CheckTagCounts(Stream stream)
    {
        var isBigEndian = stream.ReadByte() == 'M';
        long At(long position, int bytes)
        {
            var raw = new byte[bytes];
            stream.Position = position >= 0 && position <= stream.Length - bytes ? position : throw new FormatException("it is cut short");
            stream.ReadExactly(raw);
            return (isBigEndian ? raw : Enumerable.Reverse(raw)).Aggregate(0L, (value, next) => value << 8 | next);
        }

        var (wordBytes, countBytes) = At(2, 2) == BigTiff ? (8, 8) : (4, 2);
        var directory = At(wordBytes, wordBytes);
        for (long tag = 0, tags = At(directory, countBytes); tag < tags; tag++)
        {
            if ((ulong)At(directory + countBytes + tag * (4 + 2 * wordBytes) + 4, wordBytes) > (ulong)stream.Length)
                throw new FormatException("a tag claims more values than the file can hold");
        }
        stream.Position = 0;
    }

    private static float[] Cells(Tiff tiff, int columns, int rows, double? nodata, Origin origin)
    {
        var (bits, format) = (tiff.GetFieldDefaulted(TiffTag.BITSPERSAMPLE)[0].ToInt(), (SampleFormat)tiff.GetFieldDefaulted(TiffTag.SAMPLEFORMAT)[0].ToInt());
        Func<byte[], int, double> sample = (bits, format) switch
        {
            (32, SampleFormat.IEEEFP) => (bytes, at) => BitConverter.ToSingle(bytes, at),
            (64, SampleFormat.IEEEFP) => BitConverter.ToDouble,
            (32, _) => (bytes, at) => BitConverter.ToInt32(bytes, at),
            (16, SampleFormat.INT) => (bytes, at) => BitConverter.ToInt16(bytes, at),
            (16, SampleFormat.UINT) => (bytes, at) => BitConverter.ToUInt16(bytes, at),
            (8, _) => (bytes, at) => bytes[at],
            _ => throw new FormatException($"samples of {bits} bits are not supported"),
        };
        var (width, height) = tiff.IsTiled() ? (tiff.GetField(TiffTag.TILEWIDTH)[0].ToInt(), tiff.GetField(TiffTag.TILELENGTH)[0].ToInt())
            : (columns, tiff.GetFieldDefaulted(TiffTag.ROWSPERSTRIP)[0].ToInt() is > 0 and var perStrip ? Min(perStrip, rows) : rows);
        Limit.FeatureBytes.Enforce((long)width * height * bits / 8, origin);
        var (cells, buffer, across) = (GC.AllocateUninitializedArray<float>(columns * rows), new byte[width * height * (bits / 8)], (columns + width - 1) / width);
        for (var block = 0; block < across * ((rows + height - 1) / height); block++)
        {
            var isSparse = tiff.RawStripSize(block) <= 0;
            if (!isSparse && (tiff.IsTiled() ? tiff.ReadEncodedTile(block, buffer, 0, -1) : tiff.ReadEncodedStrip(block, buffer, 0, -1)) < 0)
                throw new FormatException("a block of it cannot be decoded");
            var (left, top) = (block % across * width, block / across * height);
            for (var y = 0; y < Min(height, rows - top); y++)
            {
                for (var x = 0; x < Min(width, columns - left); x++)
                    cells[(top + y) * columns + left + x] = isSparse ? float.NaN : ElevationGrid.OrNodata(sample(buffer, (y * width + x) * (bits / 8)), nodata);
            }
        }
        return cells;
    }
}
