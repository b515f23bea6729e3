using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Assessment;

/// <summary>What is added to all features of one road, which are those that share a name or else an id.</summary>
internal sealed record Correction(string Road, double DayDb, double NightDb, string Receivers);

/// <summary>Matches the road that each measured receiver hears most to the measurement (grade C). Several receivers on one road share the mean.</summary>
internal static class Calibration
{
    private const int Rounds = 20;
    private const double LargeDb = 5;

    private static readonly NoticeKind Drowned = NoticeKind.Warning("calibration_impossible",
        "Other roads and the residual noise alone reach a measured level, so that measurement calibrates nothing.", "他の道路と残留騒音だけで実測値に達するため、この実測値は補正に使えません。");

    public static List<Correction> Fit(Site site, SolverOptions options, Workers workers, NoticeLog log)
    {
        var solver = new NoiseScene(site, options, workers, new NoticeLog()).NewSolver();
        var heard = site.Receivers.Where(receiver => (receiver.MeasuredDayDb ?? receiver.MeasuredNightDb) is not null)
            .Select(receiver => (Receiver: receiver, ByRoad: solver.Explain(receiver.Position, receiver.HeightM).ToLookup(path => NameOf(path.Road), path => path.Energy))).Where(point => point.ByRoad.Count > 0).ToList();
        if (heard.Count == 0)
            throw new InputException("--calibrate needs a receiver with measured_day or measured_night within reach of a road.", "--calibrate には、道路の近くに measured_day または measured_night のある予測地点が必要です。");
        var byMainRoad = heard.ToLookup(point => point.ByRoad.MaxBy(road => road.Sum(energy => energy.Day + energy.Night))!.Key);

        Dictionary<string, double> Gains(Period period)
        {
            var gains = byMainRoad.ToDictionary(road => road.Key, _ => 1.0);
            // Each road's gain changes what the others must make up, so the fit goes round until it settles.
            foreach (var (round, road) in from round in Enumerable.Range(1, Rounds) from road in byMainRoad select (round, road))
            {
                List<double> neededDb = [];
                foreach (var (receiver, byRoad) in road)
                {
                    var others = options.Residual[period] + byRoad.Where(other => other.Key != road.Key).Sum(other => gains.GetValueOrDefault(other.Key, 1) * other.Sum(energy => energy[period]));
                    if ((period == Period.Day ? receiver.MeasuredDayDb : receiver.MeasuredNightDb) is not { } measuredDb)
                        continue;
                    if (Decibels.FromEnergy((Decibels.ToEnergy(measuredDb) - others) / byRoad[road.Key].Sum(energy => energy[period])) is var db && double.IsFinite(db))
                        neededDb.Add(db);
                    else if (round == Rounds)
                        log.Add(Drowned, receiver.Origin);
                }
                gains[road.Key] = Decibels.ToEnergy(neededDb.DefaultIfEmpty().Average());
            }
            return gains;
        }

        var (day, night) = (Gains(Period.Day), Gains(Period.Night));
        return [.. byMainRoad.Select(road => new Correction(road.Key, Decibels.FromEnergy(day[road.Key]), Decibels.FromEnergy(night[road.Key]), string.Join(", ", road.Select(point => point.Receiver.Id))))];
    }

    public static Site Apply(Site site, IReadOnlyList<Correction> corrections, NoticeLog log)
    {
        foreach (var (road, dayDb, nightDb, receivers) in corrections)
        {
            log.Add(new NoticeKind("road_calibrated", Max(Abs(dayDb), Abs(nightDb)) > LargeDb ? NoticeLevel.Warning : NoticeLevel.Assumption,
                new($"{Origin.Shorten(road)} was calibrated to the measurement at {Origin.Shorten(receivers)}: {dayDb:+0.0;-0.0;0.0} dB by day and {nightDb:+0.0;-0.0;0.0} dB at night.",
                    $"{Origin.Shorten(road)} を {Origin.Shorten(receivers)} の実測値で補正しました（昼間 {dayDb:+0.0;-0.0;0.0} dB、夜間 {nightDb:+0.0;-0.0;0.0} dB）。")));
        }
        var byRoad = corrections.ToDictionary(correction => correction.Road);
        return site with { Roads = [.. site.Roads.Select(road => byRoad.TryGetValue(NameOf(road), out var found) ? road with { CalibrationDb = (found.DayDb, found.NightDb) } : road)] };
    }

    private static string NameOf(Road road) => road.Name ?? road.Id;
}
