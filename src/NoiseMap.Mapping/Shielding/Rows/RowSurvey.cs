using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>The building rows of all runs. Strips are kept while they are needed, and their values never depend on who asked first.</summary>
internal sealed class RowSurvey(RoadSources sources, Footprints footprints, BuildingRows formulas, double reachM)
{
    private readonly RunStrips?[] byRun = new RunStrips?[sources.Runs.Count];

    /// <summary>A little more than the reach, since lanes lie beside their run.</summary>
    public double DepthM { get; } = reachM + 16;

    public StripSurveyor NewSurveyor() => new(footprints, formulas, DepthM);

    public RunStrips StripsOf(Run run) => byRun[run.Number] ??= new RunStrips(run);

    public void Forget(int run) => byRun[run] = null;
}
