using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>What only <see cref="ConstructionStudy"/> can be told.</summary>
public sealed record ConstructionSettings
{
    /// <summary>Files of the site boundary, as lines or polygons.</summary>
    public IReadOnlyList<string> Boundary { get; init; } = [];

    public double BoundaryHeightM { get; init; } = 1.2;

    public int BoundaryLimitDb { get; init; } = ConstructionNoise.BoundaryLimitDb;

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        Setting.Files("boundary", new("The construction site's boundary, as lines or polygons", "工事の敷地境界（線または面）"),
            (s, paths) => s with { Construction = s.Construction with { Boundary = paths } }, s => s.Construction.Boundary) with { Commands = ["construction", "air", "dust", "check"] },
        new("boundary-height", "METRES", new("Height above the ground at which the site boundary is judged (1.2)", "敷地境界の予測高さ（1.2）"),
            (s, given) => s with { Construction = s.Construction with { BoundaryHeightM = given.Number(given.Text, Unit.Metres) } }, s => s.Construction.BoundaryHeightM) { Commands = ["construction"] },
        new("boundary-limit", "DB", new("Limit for L_A5 at the site boundary, where an ordinance sets another (85)", "敷地境界の L_A5 の規制基準。条例で異なる場合に指定（85）"),
            (s, given) => s with { Construction = s.Construction with { BoundaryLimitDb = given.Whole() } }, s => s.Construction.BoundaryLimitDb) { Commands = ["construction"] },
    ];

    internal void Validate()
    {
        Setting.RequireRange("boundary-height", BoundaryHeightM, 0, 100);
        Setting.RequireRange("boundary-limit", BoundaryLimitDb, 30, 130);
    }
}
