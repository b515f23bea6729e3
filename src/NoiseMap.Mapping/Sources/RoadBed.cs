using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>The terrain along a chain, without the bumps that are only errors of its survey (grade D).</summary>
internal sealed class RoadBed(Terrain terrain, Vec2[] points, double[] chainages)
{
    // The mean reaches 30 m each way. That rounds off a crest of 500 m radius by about 15 cm at most.
    private const double SampleSpacingM = 2.5;
    private const int SamplesEachWay = 12;

    // A pair that is off by this share of the unevenness counts in full, and one that is off by twice that not at all.
    private const double NoiseShare = 0.75;

    /// <summary>
    /// The ground at a vertex, or beside it. Samples are taken in pairs, ahead and behind, so an even slope stays as it
    /// is. Smooth terrain is returned unchanged.
    /// </summary>
    public double ElevationAt(int point, Vec2 offset = default)
    {
        var hereM = terrain.ElevationAt(points[point] + offset);
        var unevenM = terrain.UnevennessAt(points[point]);
        if (unevenM == 0)
            return hereM;
        var sumM = 0.0;
        var weights = 0.5;
        for (var sample = 1; sample < SamplesEachWay; sample++)
        {
            var aheadM = terrain.ElevationAt(PlaceAt(chainages[point] + sample * SampleSpacingM) + offset);
            var behindM = terrain.ElevationAt(PlaceAt(chainages[point] - sample * SampleSpacingM) + offset);
            var riseM = (aheadM + behindM) / 2 - hereM;
            // A larger rise is real, such as the valley under the next bridge, and must not draw the road towards it.
            var likeness = Clamp(2 - Abs(riseM) / (NoiseShare * unevenM), 0, 1);
            var weight = likeness * (1 - (double)sample / SamplesEachWay);
            sumM += weight * riseM;
            weights += weight;
        }
        return hereM + sumM / weights;
    }

    // Beyond its ends the chain runs straight on.
    private Vec2 PlaceAt(double chainageM)
    {
        var found = Array.BinarySearch(chainages, chainageM);
        var link = Clamp(found < 0 ? ~found - 1 : found, 0, points.Length - 2);
        var share = (chainageM - chainages[link]) / (chainages[link + 1] - chainages[link]);
        return Vec2.Lerp(points[link], points[link + 1], share);
    }
}
