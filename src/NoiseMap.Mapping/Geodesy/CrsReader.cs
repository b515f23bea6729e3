using System.Text.RegularExpressions;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>
/// Understands a coordinate system from a code or from OGC, Esri or WKT2 text. Text is judged by its parameters, since
/// names vary and codes are often absent. What cannot be placed on the Earth is a <see cref="FormatException"/>, never
/// a guess.
/// </summary>
internal static partial class CrsReader
{
    private const double DegreeRad = PI / 180;

    public static CoordinateSystem Read(string text)
    {
        text = text.Trim().TrimStart('\uFEFF');
        if (text.Contains('[', StringComparison.Ordinal) || text.Contains("(\"", StringComparison.Ordinal))
            return FromWkt(WktNode.Parse(text));
        // A compound URN or URL names the horizontal system first.
        if (CompoundName().Match(text) is { Success: true } compound)
            text = compound.Groups["first"].Value;
        if (text.Equals("local", StringComparison.OrdinalIgnoreCase))
            return CoordinateSystem.Local;
        if (text.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase) || Key(text) == "wgs84")
            return EpsgCatalog.LonLat;
        if (
            EpsgCode().Match(text) is { Success: true } match
            && EpsgCatalog.Find(int.Parse(match.Groups[1].ValueSpan, provider: null)) is { } known
        )
            return known;
        throw new FormatException("the code is not among those that NoiseMap knows");
    }

    private static CoordinateSystem FromWkt(WktNode root)
    {
        if (root.Keyword is "LOCAL_CS" or "ENGCRS" or "ENGINEERINGCRS")
            return CoordinateSystem.Local;
        var node = root.Find(
            "PROJCS",
            "PROJCRS",
            "PROJECTEDCRS",
            "GEOGCS",
            "GEOGCRS",
            "GEODCRS",
            "GEOGRAPHICCRS",
            "GEODETICCRS"
        ) ?? throw new FormatException("it names no horizontal system");
        if (node.Find("PRIMEM", "PRIMEMERIDIAN") is { } meridian && meridian.Number(1) != 0)
            throw new FormatException("its prime meridian is not Greenwich");
        var angles = node.Find("GEOGCS")?.Child("UNIT")
            ?? (
                node.Keyword.StartsWith("GEO", StringComparison.Ordinal)
                    ? node.Child("ANGLEUNIT") ?? node.Child("AXIS")?.Child("ANGLEUNIT")
                    : null
            );
        if (angles is not null && Abs(angles.Number(1) / DegreeRad - 1) > 1e-3)
            throw new FormatException($"its angles are in {angles.Name}, not in degrees");
        var projection = node.Keyword.StartsWith("PROJ", StringComparison.Ordinal) ? ReadProjection(node) : null;
        var datum = projection?.Method == ProjectionMethod.WebMercator ? Datums.Wgs84 : ReadDatum(node, root);
        var stated =
            node.Child("AUTHORITY", "ID") is { Values: [_, var code, ..] } && int.TryParse(code, out var number)
                ? EpsgCatalog.Find(number)
                : null;
        if (
            stated is { Projection: { } known }
            && projection is not null
            && known.Matches(projection)
            && stated.Datum!.Shift == datum.Shift
        )
            return stated;
        return EpsgCatalog.Recognise(datum, projection) ?? new CoordinateSystem(node.Name, null, datum, projection);
    }

    private static Datum ReadDatum(WktNode system, WktNode root)
    {
        var node = system.Find("DATUM", "ENSEMBLE", "GEODETICDATUM") ?? throw new FormatException("it names no datum");
        var ellipsoid = node.Find("SPHEROID", "ELLIPSOID") ?? throw new FormatException("it names no ellipsoid");
        var semiMajorM = ellipsoid.Number(1);
        var inverseFlattening = ellipsoid.Number(2);
        if (Datums.Find(Key(node.Name), semiMajorM) is { } known)
            return known;
        if (semiMajorM is < 6.3e6 or > 6.4e6 || inverseFlattening is < 250 or > 350)
            throw new FormatException("its ellipsoid is not the Earth's");
        var shift = ShiftOf(root);
        if (shift == default && Abs(semiMajorM - Datums.Wgs84.SemiMajorM) > 0.5)
            throw new FormatException($"the shift from its datum, {node.Name}, to WGS 84 is unknown");
        return new Datum(node.Name, semiMajorM, inverseFlattening, shift);
    }

    // WKT2's form of TOWGS84. Its scale is a ratio, and the coordinate frame method turns the other way.
    private static DatumShift ReadShift(WktNode transformation)
    {
        double? Value(string name) =>
            transformation.Children.Find(child => child.Keyword == "PARAMETER" && Key(child.Name) == name)?.Number(1);
        var sense = Key(transformation.Child("METHOD")?.Name ?? "")
            .StartsWith("coordinateframe", StringComparison.Ordinal)
            ? -1
            : 1;
        return new DatumShift(
            Value("xaxistranslation") ?? 0,
            Value("yaxistranslation") ?? 0,
            Value("zaxistranslation") ?? 0,
            sense * Value("xaxisrotation") ?? 0,
            sense * Value("yaxisrotation") ?? 0,
            sense * Value("zaxisrotation") ?? 0,
            Round(((Value("scaledifference") ?? 1) - 1) * 1e6, 6)
        );
    }

    private static Projection ReadProjection(WktNode system)
    {
        var holder = system.Child("CONVERSION") ?? system;
        var methodName = holder.Child("PROJECTION", "METHOD")?.Name
            ?? throw new FormatException("it names no projection");
        var unitM = (system.Child("UNIT", "LENGTHUNIT") ?? system.Child("AXIS")?.Child("LENGTHUNIT", "UNIT"))?.Number(1)
            ?? 1;
        var parameters = holder.Children.Where(child => child.Keyword == "PARAMETER").ToList();

        double? Parameter(double unit, double ownUnitBase, params string[] names)
        {
            if (parameters.Find(parameter => names.Contains(Key(parameter.Name))) is not { } found)
                return null;
            var ownUnit = found.Child("LENGTHUNIT", "ANGLEUNIT", "UNIT")?.Number(1) / ownUnitBase;
            return found.Number(1) * (ownUnit ?? unit);
        }
        double? Angle(params string[] names) => Parameter(1, DegreeRad, names);

        var method = ReadMethod(Key(methodName), Key(system.Name))
            ?? throw new FormatException($"its projection, {methodName}, is not supported");
        if (method == ProjectionMethod.WebMercator)
            return new Projection(method, 0, 0);
        if (
            method == ProjectionMethod.ObliqueMercator
            && Abs((Angle("azimuth", "azimuthofinitialline", "azimuthatprojectioncentre") ?? 90) - 90) > 1e-6
        )
            throw new FormatException("only the Swiss form of the oblique Mercator projection is supported");
        var latitude = Angle(
            "latitudeoforigin",
            "latitudeofnaturalorigin",
            "latitudeoffalseorigin",
            "latitudeofcenter",
            "latitudeofprojectioncentre"
        ) ?? 0;
        var parallel = Angle("standardparallel1", "latitudeof1ststandardparallel");
        var scale = Parameter(
            1,
            1,
            "scalefactor",
            "scalefactoratnaturalorigin",
            "scalefactoroninitialline",
            "scalefactoratprojectioncentre"
        ) ?? 1;
        var conic = method is ProjectionMethod.LambertConic or ProjectionMethod.Albers;
        var isImpossible = unitM <= 0 || scale <= 0 || Abs(latitude) > 90.001;
        var hasOddParallel = conic ? parallel is null || scale != 1 : parallel is not (null or 0);
        if (isImpossible || hasOddParallel)
            throw new FormatException($"this form of {methodName} is not supported");
        return new Projection(
            method,
            Round(latitude, 11),
            Angle(
                "centralmeridian",
                "longitudeofnaturalorigin",
                "longitudeoffalseorigin",
                "longitudeofcenter",
                "longitudeofprojectioncentre",
                "longitudeoforigin"
            ) ?? 0,
            scale,
            Parameter(unitM, 1, "falseeasting", "eastingatfalseorigin", "eastingatprojectioncentre") ?? 0,
            Parameter(unitM, 1, "falsenorthing", "northingatfalseorigin", "northingatprojectioncentre") ?? 0
        )
        {
            Parallel1 = parallel ?? 0,
            Parallel2 = Angle("standardparallel2", "latitudeof2ndstandardparallel") ?? parallel ?? 0,
            UnitM = unitM,
        };
    }

    private static ProjectionMethod? ReadMethod(string method, string systemName) =>
        method switch
        {
            "transversemercator" or "gausskruger" => ProjectionMethod.TransverseMercator,
            "mercatorauxiliarysphere" or "popularvisualisationpseudomercator" => ProjectionMethod.WebMercator,
            // GDAL describes Web Mercator as an ordinary Mercator, and only the name tells them apart.
            "mercator" or "mercator1sp" or "mercatorvarianta" or "mercator2sp" or "mercatorvariantb" =>
                WebMercatorName().IsMatch(systemName) ? ProjectionMethod.WebMercator : ProjectionMethod.Mercator,
            "lambertconformalconic" or "lambertconformalconic2sp" or "lambertconicconformal2sp" =>
                ProjectionMethod.LambertConic,
            "obliquestereographic" or "doublestereographic" => ProjectionMethod.ObliqueStereographic,
            "hotineobliquemercatorazimuthcenter" or "hotineobliquemercatorvariantb" or "swissobliquecylindrical" =>
                ProjectionMethod.ObliqueMercator,
            "lambertazimuthalequalarea" => ProjectionMethod.LambertAzimuthal,
            "albers" or "albersconicequalarea" or "albersequalarea" => ProjectionMethod.Albers,
            _ => null,
        };

    private static string Key(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex(
        @"^(?:.*(?:EPSG|ESRI)(?:[:/ ]+[0-9.]+(?=[:/]))?[:/ ]*|.*epsg\.xml#)?([0-9]{4,6})(?:\+[0-9]+)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EpsgCode();

    [GeneratedRegex(
        @"^urn:ogc:def:crs,crs:(?<first>[^,]+),|/crs-compound\?1=(?<first>[^&]+)&",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CompoundName();

    [GeneratedRegex("pseudo|webmercator|google|popularvisual|sphericalmercator")]
    private static partial Regex WebMercatorName();

    private static DatumShift ShiftOf(WktNode root)
    {
        if (root.Find("TOWGS84") is not { } stated)
            return root.Child("ABRIDGEDTRANSFORMATION") is { } bound ? ReadShift(bound) : default;
        if (stated.Values.Count < 7)
            return new DatumShift(stated.Number(0), stated.Number(1), stated.Number(2));
        return new DatumShift(
            stated.Number(0),
            stated.Number(1),
            stated.Number(2),
            stated.Number(3),
            stated.Number(4),
            stated.Number(5),
            stated.Number(6)
        );
    }
}
