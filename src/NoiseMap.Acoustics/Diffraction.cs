namespace NoiseMap.Acoustics;

/// <summary>Corrections for sound that bends over an edge.</summary>
public sealed class Diffraction
{
    private readonly double deepDb, grazingDb, slope, exponent;
    private readonly double dense, porous, newPorous;
    private readonly double[] absorptive;

    internal Diffraction(EditionFile file)
    {
        var curve = file.Row("diffraction.knife_edge", 4);
        (deepDb, grazingDb, slope, exponent) = (curve[0], curve[1], curve[2], curve[3]);
        dense = file.Within("diffraction.spectrum.dense", 0.01, 10);
        porous = file.Within("diffraction.spectrum.porous", 0.01, 10);
        newPorous = file.Within("diffraction.spectrum.new_porous", 0.01, 10);
        absorptive = file.Row("diffraction.absorptive", 2);
        StructureSpectrumFactor = file.Within("diffraction.spectrum.structure", 0.01, 10);
        ThickObstacleDb = file.Within("diffraction.thick_db", 0, 5);
        WedgeAllowanceDb = file.Within("diffraction.wedge_db", 0, 5);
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

    /// <summary>What an absorptive barrier takes off besides, in its shadow.</summary>
    public double AbsorptiveDb(double pathDifferenceM) => pathDifferenceM > 0 ? absorptive[0] * Log10(1 + absorptive[1] * pathDifferenceM) : 0;
}
