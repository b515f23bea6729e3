namespace NoiseMap.Mapping.Geodesy;

/// <summary>A shift to WGS 84: metres, arc seconds in the position-vector sense, and parts per million.</summary>
internal readonly record struct DatumShift(
    double X,
    double Y,
    double Z,
    double Rx = 0,
    double Ry = 0,
    double Rz = 0,
    double Ppm = 0
);

/// <summary>
/// An ellipsoid and its place. Modern geocentric datums have no shift: they differ from WGS 84 by a metre or two at
/// most.
/// </summary>
internal sealed record Datum(string Name, double SemiMajorM, double InverseFlattening, DatumShift Shift = default)
{
    public bool IsShifted => Shift != default;
}

internal enum ProjectionMethod
{
    TransverseMercator,
    WebMercator,
    Mercator,
    LambertConic,
    ObliqueStereographic,
    ObliqueMercator,
    LambertAzimuthal,
    Albers,
}

/// <summary>Angles are in degrees and the false origin in metres, whatever the unit of the coordinates.</summary>
internal sealed record Projection(
    ProjectionMethod Method,
    double Latitude,
    double Longitude,
    double Scale = 1,
    double EastM = 0,
    double NorthM = 0
)
{
    public double Parallel1 { get; init; }

    public double Parallel2 { get; init; }

    public double UnitM { get; init; } = 1;

    public bool Matches(Projection other)
    {
        var originOff = Abs(Latitude - other.Latitude) + Abs(Longitude - other.Longitude);
        var southOff = Abs(Min(Parallel1, Parallel2) - Min(other.Parallel1, other.Parallel2));
        var northOff = Abs(Max(Parallel1, Parallel2) - Max(other.Parallel1, other.Parallel2));
        var scaleOff = Abs(Scale - other.Scale) + Abs(UnitM - other.UnitM);
        var shiftM = Abs(EastM - other.EastM) + Abs(NorthM - other.NorthM);
        return Method == other.Method
            && originOff < 1e-7
            && southOff + northOff < 1e-6
            && scaleOff < 1e-9
            && shiftM < 0.005;
    }
}

/// <summary>
/// Geographic where it has a datum and no projection, and plain local metres where it has neither. X is always east.
/// </summary>
internal sealed record CoordinateSystem(string Name, int? Epsg, Datum? Datum, Projection? Projection)
{
    public static CoordinateSystem Local { get; } = new("local metres", null, null, null);

    public bool IsLocal => Datum is null;

    public bool IsGeographic => Datum is not null && Projection is null;

    /// <summary>What a user would type after <c>--crs</c>.</summary>
    public string Code =>
        Epsg is { } code ? $"EPSG:{code}"
        : IsLocal ? "local"
        : Name;

    public override string ToString() => Epsg is null ? Name : $"{Code} ({Name})";
}
