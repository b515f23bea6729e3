using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// Machines that work at the same time. Its key is fit for the names of files and columns, and its name is null where
/// the works have no phases.
/// </summary>
internal sealed record WorkPhase(string? Name, string Key, IReadOnlyList<Machine> Machines)
{
    private const int LongestKey = 24;

    private static readonly Limit Phases = new(new("phases", "工程の数"), 60);

    private static readonly NoticeKind Everywhere = NoticeKind.Assumption(
        "machine_in_every_phase",
        "Machines without a phase work in every phase.",
        "phase のない建設機械は、すべての工程で稼働するものとしました。"
    );

    /// <summary>In the order in which they first appear. Width and letter case do not tell phases apart.</summary>
    public static List<WorkPhase> Of(IReadOnlyList<Machine> machines, NoticeLog log)
    {
        var byName = machines.ToLookup(
            machine => machine.Phase is { } name ? Spellings.Fold(name) : "",
            StringComparer.OrdinalIgnoreCase
        );
        List<WorkPhase> phases = [];
        foreach (var named in byName.Where(group => group.Key.Length > 0))
        {
            Phases.Enforce(phases.Count + 1, named.First().Origin);
            var key = string.Concat(
                named
                    .Key.Take(LongestKey)
                    .Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_')
            );
            while (phases.Exists(phase => phase.Key == key))
                key = InvariantText.Of($"{key}_{phases.Count + 1}");
            phases.Add(new WorkPhase(named.First().Phase, key, [.. named, .. byName[""]]));
        }
        foreach (var machine in phases.Count > 1 ? byName[""] : [])
            log.Add(Everywhere, machine.Origin);
        return phases.Count == 0 && machines.Count > 0 ? [new WorkPhase(null, "", machines)] : phases;
    }
}
