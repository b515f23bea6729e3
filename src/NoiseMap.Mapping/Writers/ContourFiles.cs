using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.GeoJson;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers;

/// <summary>
/// Bands and isolines as GeoJSON and as GeoPackage layers. Each contour goes to all that are asked for, so that it is
/// traced once.
/// </summary>
internal static class ContourFiles
{
    // Neighbouring vertices can be a few ten-thousandths of a cell apart, and must stay in their order.
    private const double PrecisionInCells = 2e-5;

    public static void Write(
        Surface surface,
        CoordinateSystem frame,
        Stream? bands,
        Stream? isolines = null,
        GeoPackageWriter? package = null
    )
    {
        var unit = surface.Scale.Unit;
        var cellM = surface.Values.Grid.CellM;
        var lowField = unit.LowField;
        var highField = unit.HighField;
        var levelField = unit.LevelField;
        using var bandJson = bands is null ? null : new GeoJsonWriter(bands, frame, cellM * PrecisionInCells);
        using var lineJson = isolines is null ? null : new GeoJsonWriter(isolines, frame, cellM * PrecisionInCells);
        var bandTable = package?.Begin(surface.BandsLayer, ShapeKind.Polygon, ContourFields.OfBands(unit));
        var lineTable = package?.Begin(surface.IsolinesLayer, ShapeKind.LineString, ContourFields.OfIsolines(unit));
        foreach (var contour in ContourTracer.Trace(surface.Values, surface.Scale.Breaks))
        {
            if (contour is BandArea band)
            {
                object? low = band.Low;
                object? high = band.High;
                bandJson?.WritePolygons([band.Area], (lowField, low), (highField, high));
                bandTable?.Add(band.Area, [low, high]);
            }
            else if (contour is Isoline line)
            {
                lineJson?.WriteLine(line.Points, (levelField, line.Value));
                lineTable?.Add(line.Points, [line.Value]);
            }
        }
        bandTable?.Finish();
        lineTable?.Finish();
    }
}
