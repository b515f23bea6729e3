using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// First-order reflections from buildings and barriers. The receiver is mirrored in each wall, and the lanes that it
/// then sees through the wall are summed.
/// </summary>
internal sealed class WallReflections(NoiseScene scene, Propagation paths, LanePaths lanes)
{
    // A building reflects within this distance (grade D).
    private const double BuildingsWithinM = 100;

    // Beyond it, only a wall that spans this angle does (grade D).
    private const double LargeWallRad = 0.15;

    // A facade point stands 1 m before its wall, and does not hear that wall's reflection.
    private const double OwnWallWithinM = 1.5;

    // A mirrored source's length as a share of its distance.
    private const double Step = 0.15;

    // The precise solver sets its mirrored sources this far apart, as it does the real ones.
    private const double PreciseSpacingM = 0.5;

    // From this many of its widths away, a mirrored road is one line instead of its lanes.
    private const double MergedBeyondWidths = 6;

    // A mirrored road that could bring less than this share of the direct sound is left out.
    private const double FaintShare = 4e-4;

    /// <summary>
    /// A wall behind other buildings is taken to lose at least this much, 15 dB, in telling which of its reflections
    /// are too faint to trace.
    /// </summary>
    private const double HiddenLoss = 30;

    private readonly List<int> found = [];

    /// <summary>
    /// <paramref name="facadeOf"/> is the building whose own wall must not reflect, since the standard applies to
    /// incident sound.
    /// </summary>
    public void Add(
        Surroundings straights,
        Vectors.VisibleCorners? corners,
        Building? facadeOf,
        Energies energies,
        int storey
    )
    {
        var receiver = paths.Receiver.Plan;
        var direct = energies.Total(storey);
        var reach = Box.Around(receiver).Grow(scene.Options.ReachM);
        scene.Obstacles.Walls.Index.Find(reach, found);
        foreach (var i in found)
        {
            if (scene.Obstacles.Walls.All[i] is { Reflectivity: > 0 } wall)
                Add(
                    new Mirror(wall.From, wall.To, wall.DepthM, wall.Reflectivity, receiver),
                    straights,
                    direct,
                    energies,
                    storey
                );
        }
        if (scene.Obstacles.Buildings is not { } buildings)
            return;
        buildings.Index.Find(reach, found);
        foreach (var i in found)
        {
            if (
                buildings.Packed[i].Centre.DistanceTo(receiver) - buildings.Packed[i].RadiusM
                > Max(BuildingsWithinM, 2 * buildings.Packed[i].RadiusM / LargeWallRad)
            )
                continue;
            var (outline, building) = buildings.Blocks[i];
            var roofM = scene.Obstacles.RoofsM[i];
            foreach (var ring in outline.Rings)
            {
                for (var k = 1; k < ring.Length; k++)
                {
                    if ((receiver - ring[k - 1]).Cross(ring[k] - ring[k - 1]) <= 0)
                        continue;
                    var lengthM = ring[k - 1].DistanceTo(ring[k]);
                    var distanceM = receiver.DistanceTo(ring[k - 1], ring[k]);
                    var beforeM = (receiver - ring[k - 1]).Cross(ring[k] - ring[k - 1]) / lengthM;
                    if (
                        beforeM <= (ReferenceEquals(building, facadeOf) ? OwnWallWithinM : 0)
                        || (distanceM >= BuildingsWithinM && lengthM <= LargeWallRad * distanceM)
                    )
                        continue;
                    var isHidden = corners?.Hide(ring[k - 1] - receiver, ring[k] - receiver, distanceM) == true;
                    Add(
                        new Mirror(
                            new Spot(ring[k - 1], roofM),
                            new Spot(ring[k], roofM),
                            double.PositiveInfinity,
                            1 - building.Absorption,
                            receiver
                        ),
                        straights,
                        isHidden ? direct * HiddenLoss : direct,
                        energies,
                        storey
                    );
                }
            }
        }
    }

    private void Add(in Mirror mirror, Surroundings straights, DayNight direct, Energies energies, int storey)
    {
        var faint = scene.Options.Precise ? default : direct * FaintShare;
        foreach (var near in straights.Straights)
        {
            var straight = straights[near.InTile];
            if (!mirror.MaySee(straight.Start, straight.End, straight.SpreadM))
                continue;
            var nearestM = Max(
                mirror.Image.DistanceTo(straight.Start, straight.End) - straight.SpreadM,
                PointSolver.NearestM
            );
            foreach (var source in nearestM < scene.Options.ReachM ? straight.Sources : [])
            {
                // No piece of lane brings more than its strength times the step over its distance.
                if (
                    source.Component is not (Component.Direct or Component.StructureBorne)
                    || source.Emission.Merged.Strength.IsBelow(
                        faint * (nearestM / Max(Step, PreciseSpacingM / nearestM))
                    )
                )
                    continue;
                if (!scene.Options.Precise && nearestM > MergedBeyondWidths * source.Section.WidthM)
                {
                    energies.Add(
                        storey,
                        source.Group,
                        source.Emission.Merged.Strength * SumLane(mirror, source, source.Emission.Merged, faint),
                        source.Emission.PremiseGains
                    );
                    continue;
                }
                foreach (var lane in source.Emission.Lanes)
                    energies.Add(
                        storey,
                        source.Group,
                        lane.Strength * SumLane(mirror, source, lane, faint),
                        source.Emission.PremiseGains
                    );
            }
        }
    }

