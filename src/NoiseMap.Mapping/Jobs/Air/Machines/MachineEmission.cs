using NoiseMap.Dispersion;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>What one of a feature's machines emits while it runs, with the defaults filled in. The factors are those that were used.</summary>
internal sealed record MachineEmission(Machine Machine, Engine Engine, double NoxGPerHour, double SpmGPerHour, double HeightM)
{
    // Grade D: the height that a machine has in every job.
    private const double UsualHeightM = 1.5;

    private static readonly NoticeKind Skipped = NoticeKind.Warning("machine_without_engine",
        "Machines without engine data add nothing to the air. Give rated_kw and fuel_l_kwh, or nox_g_h and spm_g_h (0 for an electric machine).",
        "エンジンの諸元のない建設機械は、大気質の計算から除きました。rated_kw と fuel_l_kwh、または nox_g_h と spm_g_h（電動機械は 0）を入力してください。");

    private static readonly NoticeKind FactorsAssumed = NoticeKind.Assumption("engine_factors_assumed",
        "Engines without nox_g_kwh, spm_g_kwh or b_g_kwh have those of second-stage machines of their power. Older machines emit more.",
        "nox_g_kwh、spm_g_kwh、b_g_kwh のないエンジンは、定格出力に応じた二次排出ガス対策型の値としました。より古い機械では排出量が多くなります。");

    private static readonly NoticeKind HeightAssumed = NoticeKind.Assumption("exhaust_height_assumed",
        "Machines without height_m have their exhaust 1.5 m above the ground.", "height_m のない建設機械は、排出源の高さを地上 1.5 m としました。");

    public bool UsesPowerClass => Engine != Machine.Engine;

    /// <summary>Those with a count of 0 are idle, and left out. So are those without engine data, as long as another has some.</summary>
    public static List<MachineEmission> Of(IEnumerable<Machine> machines, NoticeLog log)
    {
        var byData = machines.Where(machine => machine.Count > 0).ToLookup(machine => machine.Engine is { } engine && (engine.RatedKw ?? engine.NoxGPerHour ?? engine.SpmGPerHour) is not null);
        if (!byData[true].Any() && byData[false].FirstOrDefault() is { } first)
            throw new InputException(first.Origin,
                "neither this machine nor any that works with it has engine data. Give rated_kw and fuel_l_kwh, or nox_g_h and spm_g_h; --field names other columns.",
                "この建設機械にも、同時に稼働する建設機械にも、エンジンの諸元がありません。rated_kw と fuel_l_kwh、または nox_g_h と spm_g_h を入力するか、--field で列を指定してください。");
        foreach (var machine in byData[false])
            log.Add(Skipped, machine.Origin);
        return [.. byData[true].Select(machine => Of(machine, log))];
    }

    private static MachineEmission Of(Machine machine, NoticeLog log)
    {
        var engine = machine.Engine!;
        if (engine.RatedKw is { } ratedKw && (engine.NoxGPerHour is null || engine.SpmGPerHour is null) && EngineEmission.SecondStage(ratedKw) is { } usual)
            engine = engine with
            {
                NoxGPerKwh = engine.NoxGPerKwh ?? (engine.NoxGPerHour is null ? usual.NoxGPerKwh : null),
                SpmGPerKwh = engine.SpmGPerKwh ?? (engine.SpmGPerHour is null ? usual.SpmGPerKwh : null),
                TestFuelGPerKwh = engine.TestFuelGPerKwh ?? usual.TestFuelGPerKwh,
            };

        double FromEngine(string pollutant, double? factor)
        {
            if (engine is { RatedKw: { } kw, FuelLitresPerKwh: { } fuel, TestFuelGPerKwh: { } b } && factor is { } known)
                return EngineEmission.GramsPerHour(kw, fuel, known, b);
            var wanted = engine.RatedKw is null ? new Phrase("rated_kw and fuel_l_kwh", "rated_kw と fuel_l_kwh") : engine.FuelLitresPerKwh is null ? Phrase.Verbatim("fuel_l_kwh")
                : new($"{pollutant}_g_kwh and b_g_kwh, which have no defaults below {EngineEmission.LeastKnownKw} kW", $"{pollutant}_g_kwh と b_g_kwh（{EngineEmission.LeastKnownKw} kW 未満には既定値がありません）");
            throw new InputException(machine.Origin, $"the machine's emission is not known. Give {pollutant}_g_h, or {wanted.En}.", $"建設機械の排出量が分かりません。{pollutant}_g_h、または {wanted.Ja} を入力してください。");
        }

        var emission = new MachineEmission(machine, engine, engine.NoxGPerHour ?? FromEngine("nox", engine.NoxGPerKwh), engine.SpmGPerHour ?? FromEngine("spm", engine.SpmGPerKwh), machine.HeightM ?? UsualHeightM);
        if (emission.UsesPowerClass)
            log.Add(FactorsAssumed, machine.Origin);
        if (machine.HeightM is null)
            log.Add(HeightAssumed, machine.Origin);
        return emission;
    }
}
