using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary><see cref="Obstruction"/> for eight paths at once. One for each thread.</summary>
internal sealed class BundleObstruction(Curves curves)
{
    // The detour of a slot without an edge: so far in view that it takes nothing off.
    private const float NoEdgeM = -1e5f;
    private const float SameEdgeM = (float)Obstruction.SameEdgeM;

    // Slopes that differ by less are one line. It is as fine as a float can tell.
    private const float InLine = 1e-6f;
    private Choice main;
    private Choice second;
    private Floats hasSecond;

    /// <summary>The bends of one path in the latest call of <see cref="Over"/>.</summary>
    public Obstruction BendsOf(int slot)
    {
        Vec2 top = new(main.X[slot], main.Z[slot]);
        Vec2 other = (Bits(hasSecond) >> slot & 1) == 0 ? top : new(second.X[slot], second.Z[slot]);
        return main.DetourM[slot] <= 0
            ? Obstruction.None
            : new Obstruction(1, main.DetourM[slot], 2, other.X < top.X ? other : top, other.X < top.X ? top : other);
    }

    /// <summary>The edges before <paramref name="firstNew"/> already know their detours for this sight.</summary>
    public Floats Over(Span<Edges> edges, int firstNew, in Sight sight)
    {
        foreach (ref var edge in edges[firstNew..])
            edge.DetourM = sight.DetourM(edge.X, edge.Z);
        var factor = OverMain(edges, All(float.MaxValue), sight);
        // A low bank must not hide a real edge with a smaller detour.
        while (Any(main.Form < Edges.Wedge))
            factor = Min(factor, OverMain(edges, If(main.Form < Edges.Wedge, main.DetourM, All(NoEdgeM)), sight));
        return factor;
    }

    /// <summary><see cref="Obstruction.OverStrongestPair"/>, for edges that know their detours.</summary>
    public Floats OverStrongestPair(ReadOnlySpan<Edges> edges, Floats known, in Sight sight)
    {
        // The edges take their turn as the main one from the largest detour down, until none can beat what is known.
        for (var belowM = All(float.MaxValue); ; )
        {
            var first = Largest(edges, belowM);
            var own = FactorOf(first, All(1), sight);
            var mayWin =
                (first.DetourM > 0) & (own * own * If(first.Form > Edges.Wedge, All(1), All(curves.Thick)) < known);
            if (!Any(mayWin))
                return known;
            var other = StrongestBeside(edges, first, sight);
            var pair = own * FactorOf(other, ThicknessOf(first, other), sight);
            known = If(mayWin & (other.DetourM > 0), Min(known, pair), known);
            belowM = If(mayWin, first.DetourM, All(NoEdgeM));
        }
    }

    /// <summary><see cref="Over"/> for one flat roof and nothing else.</summary>
    public Floats OverRoof(Floats nearM, Floats nearZ, Floats farM, Floats farZ, in Sight sight)
    {
        Floats toNear = Hypot(nearM, nearZ - sight.SourceZ);
        Floats fromNear = Hypot(sight.LengthM - nearM, sight.ReceiverZ - nearZ);
        Floats toFar = Hypot(farM, farZ - sight.SourceZ);
        Floats fromFar = Hypot(sight.LengthM - farM, sight.ReceiverZ - farZ);
        Floats overNearM = CopySign(toNear + fromNear - sight.DirectM, sight.Above(nearM, nearZ));
        Floats overFarM = CopySign(toFar + fromFar - sight.DirectM, sight.Above(farM, farZ));
        var bendsTwice =
            (farM * (nearZ - sight.SourceZ) > (farZ - sight.SourceZ) * nearM)
            & ((sight.LengthM - nearM) * (farZ - nearZ) > (sight.ReceiverZ - nearZ) * (farM - nearM));
        var secondM = Hypot(farM - nearM, farZ - nearZ) + If(overNearM < overFarM, toNear - toFar, fromFar - fromNear);
        return curves.AsWedge(curves.KnifeEdge(sight.SpectrumFactor * Max(overNearM, overFarM)))
            * If(
                bendsTwice,
                curves.AsWedge(curves.KnifeEdge(sight.SpectrumFactor * Abs(secondM))) * curves.Thick,
                All(1)
            );
    }

    private static Choice Largest(ReadOnlySpan<Edges> edges, Floats belowM)
    {
        Floats x = default;
        Floats z = default;
        Floats form = All(Edges.Wedge);
        Floats detourM = All(NoEdgeM);
        foreach (ref readonly var edge in edges)
        {
            var isMain = (edge.DetourM > detourM) & (edge.DetourM < belowM);
            x = If(isMain, edge.X, x);
            z = If(isMain, edge.Z, z);
            form = If(isMain, edge.Form, form);
            detourM = If(isMain, edge.DetourM, detourM);
        }
        return new Choice
        {
            X = x,
            Z = z,
            Form = form,
            DetourM = detourM,
        };
    }

