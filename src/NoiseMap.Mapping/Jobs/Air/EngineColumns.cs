using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>
/// What a machine's emission was worked out from, as assessments print it. A cell is empty where nothing was given or
/// needed.
/// </summary>
internal static class EngineColumns
{
    public static readonly Column<MachineEmission>[] All =
    [
        new("rated_kw", "Rated power (kW)", "定格出力（kW）", row => new Figure(row.Engine.RatedKw, 1)),
        new("fuel_l_kwh", "Fuel (L/kWh)", "燃料消費量（L/kWh）", row => row.Engine.FuelLitresPerKwh),
        new("nox_g_kwh", "NOx factor (g/kWh)", "NOx エンジン排出係数（g/kWh）", row => row.Engine.NoxGPerKwh),
        new("spm_g_kwh", "SPM factor (g/kWh)", "SPM エンジン排出係数（g/kWh）", row => row.Engine.SpmGPerKwh),
        new("b_g_kwh", "b (g/kWh)", "b（g/kWh）", row => row.Engine.TestFuelGPerKwh),
        new("run_hours", "Hours a day", "日稼働時間", row => row.Engine.HoursPerDay),
        new("wc_m", "Wc of the largest part (m)", "Wc（最大の区画、m）", row =>
            MachineSpread.PartsOf(row).MaxBy(part => part.AreaM2).WidthM
        ),
    ];
}
