using NoiseMap.Acoustics;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Assessment;

/// <summary>
/// Judges each building as its facade points are solved, and keeps only what the tables need. Safe to call from many
/// threads.
/// </summary>
internal sealed class Screener(int buildings, StandardMap map, LevelSpread spread)
{
    private readonly int[][] verdictsUnder = [.. Premise.All.Select(_ => new int[Enum.GetValues<Verdict>().Length])];

    public BuildingResult[] Results { get; } = new BuildingResult[buildings];

    public Tally Under(int premise) =>
        new(verdictsUnder[premise].SelectMany((count, verdict) => Enumerable.Repeat((Verdict)verdict, count)));

    public (FacadePoint Facade, Judged Level)[] Judge(SolvedFacade facade)
    {
        var points = new (FacadePoint Facade, Judged Level)[facade.Points.Length];
        for (var i = 0; i < points.Length; i++)
        {
            var point = facade.Points[i];
            var byGroup = facade.Groups > 1 ? new DayNight[facade.Groups] : null;
            for (var group = 0; group < byGroup?.Length; group++)
                byGroup[group] = facade.At(i, group);
            var requirement =
                i > 0 && facade.Points[i - 1].Position == point.Position
                    ? points[i - 1].Level.Requirement
                    : map.At(point.Position);
            points[i] = (
                point,
                byGroup is null
                    ? new Judged(point.Position, point.HeightM, facade.At(i, 0), requirement)
                    : new Judged(point.Position, point.HeightM, byGroup, requirement)
            );
        }
        return points;
    }

    public void Take(SolvedFacade facade)
    {
        var points = Judge(facade);
        spread.Add(points.Select(point => point.Level.Energy));
        var result = new BuildingResult(facade.Building, points, map);
        Results[facade.Number] = result;
        foreach (var dwelling in result.Dwellings)
        {
            // Under another premise a dwelling is judged at the same point.
            var at = 0;
            while (at < points.Length && points[at].Level != dwelling.Point)
                at++;
            for (var premise = 0; premise < facade.Premises && dwelling.IsAssessed; premise++)
            {
                var energy = at < points.Length ? facade.At(at, facade.Groups + premise) : default;
                Interlocked.Increment(
                    ref verdictsUnder[premise][
                        (int)(
                            dwelling.Point is { } point
                                ? Limits.Judge(point.Requirement.Standard, energy.DayDb, energy.NightDb)
                                : Verdict.NoLevel
                        )
                    ]
                );
            }
        }
    }
}
