using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// What one of a feature's machines emits while it runs, with the defaults filled in. The factors are those that were
/// used.
/// </summary>
internal sealed record MachineEmission(
    Machine Machine,
    Engine Engine,
    double NoxGPerHour,
    double SpmGPerHour,
    double HeightM
)
{
    // Grade D: the height that a machine has in every job.
    private const double UsualHeightM = 1.5;

    public bool UsesPowerClass => Engine != Machine.Engine;

    /// <summary>
    /// Those with a count of 0 are idle, and left out. So are those without engine data, as long as another has some.
    /// </summary>
    public static List<MachineEmission> Of(IEnumerable<Machine> machines, NoticeLog log)
    {
        static bool HasData(Machine machine) =>
            machine.Engine is { } engine && (engine.RatedKw ?? engine.NoxGPerHour ?? engine.SpmGPerHour) is not null;
        var byData = machines.Where(machine => machine.Count > 0).ToLookup(HasData);
        if (!byData[true].Any() && byData[false].FirstOrDefault() is { } first)
            throw Messages.NoEngineData(first.Origin);
        foreach (var machine in byData[false])
            log.Add(Messages.MachineWithoutEngine, machine.Origin);
        return [.. byData[true].Select(machine => Of(machine, log))];
    }

    private static MachineEmission Of(Machine machine, NoticeLog log)
    {
        var engine = machine.Engine!;
        if (
            engine.RatedKw is { } ratedKw
            && (engine.NoxGPerHour is null || engine.SpmGPerHour is null)
            && EngineEmission.SecondStage(ratedKw) is { } usual
        )
            engine = engine with
            {
                NoxGPerKwh = engine.NoxGPerKwh ?? (engine.NoxGPerHour is null ? usual.NoxGPerKwh : null),
                SpmGPerKwh = engine.SpmGPerKwh ?? (engine.SpmGPerHour is null ? usual.SpmGPerKwh : null),
                TestFuelGPerKwh = engine.TestFuelGPerKwh ?? usual.TestFuelGPerKwh,
            };

        double FromEngine(string pollutant, double? factor)
        {
            if (
                engine is { RatedKw: { } kw, FuelLitresPerKwh: { } fuel, TestFuelGPerKwh: { } b }
                && factor is { } known
            )
                return EngineEmission.GramsPerHour(kw, fuel, known, b);
            var wanted =
                engine.RatedKw is null ? Messages.RatedPowerAndFuel
                : engine.FuelLitresPerKwh is null ? Phrase.Verbatim("fuel_l_kwh")
                : Messages.FactorsOfSmallEngine(pollutant);
            throw Messages.EmissionUnknown(machine.Origin, pollutant, wanted);
        }

        var emission = new MachineEmission(
            machine,
            engine,
            engine.NoxGPerHour ?? FromEngine("nox", engine.NoxGPerKwh),
            engine.SpmGPerHour ?? FromEngine("spm", engine.SpmGPerKwh),
            machine.HeightM ?? UsualHeightM
        );
        if (emission.UsesPowerClass)
            log.Add(Messages.EngineFactorsAssumed, machine.Origin);
        if (machine.HeightM is null)
            log.Add(Messages.ExhaustHeightAssumed, machine.Origin);
        return emission;
    }
}
