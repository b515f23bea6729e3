namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>Road farther than the reach from a receiver, in plan, is left out.</summary>
internal sealed record AirOptions(double ReachM, bool Precise);
