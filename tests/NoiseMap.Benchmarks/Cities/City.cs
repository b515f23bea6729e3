using NoiseMap.Mapping.Planar;
using static System.FormattableString;

namespace NoiseMap.Benchmarks.Cities;

/// <summary>
/// A made-up Japanese city of any size, the same on every run, as roads.geojson and buildings.geojson in EPSG:6677.
/// </summary>
internal static class City
{
    private const double BuildingsPerKm2 = 1_700_000 / 600.0;
    private const double NightShare = 0.25;

    /// <summary>Western Tokyo.</summary>
    private static readonly Vec2 Centre = new(-20_000, -33_000);

    /// <summary>Returns what it wrote, in words.</summary>
    public static string Write(double areaKm2, string folder)
    {
        Directory.CreateDirectory(folder);
        var random = new Random(1);
        var streets = Streets.Lay(areaKm2, random);
        WriteLayer(
            Path.Combine(folder, "roads.geojson"),
            "r",
            streets.Select(street =>
                (Properties(street, random), $"\"LineString\",\"coordinates\":{Positions(street.Line)}")
            )
        );
        var buildings = WriteLayer(
            Path.Combine(folder, "buildings.geojson"),
            "b",
            Plots
                .Fill(streets, (int)Round(BuildingsPerKm2 * areaKm2), random)
                .Select(plot =>
                    (
                        Invariant($"\"use\":\"{plot.Use}\",\"height_m\":{plot.HeightM:F1}"),
                        $"\"Polygon\",\"coordinates\":[{Positions(plot.Outline)}]"
                    )
                )
        );
        return Invariant(
            $"{buildings:N0} buildings and {streets.Count:N0} streets, {streets.Sum(street => Polyline.Length(street.Line)) / 1000 / areaKm2:F1} km per km²"
        );
    }

    private static string Properties(Street street, Random random)
    {
        var (roadClass, lanes, speedKmh, heavyShare) = street.Kind switch
        {
            StreetKind.Local => ("local", street.WidthM < 5 ? 1 : 2, 30, 0.03),
            StreetKind.Collector => ("municipal", 2, 40, 0.08),
            StreetKind.Trunk => ("national", 4, 50, 0.15),
            _ => ("expressway", 4, 80, 0.2),
        };
        var heavy = street.VehiclesPerHour * heavyShare * random.Between(0.7, 1.3);
        var night = NightShare * random.Between(0.7, 1.3);
        var light = street.VehiclesPerHour - heavy;
        return Invariant(
                $"\"road_class\":\"{roadClass}\",\"lanes\":{lanes},\"width_m\":{street.WidthM},\"verge_m\":{street.EdgeM - street.WidthM / 2},\"speed_kmh\":{speedKmh},"
            )
            + Invariant(
                $"\"light_day_vph\":{light:F0},\"heavy_day_vph\":{heavy:F1},\"light_night_vph\":{light * night:F0},\"heavy_night_vph\":{heavy * night:F1}"
            )
            + (
                street.Kind == StreetKind.Expressway
                    ? Invariant($",\"structure\":\"viaduct\",\"height_m\":{street.HeightM},\"barrier_m\":1")
                    : ""
            );
    }

    private static string Positions(Vec2[] points) =>
        $"[{string.Join(',', points.Select(point => Invariant($"[{Centre.X + point.X:F2},{Centre.Y + point.Y:F2}]")))}]";

    private static int WriteLayer(
        string path,
        string idPrefix,
        IEnumerable<(string Properties, string Geometry)> features
    )
    {
        using var writer = new StreamWriter(path);
        writer.Write(
            """{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::6677"}},"features":["""
        );
        var count = 0;
        foreach (var (properties, geometry) in features)
            writer.Write(
                $"{(count++ == 0 ? "" : ",")}\n{{\"type\":\"Feature\",\"properties\":{{\"id\":\"{idPrefix}{count}\",{properties}}},\"geometry\":{{\"type\":{geometry}}}}}"
            );
        writer.Write("\n]}\n");
        return count;
    }
}
