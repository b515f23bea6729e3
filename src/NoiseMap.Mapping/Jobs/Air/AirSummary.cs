using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>An air study in a few lines, for people and for scripts.</summary>
internal static class AirSummary
{
    public static Phrase FlatGround { get; } = new("The ground is taken as flat, and buildings are ignored.", "地形は平坦とみなし、建物の影響は考慮していません。");

    public static IEnumerable<Phrase> Lines(AirFindings findings)
    {
        var judged = findings.Receivers.Count(row => row.Air?.Meets is not null);
        var exceeding = findings.Receivers.Count(row => row.Air?.Meets == false);
if (judged > 0)
            yield return new($"Of {judged:N0} receivers judged, {exceeding:N0} exceed the standard for NO2 or SPM.", $"評価した予測地点 {judged:N0} のうち、NO2 または SPM が環境基準を超えるのは {exceeding:N0} 地点です。");
        foreach (var pollutant in JudgedPollutant.Both)
        {
            var name = pollutant.Name;
            var unit = pollutant.Symbol;
            if (Highest(findings, pollutant) is { Air: { } air, Receiver.Id: var id })
{
var found = pollutant.Of(air);
                var daily = found.Daily is null ? Phrase.Verbatim("") : new($". With the background that is {found.Total:F5}; {pollutant.DailyName.En}: {found.Daily:F4} against {found.Standard:F2}",
                    $"。バックグラウンドを加えて {found.Total:F5}、{pollutant.DailyName.Ja}は {found.Daily:F4}（基準 {found.Standard:F2}）");
                yield return new($"{name} added, annual mean: at most {found.Added.Sum:F5} {unit}, at {Origin.Shorten(id)}{daily.En}.", $"{name}: 寄与濃度の年平均値は最大 {found.Added.Sum:F5} {unit}（{Origin.Shorten(id)}）{daily.Ja}。");
            }
            if (OnGrid(findings, pollutant) is { } largest)
                yield return new($"{name} on the grid, roads and work areas included: up to {largest:F5} {unit} added.", $"{name} のメッシュ上の寄与濃度（道路・作業範囲内を含む）: 最大 {largest:F5} {unit}。");
            foreach (var future in findings.Futures.Where(future => future.AtReceivers.Length > 0))
            {
                var changes = future.AtReceivers.Zip(findings.Present!.AtReceivers, (then, now) => pollutant.Of(then).Added.Sum - pollutant.Of(now).Added.Sum).ToList();
                yield return new($"{name}, {future.Name} less present: {changes.Min():+0.00000;-0.00000;0} to {changes.Max():+0.00000;-0.00000;0} {unit}.",
                    $"{name} の増減（{future.Name}－現況）: {changes.Min():+0.00000;-0.00000;0}～{changes.Max():+0.00000;-0.00000;0} {unit}。");
            }
        }
    }

    public static JsonObject Record(AirFindings findings)
    {
        static JsonNode? Fine(double? value) => AirTables.Fine(value).Rounded;

        var record = JsonValues.Map(JudgedPollutant.Both.Select(pollutant => (pollutant.Key, (JsonNode?)new JsonObject
        {
            ["unit"] = pollutant.Symbol,
            ["max_at_receivers"] = Fine(Highest(findings, pollutant)?.Air is { } air ? pollutant.Of(air).Added.Sum : null),
            ["max_on_grid"] = Fine(OnGrid(findings, pollutant)),
        })));
        record["one_hour"] = findings.OneHour?.Record;
        record["futures"] = JsonValues.List(findings.Futures.Select(future => (JsonNode?)future.Name));
        record["counts"] = new JsonObject { ["machines"] = findings.Site.Machines.Count, ["receivers_exceeding"] = findings.Receivers.Count(row => row.Air?.Meets == false) };
        return record;
    }

    public static List<(Phrase Name, EvidenceGrade Grade)> Grades(AirFindings findings) =>
    [
        .. (findings.Roads?.Grades ?? []).Concat(findings.Machines.SelectMany(phase => phase.Grades)).Concat(findings.OneHour?.Grades ?? []).Distinct(),
        (new("NOx to NO2", "NOx から NO2 への変換"), EvidenceGrade.B),
        .. findings.Background.No2Ppm is null ? [] : new (Phrase, EvidenceGrade)[] { (new("NO2's daily value and standard", "NO2 の日平均値への換算と環境基準"), EvidenceGrade.B) },
        .. findings.Background.SpmMgM3 is null ? [] : new (Phrase, EvidenceGrade)[] { (new("SPM's daily value and standard", "SPM の日平均値への換算と環境基準"), EvidenceGrade.C) },
    ];

    private static AirAt? Highest(AirFindings findings, JudgedPollutant pollutant) => findings.Receivers.Where(row => row.Air is not null).MaxBy(row => pollutant.Of(row.Air!.Value).Added.Sum);

    private static double? OnGrid(AirFindings findings, JudgedPollutant pollutant) => findings.Grids.Count > 0 ? pollutant.Map(findings.Grids[0]).Values.Max(value => (double?)value) : null;
}
