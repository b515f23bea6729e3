using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>An air study in a few lines, for people and for scripts.</summary>
internal static class AirSummary
{
    public static IEnumerable<Phrase> Lines(AirFindings findings)
    {
        var judged = findings.Receivers.Count(row => row.Air?.Meets is not null);
        var exceeding = findings.Receivers.Count(row => row.Air?.Meets == false);
        if (judged > 0)
            yield return Messages.ReceiversExceeding(judged, exceeding);
        foreach (var pollutant in JudgedPollutant.Both)
        {
            var name = pollutant.Name;
            var unit = pollutant.Symbol;
            if (Highest(findings, pollutant) is { Air: { } air, Receiver.Id: var id })
            {
                var found = pollutant.Of(air);
                var daily = found.Daily is null
                    ? Phrase.Verbatim("")
                    : Messages.WithBackground(found.Total, pollutant.DailyName, found.Daily, found.Standard);
                yield return Messages.MostAtReceivers(name, found.Added.Sum, unit, Origin.Shorten(id), daily);
            }
            if (OnGrid(findings, pollutant) is { } largest)
                yield return Messages.MostOnGrid(name, largest, unit);
            foreach (var future in findings.Futures.Where(future => future.AtReceivers.Length > 0))
            {
                var changes = future
                    .AtReceivers.Zip(findings.Present!.AtReceivers, (then, now) =>
                        pollutant.Of(then).Added.Sum - pollutant.Of(now).Added.Sum
                    )
                    .ToList();
                yield return Messages.RangeOfChange(name, future.Name, changes.Min(), changes.Max(), unit);
            }
        }
    }

    public static JsonObject Record(AirFindings findings)
    {
        static JsonNode? Fine(double? value) => AirTables.Fine(value).Rounded;

        var record = new JsonObject();
        foreach (var pollutant in JudgedPollutant.Both)
        {
            var atReceivers = Highest(findings, pollutant)?.Air is { } air
                ? pollutant.Of(air).Added.Sum
                : (double?)null;
            record[pollutant.Key] = new JsonObject
            {
                ["unit"] = pollutant.Symbol,
                ["max_at_receivers"] = Fine(atReceivers),
                ["max_on_grid"] = Fine(OnGrid(findings, pollutant)),
            };
        }
        record["one_hour"] = findings.OneHour?.Record;
        record["futures"] = JsonValues.List(findings.Futures.Select(future => (JsonNode?)future.Name));
        record["counts"] = new JsonObject
        {
            ["machines"] = findings.Site.Machines.Count,
            ["receivers_exceeding"] = findings.Receivers.Count(row => row.Air?.Meets == false),
        };
        return record;
    }

    public static List<(Phrase Name, EvidenceGrade Grade)> Grades(AirFindings findings) =>
        [
            .. (findings.Roads?.Grades ?? [])
                .Concat(findings.Machines.SelectMany(phase => phase.Grades))
                .Concat(findings.OneHour?.Grades ?? [])
                .Distinct(),
            (Messages.NOxToNo2, EvidenceGrade.B),
            .. findings.Background.No2Ppm is null
                ? []
                : new (Phrase, EvidenceGrade)[] { (Messages.No2DailyValueAndStandard, EvidenceGrade.B) },
            .. findings.Background.SpmMgM3 is null
                ? []
                : new (Phrase, EvidenceGrade)[] { (Messages.SpmDailyValueAndStandard, EvidenceGrade.C) },
        ];

    private static AirAt? Highest(AirFindings findings, JudgedPollutant pollutant) =>
        findings.Receivers.Where(row => row.Air is not null).MaxBy(row => pollutant.Of(row.Air!.Value).Added.Sum);

    private static double? OnGrid(AirFindings findings, JudgedPollutant pollutant) =>
        findings.Grids.Count > 0 ? pollutant.Map(findings.Grids[0]).Values.Max(value => (double?)value) : null;
}
