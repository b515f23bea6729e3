namespace NoiseMap.Mapping.Shielding.Mixed;

/// <summary>
/// The constants of the mixed model. All are our own (grade D), and those in decibels were chosen against the wave
/// scenes of docs/buildings.md.
/// </summary>
internal static class MixedRules
{
    /// <summary>A source counts as seen in full up to the first distance, and not at all from the second.</summary>
    public const float SeenFullyM = 120;
    public const float SeenWithinM = 160;

    /// <summary>A source that is seen over a roof counts in full from this far above the line that grazes it.</summary>
    public const float ClearsRoofM = 1;

    /// <summary>The walls of a street mirror what is seen down it, and add up to this many times as much.</summary>
    public const float MirrorGain = 1.5f;

    /// <summary>They are looked for within this share of a turn, 30°, on each side of the way to a source.</summary>
    public const float MirrorsWithinTurns = 1f / 12;

    /// <summary>Their gain is gone this far above the roofs round the place.</summary>
    public const float MirrorsUpToM = 3;

    /// <summary>
    /// The row formula lacks what is scattered many times among the houses. So the share that it lets through the gaps
    /// is raised to this power, but by no more than the factor below, which is 5 dB.
    /// </summary>
    public const float ScatteredPower = 0.8f;
    public const float MostScattered = 3.16f;

    /// <summary>A building casts its own shadow in full up to the first distance, and none from the second.</summary>
    public const float ShadesFullyM = 60;
    public const float ShadesWithinM = 80;

    // What comes round a building's ends: this in the open, more among walls, and less the more of the view it fills.
    private const double RoundEndsDb = 1;
    private const double RoundEndsEnclosedDb = 20;
    private const double RoundEndsDbPerTurn = -50;

    // From this share of a turn on, the way round closes as a courtyard does.
    private const double ClosingFromTurns = 0.75;

    /// <summary>A wall closes its direction fully up to this distance.</summary>
    public const float EnclosesFullyM = 40;

    // One wall alone closes up to the first share of the directions. From the second a place lies among walls.
    private const float OpenUpToShare = 0.45f;
    private const float EnclosedFromShare = 0.8f;

    /// <summary>From 0 in the open to 1 among walls.</summary>
    public static float Enclosure(float closedShare) =>
        Clamp((closedShare - OpenUpToShare) / (EnclosedFromShare - OpenUpToShare), 0, 1);

    /// <summary>A building that fills less of a turn than this casts no shadow of its own.</summary>
    public static double LeastShadingTurns(double enclosure) =>
        (RoundEndsDb + RoundEndsEnclosedDb * enclosure) / -RoundEndsDbPerTurn;

    /// <summary>The most of a hidden source's energy that comes round a building.</summary>
    public static double RoundEnds(double spanTurns, double distanceM, double enclosure)
    {
        var lossDb = RoundEndsDbPerTurn * Max(spanTurns - LeastShadingTurns(enclosure), 0);
        var presence = Clamp((ShadesWithinM - distanceM) / (ShadesWithinM - ShadesFullyM), 0, 1);
        var opening = Clamp((1 - spanTurns) / (1 - ClosingFromTurns), 0, 1);
        return Pow(10, presence * lossDb / 10) * opening;
    }

    /// <summary>What is added to the share of energy that passes the gaps of the rows.</summary>
    public static double Scattered(double through) =>
        Min(Pow(through, ScatteredPower), MostScattered * through) - through;
}
