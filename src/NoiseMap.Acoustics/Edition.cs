namespace NoiseMap.Acoustics;

/// <summary>One edition of the model: its constants, bound to the formulas that use them.</summary>
public sealed class Edition
{
    private static readonly Lazy<Edition> Edition2013 = new(() => new Edition(EditionFile.BuiltIn("2013")));

    private Edition(EditionFile file)
    {
        Name = file.Name;
        Constants = file;
        SoundPower = new SoundPower(file);
        Diffraction = new Diffraction(file);
        Ground = new GroundEffect(file);
        Air = new AirAbsorption(file);
        Rows = new BuildingRows(file);
    }

    public static Edition Rtn2013 => Edition2013.Value;

    public string Name { get; }

    public SoundPower SoundPower { get; }

    public Diffraction Diffraction { get; }

    public GroundEffect Ground { get; }

    public AirAbsorption Air { get; }

    public BuildingRows Rows { get; }

    internal EditionFile Constants { get; }
}
