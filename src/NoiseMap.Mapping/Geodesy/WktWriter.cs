using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>States a system that has a place on the Earth as well-known text, version 1.</summary>
internal static class WktWriter
{
    public static string Of(CoordinateSystem system)
    {
        var datum = system.Datum!;
        var authority = system.Epsg is { } code ? InvariantText.Of($",AUTHORITY[\"EPSG\",\"{code}\"]") : "";
        var (x, y, z, rx, ry, rz, ppm) = datum.Shift;
        var shift = datum.IsShifted ? InvariantText.Of($",TOWGS84[{x},{y},{z},{rx},{ry},{rz},{ppm}]") : "";
        var geographic =
            InvariantText.Of(
                $"GEOGCS[{Quoted(datum.Name)},DATUM[{Quoted(datum == Datums.Wgs84 ? "WGS_1984" : datum.Name)},SPHEROID[{Quoted(datum.Name)},{datum.SemiMajorM},{datum.InverseFlattening}]{shift}]"
            ) + ",PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]";
        if (system.Projection is not { } projection)
            return $"{geographic}{authority}]";

        var origin =
            Parameter("latitude_of_origin", projection.Latitude) + Parameter("central_meridian", projection.Longitude);
        var centre =
            Parameter("latitude_of_center", projection.Latitude)
            + Parameter("longitude_of_center", projection.Longitude);
        var scale = Parameter("scale_factor", projection.Scale);
        var parallels =
            Parameter("standard_parallel_1", projection.Parallel1)
            + Parameter("standard_parallel_2", projection.Parallel2);
        var (method, parameters) = projection.Method switch
        {
            ProjectionMethod.TransverseMercator => ("Transverse_Mercator", origin + scale),
            ProjectionMethod.WebMercator => ("Popular_Visualisation_Pseudo_Mercator", origin),
            ProjectionMethod.Mercator => ("Mercator_1SP", origin + scale),
            ProjectionMethod.LambertConic => ("Lambert_Conformal_Conic_2SP", origin + parallels),
            ProjectionMethod.ObliqueStereographic => ("Oblique_Stereographic", origin + scale),
            ProjectionMethod.ObliqueMercator => (
                "Hotine_Oblique_Mercator_Azimuth_Center",
                centre + Parameter("azimuth", 90) + Parameter("rectified_grid_angle", 90) + scale
            ),
            ProjectionMethod.LambertAzimuthal => ("Lambert_Azimuthal_Equal_Area", centre),
            _ => ("Albers_Conic_Equal_Area", centre + parallels),
        };
        parameters +=
            Parameter("false_easting", projection.EastM / projection.UnitM)
            + Parameter("false_northing", projection.NorthM / projection.UnitM);
        return InvariantText.Of(
            $"PROJCS[{Quoted(system.Name)},{geographic}],PROJECTION[\"{method}\"]{parameters},UNIT[\"{(projection.UnitM == 1 ? "metre" : "unit")}\",{projection.UnitM}]{authority}]"
        );
    }

    private static string Quoted(string name) => $"\"{name.Replace('"', '\'')}\"";

    private static string Parameter(string name, double value) => InvariantText.Of($",PARAMETER[\"{name}\",{value}]");
}
