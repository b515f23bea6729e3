namespace NoiseMap.Dispersion;

/// <summary>
/// How fast a plume or a puff grows in each class of stability. A plume's spread is γ x^α, and the last law holds on
/// without end.
/// </summary>
internal static class PasquillGifford
{
    private const double Beyond = double.PositiveInfinity;

    // Grade B.
    private static readonly Law[][] Vertical =
    [
        [new(300, 1.122, 0.0800), new(500, 1.514, 0.00855), new(Beyond, 2.109, 0.000212)],
        [new(500, 0.964, 0.1272), new(Beyond, 1.094, 0.0570)],
        [new(Beyond, 0.918, 0.1068)],
        [new(1000, 0.826, 0.1046), new(Beyond, 0.632, 0.400)],
        [new(1000, 0.788, 0.0928), new(Beyond, 0.565, 0.433)],
        [new(1000, 0.784, 0.0621), new(Beyond, 0.526, 0.370)],
        [new(1000, 0.794, 0.0373), new(2000, 0.637, 0.1105), new(Beyond, 0.431, 0.529)],
    ];

    // Grade C.
    private static readonly Law[][] Horizontal =
    [
        [new(1000, 0.901, 0.426), new(Beyond, 0.851, 0.602)],
        [new(1000, 0.914, 0.282), new(Beyond, 0.865, 0.396)],
        [new(1000, 0.924, 0.1772), new(Beyond, 0.885, 0.232)],
        [new(1000, 0.929, 0.1107), new(Beyond, 0.889, 0.1467)],
        [new(1000, 0.921, 0.0864), new(Beyond, 0.897, 0.1019)],
        [new(1000, 0.929, 0.0554), new(Beyond, 0.889, 0.0733)],
        [new(1000, 0.921, 0.0380), new(Beyond, 0.896, 0.0452)],
    ];

    // Grade C.
    private static readonly (double, double)[] Puffs =
    [
        (0.948, 1.569),
        (0.781, 0.474),
        (0.635, 0.208),
        (0.470, 0.113),
        (0.439, 0.067),
        (0.439, 0.048),
        (0.439, 0.029),
    ];

    public static double SigmaYM(Stability stability, double downwindM) =>
        Spread(Horizontal[(int)stability], downwindM);

    public static double SigmaZM(Stability stability, double downwindM) => Spread(Vertical[(int)stability], downwindM);

    public static (double AlphaMs, double GammaMs) PuffGrowth(Stability stability) => Puffs[(int)stability];

    private static double Spread(Law[] laws, double downwindM)
    {
        var i = 0;
        while (downwindM > laws[i].UpToM)
            i++;
        return laws[i].Gamma * Math.Pow(downwindM, laws[i].Alpha);
    }

    private readonly record struct Law(double UpToM, double Alpha, double Gamma);
}
