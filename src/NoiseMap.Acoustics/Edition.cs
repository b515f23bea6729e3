namespace NoiseMap.Acoustics;

/// <summary>One edition of the model: its constants, bound to the formulas that use them.</summary>
public sealed class Edition
{
    private static readonly Lazy<Edition> Edition2013 = new(() => new Edition(EditionFile.BuiltIn("2013")));
    private static readonly Lazy<Edition> Edition2018 = new(() => new Edition(EditionFile.BuiltIn("2018")));

    private Edition(EditionFile file)
    {
        Name = file.Name;
        Constants = file;
        SoundPower = new SoundPower(file);
        Diffraction = new Diffraction(file);
        Ground = new GroundEffect(file);
        Air = new AirAbsorption(file);
        Rows = new BuildingRows(file);
        Directivity = new Directivity(file);
        Viaducts = new Viaducts(file);
        if (file.Unread.FirstOrDefault() is { } unknown)
            throw new FormatException($"\"{unknown}\" is not a constant of the model.");
        RequireFiniteResults();
    }

    public static Edition Rtn2013 => Edition2013.Value;

    public static Edition Rtn2018 => Edition2018.Value;

    public string Name { get; }

    public SoundPower SoundPower { get; }

    public Diffraction Diffraction { get; }

    public GroundEffect Ground { get; }

    public AirAbsorption Air { get; }

    public BuildingRows Rows { get; }

    public Directivity Directivity { get; }

    public Viaducts Viaducts { get; }

    internal EditionFile Constants { get; }

    /// <summary>An edition from the text of its file, as docs/editions.md describes it.</summary>
    /// <exception cref="FormatException">The message names the constant at fault.</exception>
    public static Edition Parse(string json) => new(new EditionFile(json));

    // A user's coefficients may leave a root or a logarithm without a value, and no NaN may reach a map.
    private void RequireFiniteResults()
    {
        double[] sizes = [0, 0.01, 0.5, 1, 1.4, 2, 2.95, 3.5, 10, 100];
        var results =
            from a in sizes
            from b in sizes
            from result in new[]
            {
                ("ground", Enum.GetValues<GroundType>().Sum(type => Ground.StretchDb(type, 1000, a, b))),
                ("diffraction", Diffraction.KnifeEdgeDb(a - b, 1) + Diffraction.AbsorptiveDb(a)),
                ("rows", Rows.TransmissionDb(a / 111, b)),
                ("reflection", Viaducts.SlitShare(a, -b, 1)),
            }
            select result;
        if (results.FirstOrDefault(result => !double.IsFinite(result.Item2)) is ({ } part, _))
            throw new FormatException($"The \"{part}\" constants give no finite result for some paths.");
    }
}
