using NoiseMap.Acoustics;
using NoiseMap.Mapping;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;

namespace NoiseMap.Benchmarks;

/// <summary>Compares the building models on a regular block, each averaged along lines parallel to the road.</summary>
internal static class BuildingModels
{
    public static void Compare()
    {
        var site = new Site(CoordinateSystem.Local)
        {
            Roads =
            [
                new Road
                {
                    Origin = default,
                    Id = "1",
                    Line = [new(-400, 0), new(400, 0)],
                    Traffic = new(new(900, 100), default),
                    SpeedKmh = 50,
                    HeavySpeedKmh = 50,
                    Flow = TrafficFlow.NonSteady,
                    Lanes = 2,
                    WidthM = 7,
                },
            ],
            Buildings =
            [
                .. from row in Enumerable.Range(0, 4)
                from plot in Enumerable.Range(-45, 90)
                select new Building(
                    default,
                    [new Region(new Box(10 * plot, 8 + 15 * row, 10 * plot + 7, 16 + 15 * row).Ring)],
                    7
                ),
            ],
        };
        SolverOptions[] models =
        [
            new(),
            new() { BuildingModel = BuildingModel.Paths, Reflections = true },
            new() { BuildingModel = BuildingModel.Paths },
            new() { BuildingModel = BuildingModel.Mixed },
        ];
        Console.WriteLine(
            "| Line | Height (m) | `rows` | `paths`, reflections | `paths` | `mixed` | Range along the line, with "
                + "reflections |\n|---|---|---|---|---|---|---|"
        );
        foreach (
            var (row, heightM) in from row in Enumerable.Range(0, 5)
            from heightM in new[] { 1.2, 4.2 }
            select (row, heightM)
        )
        {
            var energies = Array.ConvertAll(models, model =>
                Levels.DayEnergies(
                    site,
                    model,
                    [
                        .. Enumerable
                            .Range(0, 40)
                            .Select(i => (new Vec2(0.125 + i / 4.0, row == 0 ? 6 : 4.5 + 15 * row), heightM)),
                    ]
                )
            );
            Console.WriteLine(
                $"| {(row == 0 ? "Before the houses" : $"Behind row {row}")} | {heightM} | "
                    + $"{string.Join(" | ", energies.Select(line => $"{Decibels.FromEnergy(line.Average()):F1}"))} "
                    + $"| {Decibels.FromEnergy(energies[1].Min()):F0} to {Decibels.FromEnergy(energies[1].Max()):F0} |"
            );
        }
    }
}
