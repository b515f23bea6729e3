using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>A <see cref="WorkPhase"/> as sources of sound.</summary>
internal sealed record Phase(string? Name, string Key, IReadOnlyList<MachineSource> Sources)
{
    public static List<Phase> Of(IReadOnlyList<MachineSource> sources, NoticeLog log)
    {
        var sourceOf = sources.ToDictionary(source => source.Machine);
        var phases = WorkPhase
            .Of([.. sources.Select(source => source.Machine)], log)
            .ConvertAll(phase => new Phase(
                phase.Name,
                phase.Key,
                [.. phase.Machines.Select(machine => sourceOf[machine])]
            ));
        if (phases.Exists(phase => phase.Sources.Sum(source => source.Machine.Count) > 1))
            log.Add(Messages.MachinesWorkTogether);
        return phases;
    }
}
