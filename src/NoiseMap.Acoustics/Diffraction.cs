namespace NoiseMap.Acoustics;

/// <summary>Corrections for sound that bends over an edge.</summary>
public sealed class Diffraction
{
    private readonly EdgeCurve knifeEdge;
    private readonly double dense;
    private readonly double porous;
    private readonly double newPorous;
    private readonly double absorptiveDb;
    private readonly double absorptivePerM;

    internal Diffraction(EditionFile file)
    {
        knifeEdge = EdgeCurve.Of(file.Row("diffraction.knife_edge", 4));
        dense = file.Within("diffraction.spectrum.dense", 0.01, 10);
        porous = file.Within("diffraction.spectrum.porous", 0.01, 10);
        newPorous = file.Within("diffraction.spectrum.new_porous", 0.01, 10);
        var absorptive = file.Row("diffraction.absorptive", 2);
        absorptiveDb = absorptive[0];
        absorptivePerM = absorptive[1];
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
        pavement == Pavement.Dense ? dense
        : ageYears < 1 ? newPorous
        : porous;

    /// <summary>Correction for a thin screen. The path difference is negative where the source is in view.</summary>
    public double KnifeEdgeDb(double pathDifferenceM, double spectrumFactor)
    {
        var x = spectrumFactor * pathDifferenceM;
        return x >= 0 ? knifeEdge.InShadowDb(x) : knifeEdge.InViewDb(-x);
    }

    /// <summary>What an absorptive barrier takes off besides, in its shadow.</summary>
    public double AbsorptiveDb(double pathDifferenceM) =>
        pathDifferenceM > 0 ? absorptiveDb * Log10(1 + absorptivePerM * pathDifferenceM) : 0;
}
