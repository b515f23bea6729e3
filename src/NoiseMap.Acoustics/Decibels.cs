namespace NoiseMap.Acoustics;

public static class Decibels
{
    private const double NepersPerDb = 0.23025850929940457;

    public static double ToEnergy(double levelDb) => Exp(NepersPerDb * levelDb);

    public static double FromEnergy(double energy) => 10 * Log10(energy);
}
