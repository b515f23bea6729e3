using System.Collections.Concurrent;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// NOx in ppm and SPM in mg/m³ from some machines in some weather. Any number of threads may use it at once.
/// </summary>
internal sealed class MachineField
{
    private readonly IReadOnlyList<MachineSpread> spreads;
    private readonly Func<Vec2, double, int, double, double>[] perUnit;
    private readonly double reachM;

    public MachineField(IReadOnlyList<MachineSpread> spreads, MachineWeather weather, double reachM, bool precise)
    {
        this.spreads = spreads;
        this.reachM = reachM;
        var kernels = new ConcurrentDictionary<(MachineExhaust Exhaust, double HeightM), MachineKernel>();
        MachineKernel KernelOf(MachineExhaust exhaust, double heightM)
        {
            // Receivers at countless heights must not fill the memory.
            if (!kernels.ContainsKey((exhaust, heightM)) && kernels.Count > spreads.Count + 200)
                kernels.Clear();
            return kernels.GetOrAdd(
                (exhaust, heightM),
                static (key, shared) => new MachineKernel(shared.weather, key.Exhaust, key.HeightM, shared.reachM),
                (weather, reachM)
            );
        }

        perUnit =
        [
            .. spreads.Select(
                Func<Vec2, double, int, double, double> (spread) =>
                {
                    if (precise || spread.IsPoint)
                    {
                        var lattice = new MachineLattice(spread, weather, reachM);
                        return (place, heightM, turn, _) => lattice.At(place, heightM, turn);
                    }
                    var tree = new MachineTree(spread, reachM);
                    return (place, heightM, turn, coarseness) =>
                        tree.At(place, KernelOf(spread.Exhaust, heightM), turn, coarseness);
                }
            ),
        ];
    }

    /// <summary>
    /// With every wind turned clockwise by so many points. Patches may be so many times larger for a first look.
    /// </summary>
    public (double Nox, double Spm) At(Vec2 place, double heightM, int turn = 0, double coarseness = 1)
    {
        var nox = 0.0;
        var spm = 0.0;
        var spot = Box.Around(place);
        for (var i = 0; i < perUnit.Length; i++)
        {
            if (spreads[i].Bounds.DistanceTo(spot) <= reachM)
            {
                var unit = perUnit[i](place, heightM, turn, coarseness);
                nox += unit * spreads[i].NoxMlS;
                spm += unit * spreads[i].SpmMgS;
            }
        }
        return (nox, spm);
    }

    /// <summary>Whether any source is near enough to count.</summary>
    public bool Reaches(Vec2 place)
    {
        bool IsInReach(MachineSpread spread)
        {
            if (spread.Area is { } area)
                return area.Contains(place) || area.DistanceToOutline(place) <= reachM;
            return Polyline.Distance(spread.Line, place) <= reachM;
        }

        return spreads.Any(spread => spread.Bounds.DistanceTo(Box.Around(place)) <= reachM && IsInReach(spread));
    }

    /// <summary>Gives NOx, then SPM.</summary>
    public IFieldSolver NewSolver(int turn = 0) => new Solver(this, turn);

    private sealed class Solver(MachineField field, int turn) : IFieldSolver
    {
        public void BeginTile(Box bounds) { }

        public void Solve(Vec2 place, double heightM, Span<double> values) =>
            (values[0], values[1]) = field.At(place, heightM, turn);
    }
}
