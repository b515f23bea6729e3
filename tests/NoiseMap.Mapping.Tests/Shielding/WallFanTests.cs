using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Tests.Shielding;

/// <summary>The slow twin tries every wall.</summary>
public class WallFanTests
{
    [Fact]
    public void A_path_finds_every_wall_that_it_crosses()
    {
        // Whole metres put many walls on the axes, in line with a path, or through the receiver.
        var random = new Random(1);
        Vec2 Place() => new(random.Next(-12, 13), random.Next(-12, 13));
        Wall[] walls =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(_ => new Wall(new Spot(Place(), 0), new Spot(Place(), 0), EdgeKind.Wedge)),
        ];
        var fan = new WallFan(
            walls,
            new BoxIndex(walls.Select(wall => Box.Around(wall.From.Plan, wall.To.Plan)), cellM: 5)
        );
        for (var i = 0; i < 3000; i++)
        {
            var source = Place();
            var receiver = Place();
            fan.MoveTo(receiver, Box.Around(receiver).Grow(30));
            bool Crosses(int wall) =>
                Polyline.Crosses(source, receiver, walls[wall].From.Plan, walls[wall].To.Plan, out _, out _);
            Assert.Equal(
                Enumerable.Range(0, walls.Length).Where(Crosses),
                fan.Towards(source).ToArray().Where(Crosses).Order()
            );
        }
    }
}
