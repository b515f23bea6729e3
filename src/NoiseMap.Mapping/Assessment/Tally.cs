using NoiseMap.Acoustics;

namespace NoiseMap.Mapping.Assessment;

/// <summary>Dwellings by verdict.</summary>
internal sealed class Tally
{
    private readonly int[] byVerdict = new int[Enum.GetValues<Verdict>().Length];

    public Tally(IEnumerable<Verdict> verdicts)
    {
        foreach (var verdict in verdicts)
            byVerdict[(int)verdict]++;
    }

    public int Total => byVerdict.Sum();

    public int Exceeding => this[Verdict.MeetsDayOnly] + this[Verdict.MeetsNightOnly] + this[Verdict.ExceedsBoth];

    /// <summary>Of those that have a level and a standard.</summary>
    public double? MeetsBothPct
    {
        get
        {
            var judged = Exceeding + this[Verdict.MeetsBoth];
            return judged > 0 ? 100.0 * this[Verdict.MeetsBoth] / judged : null;
        }
    }

    public int this[Verdict verdict] => byVerdict[(int)verdict];

    public static Tally Of(IEnumerable<Dwelling> dwellings) =>
        new(dwellings.Where(dwelling => dwelling.IsAssessed).Select(dwelling => dwelling.Verdict));
}
