using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Results;

/// <summary>
/// The sharp peak of sound over each lane, which a grid coarser than the lane hits and misses by turns. A picture takes
/// it out of the cells, interpolates what is left, and puts it back at every pixel; otherwise a slanting street would
/// show as a string of beads.
/// </summary>
internal sealed class RoadPeaks
{
    // A cell shows a lane's sound as if blurred over this much of its width.
    private const double BlurInCells = 0.8;

    // The peak is restored within twice that.
    private const double RangeInCells = 1.6;

    private readonly (Vec2 Start, Vec2 Along, double LengthM, double Strength)[] lanes;
    private readonly BoxIndex index;
    private readonly double heightM;
    private readonly double blurM;
    private readonly double rangeM;

    public RoadPeaks(NoiseScene scene, Period period, double heightM, double cellM)
    {
        this.heightM = Max(heightM, 0.25);
        blurM = BlurInCells * cellM;
        rangeM = RangeInCells * cellM;
        // Beside a wall or a structure the peak is not that of the open road.
        lanes =
        [
            .. from source in scene.Sources.All
            where source is { Component: Component.Direct, Section.Structure: Structure.AtGrade }
            from ends in source.Stations.Zip(source.Stations.Skip(1))
            where
                scene
                    .Obstacles.Walls.Index.Find(Box.Around(ends.First.Point, ends.Second.Point).Grow(rangeM))
                    .TrueForAll(wall => scene.Obstacles.Walls.All[wall].Deck >= 0)
            from lane in source.Emission.Lanes
            let start = ends.First.Offset(lane.OffsetM)
            let line = ends.Second.Offset(lane.OffsetM) - start
            where line.Length > 0
            select (start, line.Unit, line.Length, lane.Strength[period]),
        ];
        index = new BoxIndex(
            lanes.Select(lane => Box.Around(lane.Start, lane.Start + lane.Along * lane.LengthM).Grow(rangeM)),
            cellM: 20
        );
    }

    /// <summary>The energy by which the nearest lanes exceed a blurred copy of themselves.</summary>
    public double At(Vec2 point)
    {
        var energy = 0.0;
        foreach (var i in index.At(point))
        {
            var (start, along, lengthM, strength) = lanes[i];
            var acrossM = along.Cross(point - start);
            var alongM = along.Dot(point - start);
            if (Abs(acrossM) >= rangeM)
                continue;
            var fromM = Max(-alongM, -rangeM);
            var toM = Min(lengthM - alongM, rangeM);
            if (toM <= fromM)
                continue;
            double Spreading(double distanceM) =>
                Atan2(distanceM * (toM - fromM), distanceM * distanceM + fromM * toM) / distanceM;
            var slant2 = acrossM * acrossM + heightM * heightM;
            var taper = 1 - acrossM * acrossM / (rangeM * rangeM);
            energy += strength * taper * taper * (Spreading(Sqrt(slant2)) - Spreading(Sqrt(slant2 + blurM * blurM)));
        }
        return energy;
    }
}
