using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>
/// What a listed receiver hears of the machines in each phase, and of the works traffic where there is any.
/// </summary>
internal sealed record HeardAt(ListedReceiver Receiver, MachineSound[] ByPhase, WorksLevel? Traffic)
{
    public MachineSound Loudest => ByPhase.Aggregate(default(MachineSound), MachineSound.Louder);
}

/// <summary>All that a construction study computes. Each part is there where its input was.</summary>
internal sealed record ConstructionFindings(
    Site Site,
    IReadOnlyList<Phase> Phases,
    MachineScene? Scene,
    BoundaryResult? Boundary,
    WorksTraffic? Traffic,
    IReadOnlyList<HeardAt> Receivers,
    IReadOnlyList<MachineGrid> Grids
)
{
    public IEnumerable<MachineSource> Sources => Phases.SelectMany(phase => phase.Sources).Distinct();

    public static ConstructionFindings Of(Job job, LoadedSite loaded)
    {
        var site = loaded.Site;
        var settings = job.Settings;
        var workers = job.Workers;
        var log = job.Log;
        WorksInput.Require(site, settings);
        WorksInput.Check(site, log);
        var phases = Phase.Of(MachineSource.Of(site.Machines, log), log);
        var area = phases.Count > 0 && settings.CellM > 0 ? MappedArea.OfWorks(settings, loaded) : null;
        var grid = area?.ToGrid(settings.CellM, settings.HeightsM.Count * (phases.Count > 1 ? phases.Count + 1 : 1));
        if (grid is null && site.Receivers.Count + site.Boundary.Count == 0)
            throw Messages.NothingToCompute;

        var scene = phases.Count > 0 ? new MachineScene(site, job.Solving, settings.Construction, workers, log) : null;
        if (scene is { OverTopOnly: false, Screens.Sides.Length: > 0 })
            log.Add(Messages.MachineSoundRoundEnds);
        if (scene is { OverTopOnly: true, BuildingsScreen: true })
            log.Add(Messages.MachineShadowsOverRoofs);
        var boundary =
            scene is not null && site.Boundary.Count > 0
                ? BoundaryResult.Of(scene, phases, site.Boundary, settings.Construction, workers, log)
                : null;
        if (scene is not null && boundary is null)
            log.Add(Messages.BoundaryNotGiven);
        var hasRoutes = site.Roads.Any(road => road.WorksVpd > 0);
        var traffic =
            hasRoutes && site.Receivers.Count > 0
                ? WorksTraffic.Of(site, job.Solving, job.Standard, workers, log)
                : null;
        if (hasRoutes && traffic is null)
            log.Add(Messages.WorksTrafficWithoutReceivers);
        return new ConstructionFindings(
            site,
            phases,
            scene,
            boundary,
            traffic,
            AtReceivers(job, site, scene, phases, traffic),
            grid is null
                ? []
                :
                [
                    .. settings
                        .HeightsM.Distinct()
                        .SelectMany(heightM =>
                            MachineGrid.Solve(
                                scene!,
                                phases,
                                grid,
                                heightM,
                                area!.Contains,
                                workers,
                                job.ReportReceivers
                            )
                        ),
                ]
        );
    }

    private static HeardAt[] AtReceivers(
        Job job,
        Site site,
        MachineScene? scene,
        List<Phase> phases,
        WorksTraffic? traffic
    )
    {
        var heard = new HeardAt[site.Receivers.Count];
        job.Workers.ForEach(
            heard.Length,
            () => scene is null ? null : new MachinePaths(scene),
            (paths, i) =>
                heard[i] = new HeardAt(
                    site.Receivers[i],
                    [
                        .. phases.Select(phase =>
                            paths!.Sum(phase.Sources, site.Receivers[i].Position, site.Receivers[i].HeightM)
                        ),
                    ],
                    traffic?.Levels[i]
                )
        );
        foreach (
            var receiver in site.Receivers.Where(receiver =>
                scene is { BuildingsScreen: true } && scene.IsIndoors(receiver.Position, receiver.HeightM)
            )
        )
            job.Log.Add(Messages.ReceiverInBuildingScreened, receiver.Origin);
        return heard;
    }
}
