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

    private readonly double[][] steady, nonSteady, toll;
    private readonly double[][] porousGeneral, porousExpressway;
    private readonly double[][] gradientLimits, motorcycleAllowance;
    private readonly double[][]? porousPowerSteady, porousPowerNonSteady, porousPowerExpressway;
    private readonly double[] gradientTerms;
    private readonly double tollUpToKmh, lowestSpeedKmh, porousExpresswayLowestKmh;
    private readonly bool gradientOnPorous;

    internal SoundPower(EditionFile file)
    {
        double[][] ByClass(string flow) =>
            [.. ClassKeys.Select((name, i) => file.Row(i > 2 && !file.Has($"power.{flow}.{name}") ? $"power.{flow}.heavy" : $"power.{flow}.{name}", 2))];
        double[][] Porous(string road) => [file.Row($"porous.{road}.light", 3), file.Row($"porous.{road}.heavy", 3)];

        (steady, nonSteady, toll) = (ByClass("steady"), ByClass("non_steady"), ByClass("toll"));
        (porousGeneral, porousExpressway) = (Porous("general"), Porous("expressway"));
        double[][] PorousPower(string kind) => [file.Row($"porous_power.{kind}.light", 3), file.Row($"porous_power.{kind}.heavy", 3)];
        if (file.Has("porous_power.general.steady.light"))
            (porousPowerSteady, porousPowerNonSteady, porousPowerExpressway) = (PorousPower("general.steady"), PorousPower("general.non_steady"), PorousPower("expressway.steady"));
        motorcycleAllowance = file.Table("motorcycle_allowance", 2);
        tollUpToKmh = file.Number("power.toll_up_to_kmh");
        lowestSpeedKmh = file.Within("power.lowest_speed_kmh", 1, 60);
        porousExpresswayLowestKmh = file.Number("porous.expressway_lowest_speed_kmh");
        gradientTerms = file.Row("gradient.terms", 2);
        gradientLimits = file.Table("gradient.limits", 2);
        gradientOnPorous = file.Number("gradient.on_porous") != 0;
    }

    /// <summary>L_WA, with the corrections for pavement and gradient.</summary>
    public double LevelDb(VehicleClass vehicle, Driving driving) =>
        BaseDb(vehicle, driving) + PavementDb(vehicle, driving) + GradientDb(vehicle, driving);

    /// <summary>a + b lg V, on level dense asphalt.</summary>
    public double BaseDb(VehicleClass vehicle, Driving driving)
    {
        var terms = (driving.Flow switch
        {
            TrafficFlow.NonSteady or TrafficFlow.Accelerating => nonSteady,
            TrafficFlow.TollAccelerating when driving.SpeedKmh <= tollUpToKmh => toll,
            _ => steady,
        })[(int)vehicle];
        return terms[0] + terms[1] * Log10(SpeedKmh(driving));
    }

    /// <summary>ΔL_surf. It turns positive on old porous asphalt.</summary>
    public double PavementDb(VehicleClass vehicle, Driving driving)
    {
        if (driving.Pavement == Pavement.Dense || vehicle == VehicleClass.Motorcycle)
            return 0;
        var (kind, isSteady) = (IsHeavy(vehicle) ? 1 : 0, driving.Flow is TrafficFlow.Steady or TrafficFlow.Decelerating);
        var speedKmh = Max(SpeedKmh(driving), driving.OnExpressway ? porousExpresswayLowestKmh : 0);
        double Of(double[] terms) => terms[0] + terms[1] * Log10(speedKmh) + terms[2] * Log10(1 + driving.PavementAgeYears);

        // Where an edition gives the whole power, its difference from dense asphalt also serves the classes and flows that it leaves out.
        return (!isSteady ? porousPowerNonSteady : driving.OnExpressway ? porousPowerExpressway : porousPowerSteady) is { } whole
            ? Of(whole[kind]) - BaseDb((VehicleClass)kind, new Driving(speedKmh, isSteady ? TrafficFlow.Steady : TrafficFlow.NonSteady))
            : Of((driving.OnExpressway ? porousExpressway : porousGeneral)[kind]);
    }

    /// <summary>A cautious addition to a road's level where motorcycles were not counted, by the heavy vehicles' share from 0 to 1.</summary>
    public double MotorcycleAllowanceDb(double heavyShare) => motorcycleAllowance.LastOrDefault(row => heavyShare + 1e-12 >= row[0], motorcycleAllowance[0])[1];

    /// <summary>ΔL_grad, for heavy vehicles that climb.</summary>
    public double GradientDb(VehicleClass vehicle, Driving driving)
    {
        if (!IsHeavy(vehicle) || driving.GradientPct <= 0 || (driving.Pavement == Pavement.Porous && !gradientOnPorous))
            return 0;
        var i = Min(driving.GradientPct, SteepestGradientPct(driving.SpeedKmh));
        return gradientTerms[0] * i + gradientTerms[1] * i * i;
    }

    /// <summary>The mean number of vehicles on a metre of road: times one vehicle's power, it is the road's power per metre.</summary>
    public double VehiclesPerMetre(double vehiclesPerHour, Driving driving) => vehiclesPerHour / (1000 * SpeedKmh(driving));

    internal static bool IsHeavy(VehicleClass vehicle) => vehicle is VehicleClass.Heavy or VehicleClass.Medium or VehicleClass.Large;

    private double SpeedKmh(Driving driving) => Max(driving.SpeedKmh, lowestSpeedKmh);

    private double SteepestGradientPct(double speedKmh)
    {
        var above = Array.FindIndex(gradientLimits, row => row[0] >= speedKmh);
        if (above <= 0)
            return gradientLimits[above == 0 ? 0 : ^1][1];
        var (slower, faster) = (gradientLimits[above - 1], gradientLimits[above]);
        return double.Lerp(slower[1], faster[1], (speedKmh - slower[0]) / (faster[0] - slower[0]));
    }
}
