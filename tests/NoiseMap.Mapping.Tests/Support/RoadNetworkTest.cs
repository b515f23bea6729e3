using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>A base for tests of roads that are drawn with <see cref="GeoJson.Way"/>.</summary>
public abstract class RoadNetworkTest : Loading
{
    private protected static Vec2 Place(double x, double y) => new(x - 12000, y - 37000);

    private protected static Road RoadAt(Site site, double x, double y) =>
        site.Roads.Single(road => Polyline.Distance(road.Line, Place(x, y)) < 0.5);

    private protected static double VehiclesAt(Site site, double x, double y) =>
        Round(RoadAt(site, x, y).Traffic.VehiclesPerDay, 1);

    /// <summary>Vehicles a day times kilometres, over all the roads.</summary>
    private protected static double VehicleKm(Site site) =>
        site.Roads.Sum(road => road.Traffic.VehiclesPerDay * Polyline.Length(road.Line) / 1000);
}
