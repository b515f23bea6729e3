namespace NoiseMap.Acoustics;

/// <summary>How and on what a vehicle drives. The gradient is positive where it climbs.</summary>
public readonly record struct Driving(double SpeedKmh, TrafficFlow Flow)
{
    public Pavement Pavement { get; init; }

    public double PavementAgeYears { get; init; }

    public bool OnExpressway { get; init; }

    public double GradientPct { get; init; }
}

/// <summary>The A-weighted sound power of one vehicle, and of a stream of them.</summary>
public sealed class SoundPower
{
    private static readonly string[] ClassKeys = ["light", "heavy", "motorcycle", "medium", "large"];

    private readonly PowerCurve[] steady;
    private readonly PowerCurve[] nonSteady;
    private readonly PowerCurve[] toll;
    private readonly PowerCurve[] porousGeneral;
    private readonly PowerCurve[] porousExpressway;
    private readonly (double SpeedKmh, double SteepestPct)[] gradientLimits;
    private readonly (double FromShare, double Db)[] motorcycleAllowance;
    private readonly PowerCurve[]? porousPowerSteady;
    private readonly PowerCurve[]? porousPowerNonSteady;
    private readonly PowerCurve[]? porousPowerExpressway;
    private readonly double gradientLinear;
    private readonly double gradientSquare;
    private readonly double tollUpToKmh;
    private readonly double lowestSpeedKmh;
    private readonly double porousExpresswayLowestKmh;
    private readonly bool gradientOnPorous;

    internal SoundPower(EditionFile file)
    {
        PowerCurve Read(string key, int count) => PowerCurve.Of(file.Row(key, count));

        // Medium and large vehicles are heavy ones, unless the edition tells them apart.
        PowerCurve OfClass(string flow, string name) =>
            Read(
                name is "medium" or "large" && !file.Has($"power.{flow}.{name}")
                    ? $"power.{flow}.heavy"
                    : $"power.{flow}.{name}",
                2
            );

        PowerCurve[] ByClass(string flow) => Array.ConvertAll(ClassKeys, name => OfClass(flow, name));
        PowerCurve[] Porous(string road) => [Read($"porous.{road}.light", 3), Read($"porous.{road}.heavy", 3)];

        steady = ByClass("steady");
        nonSteady = ByClass("non_steady");
        toll = ByClass("toll");
        porousGeneral = Porous("general");
        porousExpressway = Porous("expressway");
        PowerCurve[] PorousPower(string kind) =>
            [Read($"porous_power.{kind}.light", 3), Read($"porous_power.{kind}.heavy", 3)];
        if (file.Has("porous_power.general.steady.light"))
        {
            porousPowerSteady = PorousPower("general.steady");
            porousPowerNonSteady = PorousPower("general.non_steady");
            porousPowerExpressway = PorousPower("expressway.steady");
        }
        motorcycleAllowance = Array.ConvertAll(file.Table("motorcycle_allowance", 2), row => (row[0], row[1]));
        tollUpToKmh = file.Number("power.toll_up_to_kmh");
        lowestSpeedKmh = file.Within("power.lowest_speed_kmh", 1, 60);
        porousExpresswayLowestKmh = file.Number("porous.expressway_lowest_speed_kmh");
        var gradient = file.Row("gradient.terms", 2);
        gradientLinear = gradient[0];
        gradientSquare = gradient[1];
        gradientLimits = Array.ConvertAll(file.Table("gradient.limits", 2), row => (row[0], row[1]));
        gradientOnPorous = file.Number("gradient.on_porous") != 0;
    }

    /// <summary>L_WA, with the corrections for pavement and gradient.</summary>
    public double LevelDb(VehicleClass vehicle, Driving driving) =>
        BaseDb(vehicle, driving) + PavementDb(vehicle, driving) + GradientDb(vehicle, driving);

    /// <summary>a + b lg V, on level dense asphalt.</summary>
    public double BaseDb(VehicleClass vehicle, Driving driving)
    {
        var byClass = driving.Flow switch
        {
            TrafficFlow.NonSteady or TrafficFlow.Accelerating => nonSteady,
            TrafficFlow.TollAccelerating when driving.SpeedKmh <= tollUpToKmh => toll,
            _ => steady,
        };
        return byClass[(int)vehicle].AtSpeedDb(SpeedKmh(driving));
    }

    /// <summary>ΔL_surf. It turns positive on old porous asphalt.</summary>
    public double PavementDb(VehicleClass vehicle, Driving driving)
    {
        if (driving.Pavement == Pavement.Dense || vehicle == VehicleClass.Motorcycle)
            return 0;
        var kind = IsHeavy(vehicle) ? 1 : 0;
        var isSteady = driving.Flow is TrafficFlow.Steady or TrafficFlow.Decelerating;
        var speedKmh = Max(SpeedKmh(driving), driving.OnExpressway ? porousExpresswayLowestKmh : 0);
        var corrections = driving.OnExpressway ? porousExpressway : porousGeneral;
        var steadyPowers = driving.OnExpressway ? porousPowerExpressway : porousPowerSteady;
        var powers = isSteady ? steadyPowers : porousPowerNonSteady;
        if (powers is null)
            return corrections[kind].AtSpeedAndAgeDb(speedKmh, driving.PavementAgeYears);

        // Where an edition gives the whole power, its difference from dense asphalt also serves the classes and flows
        // that it leaves out.
        var onDense = new Driving(speedKmh, isSteady ? TrafficFlow.Steady : TrafficFlow.NonSteady);
        return powers[kind].AtSpeedAndAgeDb(speedKmh, driving.PavementAgeYears) - BaseDb((VehicleClass)kind, onDense);
    }

    /// <summary>
    /// A cautious addition to a road's level where motorcycles were not counted, by the heavy vehicles' share from 0 to
    /// 1.
    /// </summary>
    public double MotorcycleAllowanceDb(double heavyShare) =>
        motorcycleAllowance.LastOrDefault(row => heavyShare + 1e-12 >= row.FromShare, motorcycleAllowance[0]).Db;

    /// <summary>ΔL_grad, for heavy vehicles that climb.</summary>
    public double GradientDb(VehicleClass vehicle, Driving driving)
    {
        if (!IsHeavy(vehicle) || driving.GradientPct <= 0 || (driving.Pavement == Pavement.Porous && !gradientOnPorous))
            return 0;
        var i = Min(driving.GradientPct, SteepestGradientPct(driving.SpeedKmh));
        return gradientLinear * i + gradientSquare * i * i;
    }

    /// <summary>
    /// The mean number of vehicles on a metre of road: times one vehicle's power, it is the road's power per metre.
    /// </summary>
    public double VehiclesPerMetre(double vehiclesPerHour, Driving driving) =>
        vehiclesPerHour / (1000 * SpeedKmh(driving));

    internal static bool IsHeavy(VehicleClass vehicle) =>
        vehicle is VehicleClass.Heavy or VehicleClass.Medium or VehicleClass.Large;

    private double SpeedKmh(Driving driving) => Max(driving.SpeedKmh, lowestSpeedKmh);

    private double SteepestGradientPct(double speedKmh)
    {
        var above = Array.FindIndex(gradientLimits, row => row.SpeedKmh >= speedKmh);
        if (above <= 0)
            return gradientLimits[above == 0 ? 0 : ^1].SteepestPct;
        var slower = gradientLimits[above - 1];
        var faster = gradientLimits[above];
        return double.Lerp(
            slower.SteepestPct,
            faster.SteepestPct,
            (speedKmh - slower.SpeedKmh) / (faster.SpeedKmh - slower.SpeedKmh)
        );
    }
}
