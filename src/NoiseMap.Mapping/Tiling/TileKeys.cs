using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// Gives a tile a key made of all that its levels depend on, and of nothing out of its reach. Tiles with equal keys
/// have equal levels, bit for bit. Whatever the solver reads of the site must be added here.
/// </summary>
internal sealed class TileKeys
{
    /// <summary>
    /// Lanes, walls and reflecting decks lie this near their centrelines, and slopes end within the larger distance.
    /// </summary>
    private const double BesideM = 50;
    private const double SlopesWithinM = 500;
    private readonly NoiseScene scene;
    private readonly UInt128 seed;
    private readonly Dictionary<Square, UInt128> buildings = [];
    private readonly (Box Bounds, UInt128 Key)[]?[] partsOfStraight;
    private readonly UInt128[] walls;
    private readonly UInt128[] ground;

    /// <summary><paramref name="solver"/> names the build that computes, since another may round differently.</summary>
    public TileKeys(NoiseScene scene, string solver)
    {
        var key = new Fingerprint();
        var options = scene.Options;
        key.AddText(solver)
            .AddText(EditionText.ForKeys(options.Edition))
            .Add(options.ReachM, options.Residual.Day, options.Residual.Night, (int)options.BuildingModel)
            .Add(
                options.Emission.Directivity,
                options.Emission.MotorcycleAllowance,
                options.Emission.WithPremises,
                options.Reflections,
                options.AirAbsorption,
                options.Precise,
                scene.Screens is null
            );
        // The options above are those of format 1, whose keys must stay as they are. Newer ones are in the stamp.
        if (options.Stamp.Length > 0)
            key.AddText(options.Stamp);
        foreach (var group in scene.Groups)
            key.AddText(group);
        if (scene.Obstacles.Relief.Terrain is { } terrain)
        {
            key.Add(terrain.Origin.X, terrain.Origin.Y, terrain.CellM, terrain.Columns).Add(terrain.ElevationsM);
            key.Add(terrain.IsSurveyed ? 1 : 0).Add<TerrainSheet>([.. terrain.Sheets]);
        }
        this.scene = scene;
        seed = key.Take();
        partsOfStraight = new (Box, UInt128)[]?[scene.Sources.Straights.Count];

        walls = Array.ConvertAll(scene.Obstacles.Walls.All, wall =>
            key.Add(wall.From, wall.To)
                .Add(
                    (int?)wall.Kind ?? -1,
                    wall.IsGround ? 1 : 0,
                    wall.BankM.From,
                    wall.BankM.To,
                    wall.OpenShare,
                    wall.Reflectivity,
                    wall.DepthM
                )
                .Take()
        );
        ground = [.. scene.Obstacles.Ground.Areas.Select(area => Outline(key.Add(area.Type), area.Area))];
        foreach (var (outline, building) in scene.Screens?.Blocks ?? [])
        {
            var own = Outline(key.Add(building.HeightM, building.Absorption), outline);
            var (first, last) = SquaresOf(outline.Bounds);
            for (var y = first.Y; y <= last.Y; y++)
            {
                for (var x = first.X; x <= last.X; x++)
                    buildings[new(x, y)] = buildings.GetValueOrDefault(new(x, y)) + own;
            }
        }
    }

    /// <summary>
    /// The strips of a straight in reach are surveyed to their full depth, so rows feel buildings twice as far off.
    /// </summary>
    public static double BuildingsMatterWithinM(SolverOptions options) =>
        (options.BuildingModel is BuildingModel.Rows or BuildingModel.Mixed ? 2 : 1) * options.ReachM + 2 * BesideM;

