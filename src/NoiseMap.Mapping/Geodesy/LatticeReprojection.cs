using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>
/// Carries many points from a working frame to longitude and latitude, by bilinear interpolation between exact images
/// on a fixed lattice. The error is about step² tan(latitude) / 8R: 0.06 mm at Tokyo, and under 0.3 mm up to 70°. The
/// map is continuous and a point's image depends on nothing else, so shapes that touch still do. One thread at a time.
/// </summary>
internal sealed class LatticeReprojection(CoordinateSystem frame)
{
    private const double StepM = 64;
    private const int CachedSide = 128;

    private readonly Reprojection exact = new(frame, EpsgCatalog.LonLat);
    private readonly Square?[]? squares = frame.Projection is null ? null : new Square?[CachedSide * CachedSide];

    public Vec2 Apply(Vec2 point)
    {
        if (squares is null)
            return exact.Apply(point);
        var x = point.X / StepM;
        var y = point.Y / StepM;
        var column = Floor(x);
        var row = Floor(y);
        ref var square = ref squares[((long)row & (CachedSide - 1)) * CachedSide + ((long)column & (CachedSide - 1))];
        if (square is null || square.Column != column || square.Row != row)
            square = new Square(exact, column, row);
        return square.IsSmooth ? square.At(x - column, y - row) : exact.Apply(point);
    }

    private sealed class Square
    {
        private readonly Vec2 origin;
        private readonly Vec2 east;
        private readonly Vec2 north;
        private readonly Vec2 twist;

        public Square(Reprojection exact, double column, double row)
        {
            Vec2 Image(int right, int up) => exact.Apply(new Vec2(column + right, row + up) * StepM);
            Column = column;
            Row = row;
            origin = Image(0, 0);
            east = Image(1, 0) - origin;
            north = Image(0, 1) - origin;
            twist = Image(1, 1) - origin - east - north;
            // Not so across the 180th meridian, near a pole, or where a corner has no image.
            IsSmooth = east.Length + north.Length + twist.Length < 0.01;
        }

        public double Column { get; }

        public double Row { get; }

        public bool IsSmooth { get; }

        public Vec2 At(double u, double v) =>
            new(
                origin.X + (east.X * u + (north.X + twist.X * u) * v),
                origin.Y + (east.Y * u + (north.Y + twist.Y * u) * v)
            );
    }
}
