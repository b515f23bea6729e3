using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// A straight line in space that matters to the paths that cross it in plan: as an edge, as a break in the ground, or
/// as both.
/// </summary>
internal sealed record Wall(Spot From, Spot To, EdgeKind? Kind)
{
    public bool IsGround { get; init; }

    /// <summary>How high a bank is at each end. Its correction fades in up to 1 m.</summary>
    public (double From, double To) BankM { get; init; } = (1, 1);

    public float OpenShare { get; init; }

    /// <summary>The share of the energy that its faces reflect.</summary>
    public double Reflectivity { get; init; }

    /// <summary>
    /// The chain of the viaduct on whose edge it stands, with the deck on its left, or −1 on the ground.
    /// </summary>
    public int Deck { get; init; } = -1;

    /// <summary>How far below its top sound may pass under it.</summary>
    public double DepthM { get; init; } = double.PositiveInfinity;
}

/// <summary>Makes the walls of barriers and of road structures.</summary>
internal static class WallBuilder
{
    // A wall of this absorption gets the correction for absorptive barriers (grade D).
    private const double AbsorptiveFrom = 0.7;

    // A barrier with a base belongs to a deck that lies this near it, in plan and in height.
    private const double OnDeckWithinM = 1.5;

    public static IEnumerable<Wall> Of(Barrier barrier, Relief relief, Decks decks)
    {
        var line =
            relief.IsLevel && barrier.BaseM == 0
                ? barrier.Line
                : Polyline.Densified(barrier.Line, Max(relief.Terrain?.CellM ?? 0, 5));
        List<DeckSection> near = [];
        foreach (
            var offsetM in barrier.ThicknessM > 0 ? new[] { barrier.ThicknessM / 2, -barrier.ThicknessM / 2 } : [0]
        )
        {
            // A base is measured from the natural ground, so that a wall on a bank is not lifted by both.
            double FootM(Vec2 point) =>
                barrier.BaseM > 0
                    ? Max(relief.NaturalAt(point) + barrier.BaseM, relief.ElevationAt(point))
                    : relief.ElevationAt(point);

            var tops = line.Select(
                    (point, i) => new Spot(point + Polyline.Mitre(line, i) * offsetM, FootM(point) + barrier.HeightM)
                )
                .ToList();
            foreach (var (from, to) in tops.Zip(tops.Skip(1)))
            {
                decks.Near(Vec2.Lerp(from.Plan, to.Plan, 0.5), near);
                var standsOnDeck =
                    barrier.BaseM > 0
                    && near.Exists(deck =>
                        Abs(deck.LeftM) < deck.Section.EdgeM + OnDeckWithinM
                        && Abs(deck.Centre.Z + barrier.HeightM - from.Z) < OnDeckWithinM
                    );
                yield return new Wall(from, to, offsetM != 0 ? EdgeKind.Wedge : KindOf(barrier.Absorption))
                {
                    OpenShare = (float)barrier.OpeningRatio,
                    Reflectivity = offsetM != 0 ? 0 : (1 - barrier.Absorption) * (1 - barrier.OpeningRatio),
                    DepthM = standsOnDeck ? barrier.HeightM : double.PositiveInfinity,
                };
            }
        }
    }

    public static IEnumerable<Wall> Of(Span span, int chain, Relief relief)
    {
        var section = span.Section;
        foreach (var (side, wallM) in new[] { (1, section.LeftWallM), (-1, section.RightWallM) })
        {
            var (first, second) = side > 0 ? (span.To, span.From) : (span.From, span.To);
            Spot OnEdge(Station station, double aboveM = 0) =>
                new(station.Offset(side * section.EdgeM), station.ElevationM + aboveM);

            var wall = new Wall(
                OnEdge(first, wallM),
                OnEdge(second, wallM),
                wallM > 0 ? KindOf(section.WallAbsorption) : EdgeKind.Wedge
            )
            {
                Reflectivity = wallM > 0 ? 1 - section.WallAbsorption : 0,
            };
            if (Decks.IsDeck(span))
                yield return wall with
                {
                    Deck = chain,
                    DepthM = wallM,
                };
            else if (wallM > 0)
                yield return wall;
            else if (section.Structure == Structure.Viaduct && Max(first.HeightM, second.HeightM) > 0)
                yield return wall with
                {
                    BankM = (first.HeightM, second.HeightM),
                };
            if (!Relief.IsEarthwork(span))
                continue;
            var firstFoot = relief.Foot(span, first, side);
            var secondFoot = relief.Foot(span, second, side);
            var firstM = first.ElevationM - firstFoot.Z;
            var secondM = second.ElevationM - secondFoot.Z;
            yield return new Wall(OnEdge(first), OnEdge(second), Max(firstM, secondM) > 0 ? EdgeKind.Wedge : null)
            {
                IsGround = true,
                BankM = (firstM, secondM),
            };
            yield return new Wall(firstFoot, secondFoot, Min(firstM, secondM) < 0 ? EdgeKind.Wedge : null)
            {
                IsGround = true,
                BankM = (-firstM, -secondM),
            };
        }
    }

    /// <summary>The ground's edge over each portal that a cut leads to.</summary>
    public static IEnumerable<Wall> Headwalls(RoadSources sources, Relief relief)
    {
        var mouths = sources
            .Straights.SelectMany(straight => straight.Portals)
            .Select(portal => portal.Mouth.Plan)
            .ToHashSet();
        return from open in sources.OpenSpans
            where open.Span.Section.Structure == Structure.Cut
            from end in new[] { open.Span.From, open.Span.To }
            where mouths.Contains(end.Point)
            select new Wall(relief.Foot(open.Span, end, 1), relief.Foot(open.Span, end, -1), EdgeKind.Wedge)
            {
                IsGround = true,
                BankM = (-end.HeightM, -end.HeightM),
            };
    }

    private static EdgeKind KindOf(double absorption) =>
        absorption >= AbsorptiveFrom ? EdgeKind.AbsorptiveWall : EdgeKind.ThinWall;
}
