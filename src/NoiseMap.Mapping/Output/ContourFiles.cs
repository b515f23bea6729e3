using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Output.GeoPackage;

namespace NoiseMap.Mapping.Output;

/// <summary>Bands and isolines as GeoJSON and as GeoPackage layers. Each contour goes to all that are asked for, so that it is traced once.</summary>
internal static class ContourFiles
{
    // Neighbouring vertices can be a few ten-thousandths of a cell apart, and must stay in their order.
    private const double PrecisionInCells = 2e-5;
    private const string Low = "low_db", High = "high_db", Level = "level_db";

    public static void WriteBands(Stream stream, IEnumerable<Contour> contours, CoordinateSystem frame, double cellM) => Write(contours, frame, cellM, stream, null, null, "");

    public static void Write(IEnumerable<Contour> contours, CoordinateSystem frame, double cellM, Stream? bands, Stream? isolines, GeoPackageWriter? package, string layerSuffix)
    {
        using var bandJson = bands is null ? null : new GeoJsonWriter(bands, frame, cellM * PrecisionInCells);
        using var lineJson = isolines is null ? null : new GeoJsonWriter(isolines, frame, cellM * PrecisionInCells);
        var bandTable = package?.Begin("contours_" + layerSuffix, ShapeKind.Polygon, [new(Low, CellKind.Real), new(High, CellKind.Real)]);
        var lineTable = package?.Begin("isolines_" + layerSuffix, ShapeKind.LineString, [new(Level, CellKind.Real)]);
        foreach (var contour in contours)
        {
            if (contour is BandArea band)
            {
                object? low = band.Low, high = band.High;
                bandJson?.WritePolygons([band.Area], (Low, low), (High, high));
                bandTable?.Add(band.Area, [low, high]);
            }
            else if (contour is Isoline line)
            {
                lineJson?.WriteLine(line.Points, (Level, line.Value));
                lineTable?.Add(line.Points, [line.Value]);
            }
        }
        bandTable?.Finish();
        lineTable?.Finish();
    }
}
