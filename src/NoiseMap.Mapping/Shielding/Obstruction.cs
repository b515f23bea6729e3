using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// What diffraction leaves of a path's energy, the detour over the main edge, and the none, one or two points over
/// which the path bends.
/// </summary>
internal readonly record struct Obstruction(
    double Factor,
    double PathDifferenceM = double.NaN,
    int Bends = 0,
    Vec2 FirstBend = default,
    Vec2 LastBend = default
)
{
    /// <summary>
    /// Two thin walls at least this far apart screen one after the other. Nearer ones are one thick obstacle (grade C).
    /// </summary>
    public const double SeparateWallsM = 5;

    /// <summary>Edges nearer to each other than this are one.</summary>
    public const double SameEdgeM = 0.01;

    public static Obstruction None => new(1);

    /// <summary>The detour from a to b over an edge, negative where they see each other. a lies before b.</summary>
    public static double DetourM(Vec2 a, Vec2 edge, Vec2 b)
    {
        var detourM = a.DistanceTo(edge) + edge.DistanceTo(b) - a.DistanceTo(b);
        return (b - a).Cross(edge - a) > 0 ? detourM : -detourM;
    }

    /// <summary>
    /// The edge with the largest detour counts, and with it the stronger of its neighbours on the taut path.
    /// </summary>
    public static Obstruction Over(
        ReadOnlySpan<Edge> edges,
        Vec2 source,
        Vec2 receiver,
        double spectrumFactor,
        Attenuations curves
    )
    {
        var main = -1;
        var detourM = double.NegativeInfinity;
        for (var i = 0; i < edges.Length; i++)
        {
            if (edges[i].OpenShare > 0)
                return ThroughOpenings(edges, i, source, receiver, spectrumFactor, curves);
            var isBelowSight = (receiver - source).Cross(edges[i].Top - source) <= 0;
            if (isBelowSight && detourM > 0)
                continue;
            var candidateM = DetourM(source, edges[i].Top, receiver);
            if (candidateM > detourM)
            {
                main = i;
                detourM = candidateM;
            }
        }
        if (main < 0)
            return None;
        var obstruction = OverMain(edges, main, detourM, source, receiver, spectrumFactor, curves);
        if (edges[main].Presence >= 1)
            return obstruction;
        // A low bank must not hide a real edge with a smaller detour.
        var without = Without(edges, main, source, receiver, spectrumFactor, curves);
        return without.Factor < obstruction.Factor ? without : obstruction;
    }

    private static Obstruction Without(
        ReadOnlySpan<Edge> edges,
        int skipped,
        Vec2 source,
        Vec2 receiver,
        double spectrumFactor,
        Attenuations curves
    )
    {
        Span<Edge> rest = edges.Length <= 64 ? stackalloc Edge[edges.Length - 1] : new Edge[edges.Length - 1];
        edges[..skipped].CopyTo(rest);
        edges[(skipped + 1)..].CopyTo(rest[skipped..]);
        return Over(rest, source, receiver, spectrumFactor, curves);
    }

    /// <summary>
    /// The section average over barriers with openings, which are taken to lie in line as a berm's two edges do.
    /// </summary>
    private static Obstruction ThroughOpenings(
        ReadOnlySpan<Edge> edges,
        int first,
        Vec2 source,
        Vec2 receiver,
        double spectrumFactor,
        Attenuations curves
    )
    {
        Span<Edge> closed = edges.Length <= 64 ? stackalloc Edge[edges.Length] : new Edge[edges.Length];
        Span<Edge> open = edges.Length <= 64 ? stackalloc Edge[edges.Length] : new Edge[edges.Length];
        var share = edges[first].OpenShare;
        var count = 0;
        for (var i = 0; i < edges.Length; i++)
        {
            closed[i] = edges[i].OpenShare == share ? edges[i] with { OpenShare = 0 } : edges[i];
            if (edges[i].OpenShare != share)
                open[count++] = edges[i];
        }
        var solid = Over(closed, source, receiver, spectrumFactor, curves);
        return solid with
        {
            Factor = double.Lerp(
                solid.Factor,
                Over(open[..count], source, receiver, spectrumFactor, curves).Factor,
                share
            ),
        };
    }

    private static Obstruction OverMain(
        ReadOnlySpan<Edge> edges,
        int main,
        double detourM,
        Vec2 source,
        Vec2 receiver,
        double spectrumFactor,
        Attenuations curves
    )
    {
        var top = edges[main].Top;
        var factor = Faded(FactorOf(edges[main], detourM, spectrumFactor, curves), edges[main]);
        if (detourM <= 0)
            return new Obstruction(factor, detourM);
        var before = TautNeighbour(edges, top, source);
        var after = TautNeighbour(edges, top, receiver);
        var beforeM = before < 0 ? -1 : DetourM(source, edges[before].Top, top);
        var afterM = after < 0 ? -1 : DetourM(top, edges[after].Top, receiver);
        if (before < 0 && after < 0)
            return new Obstruction(factor, detourM, 1, top, top);
        var second = edges[beforeM > afterM ? before : after];
        factor *= SecondFactor(edges[main], second, Max(beforeM, afterM), spectrumFactor, curves);
        return new Obstruction(
            factor,
            detourM,
            2,
            beforeM > afterM ? second.Top : top,
            beforeM > afterM ? top : second.Top
        );
    }

    /// <summary>
    /// <see cref="Over"/> for one flat roof and nothing else, which is what most paths in a town meet.
    /// </summary>
    public static double OverRoof(
        Vec2 source,
        Vec2 near,
        Vec2 far,
        Vec2 receiver,
        double directM,
        double spectrumFactor,
        Attenuations curves
    )
    {
        var toNear = source.DistanceTo(near);
        var toFar = source.DistanceTo(far);
        var fromNear = near.DistanceTo(receiver);
        var fromFar = far.DistanceTo(receiver);
        var sight = receiver - source;
        var nearM = CopySign(toNear + fromNear - directM, sight.Cross(near - source));
        var farM = CopySign(toFar + fromFar - directM, sight.Cross(far - source));
        var factor = curves.Wedge(spectrumFactor * double.MaxNative(nearM, farM));
        if ((far - source).Cross(near - source) <= 0 || (receiver - near).Cross(far - near) <= 0)
            return factor;
        var secondM = near.DistanceTo(far) + (nearM >= farM ? fromFar - fromNear : toNear - toFar);
        return factor * curves.Wedge(spectrumFactor * Abs(secondM)) * curves.Thick;
    }

    /// <summary>
    /// About what a flat roof leaves between two points on the ground, to choose between obstacles. The edge's curve
    /// starts at −5 dB, and falls as −20 − 10 lg δ.
    /// </summary>
    public static double RoughlyOverRoof(double nearM, double farM, double heightM, double lengthM)
    {
        var overM = new Vec2(nearM, heightM).Length + (farM - nearM) + new Vec2(lengthM - farM, heightM).Length;
        return 1 / (3 + 100 * Max(overM - lengthM, 0));
    }

    /// <summary>
    /// The least that any two of the edges would leave if they stood alone, or what is known if that is less.
    /// One more edge can only add pairs, so among buildings it never raises a level.
    /// </summary>
    public static double OverStrongestPair(
        ReadOnlySpan<Edge> edges,
        Vec2 source,
        Vec2 receiver,
        double known,
        double spectrumFactor,
        Attenuations curves
    )
    {
        foreach (var main in edges)
        {
            var detourM = DetourM(source, main.Top, receiver);
            var own =
                detourM > 0 && main.OpenShare == 0 ? Faded(FactorOf(main, detourM, spectrumFactor, curves), main) : 1;
            // The second edge has the smaller detour, and so leaves at least as much.
            if (own * own * (main.Kind == EdgeKind.Wedge ? curves.Thick : 1) >= known)
                continue;
            foreach (var second in edges)
            {
                var awayM = second.Top.X - main.Top.X;
                if (Abs(awayM) <= SameEdgeM || second.OpenShare > 0 || DetourM(source, second.Top, receiver) > detourM)
                    continue;
                var secondM =
                    awayM < 0 ? DetourM(source, second.Top, main.Top) : DetourM(main.Top, second.Top, receiver);
                if (secondM > 0)
                    known = Min(known, own * SecondFactor(main, second, secondM, spectrumFactor, curves));
            }
        }
        return known;
    }

    private static double SecondFactor(
        Edge main,
        Edge second,
        double detourM,
        double spectrumFactor,
        Attenuations curves
    )
    {
        var areSeparateWalls =
            main.Kind != EdgeKind.Wedge
            && second.Kind != EdgeKind.Wedge
            && Abs(second.Top.X - main.Top.X) >= SeparateWallsM;
        return Faded(FactorOf(second, detourM, spectrumFactor, curves) * (areSeparateWalls ? 1 : curves.Thick), second);
    }

    private static double Faded(double factor, Edge edge) => edge.Presence < 1 ? Pow(factor, edge.Presence) : factor;

    private static double FactorOf(Edge edge, double detourM, double spectrumFactor, Attenuations curves) =>
        edge.Kind switch
        {
            EdgeKind.Wedge => curves.Wedge(spectrumFactor * detourM),
            EdgeKind.ThinWall => curves.KnifeEdge(spectrumFactor * detourM),
            _ => curves.KnifeEdge(spectrumFactor * detourM)
                * Decibels.ToEnergy(curves.Edition.Diffraction.AbsorptiveDb(detourM)),
        };

    /// <summary>
    /// The first edge that a string from the main edge to one end of the path rests on, or −1. Of edges in line, the
    /// last.
    /// </summary>
    private static int TautNeighbour(ReadOnlySpan<Edge> edges, Vec2 main, Vec2 end)
    {
        const double inLine = 1e-9;
        var direction = Sign(end.X - main.X);
        var found = -1;
        var foundM = Abs(end.X - main.X);
        var steepest = (end.Y - main.Y) / Abs(end.X - main.X);
        for (var i = 0; i < edges.Length; i++)
        {
            var awayM = (edges[i].Top.X - main.X) * direction;
            if (!(awayM > SameEdgeM))
                continue;
            var slope = (edges[i].Top.Y - main.Y) / awayM;
            if (slope > steepest + inLine || (slope > steepest - inLine && awayM > foundM))
            {
                found = i;
                foundM = awayM;
                steepest = slope;
            }
        }
        return found;
    }
}
