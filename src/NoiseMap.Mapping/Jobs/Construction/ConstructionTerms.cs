using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The words of a construction study: a code for programs, and the field's own term for people.</summary>
internal static class ConstructionTerms
{
    // In the order of UnitKind.
    private static readonly Phrase[] Units =
    [
        Messages.Excavation,
        Messages.Embankment,
        Messages.ShapingFillSlope,
        Messages.ShapingCutSlope,
        Messages.ConcretePump,
        Messages.DownHoleHammer,
        Messages.ErectingSteelBridge,
        Messages.AsphaltPaving,
    ];

    public static Coded Meets => WorksLayers.Meets;

    public static Coded Exceeds => WorksLayers.Exceeds;

    public static Coded NoLevel { get; } = Terms.Of(Verdict.NoLevel);

    public static Coded NoStandard { get; } = Terms.Of(Verdict.NoStandard);

    public static Coded Before { get; } = new("before", Messages.BeforeFence);

    public static Coded After { get; } = new("after", Messages.AfterFence);

    public static Coded? Of(UnitKind? unit) =>
        unit is { } kind ? new(Spellings.SnakeCase(kind), Units[(int)kind]) : null;

    public static Coded VerdictOf(double? levelDb, int? limitDb)
    {
        if (levelDb is null)
            return NoLevel;
        if (limitDb is not { } limit)
            return NoStandard;
        if (Limits.Meets(levelDb, limit))
            return Meets;
        return Exceeds;
    }
}
