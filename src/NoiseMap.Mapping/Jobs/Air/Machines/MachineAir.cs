using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>The annual means that the machines of one phase add, as if it lasted the year.</summary>
internal sealed class MachineAir
{
    private readonly MachineField field;

    /// <summary>The stability holds where the wind has no classes; null is D, with a notice.</summary>
    public MachineAir(
        IReadOnlyList<Machine> machines,
        WindClimate wind,
        WorkingTime working,
        double reachM,
        bool precise,
        NoticeLog log,
        Stability? stability = null
    )
    {
        Emissions = MachineEmission.Of(machines, log);
        foreach (var (machine, engine, _, _, _) in Emissions)
        {
            if (engine.WidthM is null)
                log.Add(Messages.ExhaustWidthAssumed, machine.Origin);
            if (engine.HoursPerDay is null || engine.HoursPerDay > working.Hours)
                log.Add(
                    engine.HoursPerDay is null ? Messages.EngineHoursAssumed : Messages.EngineHoursBeyondWork,
                    machine.Origin
                );
        }
        if (Emissions.Count > 0 && wind.HoursByStability is null && stability is null)
            log.Add(Messages.StabilityAssumed);
        var spreads = MachineSpread.Of(Emissions, emission =>
            (emission.Engine.HoursPerDay ?? working.Hours) / working.Hours
        );
        field = new MachineField(
            spreads,
            MachineWeather.OfYear(wind, working, stability ?? Stability.D),
            reachM,
            precise
        );
    }

    public IReadOnlyList<MachineEmission> Emissions { get; }

    public IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades =>
        [
            (Messages.EmissionOfEngines, EvidenceGrade.A),
            .. Emissions.Any(emission => emission.UsesPowerClass)
                ? new[] { (Messages.EngineFactors, EvidenceGrade.C) }
                : [],
            (Messages.ExhaustSpread, EvidenceGrade.C),
            (Messages.WidthOfWorkArea, EvidenceGrade.D),
        ];

    /// <summary>Gives NOx in ppm, then SPM in mg/m³; 0 out of reach.</summary>
    public IFieldSolver NewSolver() => field.NewSolver();
}
