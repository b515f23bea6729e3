using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>Chooses the frame in which a metre on the map is a metre on the ground.</summary>
internal static class WorkingFrame
{
    /// <summary>
    /// 0.5 % of a distance moves a level by 0.02 dB, and admits every national grid inside its country.
    /// </summary>
    private const double ScaleTolerance = 0.005;

    private const double FarthestFromJapanDegrees = 1.6;

    // Zones follow prefectures, so the nearest of these places decides: longitude and latitude in turn, from zone I on.
    // A place near a border may get its neighbour's zone, which is as true to scale.
    private static readonly double[][] PlacesByZone =
    [
        [129.9, 32.8, 129.7, 33.2, 128.8, 32.7, 129.3, 34.3, 129.5, 28.4, 128.6, 27.4, 129.7, 29.6],
        [130.4, 33.6, 130.9, 33.9, 130.2, 33.3, 130.7, 32.8, 131.6, 33.2, 131.4, 31.9, 130.6, 31.6, 130.9, 30.6],
        [131.0, 34.05, 131.5, 34.2, 132.5, 34.4, 133.3, 34.5, 133.0, 35.5, 132.1, 34.9, 133.2, 36.2],
        [132.8, 33.8, 134.0, 34.3, 134.5, 34.0, 133.5, 33.6, 132.7, 33.1],
        [133.9, 34.7, 134.2, 35.5, 133.4, 35.4, 134.7, 34.8, 135.25, 34.72, 134.8, 35.5],
        [135.5, 34.7, 135.8, 35.0, 135.2, 34.2, 135.8, 33.7, 136.5, 34.7, 136.2, 36.1, 136.2, 35.3, 135.3, 35.4],
        [136.9, 35.2, 137.4, 34.8, 136.7, 35.4, 137.2, 36.1, 136.7, 36.6, 137.2, 36.7, 137.0, 37.3],
        [
            137.7,
            34.7,
            138.4,
            35.0,
            138.9,
            35.1,
            138.6,
            35.7,
            138.2,
            36.6,
            137.9,
            35.8,
            138.3,
            37.1,
            139.0,
            37.9,
            138.9,
            37.3,
        ],
        [
            139.7,
            35.7,
            139.3,
            35.7,
            139.2,
            35.3,
            140.2,
            35.5,
            139.1,
            36.0,
            139.0,
            36.5,
            139.9,
            36.6,
            140.4,
            36.4,
            140.5,
            37.7,
            139.9,
            37.5,
            140.9,
            37.1,
            139.4,
            34.5,
            139.8,
            33.1,
        ],
        [140.9, 38.2, 140.3, 38.2, 139.9, 38.8, 140.1, 39.7, 141.2, 39.7, 141.6, 39.0, 140.7, 40.8, 141.3, 41.2],
        [140.7, 41.8, 140.1, 42.2, 140.8, 42.6, 141.0, 43.2],
        [141.35, 43.1, 141.6, 42.6, 141.0, 42.3, 142.4, 43.8, 141.7, 45.2, 142.6, 42.3, 143.0, 44.4],
        [143.2, 42.9, 144.4, 43.0, 143.9, 43.8, 145.4, 43.4],
        [142.2, 27.1, 141.3, 24.8],
        [127.7, 26.2, 128.1, 26.7],
        [125.3, 24.8, 124.2, 24.4],
        [131.2, 25.8],
        [136.1, 20.4],
        [154.0, 24.3],
    ];

    /// <summary>
    /// The layer's own frame if it will do, and else the plane rectangular zone in Japan or the UTM zone elsewhere.
    /// </summary>
    public static CoordinateSystem For(CoordinateSystem layer, Vec2 pointInLayer)
    {
        var lonLat = new Reprojection(layer, EpsgCatalog.LonLat).Apply(pointInLayer);
        if (layer.IsLocal || (layer.Epsg is not null && IsTrueToScale(layer, lonLat)))
            return layer;
        var (zone, distance) = PlacesByZone
            .Index()
            .SelectMany(entry =>
                entry
                    .Item.Chunk(2)
                    .Select(place => (Zone: entry.Index + 1, Distance: lonLat.DistanceTo(new Vec2(place[0], place[1]))))
            )
            .MinBy(candidate => candidate.Distance);
        var inKorea = lonLat is { X: < 130, Y: > 34.8 } or { X: < 128.3, Y: > 33 };
        return distance < FarthestFromJapanDegrees && !inKorea
            ? EpsgCatalog.PlaneRectangular(zone)
            : EpsgCatalog.Utm(Clamp((int)Floor((lonLat.X + 180) / 6) + 1, 1, 60), south: lonLat.Y < 0);
    }

    public static bool IsTrueToScale(CoordinateSystem frame, Vec2 lonLat)
    {
        if (frame.Projection is null)
            return frame.IsLocal;
        const double stepDegrees = 0.001;
        var toFrame = new Reprojection(EpsgCatalog.LonLat, frame);
        var latitude = double.DegreesToRadians(lonLat.Y);
        var flattening = 1 / Datums.Wgs84.InverseFlattening;
        var eccentricity2 = flattening * (2 - flattening);
        var w2 = 1 - eccentricity2 * Sin(latitude) * Sin(latitude);
        var arcM = Datums.Wgs84.SemiMajorM / Sqrt(w2) * double.DegreesToRadians(stepDegrees);

        bool Holds(Vec2 step, double trueM) =>
            Abs(toFrame.Apply(lonLat).DistanceTo(toFrame.Apply(lonLat + step)) / trueM - 1) < ScaleTolerance;
        return Holds(new(stepDegrees, 0), arcM * Cos(latitude))
            && Holds(new(0, stepDegrees), arcM * (1 - eccentricity2) / w2);
    }
}
