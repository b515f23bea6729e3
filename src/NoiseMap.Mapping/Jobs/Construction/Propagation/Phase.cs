using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>A <see cref="WorkPhase"/> as sources of sound.</summary>
internal sealed record Phase(string? Name, string Key, IReadOnlyList<MachineSource> Sources)
{
    private static readonly NoticeKind Together = NoticeKind.Assumption("machines_work_together",
        "The machines of a phase all work at once, and their L_A5 add by energy, which errs on the loud side. Give work that is done at different times its own phase.",
        "同じ工程の建設機械は同時に稼働するものとし、L_A5 をエネルギー合成しました（安全側）。時期の異なる作業は phase を分けてください。");

    public static List<Phase> Of(IReadOnlyList<MachineSource> sources, NoticeLog log)
    {
        var sourceOf = sources.ToDictionary(source => source.Machine);
        var phases = WorkPhase.Of([.. sources.Select(source => source.Machine)], log).ConvertAll(phase => new Phase(phase.Name, phase.Key, [.. phase.Machines.Select(machine => sourceOf[machine])]));
        if (phases.Exists(phase => phase.Sources.Sum(source => source.Machine.Count) > 1))
            log.Add(Together);
        return phases;
    }
}
