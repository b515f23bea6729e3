using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The shapes of a run's web map, the results first. They carry only what a reader of the map asks for.</summary>
internal static class WebLayers
{
    public const int LinesZoom = 12;

    public static IReadOnlyList<string> Shown { get; } = ["id", "height_m", "laeq_day", "laeq_night", "limit_day", "limit_night", "dwellings", "dwellings_estimated", "verdict"];

    public static IEnumerable<WebShapes> Of(Findings findings)
    {
        if (findings.Buildings.Count > 0)
        {
            yield return WebShapes.Of("buildings", findings.Buildings, WebShapes.ZoomFor(findings.Site.Buildings.Count), row => row.Building.Footprint,
                [.. PointTables.BuildingColumns(findings).Where(column => Shown.Contains(column.Key))]);
        }
        yield return WebShapes.Of("receivers", [.. PointTables.ReceiverRows(findings)], findings.Receivers.Count <= WebShapes.FewShapes ? 0 : WebShapes.ZoomFor(10 * findings.Receivers.Count), row => row.Level.Position,
            [.. PointTables.ReceiverColumns(findings).Where(column => Shown.Contains(column.Key))]);
        foreach (var layer in Inputs(findings.Buildings.Count > 0 ? findings.Site with { Buildings = [] } : findings.Site))
            yield return layer;
    }

    public static IEnumerable<WebShapes> Inputs(Site site)
    {
        yield return WebShapes.Of("buildings", site.Buildings, WebShapes.ZoomFor(site.Buildings.Count), building => building.Footprint,
            new Column<Building>("id", "", "", building => building.Id), new Column<Building>("height_m", "", "", building => new Figure(building.HeightM, 2)));
        yield return WebShapes.Of("roads", site.Roads, LinesZoom, road => road.Line, new Column<Road>("id", "", "", road => road.Id), new Column<Road>("name", "", "", road => road.Name),
            new Column<Road>("structure", "", "", road => Spellings.SnakeCase(road.Structure)), new Column<Road>("vehicles_per_day", "", "", road => new Figure(road.Traffic.VehiclesPerDay, 0)));
        yield return WebShapes.Of("barriers", site.Barriers, LinesZoom, barrier => barrier.Line, new Column<Sites.Barrier>("height_m", "", "", barrier => new Figure(barrier.HeightM, 2)));
    }
}
