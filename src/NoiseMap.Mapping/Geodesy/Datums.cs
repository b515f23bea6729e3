namespace NoiseMap.Mapping.Geodesy;

/// <summary>The datums that we know. Ellipsoids and shifts are those of the EPSG dataset.</summary>
internal static class Datums
{
    public static readonly Datum Wgs84 = new("WGS 84", 6378137, 298.257223563);
    public static readonly Datum Jgd2011 = Grs80("JGD2011");
    public static readonly Datum Jgd2000 = Grs80("JGD2000");
    public static readonly Datum Etrs89 = Grs80("ETRS89");
    public static readonly Datum Nad83 = Grs80("NAD83");
    public static readonly Datum Tokyo = Bessel("Tokyo", new(-146.414, 507.337, 680.507));
    public static readonly Datum Amersfoort = Bessel(
        "Amersfoort",
        new(565.4171, 50.3319, 465.5524, -0.398957, 0.343988, -1.8774, 4.0725)
    );
    public static readonly Datum Ch1903 = Bessel("CH1903", new(674.374, 15.056, 405.346));
    public static readonly Datum Dhdn = Bessel("DHDN", new(598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7));
    public static readonly Datum Mgi = Bessel("MGI", new(577.326, 90.129, 463.919, 5.137, 1.474, 5.297, 2.4232));
    public static readonly Datum Osgb36 = new(
        "OSGB36",
        6377563.396,
        299.3249646,
        new(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489)
    );
    public static readonly Datum Bd72 = new(
        "BD72",
        6378388,
        297,
        new(-106.8686, 52.2978, -103.7239, 0.3366, -0.457, 1.8422, -1.2747)
    );
    public static readonly Datum HongKong80 = new(
        "Hong Kong 1980",
        6378388,
        297,
        new(-162.619, -276.959, -161.764, 0.067753, -2.243648, -1.158828, -1.094246)
    );
    public static readonly Datum Ggrs87 = Grs80("GGRS87") with { Shift = new(-199.87, 74.79, 246.62) };

    // JGD2024 changed heights and the name, but not positions.
    private static readonly (string Fragment, Datum Datum)[] ByFragment =
    [
        ("jgd2011", Jgd2011),
        ("jgd2024", Jgd2011),
        ("datum2011", Jgd2011),
        ("datum2024", Jgd2011),
        ("jgd2000", Jgd2000),
        ("japanesegeodeticdatum2000", Jgd2000),
        ("wgs84", Wgs84),
        ("wgs1984", Wgs84),
        ("worldgeodeticsystem1984", Wgs84),
        ("etrs", Etrs89),
        ("europeanterrestrial", Etrs89),
        ("northamerican1983", Nad83),
        ("northamericandatum1983", Nad83),
        ("nad83", Nad83),
        ("tokyo", Tokyo),
        ("amersfoort", Amersfoort),
        ("ch1903", Ch1903),
        ("hauptdreiecksnetz", Dhdn),
        ("dhdn", Dhdn),
        ("mgi", Mgi),
        ("militargeographische", Mgi),
        ("osgb", Osgb36),
        ("ordnancesurveyofgreatbritain", Osgb36),
        ("belge1972", Bd72),
        ("hongkong1980", HongKong80),
        ("ggrs", Ggrs87),
        ("greekgeodetic", Ggrs87),
    ];

    public static Datum Grs80(string name) => new(name, 6378137, 298.257222101);

    /// <summary>
    /// The known datum of a name in lower-case letters and digits, provided that the ellipsoid agrees.
    /// </summary>
    public static Datum? Find(string key, double semiMajorM) =>
        ByFragment
            .FirstOrDefault(entry =>
                key.Contains(entry.Fragment, StringComparison.Ordinal) && Abs(entry.Datum.SemiMajorM - semiMajorM) < 0.5
            )
            .Datum;

    private static Datum Bessel(string name, DatumShift shift) => new(name, 6377397.155, 299.1528128, shift);
}
