namespace NoiseMap.Acoustics;

/// <summary>Corrections for sound that bends over an edge.</summary>
public sealed class Diffraction
{
    private readonly double deepDb, grazingDb, slope, exponent;
    private readonly double dense, porous, newPorous;

    internal Diffraction(EditionFile file)
    {
        var curve = file.Row("diffraction.knife_edge", 4);
        (deepDb, grazingDb, slope, exponent) = (curve[0], curve[1], curve[2], curve[3]);
        dense = file.Number("diffraction.spectrum.dense");
        porous = file.Number("diffraction.spectrum.porous");
        newPorous = file.Number("diffraction.spectrum.new_porous");
        StructureSpectrumFactor = file.Number("diffraction.spectrum.structure");
        ThickObstacleDb = file.Number("diffraction.thick_db");
        WedgeAllowanceDb = file.Number("diffraction.wedge_db");
    }

    /// <summary>c_spec of a viaduct's structure-borne sound.</summary>
    public double StructureSpectrumFactor { get; }

    /// <summary>Added where a path bends over both edges of a thick obstacle.</summary>
    public double ThickObstacleDb { get; }

    /// <summary>How much less a shoulder or a roof edge screens than a thin wall.</summary>
    public double WedgeAllowanceDb { get; }

    /// <summary>c_spec, which scales a path difference to the spectrum of traffic on this pavement.</summary>
    public double SpectrumFactor(Pavement pavement, double ageYears) =>
        pavement == Pavement.Dense ? dense : ageYears < 1 ? newPorous : porous;

    /// <summary>Correction for a thin screen. The path difference is negative where the source is in view.</summary>
    public double KnifeEdgeDb(double pathDifferenceM, double spectrumFactor) =>
        (spectrumFactor * pathDifferenceM) switch
        {
            >= 1 and var x => deepDb - 10 * Log10(x),
            >= 0 and var x => grazingDb - slope * Asinh(Pow(x, exponent)),
            var x => Min(0, grazingDb + slope * Asinh(Pow(-x, exponent))),
        };
}
