using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>
/// The loudest points of the boundary for some machines, before and after the fence. They are one where there is no
/// fence, and null out of reach.
/// </summary>
internal sealed record BeforeAndAfter(LoudestPoint? Before, LoudestPoint? After);

/// <summary>The site boundary judged: for each phase, and for each machine alone, as assessments print it.</summary>
internal sealed record BoundaryResult(
    int LimitDb,
    double HeightM,
    bool HasFences,
    IReadOnlyList<(Phase Phase, BeforeAndAfter Loudest)> Phases,
    IReadOnlyDictionary<MachineSource, BeforeAndAfter> Alone
)
{
    /// <exception cref="InputException">No machine is in reach of the boundary.</exception>
    public static BoundaryResult Of(
        MachineScene scene,
        IReadOnlyList<Phase> phases,
        IReadOnlyList<BoundaryLine> boundary,
        ConstructionSettings settings,
        Workers workers,
        NoticeLog log
    )
    {
        var search = new BoundarySearch(scene, boundary, settings.BoundaryHeightM, workers);
        var hasFences = scene.HasFences;
        BeforeAndAfter Find(IReadOnlyList<MachineSource> sources)
        {
            var before = search.Loudest(sources, withFences: false);
            return hasFences ? new(before, search.Loudest(sources, withFences: true)) : new(before, before);
        }

        var alone = phases
            .SelectMany(phase => phase.Sources)
            .Distinct()
            .ToDictionary(source => source, source => Find([source]));
        if (alone.Values.All(loudest => loudest.Before is null))
        {
            throw Messages.BoundaryOutOfReach(new Origin(boundary[0].Origin.File), scene.ReachM);
        }
        foreach (var (source, loudest) in alone)
        {
            if (
                loudest.Before?.Position is { } place
                && source.Machine.Place.NearestTo(place).Point.DistanceTo(place) < ConstructionNoise.NearestM - 0.001
            )
                log.Add(Messages.MachineOnBoundary, source.Machine.Origin);
        }
        return new BoundaryResult(
            settings.BoundaryLimitDb,
            settings.BoundaryHeightM,
            hasFences,
            [.. phases.Select(phase => (phase, phase.Sources is [var only] ? alone[only] : Find(phase.Sources)))],
            alone
        );
    }
}
