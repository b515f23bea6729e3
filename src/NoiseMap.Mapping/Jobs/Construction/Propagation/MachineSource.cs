using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// A machine as it sounds: the L_WAeff of one unit, its ΔL and its height, with the defaults filled in.
/// </summary>
internal sealed record MachineSource(Machine Machine, double PowerDb, double DeltaDb, double HeightM)
{
    // Grade D: six of the eight printed units have this ΔL.
    private const double UsualDeltaDb = 5;
    private const double UsualHeightM = 1.5;

    /// <summary>Each machine must have a unit or a power. Those with a count of 0 are idle, and left out.</summary>
    public static List<MachineSource> Of(IEnumerable<Machine> machines, NoticeLog log) =>
        [
            .. machines
                .Where(machine => machine.Count > 0)
                .Select(machine =>
                {
                    var unit = machine.Unit is { } kind ? ConstructionUnit.Of(kind) : null;
                    if (unit is null && machine.DeltaDb is null)
                        log.Add(Messages.MachineDeltaAssumed, machine.Origin);
                    if (machine.HeightM is null)
                        log.Add(Messages.MachineHeightAssumed, machine.Origin);
                    return new MachineSource(
                        machine,
                        machine.PowerDb ?? unit!.PowerDb,
                        machine.DeltaDb ?? unit?.DeltaDb ?? UsualDeltaDb,
                        machine.HeightM ?? UsualHeightM
                    );
                }),
        ];

    /// <summary>
    /// What all its units bring to a place at a slant distance, of which a share gets past the screens.
    /// </summary>
    public MachineSound At(double distanceM, double share)
    {
        var energy = Machine.Count * share * Decibels.ToEnergy(ConstructionNoise.EffectiveLevelDb(PowerDb, distanceM));
        return new MachineSound(energy, energy * Decibels.ToEnergy(DeltaDb));
    }
}

/// <summary>
/// The energies of L_Aeff and L_A5. Each unit is raised by its own ΔL before the sum, as if their loud moments fell
/// together: exact for one unit, and cautious for several (grade D).
/// </summary>
internal readonly record struct MachineSound(double Effective, double Loud)
{
    public double? LaeffDb => Sources.DayNight.LevelDb(Effective);

    public double? La5Db => Sources.DayNight.LevelDb(Loud);

    public static MachineSound operator +(MachineSound a, MachineSound b) =>
        new(a.Effective + b.Effective, a.Loud + b.Loud);

    /// <summary>Each level at its highest, which may be in different phases.</summary>
    public static MachineSound Louder(MachineSound a, MachineSound b) =>
        new(Max(a.Effective, b.Effective), Max(a.Loud, b.Loud));
}
