using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>A square of the Web Mercator pyramid. Y runs south.</summary>
internal readonly record struct TileAddress(int Zoom, int X, int Y)
{
    /// <summary>Its place along the Hilbert curves of all zooms, one after another, as PMTiles numbers it.</summary>
    public ulong Id
    {
        get
        {
            var id = ((1UL << 2 * Zoom) - 1) / 3;
            var x = X;
            var y = Y;
            for (var half = 1 << Zoom >> 1; half > 0; half >>= 1)
            {
                var east = (x & half) > 0 ? 1 : 0;
                var south = (y & half) > 0 ? 1 : 0;
                id += (ulong)half * (ulong)half * (ulong)(3 * east ^ south);
                if (south == 0)
                    (x, y) = east == 1 ? (~y, ~x) : (y, x);
            }
            return id;
        }
    }

    public static TileAddress At(int zoom, Vec2 lonLat) =>
        new(
            zoom,
            (int)Floor((lonLat.X / 360 + 0.5) * (1 << zoom)),
            (int)Floor((0.5 - Asinh(Tan(double.DegreesToRadians(lonLat.Y))) / (2 * PI)) * (1 << zoom))
        );

    /// <summary>Those that meet an area of longitudes and latitudes, in the order of their ids.</summary>
    public static IEnumerable<TileAddress> Covering(int zoom, Box lonLat)
    {
        var first = At(zoom, new(lonLat.MinX, lonLat.MaxY));
        var last = At(zoom, new(lonLat.MaxX, lonLat.MinY));
        List<TileAddress> tiles = [];
        for (var y = Max(first.Y, 0); y <= Min(last.Y, (1 << zoom) - 1); y++)
        {
            for (var x = Max(first.X, 0); x <= Min(last.X, (1 << zoom) - 1); x++)
                tiles.Add(new TileAddress(zoom, x, y));
        }
        tiles.Sort((a, b) => a.Id.CompareTo(b.Id));
        return tiles;
    }

    /// <summary>The longitude and latitude at shares of its side from its north-west corner.</summary>
    public Vec2 LonLatAt(double east, double south) =>
        new(
            ((X + east) / (1 << Zoom) - 0.5) * 360,
            double.RadiansToDegrees(Atan(Sinh((0.5 - (Y + south) / (1 << Zoom)) * 2 * PI)))
        );
}
