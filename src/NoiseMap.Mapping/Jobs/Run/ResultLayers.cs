using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Csv;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The vector layers of a run other than its contours: the results, and the inputs as they were understood.</summary>
internal static class ResultLayers
{
    /// <summary>Those that have anything in them.</summary>
    public static IEnumerable<VectorLayer> All(Findings findings)
    {
        if (findings.Buildings.Count > 0)
        {
            yield return Buildings(findings);
            yield return Facades(findings);
        }
        if (findings.Receivers.Count > 0)
            yield return VectorLayer.Of("receivers", ShapeKind.Point, PointTables.ReceiverRows(findings), row => row.Level.Position, PointTables.ReceiverColumns(findings));
        if (findings.Sections.Count > 0)
            yield return VectorLayer.Of("sections", ShapeKind.Point, findings.Sections, row => row.Level.Position, PointTables.SectionColumns(findings));
        foreach (var layer in Inputs(findings.Buildings.Count > 0 ? findings.Site with { Buildings = [] } : findings.Site))
            yield return layer;
    }

    /// <summary>Those that have anything in them.</summary>
    public static IEnumerable<VectorLayer> Inputs(Site site)
    {
        if (site.Buildings.Count > 0)
            yield return Footprints(site);
        if (site.Roads.Count > 0)
            yield return Roads(site);
        if (site.Barriers.Count > 0)
            yield return Barriers(site);
        if (site.Ground.Count > 0)
            yield return VectorLayer.Of("ground", ShapeKind.Polygon, site.Ground, area => area.Area, Field<GroundArea>("ground", area => Spellings.SnakeCase(area.Type), CellKind.Text));
        if (site.Zones.Count > 0)
            yield return VectorLayer.Of("zones", ShapeKind.Polygon, site.Zones, area => area.Area, Field<ZoneArea>("zone", area => Terms.Of(area.Zone), CellKind.Text));
    }

    public static VectorLayer Buildings(Findings findings) =>
        VectorLayer.Of("buildings", ShapeKind.MultiPolygon, findings.Buildings, row => row.Building.Footprint, PointTables.BuildingColumns(findings));

    public static VectorLayer Facades(Findings findings) =>
        VectorLayer.Of("facades", ShapeKind.Point, PointTables.FacadeRows(findings), row => row.Facade.Position, PointTables.FacadeColumns(findings));

    private static VectorLayer Footprints(Site site) => VectorLayer.Of("buildings", ShapeKind.MultiPolygon, site.Buildings, building => building.Footprint,
        Field<Building>("id", building => building.Id, CellKind.Text), Field<Building>("height_m", building => Round(building.HeightM, 2)));

    private static VectorLayer Barriers(Site site) => VectorLayer.Of("barriers", ShapeKind.LineString, site.Barriers, barrier => barrier.Line,
        Field<Barrier>("height_m", barrier => barrier.HeightM), Field<Barrier>("base_m", barrier => barrier.BaseM), Field<Barrier>("thickness_m", barrier => barrier.ThicknessM),
        Field<Barrier>("absorption", barrier => barrier.Absorption), Field<Barrier>("opening_ratio", barrier => barrier.OpeningRatio));

    private static VectorLayer Roads(Site site) => VectorLayer.Of("roads", ShapeKind.LineString, site.Roads, road => road.Line,
    [
        Field<Road>("id", road => road.Id, CellKind.Text), Field<Road>("name", road => road.Name, CellKind.Text), Field<Road>("group", road => road.Group, CellKind.Text),
        Field<Road>("road_class", road => road.Class is { } known ? Spellings.SnakeCase(known) : null, CellKind.Text),
        Field<Road>("structure", road => Spellings.SnakeCase(road.Structure), CellKind.Text), Field<Road>("height_m", road => road.HeightM),
        Field<Road>("lanes", road => road.Lanes, CellKind.Count), Field<Road>("width_m", road => road.WidthM),
        Field<Road>("speed_kmh", road => road.SpeedKmh), Field<Road>("speed_heavy_kmh", road => road.HeavySpeedKmh),
        .. Traffic(Period.Day), .. Traffic(Period.Night), Field<Road>("traffic_assumed", road => Terms.Of(road.TrafficIsAssumed), CellKind.Text),
    ]);

    private static Column<Road>[] Traffic(Period period) =>
    [
        Field<Road>($"light_{period.Key()}_vph", road => new Figure(road.Traffic[period].Light, 2)), Field<Road>($"heavy_{period.Key()}_vph", road => new Figure(road.Traffic[period].AllHeavy, 2)),
        Field<Road>($"moto_{period.Key()}_vph", road => new Figure(road.Traffic[period].Motorcycle, 2)),
    ];

    private static Column<T> Field<T>(string key, Func<T, object?> value, CellKind kind = CellKind.Real) => new(key, key, key, value) { Kind = kind };
}
