using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// The part of an obstacle that lies on one hand of a path, and the taut string from machine to place that passes it
/// on that hand. Points are in the path's frame, mirrored for the right hand so that Y points away from the path.
/// </summary>
internal sealed class Hand(int nodeCount, Attenuations curves)
{
    /// <summary>
    /// A way round that is this much longer than the path passes nothing (grade D). It would pass −41 dB, and the
    /// bound keeps a long wall from being followed to its end for every path.
    /// </summary>
    public const double LongestDetourM = 200;

    private readonly double leastShare = curves.KnifeEdge(LongestDetourM);
    private readonly int[] reachedIn = new int[nodeCount];
    private readonly float[] bearings = new float[nodeCount];
    private Corner[] corners = new Corner[32];
    private int count;
    private double? knownShare;
    private int round;

    /// <summary>Whether no way leads round on this hand.</summary>
    public bool IsClosed { get; set; }

    public void Clear()
    {
        round++;
        count = 0;
        knownShare = null;
        IsClosed = false;
    }

    /// <summary>
    /// False where the node was reached before. The bearing is seen from the path's middle: in turns, 0 towards
    /// the place, ½ towards the machine, and beyond these where the obstacle winds round behind either.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int node, Vec2 point, double bearing)
    {
        if (reachedIn[node] == round)
        {
            // To come back to a node a full turn later is to have gone round a ring.
            IsClosed |= Abs(bearings[node] - bearing) > 0.5;
            return false;
        }
        reachedIn[node] = round;
        bearings[node] = (float)bearing;
        Insert(new Corner(bearing, point));
        return true;
    }

    /// <summary>The share of the sound that bends round on this hand.</summary>
    public double Share(in SightLine line)
    {
        if (IsClosed)
            return 0;
        knownShare ??= Max(0, curves.KnifeEdge(Max(0, line.DetourM(PullTautM(line.LengthM)))) - leastShare);
        return knownShare.Value;
    }

    // The corners are kept in order from the machine clockwise to the place.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(Corner corner)
    {
        if (count == corners.Length)
            Array.Resize(ref corners, 2 * count);
        var at = count++;
        for (; at > 0 && corners[at - 1].Bearing < corner.Bearing; at--)
            corners[at] = corners[at - 1];
        corners[at] = corner;
        knownShare = null;
    }

    /// <summary>The string's length, by Graham's scan. Corners that it does not touch are dropped for good.</summary>
    private double PullTautM(double pathM)
    {
        var kept = 0;
        foreach (var corner in corners.AsSpan(0, count))
        {
            kept = TouchedOnWayTo(corner.Point, kept);
            corners[kept++] = corner;
        }
        var place = new Vec2(pathM, 0);
        count = TouchedOnWayTo(place, kept);
        var lengthM = 0.0;
        var last = default(Vec2);
        foreach (var corner in corners.AsSpan(0, count))
        {
            lengthM += last.DistanceTo(corner.Point);
            last = corner.Point;
        }
        return lengthM + last.DistanceTo(place);
    }

    /// <summary>How many of the first corners a string still touches when it is led on to a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TouchedOnWayTo(Vec2 point, int kept)
    {
        for (; kept > 0; kept--)
        {
            var before = kept > 1 ? corners[kept - 2].Point : default;
            var last = corners[kept - 1].Point;
            if ((last - before).Cross(point - last) <= 0)
                break;
        }
        return kept;
    }

    private readonly record struct Corner(double Bearing, Vec2 Point);
}
