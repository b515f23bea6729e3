using NoiseMap.Mapping.Input.Schema;

namespace NoiseMap.Mapping.Studies;

/// <summary>How the inputs were understood, in words and as JSON.</summary>
public sealed class CheckResult : StudyResult
{
    internal CheckResult(StudyResult delivered)
        : base(delivered) { }

    /// <summary>Whether any value would stop a run.</summary>
    public bool HasInvalidValues => Notices.Any(notice => notice.Code == ColumnBinder.InvalidValueCode);

    /// <summary>The GeoJSON file of the features that the warnings are about.</summary>
    public string DoubtfulFeaturesPath { get; internal init; } = "";
}
