using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tests.Geodesy;

/// <summary>The exact reprojection is the twin.</summary>
public class LatticeReprojectionTests
{
    [Theory]
    [
        InlineData(6677, 139.65, 35.73, 0.06),
        InlineData(30169, 139.65, 35.73, 0.06),
        InlineData(2154, -3.37, 47.75, 0.3),
        InlineData(32634, 19, 69.7, 0.3),
        InlineData(32760, 180, -16.8, 0.3)
    ]
    public void It_stays_within_its_stated_error(int epsg, double longitude, double latitude, double limitMm)
    {
        var frame = EpsgCatalog.Find(epsg)!;
        var random = new Random(1);
        var lattice = new LatticeReprojection(frame);
        var exact = new Reprojection(frame, EpsgCatalog.LonLat);
        var centre = new Reprojection(EpsgCatalog.LonLat, frame).Apply(new(longitude, latitude));
        for (var i = 0; i < 3000; i++)
        {
            var point =
                centre + new Vec2(random.NextDouble() - 0.5, random.NextDouble() - 0.5) * (i % 2 == 0 ? 20_000 : 200);
            var error = lattice.Apply(point) - exact.Apply(point);
            Assert.InRange(
                new Vec2(error.X * Cos(double.DegreesToRadians(latitude)), error.Y).Length * 111e6,
                0,
                limitMm
            );
        }
    }

    [Fact]
    public void It_does_not_jump_at_a_lattice_line()
    {
        var lattice = new LatticeReprojection(EpsgCatalog.PlaneRectangular(9));
        Assert.InRange(
            lattice.Apply(new(-12800, -37023)).DistanceTo(lattice.Apply(new(double.BitDecrement(-12800), -37023))),
            0,
            1e-13
        );
        Assert.InRange(
            lattice.Apply(new(-12831, -32000)).DistanceTo(lattice.Apply(new(-12831, double.BitDecrement(-32000)))),
            0,
            1e-13
        );
    }
}
