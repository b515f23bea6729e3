using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Results.Drawing;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Writers.Pictures;

/// <summary>
/// What a vertical plane cuts: ground, buildings, decks, walls and lanes. X runs along the line, and Y is the
/// elevation.
/// </summary>
internal sealed class SectionDrawing
{
    private const int Samples = 1200;

    private readonly Vec2[] ground;
    private readonly List<Box> buildings = [];
    private readonly List<Box> decks = [];
    private readonly List<Box> carriageways = [];
    private readonly List<(Vec2 Foot, Vec2 Top)> walls = [];

    public SectionDrawing(NoiseScene scene, Vec2 start, Vec2 end)
    {
        var lengthM = start.DistanceTo(end);
        var relief = scene.Obstacles.Relief;
        List<DeckSection> near = [];
        ground = new Vec2[Samples + 1];
        for (var i = 0; i <= Samples; i++)
        {
            var place = Vec2.Lerp(start, end, (double)i / Samples);
            var atM = lengthM * i / Samples;
            var stepM = lengthM / Samples;
            Box Slice(double bottomM, double topM) => new(atM - stepM, bottomM, atM + stepM, topM);

            ground[i] = new Vec2(atM, relief.ElevationAt(place));
            if (scene.RoofAt(place) is { } roofM)
                buildings.Add(Slice(Min(ground[i].Y, roofM), roofM));
            scene.Sources.Decks.Near(place, near);
            decks.AddRange(near.Where(deck => deck.Covers).Select(deck => Slice(deck.UndersideM, deck.Centre.Z)));
        }
        foreach (
            var wall in scene.Obstacles.Walls.All.Where(wall =>
                wall.Kind is EdgeKind.ThinWall or EdgeKind.AbsorptiveWall || wall is { IsGround: false, Deck: < 0 }
            )
        )
        {
            if (!Polyline.Crosses(start, end, wall.From.Plan, wall.To.Plan, out var alongLine, out var alongWall))
                continue;
            var top = new Vec2(alongLine * lengthM, double.Lerp(wall.From.Z, wall.To.Z, alongWall));
            walls.Add((top with { Y = Max(top.Y - wall.DepthM, Polyline.Interpolate(ground, top.X)) }, top));
        }
        foreach (var (span, alongLine, surfaceM) in Crossed(scene, start, end))
        {
            var halfM =
                span.Section.WidthM
                / 2
                / Max(Abs((end - start).Unit.Cross((span.To.Point - span.From.Point).Unit)), 0.2);
            carriageways.Add(new Box(alongLine * lengthM - halfM, surfaceM, alongLine * lengthM + halfM, surfaceM));
        }
    }

    /// <summary>From the lowest ground to the top of the highest ground, deck or wall.</summary>
    public (double LowestM, double HighestM) Elevations =>
        (
            ground.Min(point => point.Y),
            ground
                .Select(point => point.Y)
                .Concat(decks.Select(deck => deck.MaxY))
                .Concat(walls.Select(wall => wall.Top.Y))
                .Max()
        );

    /// <summary>
    /// The open roads whose centrelines the line crosses, where along it, and the elevation of their surface there.
    /// </summary>
    private static IEnumerable<(Span Span, double AlongLine, double SurfaceM)> Crossed(
        NoiseScene scene,
        Vec2 start,
        Vec2 end
    )
    {
        foreach (
            var span in scene
                .Sources.Index.Find(Box.Around(start, end))
                .SelectMany(straight => scene.Sources.Straights[straight].Spans)
                .Where(span => span.Section.Structure != Structure.Tunnel)
        )
        {
            if (Polyline.Crosses(start, end, span.From.Point, span.To.Point, out var alongLine, out var alongSpan))
                yield return (span, alongLine, double.Lerp(span.From.ElevationM, span.To.ElevationM, alongSpan));
        }
    }

    public void Draw(Plot plot, double bottomM)
    {
        buildings.ForEach(slice => plot.Draw(slice.Ring, Pens.Fill(Palette.Named("building"))));
        plot.Draw(
            [ground[0] with { Y = bottomM }, .. ground, ground[^1] with { Y = bottomM }],
            Pens.Fill(Palette.Named("earth"))
        );
        plot.Draw(ground, Pens.Stroke(Palette.Named("ink"), 1.5f));
        decks.ForEach(slice => plot.Draw(slice.Ring, Pens.Fill(Palette.Named("deck"))));
        carriageways.ForEach(road =>
            plot.Draw(road.Ring[..2], Pens.Stroke("#ffffff", 6), Pens.Stroke(Palette.Named("road"), 3))
        );
        walls.ForEach(wall =>
            plot.Draw([wall.Foot, wall.Top], Pens.Stroke("#ffffff", 5), Pens.Stroke(Palette.Named("barrier"), 3))
        );
    }
}
