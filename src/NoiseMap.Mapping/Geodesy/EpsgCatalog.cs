using static NoiseMap.Mapping.Geodesy.Datums;
using static NoiseMap.Mapping.Geodesy.ProjectionMethod;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>The coordinate systems that we know by their EPSG code. ProjNET has no such table.</summary>
internal static class EpsgCatalog
{
    private static readonly (string Numeral, double Latitude, double Degrees, double Minutes)[] PlaneZones =
    [
        ("I", 33, 129, 30),
        ("II", 33, 131, 0),
        ("III", 36, 132, 10),
        ("IV", 33, 133, 30),
        ("V", 36, 134, 20),
        ("VI", 36, 136, 0),
        ("VII", 36, 137, 10),
        ("VIII", 36, 138, 30),
        ("IX", 36, 139, 50),
        ("X", 40, 140, 50),
        ("XI", 44, 140, 15),
        ("XII", 44, 142, 15),
        ("XIII", 44, 144, 15),
        ("XIV", 26, 142, 0),
        ("XV", 26, 127, 30),
        ("XVI", 26, 124, 0),
        ("XVII", 26, 131, 0),
        ("XVIII", 20, 136, 0),
        ("XIX", 26, 154, 0),
    ];

    private static readonly Dictionary<int, CoordinateSystem> ByCode = Geographic()
        .Concat(Japanese())
        .Concat(UtmZones())
        .Concat(NationalGrids())
        .ToDictionary(system => system.Epsg!.Value);

    public static CoordinateSystem LonLat => ByCode[4326];

    public static IEnumerable<CoordinateSystem> All => ByCode.Values;

    public static CoordinateSystem? Find(int code) =>
        ByCode.GetValueOrDefault(
            code switch
            {
                // Systems with a height axis, and older codes, by their horizontal part.
                6697 or 6667 => 6668,
                6696 or 4947 => 4612,
                7414 => 4301,
                4979 => 4326,
                >= 10162 and <= 10174 => code - 10162 + 6669,
                900913 or 102100 or 102113 or 3785 => 3857,
                _ => code,
            }
        );

    public static CoordinateSystem PlaneRectangular(int zone) => ByCode[6668 + zone];

    public static CoordinateSystem Utm(int zone, bool south) => ByCode[(south ? 32700 : 32600) + zone];

    /// <summary>The known system with these parameters, if any.</summary>
    public static CoordinateSystem? Recognise(Datum datum, Projection? projection)
    {
        var alike = (
            from system in All
            where system.Datum!.Shift == datum.Shift && Abs(system.Datum.SemiMajorM - datum.SemiMajorM) < 0.5
            where projection is null ? system.Projection is null : system.Projection?.Matches(projection) == true
            select system
        ).ToList();
        return alike.Find(system => system.Datum == datum) ?? alike.FirstOrDefault();
    }

    private static IEnumerable<CoordinateSystem> Geographic() =>
        new (int Code, Datum Datum)[]
        {
            (4326, Wgs84),
            (6668, Jgd2011),
            (4612, Jgd2000),
            (4301, Tokyo),
            (4258, Etrs89),
            (4269, Nad83),
            (4277, Osgb36),
            (4171, Grs80("RGF93")),
            (4283, Grs80("GDA94")),
            (7844, Grs80("GDA2020")),
            (4167, Grs80("NZGD2000")),
            (4490, Grs80("CGCS2000")),
            (4737, Grs80("Korea 2000")),
        }.Select(entry => new CoordinateSystem(entry.Datum.Name, entry.Code, entry.Datum, null));

    private static IEnumerable<CoordinateSystem> Japanese() =>
        from series in new (int FirstCode, Datum Datum)[] { (6669, Jgd2011), (2443, Jgd2000), (30161, Tokyo) }
        from zone in PlaneZones.Index()
        select new CoordinateSystem(
            $"{series.Datum.Name} / Japan Plane Rectangular CS {zone.Item.Numeral}",
            series.FirstCode + zone.Index,
            series.Datum,
            new(TransverseMercator, zone.Item.Latitude, zone.Item.Degrees + zone.Item.Minutes / 60, 0.9999)
        );

    private static IEnumerable<CoordinateSystem> UtmZones() =>
        from series in new (int FirstCode, int FirstZone, int LastZone, Datum Datum, bool South)[]
        {
            (32601, 1, 60, Wgs84, false),
            (32701, 1, 60, Wgs84, true),
            (6688, 51, 55, Jgd2011, false),
            (3097, 51, 55, Jgd2000, false),
            (3092, 51, 55, Tokyo, false),
            (25828, 28, 37, Etrs89, false),
            (26901, 1, 23, Nad83, false),
            (28349, 49, 56, Grs80("GDA94"), true),
            (7849, 49, 56, Grs80("GDA2020"), true),
        }
        from zone in Enumerable.Range(series.FirstZone, series.LastZone - series.FirstZone + 1)
        select new CoordinateSystem(
            $"{series.Datum.Name} / UTM zone {zone}{(series.South ? 'S' : 'N')}",
            series.FirstCode + zone - series.FirstZone,
            series.Datum,
            new(TransverseMercator, 0, 6 * zone - 183, 0.9996, 500_000, series.South ? 10_000_000 : 0)
        );

