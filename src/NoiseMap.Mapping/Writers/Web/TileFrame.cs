using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>
/// Carries points between the working frame and one tile, where they are shares of its side from its north-west corner.
/// It is bilinear between the corners, so neighbours agree along their edge. The error is a few centimetres at zoom 15,
/// and under a pixel at any.
/// </summary>
internal readonly struct TileFrame
{
    private readonly Vec2 origin;
    private readonly Vec2 east;
    private readonly Vec2 south;
    private readonly Vec2 twist;

    public TileFrame(TileAddress tile, Reprojection toFrame)
    {
        origin = toFrame.Apply(tile.LonLatAt(0, 0));
        east = toFrame.Apply(tile.LonLatAt(1, 0)) - origin;
        south = toFrame.Apply(tile.LonLatAt(0, 1)) - origin;
        twist = toFrame.Apply(tile.LonLatAt(1, 1)) - origin - east - south;
    }

    /// <summary>With a margin, given as a share of the side.</summary>
    public Box Bounds(double margin) =>
        Box.Around(
            ToFrame(new(-margin, -margin)),
            ToFrame(new(1 + margin, -margin)),
            ToFrame(new(-margin, 1 + margin)),
            ToFrame(new(1 + margin, 1 + margin))
        );

    public Vec2 ToFrame(Vec2 inTile) => origin + east * inTile.X + (south + twist * inTile.X) * inTile.Y;

    public Vec2 ToTile(Vec2 point)
    {
        var guess = Untwisted(point - origin);
        return Untwisted(point - origin - twist * (guess.X * guess.Y));
    }

    private Vec2 Untwisted(Vec2 way) => new Vec2(way.Cross(south), east.Cross(way)) * (1 / east.Cross(south));
}
