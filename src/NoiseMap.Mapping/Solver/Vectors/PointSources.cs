using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver.Vectors;

/// <summary>
/// One lane, or a whole road as lane 0, as it was laid out for a receiver. <see cref="Free"/> is ∫ ds / r² along it.
/// </summary>
internal readonly record struct LaidLane(LineSource Source, int InTile, int Lane, DayNight Strength, double Free)
{
    public Lane Traffic => Lane == 0 ? Source.Emission.Merged : Source.Emission.Lanes[Lane - 1];
}

/// <summary>The piece of lane that a point source stands for.</summary>
internal readonly record struct Piece(int Lane, int InTile, float ChainageM, float LengthM);

/// <summary>
/// Cuts lanes into point sources for one place. Each stands for a length that grows with its distance, and spreading is
/// integrated over that length. They are laid outwards from the nearest point, so they move smoothly with the receiver.
/// </summary>
internal sealed class PointSources(Surroundings around)
{
    private readonly List<double> cutsM = [];
    private Floats[] points = new Floats[1024];
    private Piece[] pieces = new Piece[1024];
    private LaidLane[] lanes = new LaidLane[256];
    private int count;
    private int laneCount;
    private double reachM;

    /// <summary>Each has the fields of a <see cref="Bundle"/>.</summary>
    public ReadOnlySpan<Floats> Points => points.AsSpan(0, count);
    public ReadOnlySpan<Piece> Pieces => pieces.AsSpan(0, count);
    public ReadOnlySpan<LaidLane> Lanes => lanes.AsSpan(0, laneCount);

    public void Clear(double withinM)
    {
        count = 0;
        laneCount = 0;
        reachM = withinM;
    }

    /// <summary>
    /// <paramref name="step"/> is a piece's length as a share of its distance. No piece straddles the line of sight
    /// past one of the <paramref name="shadowEnds"/>.
    /// </summary>
    public void Lay(
        int inTile,
        LineSource source,
        in Lane lane,
        double step,
        ReadOnlySpan<ShadowEnd> shadowEnds = default
    )
    {
        var fromStart = around.Position - source.Start;
        var besideM = source.Along.Cross(fromStart) - lane.OffsetM;
        var aboveM = around.Receiver(0).Z - source.MeanElevationM;
        var line = new Line(
            source,
            inTile,
            lane.OffsetM,
            source.Along.Dot(fromStart) * source.Winding,
            double.MaxNative(besideM * besideM + aboveM * aboveM, PointSolver.NearestM * PointSolver.NearestM)
        );
        var firstM = -line.FootM;
        var lastM = source.LengthM - line.FootM;
        var halfChord2 = reachM * reachM - besideM * besideM;
        if (double.MaxNative(firstM * firstM, lastM * lastM) > halfChord2)
        {
            var halfChordM = Sqrt(double.MaxNative(halfChord2, 0));
            firstM = double.MaxNative(firstM, -halfChordM);
            lastM = double.MinNative(lastM, halfChordM);
        }
        if (firstM >= lastM)
            return;

        cutsM.Clear();
        // A cut's walls are heard from the lane's two images.
        if (shadowEnds.Length > 0 && source.Component == Component.CutWallReflection)
        {
            FindCuts(line with { OffsetM = 2 * source.Section.EdgeM - lane.OffsetM }, firstM, lastM, shadowEnds);
            FindCuts(line with { OffsetM = -2 * source.Section.EdgeM - lane.OffsetM }, firstM, lastM, shadowEnds);
        }
        else if (shadowEnds.Length > 0)
            FindCuts(line, firstM, lastM, shadowEnds);
        var nearestM = double.MinNative(double.MaxNative(0, firstM), lastM);
        var free =
            cutsM.Count == 0
            && (lastM - firstM) * (lastM - firstM) < step * step * (nearestM * nearestM + line.Distance2)
                ? AddPiece(line, firstM, line.RangeM(firstM), lastM, line.RangeM(lastM))
                : LayOutwards(line, -1, -nearestM, -firstM, step) + LayOutwards(line, 1, nearestM, lastM, step);
        if (laneCount == lanes.Length)
            Array.Resize(ref lanes, 2 * laneCount);
        lanes[laneCount++] = new LaidLane(source, inTile, lane.Number, lane.Strength, free);
    }