    private static CoordinateSystem[] NationalGrids() =>
        [
            new("WGS 84 / Pseudo-Mercator", 3857, Wgs84, new(WebMercator, 0, 0)),
            new(
                "RGF93 / Lambert-93",
                2154,
                Grs80("RGF93"),
                new(LambertConic, 46.5, 3, 1, 700_000, 6_600_000) { Parallel1 = 49, Parallel2 = 44 }
            ),
            new(
                "OSGB36 / British National Grid",
                27700,
                Osgb36,
                new(TransverseMercator, 49, -2, 0.9996012717, 400_000, -100_000)
            ),
            new(
                "IRENET95 / Irish Transverse Mercator",
                2157,
                Grs80("IRENET95"),
                new(TransverseMercator, 53.5, -8, 0.99982, 600_000, 750_000)
            ),
            new(
                "Amersfoort / RD New",
                28992,
                Amersfoort,
                new(ObliqueStereographic, 52.1561605555556, 5.38763888888889, 0.9999079, 155_000, 463_000)
            ),
            new(
                "CH1903+ / LV95",
                2056,
                Ch1903,
                new(ObliqueMercator, 46.9524055555556, 7.43958333333333, 1, 2_600_000, 1_200_000)
            ),
            new(
                "CH1903 / LV03",
                21781,
                Ch1903,
                new(ObliqueMercator, 46.9524055555556, 7.43958333333333, 1, 600_000, 200_000)
            ),
            new(
                "ETRS89 / Belgian Lambert 2008",
                3812,
                Etrs89,
                new(LambertConic, 50.797815, 4.35921583333333, 1, 649_328, 665_262)
                {
                    Parallel1 = 49.8333333333333,
                    Parallel2 = 51.1666666666667,
                }
            ),
            new(
                "BD72 / Belgian Lambert 72",
                31370,
                Bd72,
                new(LambertConic, 90, 4.36748666666667, 1, 150_000.013, 5_400_088.438)
                {
                    Parallel1 = 51.1666672333333,
                    Parallel2 = 49.8333339,
                }
            ),
            new(
                "MGI / Austria Lambert",
                31287,
                Mgi,
                new(LambertConic, 47.5, 13.3333333333333, 1, 400_000, 400_000) { Parallel1 = 49, Parallel2 = 46 }
            ),
            .. Enumerable
                .Range(2, 4)
                .Select(zone => new CoordinateSystem(
                    $"DHDN / Gauss-Kruger zone {zone}",
                    31464 + zone,
                    Dhdn,
                    new(TransverseMercator, 0, 3 * zone, 1, zone * 1_000_000 + 500_000)
                )),
            new(
                "ETRF2000-PL / CS92",
                2180,
                Grs80("ETRF2000-PL"),
                new(TransverseMercator, 0, 19, 0.9993, 500_000, -5_300_000)
            ),
            new("ETRS89 / TM35FIN", 3067, Etrs89, new(TransverseMercator, 0, 27, 0.9996, 500_000)),
            new("SWEREF99 TM", 3006, Grs80("SWEREF99"), new(TransverseMercator, 0, 15, 0.9996, 500_000)),
            new("ETRS89 / Portugal TM06", 3763, Etrs89, new(TransverseMercator, 39.6682583333333, -8.13310833333333)),
            new("ETRS89 / LAEA Europe", 3035, Etrs89, new(LambertAzimuthal, 52, 10, 1, 4_321_000, 3_210_000)),
            new("GGRS87 / Greek Grid", 2100, Ggrs87, new(TransverseMercator, 0, 24, 0.9996, 500_000)),
            new(
                "Korea 2000 / Unified CS",
                5179,
                Grs80("Korea 2000"),
                new(TransverseMercator, 38, 127.5, 0.9996, 1_000_000, 2_000_000)
            ),
            new(
                "Korea 2000 / Central Belt 2010",
                5186,
                Grs80("Korea 2000"),
                new(TransverseMercator, 38, 127, 1, 200_000, 600_000)
            ),
            new("TWD97 / TM2 zone 121", 3826, Grs80("TWD97"), new(TransverseMercator, 0, 121, 0.9999, 250_000)),
            new(
                "Hong Kong 1980 Grid",
                2326,
                HongKong80,
                new(TransverseMercator, 22.3121333333333, 114.178555555556, 1, 836_694.05, 819_069.8)
            ),
            new(
                "SVY21 / Singapore TM",
                3414,
                Wgs84,
                new(TransverseMercator, 1.36666666666667, 103.833333333333, 1, 28_001.642, 38_744.572)
            ),
            new(
                "NZGD2000 / New Zealand Transverse Mercator",
                2193,
                Grs80("NZGD2000"),
                new(TransverseMercator, 0, 173, 0.9996, 1_600_000, 10_000_000)
            ),
        ];
}
