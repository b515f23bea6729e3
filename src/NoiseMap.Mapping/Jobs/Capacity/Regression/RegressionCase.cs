using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The regression's settings, checked and with their defaults: a road, its traffic and a point, which a bare distance
/// may leave without a place.
/// </summary>
internal sealed record RegressionCase(
    RegressionRoad Road,
    RegressionTraffic Traffic,
    double DistanceM,
    double? FromKerbM,
    double HeightM,
    IReadOnlyList<double> ComparedWallsM
)
{
    // The paper's drawing of its sections is lost, so these two are our convention.
    private const double LaneM = 3.25;
    private const double ShoulderM = 0.5;
    private const double TallestWallM = 20;
    private const int MostComparedWalls = 8;

    private static readonly double[] PapersWallsM = [0, 0.9, 1.5, 2.4, 3];

    public double? PathDifferenceM => Road.HasWall ? Road.PathDifferenceM(FromKerbM!.Value, HeightM) : null;

    public double WallDb => Road.HasWall ? Road.WallDb(FromKerbM!.Value, HeightM) : 0;

    public double CapacityPcuH =>
        CapacityRegression.CapacityPcuH(Road.StandardL50Db, DistanceM, Road.SpeedKmh, WallDb + Road.OtherReductionDb);

    public double? ExcessDb => Traffic.IsExample ? null : CapacityRegression.ExcessDb(Traffic.NoisePcuH, CapacityPcuH);

    /// <exception cref="InputException">A setting is out of range, or two contradict each other.</exception>
    public static RegressionCase Of(RegressionSettings given, double heightM)
    {
        RequireOne(("distance", given.DistanceM), ("from-kerb", given.FromKerbM));
        RequireOne(("standard", given.StandardL50Db), ("time-of-day", given.TimeOfDay));
        RequireOne(("volume", given.VolumeVph), ("volume-pcu", given.VolumePcuH));
        var road = RoadOf(given);
        RequireRange("height", heightM, 0, 200);
        var fromKerbM = given.DistanceM is { } typedM
            ? road.FromKerbM(Within("distance", typedM, 0.5, 1000), heightM)
            : Within("from-kerb", given.FromKerbM ?? RegressionRoad.FootwayM, 0, 1000);
        if (fromKerbM is null && road.HasWall)
        {
            var leastM = Ceiling(road.DistanceM(0, heightM) * 100) / 100;
            throw Messages.DistanceBeforeWall(given.DistanceM, leastM, heightM);
        }
        if (given.ComparedWallsM is { Count: 0 or > MostComparedWalls })
            throw Messages.BadComparedWalls(MostComparedWalls);
        var wallsM = (given.ComparedWallsM ?? PapersWallsM)
            .Select(wallM => Within("compare-walls", wallM, 0, TallestWallM))
            .Append(road.WallHeightM);
        return new(
            road,
            TrafficOf(given, road.Lanes),
            given.DistanceM ?? road.DistanceM(fromKerbM!.Value, heightM),
            fromKerbM,
            heightM,
            [.. wallsM.Distinct().Order()]
        );
    }

    private static RegressionRoad RoadOf(RegressionSettings given)
    {
        var lanes = (int)Within("lanes", given.Lanes ?? 2, 1, 12);
        var widthM = Within(
            "carriageway",
            given.CarriagewayM
                ?? lanes switch
                {
                    2 => 11,
                    4 => 16,
                    _ => throw Messages.LanesNeedCarriageway(lanes),
                },
            2 * lanes,
            100
        );
        // One or two lanes lie about the centre. More leave their spare width to a median.
        var laneM = Min(LaneM, widthM / lanes);
        var centredM = (widthM - (lanes - 1) * laneM) / 2;
        var nearestM = Within(
            "nearest-lane",
            given.NearestLaneM ?? (lanes > 2 ? Min(centredM, ShoulderM + laneM / 2) : centredM),
            0.5,
            widthM / 2
        );
        var standardDb = Within(
            "standard",
            given.StandardL50Db ?? AreaBStandardDb(given.TimeOfDay ?? TimeOfDay.Day, lanes),
            30,
            90
        );
        return new(
            lanes,
            widthM,
            nearestM,
            Within("speed", given.SpeedKmh ?? CapacityRegression.BaseSpeedKmh, 5, 140),
            standardDb
        )
        {
            WallHeightM = Within("wall-height", given.WallHeightM ?? 0, 0, TallestWallM),
            OtherReductionDb = Within("other-reduction", given.OtherReductionDb ?? 0, 0, 30),
            HeavySpectrum = given.HeavySpectrum ?? false,
            SourceFromPoint = given.SourceFromPoint ?? false,
        };
    }

    /// <summary>The paper's table 2.</summary>
    private static double AreaBStandardDb(TimeOfDay time, int lanes) =>
        (time, lanes > 2) switch
        {
            (TimeOfDay.Day, _) or (TimeOfDay.MorningEvening, true) => 65,
            (TimeOfDay.Night, false) => 55,
            _ => 60,
        };

    // The defaults are those of the paper's two examples, whose E_T is not printed: these values give its results.
    private static RegressionTraffic TrafficOf(RegressionSettings given, int lanes)
    {
        var isWide = lanes > 2;
        var stated = given.VolumeVph ?? given.VolumePcuH;
        var volume = Within(
            given.VolumeVph is null ? "volume-pcu" : "volume",
            stated ?? (isWide ? 4000 : 2000),
            1,
            50_000
        );
        var heavyPct = Within("heavy-pct", given.HeavyPct ?? 10, 0, 100);
        var noisePcu = Within("heavy-noise-pcu", given.HeavyNoisePcu ?? CapacityRegression.HeavyNoisePcu, 1, 20);
        var flowPcu = Within("heavy-flow-pcu", given.HeavyFlowPcu ?? (isWide ? 1.8 : 2.1), 1, 20);
        return new(
            volume,
            IsInFlowPcu: given.VolumeVph is null,
            heavyPct,
            noisePcu,
            flowPcu,
            IsExample: stated is null
        );
    }

    private static double Within(string option, double value, double least, double most)
    {
        RequireRange(option, value, least, most);
        return value;
    }

    private static void RequireOne((string Option, object? Value) first, (string Option, object? Value) second)
    {
        if (first.Value is not null && second.Value is not null)
            throw Messages.OptionGivenTwice(first.Option, second.Option);
    }
}
