using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Assessment;

/// <summary>What is added to all features of one road of the base.</summary>
internal sealed record Correction(RoadKey Road, string Label, double DayDb, double NightDb, string Receivers);

/// <summary>
/// Matches the road that each measured receiver hears most to the measurement (grade C). Several receivers on one road
/// share the mean.
/// </summary>
internal sealed class Calibration(IReadOnlyList<Road> baseRoads, IReadOnlyList<Correction> corrections)
{
    // Each road's gain changes what the others must make up, so the fit goes round until it has settled.
    private const int Rounds = 20;

    // A larger correction is more likely a mistake in the input than a noisy road, and is a warning.
    private const double LargeDb = 5;

    private static readonly NoticeKind Drowned = NoticeKind.Warning(
        "calibration_impossible",
        "Other roads and the residual noise alone reach a measured level, so that measurement calibrates nothing.",
        "他の道路と残留騒音だけで実測値に達するため、この実測値は補正に使えません。"
    );

    public static Calibration Fit(Site site, SolverOptions options, Workers workers, NoticeLog log)
    {
        var solver = new NoiseScene(site, options, workers, new NoticeLog()).NewSolver();
        List<Measurement> heard =
        [
            .. from receiver in site.Receivers
            where (receiver.MeasuredDayDb ?? receiver.MeasuredNightDb) is not null
            let byRoad = solver
                .Explain(receiver.Position, receiver.HeightM)
                .ToLookup(path => RoadKey.Of(path.Road), path => path.Energy)
            where byRoad.Count > 0
            select new Measurement(receiver, byRoad),
        ];
        if (heard.Count == 0)
            throw new InputException(
                "--calibrate needs a receiver with measured_day or measured_night within reach of a road.",
                "--calibrate には、道路の近くに measured_day または measured_night のある予測地点が必要です。"
            );

        var byMainRoad = heard.ToLookup(point => point.MainRoad);
        var day = Gains(byMainRoad, Period.Day, options.Residual.Day, log);
        var night = Gains(byMainRoad, Period.Night, options.Residual.Night, log);
        var corrections =
            from points in byMainRoad
            let road = site.Roads.First(road => RoadKey.Of(road) == points.Key)
            let receivers = string.Join(", ", points.Select(point => point.Receiver.Id))
            select new Correction(
                points.Key,
                road.Name ?? road.Id,
                Decibels.FromEnergy(day[points.Key]),
                Decibels.FromEnergy(night[points.Key]),
                receivers
            );
        return new Calibration(site.Roads, [.. corrections]);
    }

    /// <summary>To the base, or to one of its scenarios.</summary>
    public Site Apply(Site site, NoticeLog log)
    {
        var byRoad = corrections.ToDictionary(correction => correction.Road);
        var keys = new CalibratedRoads(baseRoads, [.. byRoad.Keys]).KeysOf(site.Roads);
        foreach (var (key, road, dayDb, nightDb, receivers) in corrections)
        {
            if (!keys.Contains(key))
            {
                log.Add(
                    NoticeKind.Warning(
                        "calibrated_road_missing",
                        $"{Origin.Shorten(road)} was calibrated, but is not in this scenario. "
                            + $"If it was moved, give it the same name or id in both files.",
                        $"補正した道路 {Origin.Shorten(road)} がこのシナリオにありません。線形を変えた場合は、両方のファイルで同じ name または id を付けてください。"
                    )
                );
                continue;
            }
            log.Add(
                new NoticeKind(
                    "road_calibrated",
                    Max(Abs(dayDb), Abs(nightDb)) > LargeDb ? NoticeLevel.Warning : NoticeLevel.Assumption,
                    new(
                        $"{Origin.Shorten(road)} was calibrated to the measurement at "
                            + $"{Origin.Shorten(receivers)}: {dayDb:+0.0;-0.0;0.0} dB by day and "
                            + $"{nightDb:+0.0;-0.0;0.0} dB at night.",
                        $"{Origin.Shorten(road)} を {Origin.Shorten(receivers)} の実測値で補正しました（昼間 "
                            + $"{dayDb:+0.0;-0.0;0.0} dB、夜間 {nightDb:+0.0;-0.0;0.0} dB）。"
                    )
                )
            );
        }

        Road Corrected(Road road, int i) =>
            keys[i] is { } key ? road with { CalibrationDb = (byRoad[key].DayDb, byRoad[key].NightDb) } : road;

        return site with
        {
            Roads = [.. site.Roads.Select(Corrected)],
        };
    }

    private static Dictionary<RoadKey, double> Gains(
        ILookup<RoadKey, Measurement> byMainRoad,
        Period period,
        double residual,
        NoticeLog log
    )
    {
        var gains = byMainRoad.ToDictionary(road => road.Key, _ => 1.0);
        for (var round = 1; round <= Rounds; round++)
        {
            foreach (var road in byMainRoad)
            {
                List<double> neededDb = [];
                foreach (var (receiver, byRoad) in road)
                {
                    if (
                        (period == Period.Day ? receiver.MeasuredDayDb : receiver.MeasuredNightDb) is not { } measuredDb
                    )
                        continue;
                    var others =
                        residual
                        + byRoad
                            .Where(other => other.Key != road.Key)
                            .Sum(other => gains.GetValueOrDefault(other.Key, 1) * other.Sum(energy => energy[period]));
                    var own = byRoad[road.Key].Sum(energy => energy[period]);
                    var gainDb = Decibels.FromEnergy((Decibels.ToEnergy(measuredDb) - others) / own);
                    if (double.IsFinite(gainDb))
                        neededDb.Add(gainDb);
                    else if (round == Rounds)
                        log.Add(Drowned, receiver.Origin);
                }
                gains[road.Key] = Decibels.ToEnergy(neededDb.DefaultIfEmpty().Average());
            }
        }
        return gains;
    }

    private sealed record Measurement(ListedReceiver Receiver, ILookup<RoadKey, DayNight> ByRoad)
    {
        public RoadKey MainRoad => ByRoad.MaxBy(road => road.Sum(energy => energy.Day + energy.Night))!.Key;
    }
}
