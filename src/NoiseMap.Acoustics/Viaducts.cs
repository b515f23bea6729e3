using System.Text.Json;

namespace NoiseMap.Acoustics;

/// <summary>The sound that a viaduct's structure makes, and what its underside or a cut's wall reflects.</summary>
public sealed class Viaducts
{
    private readonly PowerCurve[] powerByType;
    private readonly EdgeCurve slitEdge;
    private readonly double fromKmh;

    internal Viaducts(EditionFile file)
    {
        powerByType =
        [
            .. Enum.GetNames<BridgeType>()
                .Select(type => file.Row("structure." + JsonNamingPolicy.SnakeCaseLower.ConvertName(type), 2))
                .Select(PowerCurve.Of),
        ];
        fromKmh = file.Within("structure.from_kmh", 1, 200);
        slitEdge = EdgeCurve.Of(file.Row("reflection.slit_edge", 4));
    }

    /// <summary>L_WA of the structure under one heavy vehicle, or null at a speed too low to sound it.</summary>
    public double? StructurePowerDb(BridgeType type, double speedKmh) =>
        speedKmh < fromKmh ? null : powerByType[(int)type].AtSpeedDb(speedKmh);

    /// <summary>
    /// The share of a mirror source's energy that a reflecting strip passes. Its edges are half-planes facing the same
    /// way, and a detour is positive where the mirror ray passes on that edge's hidden side.
    /// </summary>
    public double SlitShare(double firstDetourM, double secondDetourM, double spectrumFactor)
    {
        double Passed(double detourM)
        {
            var x = spectrumFactor * Abs(detourM);
            var hidden = Decibels.ToEnergy(slitEdge.InShadowDb(x));
            return detourM > 0 ? hidden : 1 - hidden;
        }

        return Abs(Passed(firstDetourM) - Passed(secondDetourM));
    }
}
