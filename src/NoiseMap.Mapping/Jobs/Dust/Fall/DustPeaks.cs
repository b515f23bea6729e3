using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

internal enum DustEdgeKind
{
    SiteBoundary,
    WorkAreas,
    HaulLanes,
}

/// <summary>
/// The peak of all sources often lies at a gate, so where there are both kinds, that of the work areas alone comes with
/// it.
/// </summary>
internal sealed record DustPeak(Season Season, DustAt Dust, DustAt? OfAreas);

/// <summary>
/// Where most dust falls in each season: on the site boundary; without one, on the outer edge of the work areas;
/// without those, on the edge of a haul lane.
/// </summary>
internal sealed record DustPeaks(DustEdgeKind Along, IReadOnlyList<DustPeak> BySeason)
{
    // The line is first solved this often, or less often if that would take more than the most steps.
    private const double StepM = 1;

    // A peak is narrowed down to this.
    private const double FoundWithinM = 0.005;
    private const int MostSteps = 20_000;

    // So many of the dustiest places are narrowed down, each time among the number of points below.
    private const int PeaksRefined = 8;
    private const int Subdivisions = 4;

    public static DustPeaks Of(
        DustField field,
        DustSources sources,
        IReadOnlyList<BoundaryLine> boundary,
        Workers workers
    )
    {
        var (along, lines) =
            boundary.Count > 0 ? (DustEdgeKind.SiteBoundary, boundary.Select(part => part.Line))
            : sources.Areas.Count > 0 ? (DustEdgeKind.WorkAreas, Outline(sources))
            : (DustEdgeKind.HaulLanes, sources.Lanes.SelectMany(lane => new[] { lane.Ring[..2], lane.Ring[2..4] }));
        var all = lines.ToList();
        var stepM = Max(StepM, all.Sum(line => Polyline.Length(line)) / MostSteps);
        var steps = all.Select(line => Polyline.Densified(line, stepM))
            .SelectMany(line => line.Zip(line.Skip(1), (from, to) => (From: from, To: to)))
            .ToList();
        var middles = field.AtPoints(
            steps.ConvertAll(step => Vec2.Lerp(step.From, step.To, 0.5)),
            workers,
            isScan: true
        );
        DustAt Highest(Func<DustAt, double> value) =>
            Enumerable
                .Range(0, steps.Count)
                .OrderByDescending(i => value(middles[i]))
                .Take(PeaksRefined)
                .Select(i => Refined(field, value, steps[i].From, steps[i].To, new Workers(1, workers.Cancellation)))
                .MaxBy(value)!;

        var hasBothKinds = sources is { Areas.Count: > 0, Lanes.Count: > 0 };
        var peaks = field.Seasons.Select(season => new DustPeak(
            season,
            Highest(dust => dust.Total.In(season)),
            hasBothKinds ? Highest(dust => dust.Areas.In(season)) : null
        ));
        return new DustPeaks(along, [.. peaks]);
    }

    private static IEnumerable<Vec2[]> Outline(DustSources sources) =>
        Overlay
            .Union(
                sources
                    .Areas.SelectMany(area => area.Ground)
                    .SelectMany(rings => Overlay.Repair([.. rings.Select(ring => ring.ToArray())], out _))
            )
            .SelectMany(region => region.Rings);

    private static DustAt Refined(DustField field, Func<DustAt, double> value, Vec2 from, Vec2 to, Workers workers)
    {
        var tried = field.AtPoints(
            [.. Enumerable.Range(0, Subdivisions + 1).Select(i => Vec2.Lerp(from, to, (double)i / Subdivisions))],
            workers
        );
        var best = Enumerable.Range(0, tried.Length).MaxBy(i => value(tried[i]));
        return from.DistanceTo(to) < FoundWithinM * Subdivisions
            ? tried[best]
            : Refined(
                field,
                value,
                tried[Max(best - 1, 0)].Position,
                tried[Min(best + 1, Subdivisions)].Position,
                workers
            );
    }
}
