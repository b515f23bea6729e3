using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>All that screens the machines, indexed. Shared by all threads.</summary>
internal sealed class MachineScene
{
    // Grade D: a building is being built or pulled down where work areas cover this share of it.
    private const double WorkedOnFromShare = 0.25;

    public MachineScene(Site site, SolverOptions options, ConstructionSettings settings, Workers workers, NoticeLog log)
    {
        ReachM = options.ReachM;
        OverTopOnly = settings.OverTopOnly;
        var roads = new RoadSources(site with { Roads = [.. site.Roads.Select(WorksRoutes.Added)] }, options.Emission);
        var relief = new Relief(site.Terrain, roads);
        var blocks = Footprints.Of(site.Buildings).Blocks;
        var kept = settings.KeepsSiteBuildings ? blocks : SiteBuildings.Without(blocks, site, workers, log);
        Standing = new Footprints(Cleared(kept, site, workers, log), pack: false);
        BuildingsScreen = options.BuildingModel != BuildingModel.None && Standing.Blocks.Length > 0;
        Land = new Obstacles(relief, new Walls([], roads, relief), new SoftGround([]), null, []);
        Screens = new ScreenNet(DrawnScreens.Of(site, roads, Land, BuildingsScreen ? BlocksInReach(site) : []));
        HasFences = Screens.Sides.Any(side => side.Screen.IsFence);
        BarrierSides =
        [
            .. Screens
                .Sides.Where(side => side.Screen.IsThin)
                .Select(side => (Screens.Nodes[side.From], Screens.Nodes[side.To])),
        ];
        SideIndex = new BoxIndex(
            BarrierSides.Select(side => Box.Around(side.From, side.To).Grow(WorkPlace.OnBarrierWithinM)),
            cellM: 20
        );
    }

    public double ReachM { get; }

    public Attenuations Curves { get; } = new(ConstructionNoise.Edition, airAbsorbs: false, tabulate: false);

    /// <summary>
    /// The same within 0.01 dB, for the sound that goes round, which needs them many times for each path.
    /// </summary>
    public Attenuations QuickCurves { get; } = new(ConstructionNoise.Edition, airAbsorbs: false, tabulate: true);

    /// <summary>Whether no sound goes round the ends of screens.</summary>
    public bool OverTopOnly { get; }

    /// <summary>The terrain and the roads' structures.</summary>
    public Obstacles Land { get; }

    /// <summary>The buildings that are neither worked on nor the site's.</summary>
    public Footprints Standing { get; }

    public bool BuildingsScreen { get; }

    public ScreenNet Screens { get; }

    public bool HasFences { get; }

    /// <summary>The straight parts of fences and thin walls.</summary>
    public (Vec2 From, Vec2 To)[] BarrierSides { get; }

    public BoxIndex SideIndex { get; }

    public bool IsIndoors(Vec2 place, double heightM) =>
        Standing.BuildingAt(place) is { } building && heightM < building.HeightM;

    /// <summary>The corners in an area at which a shadow may begin or end.</summary>
    public IEnumerable<Vec2> CornersIn(Box area)
    {
        var sides = Screens.Index.Find(area).Select(i => Screens.Sides[i]);
        var corners = sides.SelectMany(side => new[] { Screens.Nodes[side.From], Screens.Nodes[side.To] });
        var bankEnds = Land.Walls.ShadowEndIndex.Find(area).Select(i => Land.Walls.ShadowEnds[i]);
        return corners.Concat(bankEnds).Where(area.Contains).Distinct();
    }

    /// <summary>Those that a path, or a way round, may meet.</summary>
    private IEnumerable<Block> BlocksInReach(Site site)
    {
        var reachM = ReachM + Hand.LongestDetourM / 2;
        var reached = new BoxIndex(site.Machines.Select(machine => machine.Place.Bounds.Grow(reachM)), cellM: reachM);
        return Standing.Blocks.Where(block => reached.AnyIn(block.Outline.Bounds));
    }

    private static IEnumerable<Block> Cleared(Block[] blocks, Site site, Workers workers, NoticeLog log)
    {
        var index = new BoxIndex(site.Machines.Select(machine => machine.Place.Bounds), cellM: 50);
        var remnants = workers.Map(blocks, block =>
            Without(block, [.. index.Find(block.Outline.Bounds).Select(i => site.Machines[i])])
        );
        foreach (
            var origin in blocks
                .Where((_, i) => remnants[i] is not null)
                .Select(block => block.Building.Origin)
                .Distinct()
                .OrderBy(origin => origin.Number)
        )
            log.Add(Messages.MachineInBuilding, origin);
        return blocks.SelectMany((block, i) => remnants[i]?.Select(part => block with { Outline = part }) ?? [block]);
    }

    /// <summary>Null where no machine works in the block. One above its roof does not.</summary>
    private static Region[]? Without(Block block, List<Machine> near)
    {
        var places = near.Where(machine => machine.Count > 0 && !(machine.HeightM >= block.Building.HeightM))
            .Select(machine => machine.Place)
            .ToList();
        if (places.Exists(place => place.Lines.Any(line => line.Any(block.Outline.Contains))))
            return [];
        if (
            places.SelectMany(place => place.Areas).Where(area => area.Bounds.Meets(block.Outline.Bounds)).ToList()
            is not { Count: > 0 } areas
        )
            return null;
        var parts = Overlay.Subtract(block.Outline, areas);
        var coveredM2 = block.Outline.AreaM2 - parts.Sum(part => part.AreaM2);
        var holdsAnArea = areas.Exists(area => area.Shell.All(block.Outline.Contains));
        if (coveredM2 < 1e-6)
            return null;
        if (holdsAnArea || coveredM2 >= WorkedOnFromShare * block.Outline.AreaM2)
            return [];
        return parts;
    }
}
