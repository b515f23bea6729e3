using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>
/// Cuts the roads in the open into pieces of one height and one pair of walls. The roads lie as high as they do for
/// noise.
/// </summary>
internal sealed class RoadPieces
{
    // Exhaust leaves this high above the road, or above the top of a wall.
    private const double ExhaustHeightM = 1;

    // A ramp is cut into level pieces that each rise this much.
    private const double RampStepM = 0.1;

    // Pieces that stray less from one line are joined.
    private const double StraightWithinM = 1e-4;

    // Anything shorter is rounding.
    private const double ShortestM = 1e-6;

    private readonly List<RoadPiece> pieces = [];
    private readonly RoadsideBarriers barriers;

    public RoadPieces(Site site, Func<Road, bool> isSource, CancellationToken cancellation)
    {
        barriers = new RoadsideBarriers(site.Barriers);
        var heights = RoadHeights.Resolve(site.Roads, isSource, site.Terrain);
        // Resolving copies the roads, and keeps their order.
        var numbers = heights
            .Keys.Index()
            .ToDictionary(
                road => road.Item,
                road => road.Index,
                (IEqualityComparer<Road>)ReferenceEqualityComparer.Instance
            );
        var datumM = site.Terrain is null ? RoadSources.LevelGroundM(site.Roads) : 0;
        foreach (
            var span in RoadChains
                .Build(heights.Keys)
                .SelectMany(chain => ChainProfile.Of(chain, heights, site.Terrain, datumM))
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (span.Section.Structure != Structure.Tunnel)
                Cut(span, numbers[span.Road]);
        }
    }

    public IReadOnlyList<RoadPiece> All => pieces;

    /// <summary>
    /// Grade C: 1 m above a road at grade, half of that height on an embankment, and 1 m above the ground over a cut,
    /// above a viaduct's deck or above the top of a wall. That it is never below 1 m is our own rule.
    /// </summary>
    private static RoadSpread SpreadOf(Road section, double surfaceM, double wallTopM)
    {
        var wallM = wallTopM - Max(surfaceM, 0);
        var heightM =
            wallM > ShortestM
                ? wallTopM + ExhaustHeightM
                : (surfaceM + ExhaustHeightM) / (section.Structure == Structure.Embankment ? 2 : 1);
        return new RoadSpread(
            section.WidthM,
            Round(Max(heightM, ExhaustHeightM), 3),
            wallM >= RoadSpread.LeastBarrierM - ShortestM
        );
    }

    private void Cut(Span span, int road)
    {
        var from = span.From.Point;
        var to = span.To.Point;
        var section = span.Section;
        var steps = Max(1, (int)Ceiling(Abs(span.To.HeightM - span.From.HeightM) / RampStepM));
        var beside = barriers.Beside(from, to, section.EdgeM);
        var cuts = Enumerable
            .Range(0, steps + 1)
            .Select(step => (double)step / steps)
            .Concat(beside.SelectMany(wall => new[] { wall.From, wall.To }))
            .Order()
            .ToList();
        foreach (
            var (first, last) in cuts.Zip(cuts.Skip(1))
                .Where(part => (part.Second - part.First) * from.DistanceTo(to) > ShortestM)
        )
        {
            var middle = (first + last) / 2;
            var surfaceM = double.Lerp(span.From.HeightM, span.To.HeightM, middle);
            RoadSpread On(int side, double ownWallM) =>
                SpreadOf(
                    section,
                    surfaceM,
                    beside
                        .Where(wall => wall.Side == side && wall.From < middle && middle < wall.To)
                        .Select(wall => wall.TopM)
                        .Append(surfaceM + ownWallM)
                        .Max()
                );

            var start = Vec2.Lerp(from, to, first);
            var end = Vec2.Lerp(from, to, last);
            var left = On(1, section.LeftWallM);
            var right = On(-1, section.RightWallM);
            Add(new RoadPiece(start, end, road, left, left == right ? 0 : 1));
            if (left != right)
                Add(new RoadPiece(start, end, road, right, -1));
        }
    }

    /// <summary>
    /// Lengthens the last piece of its side where it can, since terrain and barriers cut a straight road finely.
    /// </summary>
    private void Add(RoadPiece piece)
    {
        var last = pieces.Count - (pieces.Count > 0 && pieces[^1].Side == piece.Side ? 1 : 2);
        if (last >= 0 && CarriesOn(pieces[last], piece))
        {
            pieces[last] = new RoadPiece(pieces[last].Start, piece.End, piece.Road, piece.Spread, piece.Side);
        }
        else
        {
            pieces.Add(piece);
        }
    }

    private static bool CarriesOn(RoadPiece before, RoadPiece piece)
    {
        var isAlike = (before.Road, before.Spread, before.Side) == (piece.Road, piece.Spread, piece.Side);
        var isJoined = before.End.DistanceTo(piece.Start) < StraightWithinM && before.Along.Dot(piece.Along) > 0;
        return isAlike && isJoined && Abs(before.Along.Cross(piece.End - before.Start)) < StraightWithinM;
    }
}