    private double SumLane(in Mirror mirror, LineSource source, in Lane lane, DayNight faint)
    {
        var sum = 0.0;
        var image = paths.Receiver with { Plan = mirror.Image };
        var stations = source.Stations;
        for (var i = 1; i < stations.Length; i++)
        {
            var a = stations[i - 1].Offset(lane.OffsetM);
            var b = stations[i].Offset(lane.OffsetM);
            var (first, last) = mirror.Seen(a, b);
            if (first >= last)
                continue;
            var endM = double.Lerp(stations[i - 1].ChainageM, stations[i].ChainageM, last);
            for (
                double fromM = double.Lerp(stations[i - 1].ChainageM, stations[i].ChainageM, first), lengthM;
                fromM < endM - 1e-9;
                fromM += lengthM
            )
            {
                var longestM = scene.Options.Precise
                    ? PreciseSpacingM
                    : Max(Step * source.At(fromM, lane.OffsetM).DistanceTo(image), PreciseSpacingM);
                lengthM = (endM - fromM) / Ceiling((endM - fromM) / longestM);
                var point = source.At(fromM + lengthM / 2, lane.OffsetM);
                var (share, alongWall) = mirror.Meets(point.Plan);
                var belowTopM =
                    double.Lerp(mirror.From.Z, mirror.To.Z, alongWall) - double.Lerp(point.Z, image.Z, share);
                var spreading =
                    lengthM / Max(point.DistanceSquaredTo(image), PointSolver.NearestM * PointSolver.NearestM);
                if (
                    (lane.Strength * spreading).IsBelow(faint)
                    || !(belowTopM >= 0 && belowTopM <= mirror.DepthM)
                    || point.Plan.DistanceTo(image.Plan) > scene.Options.ReachM
                )
                    continue;
                var wall = Vec2.Lerp(mirror.From.Plan, mirror.To.Plan, alongWall);
                var other = mirror.Reflectivity * lanes.Directivity(source, fromM, point, image);
                sum += spreading * other * paths.Via(point, wall, source.Emission.SpectrumFactor, source.Deck);
                lanes.Sheet?.Add(
                    new Contribution(
                        source.RoadAt(fromM),
                        Component.WallReflection,
                        lane.Number,
                        point,
                        lengthM,
                        point.DistanceTo(image),
                        lane.Strength * spreading,
                        other,
                        paths.Last!
                    )
                    {
                        Via = wall,
                    }
                );
            }
        }
        return sum;
    }

    /// <summary>A wall, and the beam that leaves the receiver's image through it.</summary>
    private readonly struct Mirror
    {
        private readonly Vec2 front;
        private readonly Vec2 pastFrom;
        private readonly Vec2 pastTo;

        public Mirror(Spot from, Spot to, double depthM, double reflectivity, Vec2 receiver)
        {
            (From, To) = (to.Plan - from.Plan).Cross(receiver - from.Plan) > 0 ? (from, to) : (to, from);
            DepthM = depthM;
            Reflectivity = reflectivity;
            front = (To.Plan - From.Plan).Unit.Left;
            Image = receiver - front * (2 * Max(front.Dot(receiver - From.Plan), 1e-6));
            pastFrom = -(From.Plan - Image).Unit.Left;
            pastTo = (To.Plan - Image).Unit.Left;
        }

        public Spot From { get; }

        public Spot To { get; }

        public double DepthM { get; }

        public double Reflectivity { get; }

        public Vec2 Image { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MaySee(Vec2 a, Vec2 b, double marginM) =>
            double.MaxNative(front.Dot(a - From.Plan), front.Dot(b - From.Plan)) > -marginM
            && double.MaxNative(pastFrom.Dot(a - Image), pastFrom.Dot(b - Image)) > -marginM
            && double.MaxNative(pastTo.Dot(a - Image), pastTo.Dot(b - Image)) > -marginM;

        /// <summary>The shares of the way from a to b between which it lies in the beam.</summary>
        public (double First, double Last) Seen(Vec2 a, Vec2 b)
        {
            var first = 0.0;
            var last = 1.0;
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            void Keep(double atA, double atB)
            {
                if (atA < 0 && atB < 0)
                {
                    first = 1;
                    last = 0;
                }
                else if (atA < 0)
                    first = double.MaxNative(first, atA / (atA - atB));
                else if (atB < 0)
                    last = double.MinNative(last, atA / (atA - atB));
            }

            Keep(front.Dot(a - From.Plan) - 0.05, front.Dot(b - From.Plan) - 0.05);
            Keep(pastFrom.Dot(a - Image), pastFrom.Dot(b - Image));
            Keep(pastTo.Dot(a - Image), pastTo.Dot(b - Image));
            return (first, last);
        }

        /// <summary>
        /// At which share of the way from a source to the image, and of the wall's length, the two meet.
        /// </summary>
        public (double Share, double AlongWall) Meets(Vec2 source)
        {
            var share = front.Dot(source - From.Plan) / front.Dot(source - Image);
            return (share, Vec2.Lerp(source, Image, share).FootOn(From.Plan, To.Plan));
        }
    }
}
