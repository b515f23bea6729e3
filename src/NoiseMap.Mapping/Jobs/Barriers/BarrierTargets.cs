using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Chooses the receivers and buildings that the wall is for.</summary>
internal sealed class BarrierTargets(Job job, LoadedSite loaded, NoiseScene scene, Alignment alignment)
{
    public static readonly LayerSchema Schema = new("protect", Messages.AreasToProtect, GeometryKind.Polygons)
    {
        NameHints = ["protect", "保全"],
    };

    private const string Receivers = "receivers";
    private const string Dwellings = "dwellings";
    private const int MostTargets = 5000;
    private const double SameCentreM = 0.5;

    private Site Site => loaded.Site;

    /// <exception cref="InputException">An id is unknown, or nothing or too much is chosen.</exception>
    public List<Target> Choose(IReadOnlyList<Feature> areaFeatures)
    {
        var given = job.Settings.BarrierDesign.Protect;
        var ids = Site
            .Receivers.Select(receiver => receiver.Id)
            .Concat(Site.Buildings.Select(building => building.Id))
            .ToHashSet();
        string[] WordsIn(string value) =>
            ids.Contains(value)
                ? [value]
                : value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        HashSet<string> words = [.. given.Where(value => !BarrierOptions.IsFile(value)).SelectMany(WordsIn)];
        if (given.Count == 0 && Site.Receivers.Count > 0)
            words.Add(Receivers);
        if (given.Count == 0 && (Site.Receivers.Count == 0 || job.Settings.Facades))
            words.Add(Dwellings);
        var allReceivers = words.RemoveWhere(word => Spellings.Key(word) == Receivers) > 0;
        var allDwellings = words.RemoveWhere(word => Spellings.Key(word) is Dwellings or "buildings") > 0;
        if (words.FirstOrDefault(word => !ids.Contains(word)) is { } unknown)
        {
            throw Messages.UnknownTarget(Origin.Shorten(unknown));
        }
        List<Region> areas =
        [
            .. ShapeRepair.Polygons(areaFeatures, job.Workers, job.Log).SelectMany(regions => regions),
        ];
        // An area may be a building's own outline, and that of an L does not hold its centre.
        bool IsInArea(Vec2 place) =>
            areas.Exists(area =>
                area.Bounds.Contains(place) && (area.Contains(place) || area.Centroid.DistanceTo(place) < SameCentreM)
            );

        var mapped = job.Settings.Area is null ? null : new MappedArea(job.Settings, loaded);
        var near = Box.Around(alignment.Panels.Select(panel => Box.Around(panel.Line)))
            .Grow(job.Standard.AssessedWithinM);
        var receivers = Site
            .Receivers.Where(receiver => allReceivers || words.Contains(receiver.Id) || IsInArea(receiver.Position))
            .ToList();
        var buildings = (
            from building in Site.Buildings
            let centre = building.Footprint[0].Centroid
            let isPicked = words.Contains(building.Id)
                || (
                    IsInArea(centre) && Occupancy.Of(building) is { Dwellings: > 0 } or { Kind: BuildingKind.Sensitive }
                )
            where
                isPicked
                || (
                    allDwellings
                    && near.Meets(building.Footprint[0].Bounds)
                    && mapped?.Holds(centre) != false
                    && Occupancy.Of(building).Dwellings > 0
                    && IsBehind(building)
                )
            select (building, isPicked)
        ).ToList();
        var count = receivers.Count + buildings.Count;
        if (count is (0 or > MostTargets))
        {
            throw count == 0 ? NothingToProtect() : Messages.TooManyTargets(count, MostTargets);
        }
        if (allDwellings)
            job.Log.Add(Messages.BarrierDwellingsChosen);
        else if (given.Count == 0 && Site.Buildings.Count > 0)
            job.Log.Add(Messages.BarrierForReceiversOnly);
        var map = new StandardMap(Site, job.Standard);
        return
        [
            .. receivers.Select(receiver => new Target(receiver, scene, map)),
            .. buildings.Select(entry => new Target(entry.building, entry.isPicked, scene, map)),
        ];
    }

    public static InputException NothingToProtect() => Messages.NothingToProtect;

    /// <summary>
    /// Whether the building is near a panel, not past an end of the line, and on the side away from the loudest road
    /// there.
    /// </summary>
    private bool IsBehind(Building building)
    {
        var centre = building.Footprint[0].Centroid;
        var pieces = alignment.Pieces.ToList();
        var piece = pieces.MinBy(piece => Polyline.Distance(piece.Line, centre))!;
        var (start, end) = piece.Line.Zip(piece.Line.Skip(1)).MinBy(ends => centre.DistanceTo(ends.First, ends.Second));
        var share = centre.FootOn(start, end);
        var corner = share == 0 ? start : end;
        var isEnd =
            share is 0 or 1
            && pieces.Sum(other => (other.Line[0] == corner ? 1 : 0) + (other.Line[^1] == corner ? 1 : 0)) == 1;
        if (
            isEnd
            || !alignment.Panels.Any(panel =>
                building.Footprint.Any(part =>
                    part.DistanceTo(panel.Line[0], panel.Line[^1]) <= job.Standard.AssessedWithinM
                )
            )
        )
            return false;
        var foot = Vec2.Lerp(start, end, share);
        var along = (end - start).Unit;
        // A street that runs at the wall has no side of it.
        var roads =
            from number in scene.Sources.Index.Find(Box.Around(foot).Grow(job.Settings.MaxDistanceM))
            from span in scene.Sources.Straights[number].Spans
            let place = Vec2.Lerp(span.From.Point, span.To.Point, foot.FootOn(span.From.Point, span.To.Point))
            let loudness = span.Road.Traffic.VehiclesPerDay
                * Abs((span.To.Point - span.From.Point).Unit.Dot(along))
                / Max(place.DistanceTo(foot), span.Road.EdgeM)
            where span.Section.Structure != Structure.Tunnel
            orderby loudness descending
            select along.Cross(place - foot);
        return roads.FirstOrDefault() * along.Cross(centre - foot) <= 0;
    }
}
