using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Geodesy;

namespace NoiseMap.Mapping.Output;

/// <summary>Bands and isolines as GeoJSON.</summary>
internal static class ContourFiles
{
    // Neighbouring vertices can be a few ten-thousandths of a cell apart, and must stay in their order.
    private const double PrecisionInCells = 2e-5;

    public static void WriteBands(Stream stream, ContourSet contours, CoordinateSystem frame, double cellM)
    {
        using var writer = new GeoJsonWriter(stream, frame, cellM * PrecisionInCells);
        foreach (var band in contours.Bands)
        {
            foreach (var area in band.Areas)
                writer.WritePolygons([area], ("low_db", band.Low), ("high_db", band.High));
        }
    }

    public static void WriteIsolines(Stream stream, ContourSet contours, CoordinateSystem frame, double cellM)
    {
        using var writer = new GeoJsonWriter(stream, frame, cellM * PrecisionInCells);
        foreach (var line in contours.Isolines)
            writer.WriteLine(line.Points, ("level_db", line.Value));
    }
}
