using System.Buffers.Binary;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// A raster in web tiles. Each tile samples it as finely as its zoom can show, and traces bands from that. So every
/// zoom is simplified as a whole, and neighbouring bands share their vertices, which simplifying polygons one by one
/// cannot promise.
/// </summary>
internal static class SurfaceTiles
{
    public const int LevelsSide = 256;

    // A tile is traced from at most so many samples each way, and from more where the roads' peaks are restored.
    private const int MostSamples = 224;
    private const int MostSamplesWithPeaks = 384;

    // Samples beyond the tile's edge, so that bands meet those of its neighbours.
    private const int Rim = 2;

    public static bool Meets(Raster levels, Box area)
    {
        var (left, top, right, bottom) = CellsIn(levels.Grid, area);
        for (
            var row = Max(top, 0) / Raster.BlockSide;
            bottom >= 0 && row <= Min(bottom / Raster.BlockSide, levels.BlockRows - 1);
            row++
        )
        {
            for (
                var column = Max(left, 0) / Raster.BlockSide;
                right >= 0 && column <= Min(right / Raster.BlockSide, levels.BlockColumns - 1);
                column++
            )
            {
                if (levels.Block(column, row) is not null)
                    return true;
            }
        }
        return false;
    }

    /// <summary>
    /// <paramref name="nominalSideM"/> is the same for all tiles of a zoom, so that neighbours take the same samples
    /// along their edge.
    /// </summary>
    public static void AddBands(Surface surface, VectorTile tile, TileFrame frame, double nominalSideM)
    {
        var cells = nominalSideM / surface.Values.Grid.CellM;
        var peaks = cells < MostSamples ? surface.Peaks?.Value : null;
        var side = (int)Clamp(
            Ceiling(cells * (peaks is null ? 1.4 : 4)),
            Rim / VectorTile.Margin,
            peaks is null ? MostSamples : MostSamplesWithPeaks
        );
        var points = new Vec2[64];
        BandArea? band = null;
        ReadOnlySpan<Vec2> InTile(Vec2[] ring)
        {
            points = points.Length < ring.Length ? new Vec2[2 * ring.Length] : points;
            for (var i = 0; i < ring.Length; i++)
                points[i] = new Vec2(ring[i].X, -ring[i].Y) * (1.0 / side);
            return points.AsSpan(0, ring.Length);
        }
        tile.BeginLayer(surface.BandsLayer, [surface.Scale.Unit.LowField, surface.Scale.Unit.HighField]);
        foreach (
            var area in ContourTracer
                .Trace(
                    Sample(surface.Values, peaks, frame, side, step: Max(1, (int)Round(cells / side))),
                    surface.Scale.Breaks
                )
                .OfType<BandArea>()
        )
        {
            if (band is not null && band.Low != area.Low)
                tile.EndFeature(null, band.Low, band.High);
            band = area;
            if (!tile.AddRing(InTile(area.Area.Shell), isShell: true))
                continue;
            foreach (var hole in area.Area.Rings.AsSpan(1))
                tile.AddRing(InTile(hole), isShell: false);
        }
        tile.EndFeature(null, band?.Low, band?.High);
        tile.EndLayer();
    }

    /// <summary>
    /// The cell under each sample, in the last decimal of its unit. One too large for that is the largest number.
    /// </summary>
    public static void WriteLevels(Surface surface, TileFrame frame, Span<byte> plane)
    {
        var levels = surface.Values;
        var steps = Pow(10, surface.Scale.Unit.Decimals);
        var grid = levels.Grid;
        var perM = 1 / levels.Grid.CellM;
        for (var i = 0; i < LevelsSide * LevelsSide; i++)
        {
            var place = frame.ToFrame(new Vec2(i % LevelsSide + 0.5, i / LevelsSide + 0.5) * (1.0 / LevelsSide));
            var value = levels[
                (int)Floor(place.X * perM - grid.WestCells),
                (int)Floor(grid.NorthCells - place.Y * perM)
            ];
            BinaryPrimitives.WriteInt16LittleEndian(
                plane[(2 * i)..],
                float.IsNaN(value)
                    ? short.MinValue
                    : (short)Clamp(Round(steps * value), -short.MaxValue, short.MaxValue)
            );
        }
    }

    private static (int Left, int Top, int Right, int Bottom) CellsIn(Grid grid, Box area)
    {
        int Cell(double offsetM) => (int)Floor(Clamp(offsetM / grid.CellM, -1e9, 1e9));
        return (
            Cell(area.MinX - grid.WestM),
            Cell(grid.NorthM - area.MaxY),
            Cell(area.MaxX - grid.WestM),
            Cell(grid.NorthM - area.MinY)
        );
    }

    private static Raster Sample(Raster levels, RoadPeaks? peaks, TileFrame frame, int side, int step)
    {
        var grid = levels.Grid;
        var mapped = levels.Grid.Bounds;
        var samples = new Raster(new Grid(-Rim, Rim, 1, side + 2 * Rim, side + 2 * Rim));
        var (left, top, right, bottom) = CellsIn(grid, frame.Bounds((double)Rim / side).Within(mapped));
        if (right < left || bottom < top)
            return samples;
        var shaded = new ShadedCells(levels, step, peaks, (left / step, top / step, right / step, bottom / step));
        for (var row = 0; row < samples.Grid.Rows; row++)
        {
            for (var column = 0; column < samples.Grid.Columns; column++)
            {
                var place = frame.ToFrame(new Vec2(column - Rim + 0.5, row - Rim + 0.5) * (1.0 / side));
                var levelDb = mapped.Contains(place) ? shaded.LevelAt(place) : double.NaN;
                if (!double.IsNaN(levelDb))
                    samples[column, row] = (float)levelDb;
            }
        }
        return samples;
    }
}
