using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// The building rows of all straights. Strips are kept while they are needed, and their values never depend on who
/// asked first.
/// </summary>
internal sealed class RowSurvey(RoadSources sources, Footprints footprints, BuildingRows formulas, double reachM)
{
    // Neighbouring tiles ask for the same strips, so those of the last tiles are kept.
    private const int KeptForRounds = 2;
    private readonly StraightStrips?[] byStraight = new StraightStrips?[sources.Straights.Count];
    private readonly int[] lastUsed = new int[sources.Straights.Count];
    private int round;

    /// <summary>A little more than the reach, since lanes lie beside their straight.</summary>
    public double DepthM { get; } = reachM + 16;

    public StripSurveyor NewSurveyor() => new(footprints, formulas, DepthM);

    public StraightStrips StripsOf(Straight straight)
    {
        lastUsed[straight.Number] = round;
        return byStraight[straight.Number] ??= new StraightStrips(straight);
    }

    /// <summary>Drops the strips of the straights that were not asked for since the call before last.</summary>
    public void ForgetUnused()
    {
        round++;
        for (var straight = 0; straight < byStraight.Length; straight++)
        {
            if (lastUsed[straight] < round - KeptForRounds)
                byStraight[straight] = null;
        }
    }

    public void ForgetAll() => Array.Clear(byStraight);
}
