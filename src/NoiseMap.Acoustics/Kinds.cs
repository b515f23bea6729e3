namespace NoiseMap.Acoustics;

/// <summary>
/// Medium and large vehicles split the heavy class, and count as heavy in an edition that does not know them.
/// </summary>
public enum VehicleClass
{
    Light,
    Heavy,
    Motorcycle,
    Medium,
    Large,
}

public enum TrafficFlow
{
    Steady,
    NonSteady,
    Accelerating,
    Decelerating,
    TollAccelerating,
}

public enum Pavement
{
    Dense,
    Porous,
}

/// <summary>
/// A viaduct's deck and girders. <see cref="ConcreteDeckSteel"/> and <see cref="Concrete"/> stand for either kind of
/// girder.
/// </summary>
public enum BridgeType
{
    SteelDeckBox,
    ConcreteDeckBox,
    ConcreteDeckPlate,
    ConcreteDeckSteel,
    ConcreteI,
    ConcreteOther,
    Concrete,
}

public enum GroundType
{
    Paved,
    Hard,
    Grass,
    Soft,
}

/// <summary>How well a constant is attested.</summary>
public enum EvidenceGrade
{
    /// <summary>Printed in a publication that we have read, or in public legal tables.</summary>
    A,

    /// <summary>Seen only second-hand.</summary>
    B,

    /// <summary>Model-recalled, and not checked against print.</summary>
    C,

    /// <summary>This project's own convention.</summary>
    D,
}
