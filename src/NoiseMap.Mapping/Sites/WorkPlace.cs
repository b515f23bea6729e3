using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>
/// Where a machine may stand: anywhere in some areas, or along some lines. A point is a line without length.
/// </summary>
internal sealed class WorkPlace(Region[] areas, Vec2[][] lines)
{
    /// <summary>
    /// Fences are drawn on the site boundary, and work areas up to the fence. So a receiver this near a barrier is
    /// behind it, and the edge of a work area is on the area's own side of it (grade D).
    /// </summary>
    public const double OnBarrierWithinM = 0.1;

    public Region[] Areas => areas;

    public Vec2[][] Lines => lines;

    /// <summary>The areas' rings and the lines.</summary>
    public Vec2[][] Outlines { get; } = [.. areas.SelectMany(area => area.Rings), .. lines];

    public Box Bounds { get; } =
        Box.Around(areas.Select(area => area.Bounds).Concat(lines.Select(line => Box.Around(line))));

    public bool IsPoint => Bounds.RadiusM == 0;

    public static WorkPlace At(Vec2 point) =>
        new(
            [],
            [
                [point, point],
            ]
        );

    /// <summary>
    /// Its point nearest to a place. On the edge of an area, a unit vector points into the area; elsewhere that is
    /// zero.
    /// </summary>
    public (Vec2 Point, Vec2 Inward) NearestTo(Vec2 place)
    {
        foreach (var area in areas)
        {
            if (area.Contains(place) && area.DistanceToOutline(place) > 0.1)
                return (place, default);
        }
        var outline = 0;
        var end = 1;
        var share = 0.0;
        var leastSquared = double.PositiveInfinity;
        for (var i = 0; i < Outlines.Length; i++)
        {
            var line = Outlines[i];
            for (var j = 1; j < line.Length; j++)
            {
                var foot = place.FootOn(line[j - 1], line[j]);
                var squared = (Vec2.Lerp(line[j - 1], line[j], foot) - place).LengthSquared;
                if (squared < leastSquared)
                {
                    outline = i;
                    end = j;
                    share = foot;
                    leastSquared = squared;
                }
            }
        }
        var nearest = Outlines[outline];
        return (
            Vec2.Lerp(nearest[end - 1], nearest[end], share),
            outline < Outlines.Length - lines.Length ? Inward(nearest, end, share) : default
        );
    }

    // The inside lies to the left of a ring, and at a vertex along the bisector.
    private static Vec2 Inward(Vec2[] ring, int end, double share)
    {
        var sides = ring.Length - 1;
        Vec2 Normal(int side) => (ring[side % sides + 1] - ring[side % sides]).Unit.Left;
        var sum =
            Normal(end - 1)
            + Normal(
                share == 0 ? end - 2 + sides
                : share == 1 ? end
                : end - 1
            );
        return sum.LengthSquared > 0 ? sum.Unit : default;
    }
}
