namespace NoiseMap.Acoustics;

/// <summary>Excess attenuation over unpaved ground.</summary>
public sealed class GroundEffect
{
    private readonly Coefficients?[] byType;
    private readonly double[] lowOnHard;
    private readonly double lowestPathM;

    internal GroundEffect(EditionFile file)
    {
        Coefficients Read(string type) =>
            new(file.Table($"ground.{type}.k", 6), file.Table($"ground.{type}.f", 5), file.Row($"ground.{type}.g", 4));

        byType = [null, Read("hard"), Read("grass"), Read("soft")];
        lowOnHard = file.Row("ground.hard.low", 5);
        lowestPathM = file.Number("ground.lowest_path_m");
        FloorDb = file.Number("ground.floor_db");
    }

    /// <summary>The sum over a path's stretches is never below this.</summary>
    public double FloorDb { get; }

    /// <summary>−K lg(r/r_c) for one stretch of one ground type, from the path's length over it and its heights at both ends.</summary>
    public double StretchDb(GroundType ground, double lengthM, double startHeightM, double endHeightM)
    {
        if (byType[(int)ground] is not { } table)
            return 0;
        var ha = Max((startHeightM + endHeightM) / 2, lowestPathM);
        var z = Min(Abs(startHeightM - endHeightM) / (2 * ha), 1);
        var fRow = RowFor(table.F, z);
        var (f, g) = (Cubic(fRow.AsSpan(1), z - fRow[0]), Cubic(table.G, z));
        var onsetM = ground == GroundType.Hard && ha < lowOnHard[0]
            ? g * Pow(lowOnHard[0], f) * Pow(10, (ha - lowOnHard[0]) * Cubic(lowOnHard.AsSpan(1), z))
            : g * Pow(ha, f);
        if (lengthM <= onsetM)
            return 0;
        var k = RowFor(table.K, ha);
        return -(k[1] + k[2] * ha + k[3] * ha * ha + k[4] * Sqrt(ha + k[5])) * Log10(lengthM / onsetM);
    }

    private static double[] RowFor(double[][] rows, double value)
    {
        var i = rows.Length - 1;
        while (i > 0 && value < rows[i][0])
            i--;
        return rows[i];
    }

    private static double Cubic(ReadOnlySpan<double> c, double x) => c[0] + x * (c[1] + x * (c[2] + x * c[3]));

    private sealed record Coefficients(double[][] K, double[][] F, double[] G);
}
