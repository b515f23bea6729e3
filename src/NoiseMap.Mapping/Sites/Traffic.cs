using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Sites;

/// <summary>Day is 06–22 and night 22–06.</summary>
internal enum Period
{
    Day,
    Night,
}

internal static class Periods
{
    public const int DayHours = 16;
    public const int NightHours = 8;

    public static IReadOnlyList<Period> Both { get; } = [Period.Day, Period.Night];

    /// <summary>As it stands in the names of files and columns.</summary>
    public static string Key(this Period period) => period == Period.Day ? "day" : "night";
}

/// <summary>Mean vehicles per hour in one period, both directions together.</summary>
internal readonly record struct HourlyTraffic(
    double Light,
    double Heavy,
    double Motorcycle = 0,
    double Medium = 0,
    double Large = 0
)
{
    public double Total => Light + AllHeavy + Motorcycle;

    public double AllHeavy => Heavy + Medium + Large;

    public double this[VehicleClass vehicle] =>
        vehicle switch
        {
            VehicleClass.Light => Light,
            VehicleClass.Heavy => Heavy,
            VehicleClass.Motorcycle => Motorcycle,
            VehicleClass.Medium => Medium,
            _ => Large,
        };

    public static HourlyTraffic operator *(HourlyTraffic traffic, double factor) =>
        new(
            traffic.Light * factor,
            traffic.Heavy * factor,
            traffic.Motorcycle * factor,
            traffic.Medium * factor,
            traffic.Large * factor
        );
}

internal readonly record struct DailyTraffic(HourlyTraffic Day, HourlyTraffic Night)
{
    public double VehiclesPerDay => Periods.DayHours * Day.Total + Periods.NightHours * Night.Total;

    public HourlyTraffic this[Period period] => period == Period.Day ? Day : Night;

    public static DailyTraffic operator *(DailyTraffic traffic, double factor) =>
        new(traffic.Day * factor, traffic.Night * factor);
}
