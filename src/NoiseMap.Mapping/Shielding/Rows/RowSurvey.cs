using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>The building rows of all runs. Strips are kept while they are needed, and their values never depend on who asked first.</summary>
internal sealed class RowSurvey(RoadSources sources, Footprints footprints, BuildingRows formulas, double reachM)
{
    private const int KeptForRounds = 2;
    private readonly RunStrips?[] byRun = new RunStrips?[sources.Runs.Count];
    private readonly int[] lastUsed = new int[sources.Runs.Count];
    private int round;

    /// <summary>A little more than the reach, since lanes lie beside their run.</summary>
    public double DepthM { get; } = reachM + 16;

    public StripSurveyor NewSurveyor() => new(footprints, formulas, DepthM);

    public RunStrips StripsOf(Run run)
    {
        lastUsed[run.Number] = round;
        return byRun[run.Number] ??= new RunStrips(run);
    }

    /// <summary>Drops the strips of the runs that were not asked for since the call before last.</summary>
    public void ForgetUnused()
    {
        round++;
        for (var run = 0; run < byRun.Length; run++)
        {
            if (lastUsed[run] < round - KeptForRounds)
                byRun[run] = null;
        }
    }

    public void ForgetAll() => Array.Clear(byRun);
}