    /// <summary>May be called from several threads.</summary>
    public UInt128 Of(ITileWork tile)
    {
        var key = new Fingerprint().Add(seed);
        var reach = tile.Bounds.Grow(scene.Options.ReachM);
        var chains = new Dictionary<int, int> { [-1] = 0 };
        // A chain's number changes with edits far away. Only which things share one matters.
        int Label(int chain) => chains.TryAdd(chain, chains.Count) ? chains.Count - 1 : chains[chain];
        tile.Describe(key);
        foreach (var number in scene.Sources.Index.Find(reach.Grow(SlopesWithinM)))
        {
            foreach (var part in partsOfStraight[number] ??= PartsOf(scene.Sources.Straights[number]))
            {
                if (part.Bounds.Meets(reach))
                    key.Add(part.Key + (uint)Label(scene.Sources.Straights[number].Chain));
            }
        }
        foreach (var wall in scene.Obstacles.Walls.Index.Find(reach.Grow(Solver.Vectors.BundleCutter.BeyondReachM)))
            key.Add(walls[wall] + (uint)Label(scene.Obstacles.Walls.All[wall].Deck));
        foreach (
            var area in scene.Obstacles.Ground.AreaIndex.Find(reach.Grow(Solver.Vectors.BundleCutter.BeyondReachM))
        )
            key.Add(ground[area]);
        var (first, last) = SquaresOf(tile.Bounds.Grow(BuildingsMatterWithinM(scene.Options)));
        var near = UInt128.Zero;
        for (var y = first.Y; y <= last.Y && buildings.Count > 0; y++)
        {
            for (var x = first.X; x <= last.X; x++)
                near += buildings.GetValueOrDefault(new(x, y));
        }
        return key.Add(near).Take();
    }

    private static (Square First, Square Last) SquaresOf(Box box) =>
        (Square.At(new(box.MinX, box.MinY)), Square.At(new(box.MaxX, box.MaxY)));

    private static UInt128 Outline(Fingerprint key, Region region)
    {
        foreach (var ring in region.Rings)
            key.Add<Vec2>(ring);
        return key.Take();
    }

    private static Fingerprint Shape(Fingerprint key, Road section) =>
        key.Add(
            (int)section.Structure,
            section.WidthM,
            section.VergeM,
            section.Slope,
            section.LeftWallM,
            section.RightWallM,
            section.CutWallAbsorption,
            section.GirderM,
            section.UndersideAbsorption
        );

    private static UInt128 KeyOf(Fingerprint key, LineSource source)
    {
        foreach (var lane in source.Emission.Lanes)
            key.Add(lane.OffsetM, lane.Strength.Day, lane.Strength.Night);
        return Shape(key, source.Section)
            .Add(
                (int)source.Component,
                source.Group,
                source.Emission.SpectrumFactor,
                (int?)source.Emission.Directed ?? -1
            )
            .Add<DayNight>(source.Emission.PremiseGains)
            .Add<Station>(source.Stations)
            .Take();
    }

    /// <summary>
    /// Each part with the box in which it is felt, so that an edit to one end of a long street spares the other.
    /// </summary>
    private static (Box, UInt128)[] PartsOf(Straight straight)
    {
        var key = new Fingerprint();
        List<(Box, UInt128)> parts =
        [
            (straight.Bounds, key.Add(straight.Start, straight.End).Add(straight.SpreadM).Take()),
        ];
        foreach (var source in straight.Sources)
            parts.Add((Box.Around(source.Start, source.End).Grow(2 * straight.SpreadM), KeyOf(key, source)));
        foreach (
            var (start, end, _, section) in straight.Spans.Where(span =>
                span.Section.Structure is not (Structure.AtGrade or Structure.Tunnel)
            )
        )
        {
            var besideM = BesideM + section.EdgeM + section.Slope * Max(Abs(start.HeightM), Abs(end.HeightM));
            parts.Add(
                (
                    Box.Around(start.Point, end.Point).Grow(besideM),
                    Shape(key, section).Add(start with { ChainageM = 0 }, end with { ChainageM = 0 }).Take()
                )
            );
        }
        foreach (var portal in straight.Portals)
        {
            key.Add(portal.Mouth)
                .Add(portal.Outward)
                .Add(
                    portal.Group,
                    (int)portal.Opening.Shape,
                    portal.Opening.HalfWidthM,
                    portal.Opening.HeightM,
                    portal.SpectrumFactor
                )
                .Add(portal.SpreadStrength)
                .Add<DayNight>(portal.PremiseGains);
            foreach (var point in portal.Points)
                key.Add(point.Lane, point.LeftM, point.DepthM, point.Strength.Day, point.Strength.Night);
            parts.Add((Box.Around(portal.Mouth.Plan), key.Take()));
        }
        return [.. parts];
    }
}
