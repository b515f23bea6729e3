using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// The range of the levels that pass by, and how many receivers have one. Safe to add to from many threads.
/// </summary>
internal sealed class LevelSpread
{
    private readonly Lock gate = new();
    private readonly double[] lowestDb = [double.PositiveInfinity, double.PositiveInfinity];
    private readonly double[] highestDb = [double.NegativeInfinity, double.NegativeInfinity];

    public long Count { get; private set; }

    /// <summary>From +∞ to −∞ where there was no level.</summary>
    public (double LowestDb, double HighestDb) this[Period period] => (lowestDb[(int)period], highestDb[(int)period]);

    public void Add(IEnumerable<DayNight> energies)
    {
        var least = new DayNight(double.PositiveInfinity, double.PositiveInfinity);
        var most = default(DayNight);
        var count = 0;
        foreach (var (day, night) in energies)
        {
            least = new DayNight(
                day > 0 ? Min(least.Day, day) : least.Day,
                night > 0 ? Min(least.Night, night) : least.Night
            );
            most = new DayNight(Max(most.Day, day), Max(most.Night, night));
            count += (day + night > 0 ? 1 : 0);
        }
        lock (gate)
        {
            Count += count;
            for (var period = Period.Day; period <= Period.Night; period++)
            {
                Widen(period, DayNight.LevelDb(most[period]) ?? double.NaN);
                Widen(period, DayNight.LevelDb(least[period]) ?? double.NaN);
            }
        }
    }

    /// <summary>NaN is no level.</summary>
    public void AddLevels(ReadOnlySpan<float> dayDb, ReadOnlySpan<float> nightDb)
    {
        lock (gate)
        {
            for (var i = 0; i < dayDb.Length; i++)
            {
                Count += float.IsNaN(dayDb[i]) && float.IsNaN(nightDb[i]) ? 0 : 1;
                Widen(Period.Day, dayDb[i]);
                Widen(Period.Night, nightDb[i]);
            }
        }
    }

    private void Widen(Period period, double levelDb)
    {
        if (double.IsFinite(levelDb))
        {
            lowestDb[(int)period] = Min(lowestDb[(int)period], levelDb);
            highestDb[(int)period] = Max(highestDb[(int)period], levelDb);
        }
    }
}
