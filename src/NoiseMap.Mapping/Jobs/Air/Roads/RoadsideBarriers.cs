using NoiseMap.Mapping.Planar;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>Finds where the permanent barriers of the barriers layer line a road.</summary>
internal sealed class RoadsideBarriers
{
    // Grade D: a barrier belongs to a road where it stands within 10 m of its edge, and runs within 30° of it.
    private const double BeyondEdgeM = 10;
    private const double LeastCosine = 0.866;

    private readonly (Vec2 From, Vec2 To, double TopM)[] walls;
    private readonly BoxIndex index;

    public RoadsideBarriers(IEnumerable<Barrier> barriers)
    {
        walls =
        [
            .. barriers
                .Where(barrier => barrier.FenceLossDb is null)
                .SelectMany(barrier =>
                    barrier.Line.Zip(barrier.Line.Skip(1), (from, to) => (from, to, barrier.BaseM + barrier.HeightM))
                ),
        ];
        index = new BoxIndex(walls.Select(wall => Box.Around(wall.From, wall.To)), cellM: 100);
    }

    /// <summary>
    /// The shares of the way from one point to the other between which a wall stands, its side (1 is left), and its top
    /// above the ground.
    /// </summary>
    public List<(double From, double To, int Side, double TopM)> Beside(Vec2 from, Vec2 to, double edgeM)
    {
        List<(double, double, int, double)> found = [];
        var along = (to - from).Unit;
        var lengthM = from.DistanceTo(to);
        var bandM = edgeM + BeyondEdgeM;
        Vec2 Local(Vec2 point) => new(along.Dot(point - from), along.Cross(point - from));
        foreach (
            var wall in index
                .Find(Box.Around(from, to).Grow(bandM))
                .Select(i => walls[i])
                .Where(wall => Abs(along.Dot((wall.To - wall.From).Unit)) >= LeastCosine)
        )
        {
            foreach (var side in (int[])[1, -1])
            {
                foreach (
                    var part in Clipping.Line(
                        [Local(wall.From), Local(wall.To)],
                        new Box(0, Min(0, side * bandM), lengthM, Max(0, side * bandM))
                    )
                )
                    found.Add(
                        (Min(part[0].X, part[^1].X) / lengthM, Max(part[0].X, part[^1].X) / lengthM, side, wall.TopM)
                    );
            }
        }
        return found;
    }
}
