using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline;

/// <summary>What a study maps: a rectangle, or the polygons of a file.</summary>
internal sealed class MappedArea
{
    private const double MarginM = 200;

    private readonly IReadOnlyList<Region> polygons;

    public MappedArea(StudySettings settings, LoadedSite loaded)
        : this(
            settings,
            loaded,
            loaded.BuildingExtent.IsEmpty ? loaded.Site.RoadBounds.Grow(MarginM) : loaded.BuildingExtent,
            loaded.Site.RoadBounds,
            Messages.Road
        ) { }

    private MappedArea(StudySettings settings, LoadedSite loaded, Box usual, Box sources, Phrase source)
    {
        polygons = loaded.Area;
        var site = loaded.Site;
        Bounds = settings.Area switch
        {
            null => usual,
            { } text when TypedPlaces.AreNumbers(text) => Typed(text, loaded.Placement),
            _ => Box.Around(polygons.Select(polygon => polygon.Bounds)),
        };
        if (settings.Area is not null && !(Bounds.DistanceTo(sources) <= settings.MaxDistanceM))
        {
            throw Messages.AreaOutOfReach(settings.Area, source, site.Frame.Code);
        }
    }

    public Box Bounds { get; }

    /// <summary>Without --area: the works and their margin, and the buildings that they can reach.</summary>
    public static MappedArea OfWorks(StudySettings settings, LoadedSite loaded)
    {
        var works = loaded.Site.WorksBounds;
        var reach = works.Grow(settings.MaxDistanceM);
        return new(
            settings,
            loaded,
            works
                .Grow(MarginM)
                .Union(loaded.BuildingExtent.Meets(reach) ? loaded.BuildingExtent.Within(reach) : Box.Empty),
            works,
            Messages.Source
        );
    }

    public bool Contains(Vec2 point) => polygons.Count == 0 || polygons.Any(polygon => polygon.Contains(point));

    public bool Holds(Vec2 point) => Bounds.Contains(point) && Contains(point);

    public Grid ToGrid(double cellM, int heights)
    {
        var cells = Grid.CellsToCover(Bounds, cellM) * heights;
        if (cells <= Limit.GridCells.Most)
            return Grid.Covering(Bounds, cellM);
        throw Messages.TooManyCells(cells, Bounds.Width / 1000, Bounds.Height / 1000, Limit.GridCells.Most);
    }

    private static Box Typed(string text, Placement placement)
    {
        if (TypedPlaces.Numbers(text) is not [var minX, var minY, var maxX, var maxY] || minX >= maxX || minY >= maxY)
            throw Messages.BadArea(text);
        var box = new Box(minX, minY, maxX, maxY);
        return Box.Around(Array.ConvertAll(box.Ring, placement.ForTyped(box.Centre).Apply));
    }
}
