using System.Globalization;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Tests.Geodesy;

/// <summary>Expected positions and WKT come from PROJ, through GDAL.</summary>
public class CoordinateSystemTests
{
    // The 200 zones of the big UTM series differ only in their meridian, so a few stand for all.
    public static TheoryData<int> Codes =>
        [
            .. EpsgCatalog
                .All.Where(system =>
                    !system.Name.Contains("UTM", StringComparison.Ordinal)
                    || system.Name[0] is 'J' or 'T'
                    || system.Epsg % 9 == 0
                )
                .Select(system => system.Epsg!.Value),
        ];

    [SkippableTheory, MemberData(nameof(Codes))]
    public void A_system_agrees_with_PROJ_both_ways(int code)
    {
        var system = EpsgCatalog.Find(code)!;
        Vec2[] places = [PlaceIn(system), PlaceIn(system) + new Vec2(0.6, 0.3)];
        // Tokyo's shift is the one that we state, so PROJ is told to use it; other shifted datums are held to their
        // stated 5 m.
        var target =
            system.Datum == Datums.Tokyo
                ? Outside.Run("gdalsrsinfo", ["-o", "proj4", system.Code]).Trim() + " +towgs84=-146.414,507.337,680.507"
                : system.Code;
        var toleranceM = system.Datum!.IsShifted && system.Datum != Datums.Tokyo ? 5 : 0.01;
        var images = ByProj("EPSG:4326", target, places);
        // A shift without heights does not return exactly to where it began, in PROJ either.
        var returns = system.Datum.IsShifted ? ByProj(target, "EPSG:4326", images) : places;
        for (var i = 0; i < places.Length; i++)
        {
            Assert.InRange(
                new Reprojection(EpsgCatalog.LonLat, system).Apply(places[i]).DistanceTo(images[i])
                    * (system.IsGeographic ? 1e5 : 1),
                0,
                toleranceM
            );
            Assert.InRange(
                new Reprojection(system, EpsgCatalog.LonLat).Apply(images[i]).DistanceTo(returns[i]) * 1e5,
                0,
                toleranceM
            );
        }
    }

    [SkippableTheory]
    [
        InlineData(6677),
        InlineData(2450),
        InlineData(30169),
        InlineData(4301),
        InlineData(6668),
        InlineData(3857),
        InlineData(32654),
        InlineData(6691)
    ]
    [InlineData(2154), InlineData(27700), InlineData(28992), InlineData(2056), InlineData(25832), InlineData(3035)]
    public void Every_dialect_of_WKT_is_recognised_by_its_parameters(int code)
    {
        foreach (var dialect in new[] { "wkt1", "wkt2", "wkt_esri" })
            Assert.Equal(code, CrsReader.Read(Outside.Run("gdalsrsinfo", ["-o", dialect, $"EPSG:{code}"])).Epsg);
    }

    [SkippableFact]
    public void A_system_without_a_known_code_is_used_by_its_parameters()
    {
        // New York Long Island: a conic projection in US feet.
        var system = CrsReader.Read(Outside.Run("gdalsrsinfo", ["-o", "wkt_esri", "EPSG:2263"]));
        var place = new Vec2(-73.9, 40.7);
        Assert.InRange(
            new Reprojection(system, EpsgCatalog.LonLat)
                .Apply(ByProj("EPSG:4269", "EPSG:2263", [place])[0])
                .DistanceTo(place) * 1e5,
            0,
            0.01
        );
    }

    [Theory]
    [
        InlineData("6677", 6677),
        InlineData("epsg:6697", 6668),
        InlineData("urn:ogc:def:crs:EPSG:6.6:2451", 2451),
        InlineData("urn:ogc:def:crs:OGC:1.3:CRS84", 4326)
    ]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/10170", 6677), InlineData("EPSG:6677+6695", 6677)]
    [InlineData(
        """PROJCS["JGD_2024_Japan_Zone_9",GEOGCS["GCS_JGD_2024",DATUM["D_JGD_2024",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",139.8333333333333],PARAMETER["Scale_Factor",0.9999],PARAMETER["Latitude_Of_Origin",36.0],UNIT["Meter",1.0]]""",
        6677
    )]
    public void Codes_are_read_in_their_usual_spellings(string text, int code) =>
        Assert.Equal(code, CrsReader.Read(text).Epsg);

    [SkippableTheory]
    [
        InlineData("jgd2000", 4612),
        InlineData("jgd2000_9kei", 2451),
        InlineData("tokyo", 4301),
        InlineData("tokyo_9kei", 30169)
    ]
    public void Real_Esri_files_are_recognised(string name, int code) =>
        Assert.Equal(code, CrsReader.Read(File.ReadAllText(Repository.RealData($"prj/tokyo23ku-cvs_{name}.prj"))).Epsg);

    [Fact]
    public void An_old_datum_without_a_shift_is_refused() =>
        Assert.Throws<FormatException>(() =>
            CrsReader.Read(
                """GEOGCS["x",DATUM["Somewhere_1900",SPHEROID["Clarke",6378206.4,294.98]],PRIMEM["Greenwich",0]]"""
            )
        );

    [Theory]
    [
        InlineData(139.7, 35.66, 6677),
        InlineData(135.5, 34.7, 6674),
        InlineData(141.35, 43.06, 6680),
        InlineData(127.68, 26.2, 6683)
    ]
    [InlineData(129.07, 35.18, 32652), InlineData(2.35, 48.85, 32631), InlineData(151.2, -33.9, 32756)]
    public void Degrees_get_their_zone(double longitude, double latitude, int code) =>
        Assert.Equal(code, WorkingFrame.For(EpsgCatalog.LonLat, new Vec2(longitude, latitude)).Epsg);

    private static Vec2[] ByProj(string from, string to, Vec2[] points) =>
        [
            .. Outside
                .Run(
                    "gdaltransform",
                    ["-s_srs", from, "-t_srs", to, "-output_xy"],
                    string.Concat(points.Select(point => FormattableString.Invariant($"{point.X} {point.Y}\n")))
                )
                .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(xy => new Vec2(xy[0], xy[1])),
        ];

    private static Vec2 PlaceIn(CoordinateSystem system) =>
        system switch
        {
            { Epsg: 27700 or 4277 } => new(-1.5, 52.5),
            { Epsg: 31370 } => new(4.3, 50.6),
            { Datum.Name: "DHDN" or "ETRF2000-PL" or "SWEREF99", Projection: { } p } => new(
                p.Longitude - 0.5,
                system.Epsg == 3006 ? 60 : 51
            ),
            { Projection: { Latitude: not 0 } p } => new(p.Longitude - 0.3, p.Latitude - 0.1),
            { Projection: { } p } when system.Epsg != 3857 => new(p.Longitude - 1, p.NorthM > 0 ? -30 : 37),
            _ => new(139.7, 35.6),
        };
}
