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

    private Floats OverMain(ReadOnlySpan<Edges> edges, Floats belowM, in Sight sight)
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
        main.X = x;
        main.Z = z;
        main.Form = form;
        main.DetourM = detourM;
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
        var areSeparateWalls =
            (form > Edges.Wedge)
            & (second.Form > Edges.Wedge)
            & ~(Abs(second.X - x) < (float)Obstruction.SeparateWallsM);
        return factor * If(hasSecond, FactorOf(second, If(areSeparateWalls, All(1), All(curves.Thick)), sight), All(1));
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
