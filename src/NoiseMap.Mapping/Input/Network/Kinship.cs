using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>
/// What a line that runs alongside a carriageway can be to it, and how far apart the two may then lie. The less the
/// attributes say, the nearer they must be, and with nothing to go by they must also stay parallel for long. All the
/// distances are our own convention (grade D).
/// </summary>
internal readonly record struct Kinship(Role Role, double WithinM, bool MustPersist)
{
    /// <summary>Lines that one key joins to one count lie at most this far apart, and no others farther.</summary>
    public const double WidestM = 60;

    // Lines of one name or route, or one-way lines that run against each other.
    private const double NamedM = 40;

    // Trunk roads of one class, and ramps.
    private const double TrunkM = 30;

    // Any other two. Streets with a row of houses between them lie farther apart.
    private const double NarrowM = 20;

    // From edge to edge, no house fits between a road and its frontage road.
    private const double FrontageGapM = 10;

    // A one-way street, or one of the road's own name, is its frontage road across a bank too.
    private const double TaggedFrontageGapM = 15;

    /// <summary>Whether any line could belong to its road, so that it is worth looking.</summary>
    public static bool MayHaveAny(RoadLine line)
    {
        if (line.IsRoundabout)
            return false;
        if (line.Section is not null)
            return true;
        if (line.Class is null)
            return line.HasOwnTraffic || line.MayGetCountByPlace || line.Heading != 0;
        return line.Class != RoadClass.Local;
    }

    /// <summary>Null where they are two roads.</summary>
    public static Kinship? Of(RoadLine own, Crossing crossing)
    {
        var other = crossing.Line;
        if (own.Leg == other.Leg || own.Group != other.Group || other.IsRoundabout)
            return null;
        var role = RoleOf(other, own);
        if (own.SharesSection(other))
            return new(role, WidestM, MustPersist: false);
        if (role == Role.Frontage)
            return own.IsRamp ? null : OfFrontage(own, other);
        if (own.Class != other.Class || !MayHaveAny(other) || own.Class == RoadClass.Local)
            return null;
        if (own.IsRamp || other.IsRamp)
            return new(role, TrunkM, MustPersist: false);
        return OfCarriageway(own, other, isOpposed: own.Heading * crossing.Heading < 0);
    }

    private static Role RoleOf(RoadLine line, RoadLine seenFrom)
    {
        var isLesser = seenFrom.IsTrunk && !line.IsTrunk && (line.Class is not null || !line.SharesSection(seenFrom));
        if (isLesser)
            return Role.Frontage;
        return line.IsRamp ? Role.Ramp : Role.Carriageway;
    }

    private static Kinship OfFrontage(RoadLine own, RoadLine other)
    {
        var gapM = other.Heading != 0 || own.Name.Agrees(other.Name) ? TaggedFrontageGapM : FrontageGapM;
        return new(Role.Frontage, gapM + (own.WidthM + other.WidthM) / 2, MustPersist: true);
    }

    private static Kinship? OfCarriageway(RoadLine own, RoadLine other, bool isOpposed)
    {
        if (own.Name.Agrees(other.Name))
            return new(Role.Carriageway, NamedM, MustPersist: false);
        // A trunk road has flyovers between its own carriageways. A lesser road above another is a second road.
        if (own.Level != other.Level && !own.IsTrunk)
            return null;
        if (own.Name.Clashes(other.Name))
            return isOpposed && own.Level == other.Level ? new(Role.Carriageway, NarrowM, MustPersist: true) : null;
        if (isOpposed)
            return new(Role.Carriageway, NamedM, MustPersist: false);
        return new(Role.Carriageway, own.IsTrunk ? TrunkM : NarrowM, MustPersist: true);
    }
}
