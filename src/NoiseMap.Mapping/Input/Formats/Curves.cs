using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Turns the circular strings and compound curves of SQL/MM, in which CAD draws alignments, into lines.
/// </summary>
internal static class Curves
{
    // A chord of one degree strays 4 cm from an arc of 1 km radius (grade D). An angle serves in any unit of
    // coordinates.
    private const double StepRad = PI / 180;

    /// <summary>Each arc runs through three points, and begins where the last one ended.</summary>
    public static IEnumerable<RawLine> Arcs(RawLine controls)
    {
        if (controls.Points.Length is 0 || controls.Points.Length % 2 == 1)
            return Enumerable
                .Range(0, controls.Points.Length / 2)
                .Select(arc => Arc(controls.Points[(2 * arc)..(2 * arc + 3)], controls.Z?[(2 * arc)..(2 * arc + 3)]));
        throw new FormatException("an arc lacks one of its three points");
    }

    /// <summary>One line from pieces of which each begins where the last one ended.</summary>
    public static RawLine Join(IEnumerable<RawLine> pieces)
    {
        var all = pieces.Where(piece => piece.Points.Length > 0).ToList();
        T[] Chain<T>(Func<RawLine, T[]> values) =>
            [
                .. all.SelectMany(
                    (piece, i) => values(piece).Skip(i > 0 && piece.Points[0] == all[i - 1].Points[^1] ? 1 : 0)
                ),
            ];
        return new RawLine(
            Chain(piece => piece.Points),
            all.TrueForAll(piece => piece.Z is not null) ? Chain(piece => piece.Z!) : null
        );
    }

    private static RawLine Arc(Vec2[] p, double[]? z)
    {
        var toMiddle = p[1] - p[0];
        var toEnd = p[2] - p[0];
        var isCircle = p[0] == p[2];
        var turn = toMiddle.Cross(toEnd);
        if (!(toMiddle.Length > 0 && (isCircle || Abs(turn) > 1e-9 * toMiddle.Length * toEnd.Length)))
            return new RawLine(p, z);
        var centre =
            p[0]
            + (
                isCircle
                    ? toMiddle * 0.5
                    : (toMiddle.Left * toEnd.LengthSquared - toEnd.Left * toMiddle.LengthSquared) * (0.5 / turn)
            );
        var sense = isCircle ? 1 : Sign(turn);

        RawLine Half(int from)
        {
            var start = p[from] - centre;
            var end = p[from + 1] - centre;
            var sweepRad = (sense * Atan2(start.Cross(end), start.Dot(end)) + Tau) % Tau;
            var steps = Max(1, (int)Ceiling(sweepRad / StepRad));
            var shares = Enumerable.Range(0, steps + 1).Select(step => (double)step / steps).ToArray();
            var points = Array.ConvertAll(shares, share =>
                centre + start * Cos(share * sweepRad) + start.Left * (sense * Sin(share * sweepRad))
            );
            points[0] = p[from];
            points[^1] = p[from + 1];
            return new RawLine(
                points,
                z is null ? null : Array.ConvertAll(shares, share => double.Lerp(z[from], z[from + 1], share))
            );
        }

        return Join([Half(0), Half(1)]);
    }
}
