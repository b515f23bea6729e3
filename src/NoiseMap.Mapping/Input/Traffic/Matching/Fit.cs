using NoiseMap.Mapping.Input.Network;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic.Matching;

/// <summary>
/// How badly a count fits a road: 0 at best. The weights are our own (grade D), and are set so that one step of class
/// outweighs the offset of 15 m that two maps of one road may have.
/// </summary>
internal static class Fit
{
    /// <summary>A count finds no road farther off than this.</summary>
    public const double ReachM = 35;

    /// <summary>Leaving a count without a road costs this much.</summary>
    public const double Unjoined = 3.5;

    /// <summary>A second road that costs less than this much more leaves a doubt.</summary>
    public const double ClearMargin = 0.4;

    /// <summary>For a road that another count has already, so that two counts on one line find two roads.</summary>
    public const double Taken = 0.75;

    // Up to this offset the cost is at most 0.5. It grows three times as fast beyond.
    private const double UsualOffsetM = 15;

    // A match from farther off is doubtful.
    private const double DoubtfulOffsetM = 25;

    // A local street hardly carries more than is typical of a municipal road.
    private const double BusyVehiclesPerDay = 4000;

    public static double OfDistance(double distanceM) =>
        (distanceM / 2 + Max(distanceM - UsualOffsetM, 0)) / UsualOffsetM;

    /// <summary>1 at the widest angle that still runs alongside.</summary>
    public static double OfAngle(double cosine) => (1 - Abs(cosine)) / (1 - RoadNetwork.AlongsideCosine);

    /// <summary>Infinite where the count cannot be this road's.</summary>
    public static double OfKind(Count count, RoadLine road)
    {
        if (road.IsClosedToCars)
            return double.PositiveInfinity;
        var cost = OfClass(count, road) + (road.IsRamp ? 1 : 0);
        if (count.Name.Resembles(road.Name))
            return cost - 1;
        return count.Name.ClashesInNumber(road.Name) ? cost + 1 : cost;
    }

    public static Doubt DoubtOf(Count count, RoadLine road, double distanceM)
    {
        if (count.Name.Resembles(road.Name))
            return Doubt.None;
        if (OfClass(count, road) >= 2)
            return Doubt.OtherClass;
        if (count.Name.ClashesInNumber(road.Name))
            return Doubt.OtherName;
        return distanceM > DoubtfulOffsetM ? Doubt.FarOff : Doubt.None;
    }

    private static double OfClass(Count count, RoadLine road)
    {
        if (road.Class is not { } roadClass)
            return OfLevel(count, road);
        if (count.Class is not { } countClass)
            return OfUnclassed(count, roadClass);
        return (countClass, roadClass) switch
        {
            _ when countClass == roadClass => 0,
            // Some national roads are built as expressways, and mapped so.
            (RoadClass.National, RoadClass.Expressway) => 2.5,
            (RoadClass.Expressway, _) or (_, RoadClass.Expressway) => double.PositiveInfinity,
            (RoadClass.National or RoadClass.Prefectural, RoadClass.Local) => double.PositiveInfinity,
            _ => Abs(countClass - roadClass),
        };
    }

    // Counts are mostly made on main roads.
    private static double OfUnclassed(Count count, RoadClass roadClass)
    {
        if (roadClass != RoadClass.Local)
            return 0.1 * (int)roadClass;
        return count.VehiclesPerDay > BusyVehiclesPerDay ? 2 : 1;
    }

    // Of two roads without a class, the one on the viaduct is the expressway.
    private static double OfLevel(Count count, RoadLine road)
    {
        if (count.Class is null)
            return 0;
        var isExpressway = count.Class == RoadClass.Expressway;
        return isExpressway == (road.Level > 0) ? 0 : 1;
    }
}
