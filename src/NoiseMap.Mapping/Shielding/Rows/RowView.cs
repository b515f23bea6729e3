using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>One receiver's view of the rows along one straight.</summary>
internal readonly struct RowView
{
    /// <summary>
    /// Where a street bends towards the receiver its rows are taken as shallower, but at most by this factor.
    /// </summary>
    public const double LeastBendScale = 0.5;

    /// <summary>A row's edges keep this far from source and receiver, where a detour would mean nothing.</summary>
    public const double NearestEdgeM = 0.5;

    private readonly StraightStrips strips;
    private readonly Straight straight;
    private readonly Vec2 foot;
    private readonly Vec2 away;
    private readonly double alongM;
    private readonly double footAlongM;
    private readonly double leftM;
    private readonly double distanceM;
    private readonly double entry;
    private readonly double shiftShare;
    private readonly Vector256<float> fromUnits;

    /// <summary>
    /// <paramref name="chainDistanceM"/> is the receiver's distance from the whole street that the straight is part of.
    /// </summary>
    public RowView(RowSurvey survey, Straight straight, Vec2 receiver, double chainDistanceM, double depthExponent)
    {
        strips = survey.StripsOf(straight);
        this.straight = straight;
        alongM = straight.Along.Dot(receiver - straight.Start);
        leftM = straight.Along.Cross(receiver - straight.Start);
        footAlongM = Clamp(alongM, 0, straight.LengthM);
        foot = straight.Start + straight.Along * footAlongM;
        distanceM = Max(foot.DistanceTo(receiver), 1e-6);
        away = (receiver - foot) * (1 / distanceM);
        entry = StripSurveyor.EntryAt(Min(distanceM, survey.DepthM));
        shiftShare = 0.5 * Abs(leftM) / distanceM;
        // On a bend the group is no deeper than the receiver is far from the street.
        var bendScale =
            chainDistanceM < distanceM - 0.01 ? Pow(Max(chainDistanceM / distanceM, LeastBendScale), depthExponent) : 1;
        var ranges = RowMeasures.Ranges(survey.DepthM);
        fromUnits = ranges.WithElement(1, ranges[1] * (float)bendScale) / ushort.MaxValue;
    }

    /// <summary>False for the default view, which stands for a path without rows.</summary>
    public bool Exists => strips is not null;

    /// <summary>
    /// The strip is read half way towards the source, or else one long building would shade every source of the
    /// straight.
    /// </summary>
    public RowMeasures Towards(Vec2 source, StripSurveyor surveyor) =>
        Unsafe.BitCast<Vector256<float>, RowMeasures>(
            strips.Read(
                alongM + shiftShare * (straight.Along.Dot(source - straight.Start) - footAlongM),
                leftM,
                entry,
                surveyor
            ) * fromUnits
        );

    /// <summary>At which shares of the way from a source to the receiver the path crosses the three edges.</summary>
    public (double Front, double Back, double GroupEnd) Crossings(Vec2 source, in RowMeasures rows)
    {
        var sourceM = away.Dot(source - foot);
        var perM = 1 / double.MaxNative(distanceM - sourceM, 2 * NearestEdgeM);
        double At(double edgeM) => double.ClampNative((edgeM - sourceM) * perM, NearestEdgeM * perM, 1);
        return (At(rows.FrontM), At(rows.BackM), At(rows.GroupEndM));
    }
}
