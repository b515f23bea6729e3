using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The words of a construction study: a code for programs, and the field's own term for people.</summary>
internal static class ConstructionTerms
{
    // In the order of UnitKind.
    private static readonly Phrase[] Units =
    [
        new("Excavation", "土砂掘削"), new("Embankment", "盛土（路体、路床）"), new("Shaping a fill's slope", "法面整形（盛土部）"), new("Shaping a cut's slope", "法面整形（掘削部）"),
        new("Concrete pump", "コンクリートポンプ車を利用したコンクリート工"), new("Down-the-hole hammer", "ダウンザホールハンマ工"), new("Erecting a steel bridge", "鋼橋架設"), new("Asphalt paving", "表層・基層"),
    ];

    public static Coded Meets => WorksLayers.Meets;

    public static Coded Exceeds => WorksLayers.Exceeds;

    public static Coded NoLevel { get; } = Terms.Of(Verdict.NoLevel);

    public static Coded NoStandard { get; } = Terms.Of(Verdict.NoStandard);

    public static Coded Before { get; } = new("before", new("Before the fence", "仮囲いなし"));

    public static Coded After { get; } = new("after", new("After the fence", "仮囲いあり"));

    public static Coded? Of(UnitKind? unit) => unit is { } kind ? new(Spellings.SnakeCase(kind), Units[(int)kind]) : null;

    public static Coded VerdictOf(double? levelDb, int? limitDb) => levelDb is null ? NoLevel : limitDb is not { } limit ? NoStandard : Limits.Meets(levelDb, limit) ? Meets : Exceeds;
}
