using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>From the line or road side and the openings that the user gave to the panels.</summary>
internal sealed class BarrierSiting(Job job, LoadedSite loaded, NoiseScene scene)
{
    // A longer wall, or one of more panels, is refused, since its search would take too long.
    private const int MostPanels = 1000;
    private const double LongestM = 20_000;

    // Beside a road, a wall apart from the others must save the area of a panel of 10 by 4 m (grade D).
    private const double SeparateWallM2 = 40;

    // A line this near a deck's edge counts as on the deck.
    private const double BesideM = 1;

    private static readonly NumberField Base = new(
        "base_m",
        "The wall's foot above the ground: on a retaining wall or a viaduct",
        Unit.Metres,
        0,
        300
    )
    {
        Default = "0",
        Aliases = ["基礎高"],
    };

    public static readonly LayerSchema Schema = new(
        "along",
        Messages.BarrierLines,
        GeometryKind.Lines,
        CommonFields.Id(),
        Base
    )
    {
        NameHints = ["along", "line", "設置"],
    };

    private BarrierSettings Settings => job.Settings.BarrierDesign;

    /// <exception cref="InputException">There is no such line, or it leaves no panel or too many.</exception>
    public Alignment Align(IReadOnlyList<Feature> lineFeatures, IReadOnlyList<Feature> openingFeatures)
    {
        var lines =
            Settings.Along is not { } along ? BesideRoads()
            : TypedPlaces.AreNumbers(along) ? [Typed(along)]
            : Drawn(along, lineFeatures);
        var lengthM = lines.Sum(line => Polyline.Length(line.Points));
        if (lengthM > LongestM || lengthM / Settings.PanelM > MostPanels)
        {
            throw Messages.LineTooLong(lengthM, LongestM, MostPanels);
        }
        var ranges = BarrierOpenings.Ranges(Settings.Openings, lengthM);
        var areas = ShapeRepair.Polygons(openingFeatures, job.Workers, job.Log);
        var isOnRoad = RoadSides.OnCarriageway(loaded.Site.Roads);
        var isUsed = new bool[areas.Length];
        var meetsStreet = false;
        var crossesRoad = false;
        var (panels, openings) = PanelCutter.Cut(lines, Settings.PanelM, (line, atM, foot) =>
        {
            var isOpen = ranges.Exists(range => atM >= range.FromM && atM <= range.ToM);
            for (var i = 0; i < areas.Length; i++)
            {
                if (Array.Exists(areas[i], area => area.Contains(foot.Plan)))
                {
                    isOpen = true;
                    isUsed[i] = true;
                }
            }
            if (isOpen || !isOnRoad(OnEarthwork(foot)))
                return isOpen;
            meetsStreet = meetsStreet || line.FollowsRoad;
            crossesRoad = crossesRoad || !line.FollowsRoad;
            return line.FollowsRoad;
        });
        if (panels.Count == 0)
            throw Messages.NothingLeftOfLine;
        foreach (
            var (kind, applies) in new[]
            {
                (Messages.BarrierOpenAtStreets, meetsStreet),
                (Messages.BarrierCrossesRoad, crossesRoad),
                (Messages.BarrierUnderViaduct, 2 * panels.Count(IsUnderDeck) > panels.Count),
                (Messages.BarrierOnExistingWall, panels.Exists(HasWall)),
            }
        )
        {
            if (applies)
                job.Log.Add(kind);
        }
        foreach (var (feature, _) in openingFeatures.Zip(isUsed).Where(entry => !entry.Second))
            job.Log.Add(Messages.OpeningMissesBarrier, feature.Origin);
        foreach (
            var building in panels
                .SelectMany(panel =>
                    Polyline
                        .Densified(panel.Line, 1)
                        .Select(scene.Footprints.BuildingAt)
                        .Where(building => building?.HeightM > panel.BaseM)
                )
                .Distinct()
        )
            job.Log.Add(Messages.BarrierCrossesBuilding, building!.Origin);
        return new Alignment(panels, openings, Settings.MostSteps, Settings.PanelAbsorption)
        {
            LeastSteps = Settings.LeastSteps,
            SeparateWallM2 = Settings.Along is null ? SeparateWallM2 : 0,
        };
    }

