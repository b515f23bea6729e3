using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>All that screens the machines, indexed. Shared by all threads.</summary>
internal sealed class MachineScene
{
    // Grade D: a building is being built or pulled down where work areas cover this share of it.
    private const double WorkedOnFromShare = 0.25;

    public MachineScene(Site site, SolverOptions options, Workers workers, NoticeLog log)
    {
        ReachM = options.ReachM;
        var roads = new RoadSources(site with { Roads = [.. site.Roads.Select(WorksRoutes.Added)] }, options.Emission);
        var relief = new Relief(site.Terrain, roads);
        Standing = new Footprints(Cleared(site, workers, log));
        var screens = options.BuildingModel == BuildingModel.None || Standing.Blocks.Length == 0 ? null : Standing;
        Permanent = new Obstacles(
            relief,
            new Walls([.. site.Barriers.Where(barrier => barrier.FenceLossDb is null)], roads, relief),
            new SoftGround([]),
            screens,
            [.. (screens?.Packed ?? []).Select(block => relief.NaturalAt(block.Centre) + block.HeightM)]
        );
        Fences =
        [
            .. from barrier in site.Barriers
            where barrier.FenceLossDb is not null
            from wall in WallBuilder.Of(barrier with { ThicknessM = 0 }, relief, roads.Decks)
            select (wall, barrier.FenceLossDb!.Value),
        ];
        FenceIndex = new BoxIndex(
            Fences.Select(fence => Box.Around(fence.Wall.From.Plan, fence.Wall.To.Plan)),
            cellM: 40
        );
        BarrierSides =
        [
            .. site
                .Barriers.Where(barrier => barrier.ThicknessM == 0 || barrier.FenceLossDb is not null)
                .SelectMany(barrier => barrier.Line.Zip(barrier.Line.Skip(1))),
        ];
        SideIndex = new BoxIndex(
            BarrierSides.Select(side => Box.Around(side.From, side.To).Grow(WorkPlace.OnBarrierWithinM)),
            cellM: 20
        );
    }

    public double ReachM { get; }

    public Attenuations Curves { get; } = new(ConstructionNoise.Edition, airAbsorbs: false, tabulate: false);

    /// <summary>What stands before the fence is put up.</summary>
    public Obstacles Permanent { get; }

    /// <summary>The buildings that are not worked on.</summary>
    public Footprints Standing { get; }

    public (Wall Wall, double LossDb)[] Fences { get; }

    public BoxIndex FenceIndex { get; }

    /// <summary>The straight parts of fences and thin barriers, as they were drawn.</summary>
    public (Vec2 From, Vec2 To)[] BarrierSides { get; }

    public BoxIndex SideIndex { get; }

    public bool IsIndoors(Vec2 place, double heightM) =>
        Standing.BuildingAt(place) is { } building && heightM < building.HeightM;

    /// <summary>The corners in an area at which a shadow may begin or end.</summary>
    public IEnumerable<Vec2> CornersIn(Box area)
    {
        var barrierEnds = SideIndex.Find(area).SelectMany(i => new[] { BarrierSides[i].From, BarrierSides[i].To });
        var wallEnds = Permanent.Walls.ShadowEndIndex.Find(area).Select(i => Permanent.Walls.ShadowEnds[i]);
        var buildingCorners = Permanent.Buildings?.Index.Find(area).SelectMany(i => Standing.Blocks[i].Outline.Shell)
            ?? [];
        return barrierEnds.Concat(wallEnds).Concat(buildingCorners).Where(area.Contains).Distinct();
    }

    private static IEnumerable<Block> Cleared(Site site, Workers workers, NoticeLog log)
    {
        var blocks = Footprints.Of(site.Buildings).Blocks;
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
