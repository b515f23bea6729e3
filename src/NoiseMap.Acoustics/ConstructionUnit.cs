namespace NoiseMap.Acoustics;

/// <summary>The machines that do one kind of work together.</summary>
public enum UnitKind
{
    Excavation,
    Embankment,
    SlopeFill,
    SlopeCut,
    ConcretePump,
    DownTheHoleHammer,
    SteelBridgeErection,
    AsphaltPaving,
}

/// <summary>A unit's effective sound power L_WAeff, and the ΔL by which its L_A5 lies above its L_Aeff.</summary>
public sealed record ConstructionUnit(double PowerDb, double DeltaDb, EvidenceGrade Grade)
{
    /// <summary>As table 4.2.13 of the Nagano assessment prints them.</summary>
    public static ConstructionUnit Of(UnitKind kind) =>
        kind switch
        {
            UnitKind.Excavation => new(103, 5, EvidenceGrade.A),
            UnitKind.Embankment => new(108, 5, EvidenceGrade.A),
            UnitKind.SlopeFill => new(105, 5, EvidenceGrade.A),
            UnitKind.SlopeCut => new(100, 5, EvidenceGrade.A),
            UnitKind.ConcretePump => new(105, 5, EvidenceGrade.A),
            UnitKind.DownTheHoleHammer => new(119, 6, EvidenceGrade.A),
            UnitKind.SteelBridgeErection => new(118, 8, EvidenceGrade.A),
            UnitKind.AsphaltPaving => new(106, 5, EvidenceGrade.A),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