    private void FindCuts(in Line line, double firstM, double lastM, ReadOnlySpan<ShadowEnd> shadowEnds)
    {
        var stations = line.Source.Stations;
        for (var i = 1; i < stations.Length; i++)
        {
            Vec2 a = stations[i - 1].Offset(line.OffsetM) - around.Position;
            Vec2 b = stations[i].Offset(line.OffsetM) - around.Position;
            foreach (var (sight, openToM) in shadowEnds)
            {
                double sideA = sight.Cross(a);
                double sideB = sight.Cross(b);
                if (sideA * sideB >= 0)
                    continue;
                var share = sideA / (sideA - sideB);
                var point = Vec2.Lerp(a, b, share);
                var cutM = double.Lerp(stations[i - 1].ChainageM, stations[i].ChainageM, share) - line.FootM;
                if (
                    sight.Dot(point - sight) > 0
                    && point.LengthSquared < openToM * openToM
                    && cutM > firstM
                    && cutM < lastM
                )
                    cutsM.Add(cutM);
            }
        }
    }

    // Even steps in asinh(s / d) are one hyperbolic rotation after another, and need no root.
    private double LayOutwards(in Line line, int side, double fromM, double endM, double step)
    {
        const double shortestM = 0.02;
        if (fromM >= endM)
            return 0;
        var free = 0.0;
        var fromRangeM = line.RangeM(fromM);
        var cosh = Sqrt(1 + step * step);
        while (fromM < endM)
        {
            var toM = fromM * cosh + fromRangeM * step;
            var toRangeM = fromRangeM * cosh + fromM * step;
            var stopM = endM;
            foreach (var cutM in CollectionsMarshal.AsSpan(cutsM))
                stopM = side * cutM > fromM + shortestM ? double.MinNative(stopM, side * cutM) : stopM;
            if (toM > stopM)
            {
                toM = stopM;
                toRangeM = line.RangeM(stopM);
            }
            free += AddPiece(line, side * fromM, fromRangeM, side * toM, toRangeM);
            fromM = toM;
            fromRangeM = toRangeM;
        }
        return free;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AddPiece(in Line line, double fromM, double fromRangeM, double toM, double toRangeM)
    {
        // ∫ ds / r² over a straight length seen under θ is L θ / (r₁ r₂ sin θ), and θ / sin θ is nearly 3 / (2 + cos
        // θ).
        var spreading = 3 * Abs(toM - fromM) / (2 * fromRangeM * toRangeM + fromM * toM + line.Distance2);
        var bisectorM = (fromM * toRangeM + toM * fromRangeM) / (fromRangeM + toRangeM);
        var source = line.Source;
        var point = source.At(line.FootM + bisectorM, line.OffsetM);
        if (count == points.Length)
            Grow();
        pieces[count] = new Piece(laneCount, line.InTile, (float)(line.FootM + bisectorM), (float)Abs(toM - fromM));
        points[count++] = Vector256.Create(
            (float)(point.Plan.X - around.Position.X),
            (float)(point.Plan.Y - around.Position.Y),
            (float)point.Z,
            (float)(spreading * (bisectorM * bisectorM + line.Distance2)),
            (float)source.Emission.SpectrumFactor,
            source.Deck,
            source.IsOnEarthwork ? (float)point.Z : 0,
            source.IsMirrored ? 1 : 0
        );
        return spreading;
    }

    private void Grow()
    {
        Array.Resize(ref points, 2 * count);
        Array.Resize(ref pieces, 2 * count);
    }

    /// <summary>A lane taken as straight, to space its sources. They still lie on the true lane.</summary>
    private readonly record struct Line(LineSource Source, int InTile, double OffsetM, double FootM, double Distance2)
    {
        public double RangeM(double fromFootM) => Sqrt(fromFootM * fromFootM + Distance2);
    }
}
