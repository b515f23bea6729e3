using NoiseMap.Mapping.Planar;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>
/// Carries points between two systems, by way of longitude and latitude. A point that has no image comes out not
/// finite.
/// </summary>
internal sealed class Reprojection
{
    private const double SphereRadiusM = 6378137;

    private static readonly CoordinateSystemFactory Systems = new();
    private static readonly CoordinateTransformationFactory Transformations = new();

    private readonly List<Func<Vec2, Vec2>> steps = [];

    /// <summary>Local metres have no place on the Earth, so to or from them nothing moves.</summary>
    public Reprojection(CoordinateSystem from, CoordinateSystem to)
    {
        if (from.Datum is not { } source || to.Datum is not { } target || from == to)
            return;
        if (from.Projection is { } unproject)
            steps.Add(
                unproject.Method == ProjectionMethod.WebMercator
                    ? FromWebMercator
                    : Step(Projected(source, unproject), Geographic(source))
            );
        if (source.Shift != target.Shift)
        {
            if (source.IsShifted)
                steps.Add(Step(Geographic(source), GeographicCoordinateSystem.WGS84));
            if (target.IsShifted)
                steps.Add(Step(GeographicCoordinateSystem.WGS84, Geographic(target)));
        }
        if (to.Projection is { } project)
            steps.Add(
                project.Method == ProjectionMethod.WebMercator
                    ? ToWebMercator
                    : Step(Geographic(target), Projected(target, project))
            );
    }

    public Vec2 Apply(Vec2 point)
    {
        foreach (var step in steps)
            point = step(point);
        return point;
    }

    private static Vec2 FromWebMercator(Vec2 point) =>
        new(
            double.RadiansToDegrees(point.X / SphereRadiusM),
            double.RadiansToDegrees(Atan(Sinh(point.Y / SphereRadiusM)))
        );

    private static Vec2 ToWebMercator(Vec2 lonLat) =>
        new(
            SphereRadiusM * double.DegreesToRadians(lonLat.X),
            SphereRadiusM * Asinh(Tan(double.DegreesToRadians(lonLat.Y)))
        );

    private static Func<Vec2, Vec2> Step(
        ProjNet.CoordinateSystems.CoordinateSystem from,
        ProjNet.CoordinateSystems.CoordinateSystem to
    )
    {
        var transform = Transformations.CreateFromCoordinateSystems(from, to).MathTransform;
        return point =>
        {
            try
            {
                var (x, y) = transform.Transform(point.X, point.Y);
                return new Vec2(x, y);
            }
            catch (Exception exception) when (exception is ArgumentException or ArithmeticException)
            {
                return new Vec2(double.NaN, double.NaN);
            }
        };
    }

    private static GeographicCoordinateSystem Geographic(Datum datum)
    {
        var shift = datum.Shift;
        var ellipsoid = Systems.CreateFlattenedSphere(
            datum.Name + " ellipsoid",
            datum.SemiMajorM,
            datum.InverseFlattening,
            LinearUnit.Metre
        );
        var toWgs84 = new Wgs84ConversionInfo(shift.X, shift.Y, shift.Z, shift.Rx, shift.Ry, shift.Rz, shift.Ppm);
        return Systems.CreateGeographicCoordinateSystem(
            "geographic",
            AngularUnit.Degrees,
            Systems.CreateHorizontalDatum("datum", DatumType.HD_Geocentric, ellipsoid, toWgs84),
            PrimeMeridian.Greenwich,
            new AxisInfo("Lon", AxisOrientationEnum.East),
            new AxisInfo("Lat", AxisOrientationEnum.North)
        );
    }

    private static ProjectedCoordinateSystem Projected(Datum datum, Projection projection)
    {
        var method = projection.Method switch
        {
            ProjectionMethod.TransverseMercator => "Transverse_Mercator",
            ProjectionMethod.Mercator => "Mercator_1SP",
            ProjectionMethod.LambertConic => "Lambert_Conformal_Conic_2SP",
            ProjectionMethod.ObliqueStereographic => "Oblique_Stereographic",
            ProjectionMethod.ObliqueMercator => "Hotine_Oblique_Mercator",
            ProjectionMethod.LambertAzimuthal => "Lambert_Azimuthal_Equal_Area",
            _ => "Albers_Conic_Equal_Area",
        };
        List<ProjectionParameter> parameters =
        [
            new("latitude_of_origin", projection.Latitude),
            new("central_meridian", projection.Longitude),
            new("scale_factor", projection.Scale),
            new("latitude_of_center", projection.Latitude),
            new("longitude_of_center", projection.Longitude),
            new("false_easting", projection.EastM / projection.UnitM),
            new("false_northing", projection.NorthM / projection.UnitM),
            new("standard_parallel_1", projection.Parallel1),
            new("standard_parallel_2", projection.Parallel2),
            new("azimuth", 90),
            new("rectified_grid_angle", 90),
        ];
        return Systems.CreateProjectedCoordinateSystem(
            "projected",
            Geographic(datum),
            Systems.CreateProjection(method, method, parameters),
            new LinearUnit(projection.UnitM, "unit", "", -1, "", "", ""),
            new AxisInfo("E", AxisOrientationEnum.East),
            new AxisInfo("N", AxisOrientationEnum.North)
        );
    }
}
