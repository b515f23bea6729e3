using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Tests.Support;

/// <summary>Terrain and raised roads for scenes along the x axis.</summary>
internal static class Landforms
{
    /// <summary>A road edge 9 m from the centreline, 6 m up.</summary>
    public static Road Bank { get; } =
        Scenes.Street with
        {
            Structure = Structure.Embankment,
            HeightM = 6,
            Lanes = 4,
            WidthM = 14,
            VergeM = 2,
        };

    public static Road Viaduct { get; } = Bank with { Structure = Structure.Viaduct, HeightM = 10 };

    public static Road Tunnel { get; } =
        Scenes.Street with
        {
            Structure = Structure.Tunnel,
            Line = Scenes.Line("-300 0, 0 0"),
            WidthM = 10,
        };

    /// <summary>Nodes a metre apart over 900 by 240 m.</summary>
    public static Terrain Of(Func<double, double, double> elevationM) =>
        new(
            new Vec2(-450, -120),
            1,
            901,
            [.. Enumerable.Range(0, 901 * 241).Select(node => (float)elevationM(node % 901 - 450, node / 901 - 120))]
        );

    /// <summary>The shape of <see cref="Bank"/>, or with a negative height of the like cut.</summary>
    public static Terrain Ridge(double heightM) => Of((_, y) => heightM * Clamp((18 - Abs(y)) / 9, 0, 1));
}
