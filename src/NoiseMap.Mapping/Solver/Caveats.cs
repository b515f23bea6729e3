namespace NoiseMap.Mapping.Solver;

/// <summary>What a solver met that users must be told of. Stored tiles keep these values.</summary>
[Flags]
internal enum Caveats : byte
{
    None = 0,

    /// <summary>A ground correction so deep that it holds in still air only.</summary>
    StillAirOnly = 1,

    /// <summary>A receiver higher, or farther from every road, than the model is validated for.</summary>
    OutsideValidatedRange = 2,
}
