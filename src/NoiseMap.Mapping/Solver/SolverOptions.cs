using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

internal sealed record SolverOptions
{
    public EmissionOptions Emission { get; init; } = new(Edition.Rtn2013);

    public Edition Edition => Emission.Edition;

    public bool Reflections { get; init; }

    public BuildingModel BuildingModel { get; init; }

    public double ReachM { get; init; } = 500;

    public bool AirAbsorption { get; init; } = true;

    /// <summary>The energy of all other noise, which is added wherever a road is heard.</summary>
    public DayNight Residual { get; init; }

    public bool Precise { get; init; }

    /// <summary>
    /// The values of the options that are newer than format 1, for the tile keys. Their rows write it.
    /// </summary>
    public string Stamp { get; init; } = "";
}
