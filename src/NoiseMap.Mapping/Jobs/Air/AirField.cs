using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Jobs.Air.Roads;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>
/// The roads and the machines together. Each pollutant takes the phase that is worst for it at each place.
/// </summary>
internal sealed class AirField(RoadAir? roads, IReadOnlyList<MachineAir> phases, Background background)
{
    // A place's values are the roads' four, the machines' two from here, and the phase.
    private const int MachinesAt = 4;
    private const int PhaseAt = 6;
    private const int Values = 7;

    public Concentrations[] AtPoints(
        IReadOnlyList<(Vec2 Position, double HeightM)> points,
        Workers workers,
        Action<long, long>? progress = null
    ) =>
        Array.ConvertAll(new FieldTiles(Values, NewSolver, workers, progress).AtPoints(points), values => From(values));

    /// <summary>Solves the NO2 and the SPM that all sources add.</summary>
    public IFieldSolver NewMapSolver() => new MapSolver(this, NewSolver());

    private Solver NewSolver() => new(roads?.NewSolver(), [.. phases.Select(phase => phase.NewSolver())]);

    private Concentrations From(ReadOnlySpan<double> values)
    {
        var nox = new Added(values[0], values[2], values[MachinesAt]);
        return new(
            nox,
            Concentration.OfNo2(nox, background),
            Concentration.OfSpm(new Added(values[1], values[3], values[MachinesAt + 1]), background),
            (int)values[PhaseAt]
        );
    }

    private sealed class Solver(IFieldSolver? roads, IFieldSolver[] phases) : IFieldSolver
    {
        public void BeginTile(Box bounds)
        {
            roads?.BeginTile(bounds);
            foreach (var phase in phases)
                phase.BeginTile(bounds);
        }

        public void Solve(Vec2 place, double heightM, Span<double> values)
        {
            roads?.Solve(place, heightM, values[..MachinesAt]);
            Span<double> machines = stackalloc double[2];
            for (var i = 0; i < phases.Length; i++)
            {
                machines.Clear();
                phases[i].Solve(place, heightM, machines);
                if (machines[0] > values[MachinesAt])
                {
                    values[MachinesAt] = machines[0];
                    values[PhaseAt] = i;
                }
                values[MachinesAt + 1] = Max(values[MachinesAt + 1], machines[1]);
            }
        }
    }

    private sealed class MapSolver(AirField field, Solver solver) : IFieldSolver
    {
        public void BeginTile(Box bounds) => solver.BeginTile(bounds);

        public void Solve(Vec2 place, double heightM, Span<double> values)
        {
            Span<double> parts = stackalloc double[Values];
            solver.Solve(place, heightM, parts);
            var air = field.From(parts);
            values[0] = air.No2.Added.Sum;
            values[1] = air.Spm.Added.Sum;
        }
    }
}
