using NoiseMap.Acoustics;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>The annual means that the machines of one phase add, as if it lasted the year.</summary>
internal sealed class MachineAir
{
    private static readonly NoticeKind WidthAssumed = NoticeKind.Assumption("exhaust_width_assumed",
        "Machines without wc_m mix their exhaust over the width of their work area, or over 3 m at a point or on a line. A wider start gives lower values nearby.",
        "wc_m のない建設機械は、初期拡散の幅 Wc を作業範囲の幅（点と線では 3 m）としました。幅が広いほど近傍の濃度は低くなります。");

    private static readonly NoticeKind HoursAssumed = NoticeKind.Assumption("engine_hours_assumed",
        "Machines without run_hours run through all the working hours.", "run_hours のない建設機械は、作業時間中つねに稼働するものとしました。");

    private static readonly NoticeKind LongHours = NoticeKind.Warning("engine_hours_beyond_work",
        "Machines have more run_hours than there are working hours. All their exhaust counts, but in the winds of the working hours.",
        "run_hours が作業時間より長い建設機械があります。排出量はすべて計上しましたが、風は作業時間帯のものです。");

    private readonly MachineField field;

    /// <summary>The stability holds where the wind has no classes; null is D, with a notice.</summary>
    public MachineAir(IReadOnlyList<Machine> machines, WindClimate wind, WorkingTime working, double reachM, bool precise, NoticeLog log, Stability? stability = null)
    {
        Emissions = MachineEmission.Of(machines, log);
        foreach (var (machine, engine, _, _, _) in Emissions)
        {
            if (engine.WidthM is null)
                log.Add(WidthAssumed, machine.Origin);
            if (engine.HoursPerDay is null || engine.HoursPerDay > working.Hours)
                log.Add(engine.HoursPerDay is null ? HoursAssumed : LongHours, machine.Origin);
        }
        if (Emissions.Count > 0 && wind.HoursByStability is null && stability is null)
            log.Add(NoticeKind.Assumption("stability_assumed", "The wind has no classes of stability, so the machines' annual means are for D (neutral). --stability names another.",
                "風のデータに大気安定度がないため、建設機械の年平均値は D（中立）で計算しました。--stability で変更できます。"));
        var spreads = MachineSpread.Of(Emissions, emission => (emission.Engine.HoursPerDay ?? working.Hours) / working.Hours);
        field = new MachineField(spreads, MachineWeather.OfYear(wind, working, stability ?? Stability.D), reachM, precise);
    }

    public IReadOnlyList<MachineEmission> Emissions { get; }

    public IReadOnlyList<(Phrase Name, EvidenceGrade Grade)> Grades =>
    [
        (new("emission of engines", "建設機械の排出量の算定式"), EvidenceGrade.A),
        .. Emissions.Any(emission => emission.UsesPowerClass) ? new[] { (new Phrase("engine factors by class of power", "定格出力別のエンジン排出係数"), EvidenceGrade.C) } : [],
        (new("spread of machines' exhaust by stability", "建設機械の大気安定度別の拡散幅"), EvidenceGrade.C),
        (new("measuring a work area's width", "作業範囲の幅の算定"), EvidenceGrade.D),
    ];

    /// <summary>Gives NOx in ppm, then SPM in mg/m³; 0 out of reach.</summary>
    public IFieldSolver NewSolver() => field.NewSolver();
}
