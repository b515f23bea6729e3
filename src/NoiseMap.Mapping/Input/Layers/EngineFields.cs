using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// The fields of a machine that tell its exhaust. Their names fit a shapefile's ten characters, or differ within them.
/// </summary>
internal static class EngineFields
{
    private const string ByPower = "by `rated_kw`, for second-stage engines from 30 kW";
    private const string FromEngine = "from the engine's data";

    // A metric horsepower is 75 kgf·m/s.
    private static readonly Unit Kilowatts = new("kW", ("kw", 1), ("ps", 0.73549875), ("馬力", 0.73549875));
    private static readonly Unit LitresPerKwh = PerKwh("L");
    private static readonly Unit GramsPerKwh = PerKwh("g");
    private static readonly Unit GramsPerHour = new("g/h", ("g/h", 1), ("g/時", 1), ("kg/h", 1000));

    private static readonly NumberField Rated = new(
        "rated_kw",
        "Rated power of one machine's engine",
        Kilowatts,
        0.1,
        5000
    )
    {
        HasPlaceholders = true,
        Aliases = ["power_kw", "kw", "定格出力", "機関出力"],
    };

    private static readonly NumberField Fuel = new(
        "fuel_l_kwh",
        "Fuel burnt at work, per hour and kW of rated power",
        LitresPerKwh,
        0.001,
        1
    )
    {
        HasPlaceholders = true,
        Aliases = ["燃料消費率", "原動機燃料消費量", "原動機燃料消費率"],
    };

    private static readonly NumberField NoxFactor = new(
        "nox_g_kwh",
        "The engine's emission factor for NOx",
        GramsPerKwh,
        0,
        30
    )
    {
        Default = ByPower,
        Aliases = ["NOxエンジン排出係数", "NOxエンジン排出係数原単位"],
    };
    private static readonly NumberField SpmFactor = new(
        "spm_g_kwh",
        "The engine's emission factor for SPM",
        GramsPerKwh,
        0,
        3
    )
    {
        Default = ByPower,
        Aliases = ["pm_g_kwh", "SPMエンジン排出係数", "SPMエンジン排出係数原単位"],
    };
    private static readonly NumberField TestFuel = new(
        "b_g_kwh",
        "b, the fuel burnt in the ISO C1 test cycle",
        GramsPerKwh,
        100,
        600
    )
    {
        Default = ByPower,
        HasPlaceholders = true,
        Aliases = ["平均燃料消費率"],
    };
    private static readonly NumberField Nox = new("nox_g_h", "NOx from one running machine", GramsPerHour, 0, 100_000)
    {
        Default = FromEngine,
        Aliases = ["NOx排出量", "NOx排出係数原単位"],
    };
    private static readonly NumberField Spm = new("spm_g_h", "SPM from one running machine", GramsPerHour, 0, 10_000)
    {
        Default = FromEngine,
        Aliases = ["pm_g_h", "SPM排出量", "SPM排出係数原単位"],
    };

    private static readonly NumberField Hours = new(
        "run_hours",
        "Hours that the engine runs in a working day",
        new Unit("h", ("h", 1), ("時間", 1), ("h/日", 1), ("時間/日", 1)),
        0,
        24
    )
    {
        Default = "all the working hours",
        Aliases = ["hours_per_day", "日稼働時間", "日運転時間"],
    };

    private static readonly NumberField Width = new(
        "wc_m",
        "Wc, the width over which the exhaust is mixed at the start",
        Unit.Metres,
        1,
        2000
    )
    {
        Default = "the work area's width; 3 for points and lines",
        HasPlaceholders = true,
        Aliases = ["wc", "煙源配置間隔", "施工幅"],
    };

    public static readonly Field[] All = [Rated, Fuel, NoxFactor, SpmFactor, TestFuel, Nox, Spm, Hours, Width];

    public static Engine? Read(Attributes values)
    {
        var engine = new Engine
        {
            RatedKw = values[Rated],
            FuelLitresPerKwh = values[Fuel],
            NoxGPerKwh = values[NoxFactor],
            SpmGPerKwh = values[SpmFactor],
            TestFuelGPerKwh = values[TestFuel],
            NoxGPerHour = values[Nox],
            SpmGPerHour = values[Spm],
            HoursPerDay = values[Hours],
            WidthM = values[Width],
        };
        return engine == new Engine() ? null : engine;
    }

    private static Unit PerKwh(string symbol) =>
        new(
            symbol + "/kWh",
            [.. new[] { "/kwh", "/kw·h", "/kw・h", "/kw-h" }.Select(per => (symbol.ToLowerInvariant() + per, 1.0))]
        );
}