    /// <summary>Of the edges with no larger detour than the main one, that with the largest as seen from it.</summary>
    private static Choice StrongestBeside(ReadOnlySpan<Edges> edges, in Choice first, in Sight sight)
    {
        var toSourceM = Hypot(first.X, first.Z - sight.SourceZ);
        var toReceiverM = Hypot(sight.LengthM - first.X, sight.ReceiverZ - first.Z);
        var best = new Choice { Form = All(Edges.Wedge), DetourM = All(-1) };
        foreach (ref readonly var edge in edges)
        {
            Floats awayM = edge.X - first.X;
            Floats isBefore = awayM < 0;
            Floats endX = If(isBefore, default, sight.LengthM);
            Floats endZ = If(isBefore, sight.SourceZ, sight.ReceiverZ);
            var isAbove = (edge.Z - first.Z) * Abs(endX - first.X) > (endZ - first.Z) * Abs(awayM);
            var counts = isAbove & (Abs(awayM) > SameEdgeM) & ~(edge.DetourM > first.DetourM);
            if (!Any(counts))
                continue;
            var detourM =
                Hypot(awayM, edge.Z - first.Z)
                + Hypot(endX - edge.X, endZ - edge.Z)
                - If(isBefore, toSourceM, toReceiverM);
            counts &= detourM > best.DetourM;
            best.X = If(counts, edge.X, best.X);
            best.Form = If(counts, edge.Form, best.Form);
            best.DetourM = If(counts, detourM, best.DetourM);
        }
        return best;
    }

    private Floats ThicknessOf(in Choice one, in Choice other)
    {
        var areWalls = (one.Form > Edges.Wedge) & (other.Form > Edges.Wedge);
        return If(areWalls & ~(Abs(other.X - one.X) < (float)Obstruction.SeparateWallsM), All(1), All(curves.Thick));
    }

    private Floats OverMain(ReadOnlySpan<Edges> edges, Floats belowM, in Sight sight)
    {
        main = Largest(edges, belowM);
        var detourM = main.DetourM;
        hasSecond = default;
        var factor = FactorOf(main, All(1), sight);
        if (edges.Length < 2 || !Any(detourM > 0))
            return factor;

        TautNeighbour(edges, belowM, default, sight.SourceZ, -1, out second);
        TautNeighbour(edges, belowM, sight.LengthM, sight.ReceiverZ, 1, out var after);
        var isBefore = second.DetourM > after.DetourM;
        second.X = If(isBefore, second.X, after.X);
        second.Z = If(isBefore, second.Z, after.Z);
        second.Form = If(isBefore, second.Form, after.Form);
        second.DetourM = Max(second.DetourM, after.DetourM);
        hasSecond = (detourM > 0) & (second.DetourM > -1);
        return factor * If(hasSecond, FactorOf(second, ThicknessOf(main, second), sight), All(1));
    }

    /// <summary>
    /// The first edge that a string from the main edge to one end of the path rests on, with a detour of −1 where there
    /// is none.
    /// </summary>
    private void TautNeighbour(
        ReadOnlySpan<Edges> edges,
        Floats belowM,
        Floats endX,
        Floats endZ,
        float direction,
        out Choice found
    )
    {
        Floats mainX = main.X;
        Floats mainZ = main.Z;
        Floats toEndM = Abs(endX - mainX);
        Floats foundM = toEndM;
        Floats steepest = (endZ - mainZ) / toEndM;
        Floats z = All(Edges.AbsentZ);
        Floats form = All(Edges.Wedge);
        foreach (ref readonly var edge in edges)
        {
            var awayM = (edge.X - mainX) * direction;
            var slope = (edge.Z - mainZ) / awayM;
            var rests =
                (awayM > SameEdgeM)
                & (edge.DetourM < belowM)
                & (slope > steepest + If(awayM > foundM, All(-InLine), All(InLine)));
            foundM = If(rests, awayM, foundM);
            steepest = If(rests, slope, steepest);
            z = If(rests, edge.Z, z);
            form = If(rests, edge.Form, form);
        }
        found.X = mainX + foundM * direction;
        found.Z = z;
        found.Form = form;
        found.DetourM = If(
            z > Edges.AbsentZ / 2,
            Abs(Hypot(foundM, z - mainZ) + Hypot(toEndM - foundM, endZ - z) - Hypot(toEndM, endZ - mainZ)),
            All(-1)
        );
    }

    private Floats FactorOf(in Choice edge, Floats thickness, in Sight sight)
    {
        var knifeEdge = curves.KnifeEdge(sight.SpectrumFactor * edge.DetourM);
        var factor = If(edge.Form > Edges.Wedge, knifeEdge, curves.AsWedge(knifeEdge)) * thickness;
        var unusual = Bits(
            ((edge.Form < Edges.Wedge) & (factor < 1)) | ((edge.Form > Edges.ThinWall) & (edge.DetourM > 0))
        );
        return unusual == 0 ? factor : WithBanksAndPanels(factor, edge, unusual);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Floats WithBanksAndPanels(Floats factor, in Choice edge, uint slots)
    {
        for (; slots != 0; slots &= slots - 1)
        {
            var slot = BitOperations.TrailingZeroCount(slots);
            Slot(ref factor, slot) =
                edge.Form[slot] < Edges.Wedge
                    ? MathF.Pow(factor[slot], edge.Form[slot])
                    : factor[slot]
                        * (float)Decibels.ToEnergy(curves.Exact.Edition.Diffraction.AbsorptiveDb(edge.DetourM[slot]));
        }
        return factor;
    }

    private struct Choice
    {
        public Floats X;
        public Floats Z;
        public Floats Form;
        public Floats DetourM;
    }
}
