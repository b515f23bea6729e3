using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// One shard's part of the plane. The squares are halved by weight again and again, across their longer side, so every
/// part is compact and has few neighbours to hold. Every square belongs to exactly one shard, even one that had no
/// weight.
/// </summary>
internal sealed class Share
{
    private readonly List<(bool ByX, (int, int) Cut, bool IsBelow)> sides = [];

    public Share(IReadOnlyDictionary<Square, double> weights, int index, int count)
    {
        List<Square> squares = [.. weights.Keys];
        while (count > 1)
        {
            var bounds = Box.Around(squares.Select(square => square.Bounds));
            var byX = bounds.Width > bounds.Height;
            var lower = count / 2;
            squares = [.. squares.OrderBy(square => Rank(square, byX))];
            var wanted = squares.Sum(square => weights[square]) * lower / count;
            var sum = 0.0;
            var below = 0;
            for (; below < squares.Count && sum + weights[squares[below]] / 2 < wanted; below++)
                sum += weights[squares[below]];
            var cut = below < squares.Count ? Rank(squares[below], byX) : (int.MaxValue, 0);
            var isBelow = index < lower;
            sides.Add((byX, cut, isBelow));
            (squares, index, count) = isBelow
                ? (squares[..below], index, lower)
                : (squares[below..], index - lower, count - lower);
            var (fromM, toM) = isBelow
                ? (double.NegativeInfinity, (cut.Item1 + 1.0) * Square.SideM)
                : (cut.Item1 * Square.SideM, double.PositiveInfinity);
            Bounds = Bounds.Within(
                byX ? Bounds with { MinX = fromM, MaxX = toM } : Bounds with { MinY = fromM, MaxY = toM }
            );
        }
    }

    /// <summary>Holds all its squares. It is endless on the outside.</summary>
    public Box Bounds { get; } =
        new(double.NegativeInfinity, double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);

    public bool Owns(Vec2 point) =>
        sides.TrueForAll(side => Rank(Square.At(point), side.ByX).CompareTo(side.Cut) < 0 == side.IsBelow);

    private static (int, int) Rank(Square square, bool byX) => byX ? (square.X, square.Y) : (square.Y, square.X);
}