    private bool IsUnderDeck(Panel panel)
    {
        List<DeckSection> decks = [];
        scene.Sources.Decks.Near(panel.Middle, decks);
        return panel.BaseM == 0
            && Settings.Along is not null
            && decks.Exists(deck => Abs(deck.LeftM) < deck.Section.EdgeM + BesideM);
    }

    private bool HasWall(Panel panel)
    {
        var walls = scene.Obstacles.Walls;
        var near =
            from i in walls.Index.Find(Box.Around(panel.Middle).Grow(BesideM))
            let wall = walls.All[i]
            where wall.Kind is Shielding.EdgeKind.ThinWall or Shielding.EdgeKind.AbsorptiveWall
            where double.IsFinite(wall.DepthM) == (panel.BaseM > 0 && wall.Deck >= 0)
            select panel.Middle.DistanceTo(wall.From.Plan, wall.To.Plan);
        return near.Any(distanceM => distanceM < BesideM);
    }

    private WallLine Typed(string text)
    {
        var numbers = TypedPlaces.Numbers(text);
        if (numbers.Length < 4 || numbers.Length % 2 != 0)
            throw Messages.BadAlong(Origin.Shorten(text));
        var toFrame = loaded.Placement.ForTyped(new(numbers[0], numbers[1]));
        var placed = numbers.Chunk(2).Select(pair => toFrame.Apply(new(pair[0], pair[1]))).ToList();
        Vec2[] points = [.. placed.Where((point, i) => i == 0 || !(point.DistanceTo(placed[i - 1]) < 0.01))];
        if (
            points.Length > 1
            && Array.TrueForAll(points, point => point.IsFinite)
            && Box.Around(points).DistanceTo(loaded.Site.RoadBounds) <= job.Settings.MaxDistanceM
        )
            return new WallLine(points, new double[points.Length]);
        throw Messages.AlongOutOfReach(Origin.Shorten(text), loaded.Site.Frame.Code);
    }

    private List<WallLine> Drawn(string path, IReadOnlyList<Feature> features)
    {
        var drawn = features.SelectMany(feature =>
            ShapeRepair.Lines(feature, job.Log).Select(line => (line.Points, BaseM: feature.Values[Base] ?? 0))
        );
        var distinct = drawn.DistinctBy(line => (new LineKey(line.Points), line.BaseM));
        var lines = distinct
            .Select(line => new WallLine(line.Points, Array.ConvertAll(line.Points, _ => line.BaseM)))
            .ToList();
        if (lines.Count > 0)
            return lines;
        throw Messages.NoLineInFile(new Origin(path));
    }

    private List<WallLine> BesideRoads()
    {
        List<Road> open = [.. scene.Sources.OpenSpans.Select(entry => entry.Span.Road).DistinctBy(road => road.Origin)];
        // An id comes before a name, and a whole value before its items.
        List<Road> Called(string text)
        {
            if (open.FindAll(road => road.Id == text) is { Count: > 0 } byId)
                return byId;
            return open.FindAll(road =>
                new[] { road.Id, road.Name }.Any(name =>
                    name is not null
                    && Spellings.Fold(name).Equals(Spellings.Fold(text).Trim(), StringComparison.OrdinalIgnoreCase)
                )
            );
        }

        var known = string.Join(
            ", ",
            open.OrderByDescending(road => road.Traffic.VehiclesPerDay)
                .Take(5)
                .Select(road => Origin.Shorten(road.Name is null ? road.Id : $"{road.Id} ({road.Name})", 30))
        );
        string[] NamesIn(string value) =>
            Called(value).Count > 0 ? [value] : value.Split(',', StringSplitOptions.TrimEntries);
        IEnumerable<Road> RoadsCalled(string text) =>
            Called(text) is { Count: > 0 } roads ? roads : throw Messages.UnknownRoad(Origin.Shorten(text), known);

        var chosen = Settings.Roads.SelectMany(NamesIn).SelectMany(RoadsCalled).Select(road => road.Origin).ToHashSet();
        return RoadSides.Of(scene, loaded.Site.Corridors, road => chosen.Contains(road.Origin), Settings.Side, job.Log);
    }

    /// <summary>A foot without a base stands on whatever bank or cut lies there.</summary>
    private Spot OnEarthwork(Spot foot)
    {
        var relief = scene.Obstacles.Relief;
        return foot.Z > 0
            ? foot
            : foot with
            {
                Z = foot.Z + (relief.ElevationAt(foot.Plan) - relief.NaturalAt(foot.Plan)),
            };
    }
}
