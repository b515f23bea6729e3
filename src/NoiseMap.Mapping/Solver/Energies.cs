using System.Runtime.CompilerServices;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The energy that reaches each storey of one place from each group of roads: as things are, and under each premise.
/// </summary>
internal sealed class Energies(int groups, int premises)
{
    private readonly int cases = premises + 1;
    private DayNight[] values = [];

    public int Storeys { get; private set; }

    private Span<DayNight> Values => values.AsSpan(0, Storeys * cases * groups);

    public void Clear(int storeys)
    {
        Storeys = storeys;
        if (values.Length < storeys * cases * groups)
            values = new DayNight[storeys * cases * groups];
        Values.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<DayNight> ByGroup(int storey) => values.AsSpan(storey * cases * groups, groups);

    public DayNight Total(int storey) => DayNight.Sum(ByGroup(storey));

    public DayNight TotalUnder(int premise, int storey) =>
        DayNight.Sum(values.AsSpan((storey * cases + premise + 1) * groups, groups));

    /// <summary>Without gains, no premise changes the energy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int storey, int group, DayNight energy, DayNight[]? premiseGains)
    {
        var at = storey * cases * groups + group;
        values[at] += energy;
        for (var premise = 0; premise < premises; premise++)
        {
            at += groups;
            values[at] += premiseGains is null ? energy : energy * premiseGains[premise];
        }
    }

    public void Add(Energies other)
    {
        for (var i = 0; i < Values.Length; i++)
            values[i] += other.values[i];
    }

    public void Add(int storey, Energies other, int otherStorey)
    {
        for (var i = 0; i < cases * groups; i++)
            values[storey * cases * groups + i] += other.values[otherStorey * cases * groups + i];
    }

    public void RaiseTo(Energies floor)
    {
        for (var i = 0; i < Values.Length; i++)
            values[i] = new DayNight(
                Max(values[i].Day, floor.values[i].Day),
                Max(values[i].Night, floor.values[i].Night)
            );
    }
}
