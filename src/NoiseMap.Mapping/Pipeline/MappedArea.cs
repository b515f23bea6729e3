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
        : this(settings, loaded, loaded.BuildingExtent.IsEmpty ? loaded.Site.RoadBounds.Grow(MarginM) : loaded.BuildingExtent, loaded.Site.RoadBounds, new("road", "道路")) { }

    private MappedArea(StudySettings settings, LoadedSite loaded, Box usual, Box sources, Phrase source)
    {
        polygons = loaded.Area;
        var site = loaded.Site;
        Bounds = settings.Area is null ? usual
            : TypedPlaces.AreNumbers(settings.Area) ? Typed(settings.Area, loaded.Placement)
            : Box.Around(polygons.Select(polygon => polygon.Bounds));
        if (settings.Area is not null && !(Bounds.DistanceTo(sources) <= settings.MaxDistanceM))
        {
            throw new InputException($"--area {settings.Area} lies out of reach of every {source.En}. Give east before north, in {site.Frame.Code} or in degrees, or name the system with --crs.",
                $"--area {settings.Area} の範囲は{source.Ja}から遠すぎます。{site.Frame.Code} または経緯度で、東・北の順に指定するか、--crs で座標系を指定してください。");
        }
    }

    public Box Bounds { get; }

    /// <summary>Without --area: the works and their margin, and the buildings that they can reach.</summary>
    public static MappedArea OfWorks(StudySettings settings, LoadedSite loaded)
    {
        var works = loaded.Site.WorksBounds;
        var reach = works.Grow(settings.MaxDistanceM);
        return new(settings, loaded, works.Grow(MarginM).Union(loaded.BuildingExtent.Meets(reach) ? loaded.BuildingExtent.Within(reach) : Box.Empty), works, new("source", "発生源"));
    }

    public bool Contains(Vec2 point) => polygons.Count == 0 || polygons.Any(polygon => polygon.Contains(point));

    public bool Holds(Vec2 point) => Bounds.Contains(point) && Contains(point);

    public Grid ToGrid(double cellM, int heights)
    {
        var cells = Grid.CellsToCover(Bounds, cellM) * heights;
        return cells <= Limit.GridCells.Most ? Grid.Covering(Bounds, cellM) : throw new InputException(
            $"The grid would have {cells:N0} cells over {Bounds.Width / 1000:N1} by {Bounds.Height / 1000:N1} km, past the limit of {Limit.GridCells.Most:N0}. Use a larger --grid or a smaller --area, and look for stray features.",
            $"{Bounds.Width / 1000:N1} km × {Bounds.Height / 1000:N1} km の範囲でセル数が {cells:N0} となり、上限の {Limit.GridCells.Most:N0} を超えます。--grid を大きくするか --area を狭め、飛び離れた地物がないか確認してください。");
    }

    private static Box Typed(string text, Placement placement)
    {
        if (TypedPlaces.Numbers(text) is not [var minX, var minY, var maxX, var maxY] || minX >= maxX || minY >= maxY)
            throw new InputException($"--area {text} must be MINX,MINY,MAXX,MAXY, each maximum above its minimum.", $"--area {text}: 西端,南端,東端,北端 の順に 4 つの数値を指定してください。");
        var box = new Box(minX, minY, maxX, maxY);
        return Box.Around(Array.ConvertAll(box.Ring, placement.ForTyped(box.Centre).Apply));
    }
}
