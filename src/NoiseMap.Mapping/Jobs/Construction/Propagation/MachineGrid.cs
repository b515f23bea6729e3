using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>
/// The two levels on a grid at one height: of one phase, or, where that is null, of whichever is loudest in each cell.
/// </summary>
internal sealed record MachineGrid(Phase? Phase, double HeightM, Raster Laeff, Raster La5)
{
    /// <summary>
    /// The loudest phase first, then each phase where there are several. Cells in buildings and out of reach have no
    /// level.
    /// </summary>
    public static List<MachineGrid> Solve(
        MachineScene scene,
        IReadOnlyList<Phase> phases,
        Grid grid,
        double heightM,
        Func<Vec2, bool> isMapped,
        Workers workers,
        Action<long, long>? progress
    )
    {
        List<Phase?> mapped = [null, .. phases.Count > 1 ? phases : []];
        var rasters = new FieldTiles(2 * mapped.Count, () => new CellSolver(scene, phases), workers, progress).OnGrid(
            grid,
            heightM,
            isMapped
        );
        return [.. mapped.Select((phase, i) => new MachineGrid(phase, heightM, rasters[2 * i], rasters[2 * i + 1]))];
    }

    private sealed class CellSolver(MachineScene scene, IReadOnlyList<Phase> phases) : IFieldSolver
    {
        private readonly MachinePaths paths = new(scene);

        public void BeginTile(Box bounds) { }

        public void Solve(Vec2 place, double heightM, Span<double> values)
        {
            static void Put(Span<double> pair, MachineSound sound)
            {
                pair[0] = sound.LaeffDb ?? double.NaN;
                pair[1] = sound.La5Db ?? double.NaN;
            }

            var loudest = default(MachineSound);
            var isOutdoors = !scene.IsIndoors(place, heightM);
            for (var i = 0; i < phases.Count; i++)
            {
                var sound = isOutdoors ? paths.Sum(phases[i].Sources, place, heightM) : default;
                loudest = MachineSound.Louder(loudest, sound);
                if (phases.Count > 1)
                    Put(values[(2 * i + 2)..], sound);
            }
            Put(values, loudest);
        }
    }
}
