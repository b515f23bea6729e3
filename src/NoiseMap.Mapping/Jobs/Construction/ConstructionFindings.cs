using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>What a listed receiver hears of the machines in each phase, and of the works traffic where there is any.</summary>
internal sealed record HeardAt(ListedReceiver Receiver, MachineSound[] ByPhase, WorksLevel? Traffic)
{
    public MachineSound Loudest => ByPhase.Aggregate(default(MachineSound), MachineSound.Louder);
}

/// <summary>All that a construction study computes. Each part is there where its input was.</summary>
internal sealed record ConstructionFindings(Site Site, IReadOnlyList<Phase> Phases, MachineScene? Scene, BoundaryResult? Boundary, WorksTraffic? Traffic, IReadOnlyList<HeardAt> Receivers, IReadOnlyList<MachineGrid> Grids)
{
    private static readonly NoticeKind NoBoundary = NoticeKind.Assumption("boundary_not_given",
        "Without --boundary, nothing is judged against the limit at the site boundary.", "--boundary の指定がないため、敷地境界の規制基準との比較は行っていません。");

    private static readonly NoticeKind NoReceivers = NoticeKind.Warning("works_traffic_without_receivers",
        "Works traffic is judged at receivers, and there are none. Give --receivers.", "予測地点がないため、工事用車両の騒音は評価していません。--receivers を指定してください。");

    private static readonly NoticeKind Indoors = NoticeKind.Warning("receiver_in_building_screened",
        "A receiver lies inside a building, which screens it from the machines. Move it in front of the wall.", "建物の内部にある予測地点は、その建物で遮蔽されます。壁の外に移してください。");

    private static readonly NoticeKind Shadows = NoticeKind.Assumption("machine_shadows_over_roofs",
        "The machines' sound bends over each building, not round it, and nothing reflects it, so deep shadows come out too quiet. --building-model none is the cautious case.",
        "建設機械の音は建物の上方回折のみを計算し、側方回折と反射を含まないため、深い影では過小な値になります。安全側の予測には --building-model none を指定してください。");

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
            throw new InputException("There is nothing to compute. Give a --grid above 0, --boundary, or --receivers with some points.", "計算する対象がありません。--grid に正の値を指定するか、--boundary または --receivers を指定してください。");

        var scene = phases.Count > 0 ? new MachineScene(site, job.Solving, workers, log) : null;
        if (scene?.Permanent.Buildings is not null)
            log.Add(Shadows);
        var boundary = scene is not null && site.Boundary.Count > 0 ? BoundaryResult.Of(scene, phases, site.Boundary, settings.Construction, workers, log) : null;
        if (scene is not null && boundary is null)
            log.Add(NoBoundary);
        var hasRoutes = site.Roads.Any(road => road.WorksVpd > 0);
        var traffic = hasRoutes && site.Receivers.Count > 0 ? WorksTraffic.Of(site, job.Solving, job.Standard, workers, log) : null;
        if (hasRoutes && traffic is null)
            log.Add(NoReceivers);
        return new ConstructionFindings(site, phases, scene, boundary, traffic, AtReceivers(job, site, scene, phases, traffic),
            grid is null ? [] : [.. settings.HeightsM.Distinct().SelectMany(heightM => MachineGrid.Solve(scene!, phases, grid, heightM, area!.Contains, workers, job.ReportReceivers))]);
    }

    private static HeardAt[] AtReceivers(Job job, Site site, MachineScene? scene, List<Phase> phases, WorksTraffic? traffic)
    {
        var heard = new HeardAt[site.Receivers.Count];
        job.Workers.ForEach(heard.Length, () => scene is null ? null : new MachinePaths(scene), (paths, i) =>
            heard[i] = new HeardAt(site.Receivers[i], [.. phases.Select(phase => paths!.Sum(phase.Sources, site.Receivers[i].Position, site.Receivers[i].HeightM))], traffic?.Levels[i]));
        foreach (var receiver in site.Receivers.Where(receiver => scene?.Permanent.Buildings is not null && scene.IsIndoors(receiver.Position, receiver.HeightM)))
            job.Log.Add(Indoors, receiver.Origin);
        return heard;
    }
}
