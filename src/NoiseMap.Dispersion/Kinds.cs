namespace NoiseMap.Dispersion;

/// <summary>
/// What is emitted. NOx is counted in millilitres and so in ppm, and suspended particulate matter in milligrams and
/// mg/m³.
/// </summary>
public enum Pollutant
{
    Nox,
    Spm,
}

/// <summary>Pasquill's classes, from very unstable through neutral (D) to very stable.</summary>
public enum Stability
{
    A,
    B,
    C,
    D,
    E,
    F,
    G,
}

/// <summary>Winter is December to February, and so on.</summary>
public enum Season
{
    Winter,
    Spring,
    Summer,
    Autumn,
}
