using BitMiracle.LibTiff.Classic;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Reads a GeoTIFF of one band, in strips or tiles.</summary>
internal static class GeoTiffReader
{
    private const int BigTiff = 43;
    private const int FloatingPointPredictor = 3;
    private const int MostCellsPerByte = 5000;

    /// <summary>What LibTiff.NET cannot decode, and a frame without a code that we know, go through GDAL.</summary>
    public static ElevationGrid Read(InputFile input, bool hasFallbackFrame) => input.Guarded("GeoTIFF", () =>
        {
            using var stream = input.Open();
            CheckTagCounts(stream);
            using var tiff = GeoTiffTags.Open(stream, "r") ?? throw new FormatException("it is not a TIFF file");
            int Whole(TiffTag tag, int otherwise) => tiff.GetField(tag)?[0].ToInt() ?? otherwise;

            if (Whole(TiffTag.SAMPLESPERPIXEL, 1) > 2)
                throw new InputException(
                    input.Origin,
                    "it is a picture in colours, not elevations. Give a GeoTIFF with one band of metres.",
                    "標高ではなくカラー画像です。標高（m）を 1 バンドで持つ GeoTIFF を指定してください。"
                );
            var header = new GeoTiffHeader(tiff);
            if (header.IsRotated)
                throw GdalRaster.Rotated(input);
            var bits = Whole(TiffTag.BITSPERSAMPLE, 1);
            var predictor = Whole(TiffTag.PREDICTOR, 1);
            var hasCodec = tiff.IsCodecConfigured((Compression)Whole(TiffTag.COMPRESSION, 1));
            var hasOddPredictor = predictor == FloatingPointPredictor || (bits == 64 && predictor != 1);
            var isPlain = hasCodec && Whole(TiffTag.SAMPLESPERPIXEL, 1) == 1 && !hasOddPredictor;
            if (
                GdalRaster.HasSidecar(input)
                || !isPlain
                || header.Lattice is not { } lattice
                || Decoder(bits, (SampleFormat)Whole(TiffTag.SAMPLEFORMAT, 1)) is not { } decode
            )
            {
                return GdalRaster.Read(input, header.UnitM);
            }
            try
            {
                if (header.HasUnknownFrame)
                    return GdalRaster.Read(input, header.UnitM);
            }
            catch (InputException) when (hasFallbackFrame)
            {
                // Without GDAL, --crs is the only word on the frame.
            }
            var columns = Whole(TiffTag.IMAGEWIDTH, 0);
            var rows = Whole(TiffTag.IMAGELENGTH, 0);
            Limit.TerrainCells.Enforce((long)columns * rows, input.Origin);
            if ((long)columns * rows > MostCellsPerByte * stream.Length)
                throw new FormatException("its header claims far more cells than the file can hold");
            return new ElevationGrid(
                input.Name,
                "GeoTIFF",
                header.CrsText,
                lattice.FirstCentre,
                lattice.Cell,
                columns,
                Cells(tiff, columns, rows, bits, (bytes, at) => header.ToMetres(decode(bytes, at)), input.Origin)
            );
        });

    private static Func<byte[], int, double>? Decoder(int bits, SampleFormat format) =>
        (bits, format) switch
        {
            (64, SampleFormat.IEEEFP) => BitConverter.ToDouble,
            (32, SampleFormat.IEEEFP) => (bytes, at) => BitConverter.ToSingle(bytes, at),
            (32, SampleFormat.INT) => (bytes, at) => BitConverter.ToInt32(bytes, at),
            (32, SampleFormat.UINT) => (bytes, at) => BitConverter.ToUInt32(bytes, at),
            (16, SampleFormat.INT) => (bytes, at) => BitConverter.ToInt16(bytes, at),
            (16, SampleFormat.UINT) => (bytes, at) => BitConverter.ToUInt16(bytes, at),
            (8, SampleFormat.INT) => (bytes, at) => (sbyte)bytes[at],
            (8, SampleFormat.UINT) => (bytes, at) => bytes[at],
            _ => null,
        };

    /// <summary>LibTiff.NET allocates whatever a tag's count claims before it reads the values.</summary>
    private static void CheckTagCounts(Stream stream)
    {
        var isBigEndian = stream.ReadByte() == 'M';
        long At(long position, int bytes)
        {
            var raw = new byte[bytes];
            stream.Position =
                position >= 0 && position <= stream.Length - bytes
                    ? position
                    : throw new FormatException("it is cut short");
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

    private static float[] Cells(
        Tiff tiff,
        int columns,
        int rows,
        int bits,
        Func<byte[], int, float> elevationM,
        Origin origin
    )
    {
        var (width, height) = tiff.IsTiled()
            ? (tiff.GetField(TiffTag.TILEWIDTH)[0].ToInt(), tiff.GetField(TiffTag.TILELENGTH)[0].ToInt())
            : (columns, RowsPerStrip(tiff, rows));
        Limit.FeatureBytes.Enforce((long)width * height * bits / 8, origin);
        var cells = GC.AllocateUninitializedArray<float>(columns * rows);
        var buffer = new byte[width * height * (bits / 8)];
        var across = (columns + width - 1) / width;
        for (var block = 0; block < across * ((rows + height - 1) / height); block++)
        {
            var isSparse = tiff.RawStripSize(block) <= 0;
            if (
                !isSparse
                && (
                    tiff.IsTiled()
                        ? tiff.ReadEncodedTile(block, buffer, 0, -1)
                        : tiff.ReadEncodedStrip(block, buffer, 0, -1)
                ) < 0
            )
                throw new FormatException("a block of it cannot be decoded");
            var left = block % across * width;
            var top = block / across * height;
            for (var y = 0; y < Min(height, rows - top); y++)
            {
                for (var x = 0; x < Min(width, columns - left); x++)
                    cells[(top + y) * columns + left + x] = isSparse
                        ? float.NaN
                        : elevationM(buffer, (y * width + x) * (bits / 8));
            }
        }
        return cells;
    }

    private static int RowsPerStrip(Tiff tiff, int rows)
    {
        var stated = tiff.GetFieldDefaulted(TiffTag.ROWSPERSTRIP)[0].ToInt();
        return stated > 0 ? Min(stated, rows) : rows;
    }
}
