using NoiseMap.Mapping.Jobs.Air;
using NoiseMap.Mapping.Jobs.Barriers;
using NoiseMap.Mapping.Jobs.Capacity;
using NoiseMap.Mapping.Jobs.Check;
using NoiseMap.Mapping.Jobs.Compare;
using NoiseMap.Mapping.Jobs.Construction;
using NoiseMap.Mapping.Jobs.Dust;
using NoiseMap.Mapping.Jobs.Explain;
using NoiseMap.Mapping.Jobs.Init;
using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Jobs.Run.Shards;
using NoiseMap.Mapping.Jobs.Section;
using NoiseMap.Mapping.Jobs.View;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs;

/// <summary>Every job. The commands, their help and the keys of a project file follow from this list.</summary>
internal static class JobCatalog
{
    public static IReadOnlyList<JobKind> All { get; } =
    [
        RunJob.Kind,
        CheckJob.Kind,
        ExplainJob.Kind,
        SectionJob.Kind,
        CompareJob.Kind,
        BarrierJob.Kind,
        CapacityJob.Kind,
        ConstructionJob.Kind,
        AirJob.Kind,
        DustJob.Kind,
        MergeJob.Kind,
        ViewJob.Kind,
        InitJob.Kind,
    ];

    /// <summary>The options of all of them, since one project file serves several.</summary>
    public static IReadOnlyList<Setting> Settings { get; } =
        SettingTable.With(All.SelectMany(kind => kind.OwnSettings));
}
