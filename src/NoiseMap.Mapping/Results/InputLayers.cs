using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Results;

/// <summary>The inputs as they were understood, as layers under a job's results.</summary>
internal static class InputLayers
{
    /// <summary>Those that have anything in them.</summary>
    public static IEnumerable<StyledLayer> Of(Site site)
    {
        if (site.Buildings.Count > 0)
            yield return new(Footprints(site), Terms.Buildings, LayerStyles.Footprints) { HasSld = true };
        if (site.Roads.Count > 0)
            yield return new(Roads(site), Terms.Roads, LayerStyles.Roads);
        if (site.Barriers.Count > 0)
            yield return new(Barriers(site), Terms.Barriers, LayerStyles.Barriers);
        if (site.Ground.Count > 0)
            yield return new(Ground(site), Terms.Ground, LayerStyles.Ground);
        if (site.Zones.Count > 0)
            yield return new(Zones(site), Terms.ZoneAreas, LayerStyles.Zones);
    }

    /// <summary>They carry only what a reader of the map asks for.</summary>
    public static IEnumerable<WebLayer> ForWeb(Site site)
    {
        yield return WebLayer.Of(
            "buildings",
            site.Buildings,
            WebLayer.ZoomFor(site.Buildings.Count),
            building => building.Footprint,
            new Column<Building>("id", "", "", building => building.Id),
            new Column<Building>("height_m", "", "", building => new Figure(building.HeightM, 2))
        );
        yield return WebLayer.Of(
            "roads",
            site.Roads,
            WebLayer.LinesZoom,
            road => road.Line,
            new Column<Road>("id", "", "", road => road.Id),
            new Column<Road>("name", "", "", road => road.Name),
            new Column<Road>("structure", "", "", road => Spellings.SnakeCase(road.Structure)),
            new Column<Road>("vehicles_per_day", "", "", road => new Figure(road.Traffic.VehiclesPerDay, 0))
        );
        yield return WebLayer.Of(
            "barriers",
            site.Barriers,
            WebLayer.LinesZoom,
            barrier => barrier.Line,
            new Column<Sites.Barrier>("height_m", "", "", barrier => new Figure(barrier.HeightM, 2))
        );
    }

    private static VectorLayer Ground(Site site) =>
        VectorLayer.Of(
            "ground",
            ShapeKind.Polygon,
            site.Ground,
            area => area.Area,
            Field<GroundArea>("ground", area => Spellings.SnakeCase(area.Type), CellKind.Text)
        );

    private static VectorLayer Zones(Site site) =>
        VectorLayer.Of(
            "zones",
            ShapeKind.Polygon,
            site.Zones,
            area => area.Area,
            Field<ZoneArea>("zone", area => Terms.Of(area.Zone), CellKind.Text)
        );

    private static VectorLayer Footprints(Site site) =>
        VectorLayer.Of(
            "buildings",
            ShapeKind.MultiPolygon,
            site.Buildings,
            building => building.Footprint,
            Field<Building>("id", building => building.Id, CellKind.Text),
            Field<Building>("height_m", building => Round(building.HeightM, 2))
        );

    private static VectorLayer Barriers(Site site) =>
        VectorLayer.Of(
            "barriers",
            ShapeKind.LineString,
            site.Barriers,
            barrier => barrier.Line,
            Field<Barrier>("height_m", barrier => barrier.HeightM),
            Field<Barrier>("base_m", barrier => barrier.BaseM),
            Field<Barrier>("thickness_m", barrier => barrier.ThicknessM),
            Field<Barrier>("absorption", barrier => barrier.Absorption),
            Field<Barrier>("opening_ratio", barrier => barrier.OpeningRatio)
        );

    private static VectorLayer Roads(Site site)
    {
        var corridors = new Lazy<Dictionary<Origin, string>>(() => CorridorIds(site));
        return VectorLayer.Of(
            "roads",
            ShapeKind.LineString,
            site.Roads,
            road => road.Line,
            [
                Field<Road>("id", road => road.Id, CellKind.Text),
                Field<Road>("name", road => road.Name, CellKind.Text),
                Field<Road>("group", road => road.Group, CellKind.Text),
                Field<Road>(
                    "road_class",
                    road => road.Class is { } known ? Spellings.SnakeCase(known) : null,
                    CellKind.Text
                ),
                Field<Road>("structure", road => Spellings.SnakeCase(road.Structure), CellKind.Text),
                Field<Road>("height_m", road => road.HeightM),
                Field<Road>("lanes", road => road.Lanes, CellKind.Count),
                Field<Road>("width_m", road => road.WidthM),
                Field<Road>("speed_kmh", road => road.SpeedKmh),
                Field<Road>("speed_heavy_kmh", road => road.HeavySpeedKmh),
                .. Traffic(Period.Day),
                .. Traffic(Period.Night),
                Field<Road>("traffic_assumed", road => Terms.Of(road.TrafficIsAssumed), CellKind.Text),
                .. TrafficSources.Columns(),
                Field<Road>("corridor", road => corridors.Value[road.Origin], CellKind.Text),
            ]
        );
    }

    /// <summary>The carriageways of one stretch go by the id of the first.</summary>
    private static Dictionary<Origin, string> CorridorIds(Site site)
    {
        Dictionary<Origin, string> ids = [];
        foreach (var roads in site.Corridors.Gather(site.Roads))
            Array.ForEach(roads, road => ids[road.Origin] = roads[0].Id);
        return ids;
    }

    private static Column<Road>[] Traffic(Period period) =>
        [
            Field<Road>($"light_{period.Key()}_vph", road => new Figure(road.Traffic[period].Light, 2)),
            Field<Road>($"heavy_{period.Key()}_vph", road => new Figure(road.Traffic[period].AllHeavy, 2)),
            Field<Road>($"moto_{period.Key()}_vph", road => new Figure(road.Traffic[period].Motorcycle, 2)),
        ];

    private static Column<T> Field<T>(string key, Func<T, object?> value, CellKind kind = CellKind.Real) =>
        new(key, key, key, value) { Kind = kind };
}
