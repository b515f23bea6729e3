using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Sources;

/// <summary>
/// One link of a chain in three dimensions. Its section holds the road's attributes as the chain runs, with the
/// gradient and structure that follow from its heights.
/// </summary>
internal sealed record Span(Station From, Station To, Road Road, Road Section);

/// <summary>Drapes a chain on the ground.</summary>
internal sealed class ChainProfile
{
    // The terrain's gradient is the mean over this length, which evens out its noise (grade D).
    private const double GradientWindowM = 100;

    // It is rounded to this, so that neighbouring links stay alike and can be merged.
    private const double GradientStepPct = 0.25;

    // A road this near the ground is neither on a bank nor in a cut.
    private const double LevelWithinM = 0.005;

    private readonly Chain chain;
    private readonly Terrain? terrain;
    private readonly RoadBed? bed;
    private readonly double[] chainages;

    // Link i has the ends 2i and 2i + 1, since two roads may disagree about the vertex that they share.
    private readonly double[] groundM;
    private readonly double[] heightM;
    private readonly double[] baseM;

    private ChainProfile(Chain chain, Dictionary<Road, double[]> heights, Terrain? terrain, double datumM)
    {
        this.chain = chain;
        this.terrain = terrain;
        chainages = Polyline.Chainages(chain.Points);
        bed = terrain is null ? null : new RoadBed(terrain, chain.Points, chainages);
        groundM = new double[2 * chain.Links.Length];
        heightM = new double[2 * chain.Links.Length];
        baseM = new double[2 * chain.Links.Length];
        for (var end = 0; end < groundM.Length; end++)
        {
            var road = chain.Links[end / 2].Road;
            var vertex = end % 2 == 0 ? chain.Links[end / 2].From : chain.Links[end / 2].To;
            baseM[end] = NaturalGround(road, (end + 1) / 2, heights[road][vertex]);
            groundM[end] = baseM[end];
            heightM[end] = road.ElevationsM is { } z
                ? SurveyedZ.HeightM(road, z[vertex] - datumM - groundM[end], UnevennessM((end + 1) / 2))
                : heights[road][vertex];
        }
        if (terrain is not null)
            SpanValleysAndHills();
    }

    /// <summary>
    /// <paramref name="datumM"/> is the elevation of level ground, for roads with their own elevations and no terrain.
    /// </summary>
    public static Span[] Of(Chain chain, Dictionary<Road, double[]> heights, Terrain? terrain, double datumM)
    {
        var profile = new ChainProfile(chain, heights, terrain, datumM);
        return [.. Enumerable.Range(0, chain.Links.Length).Select(profile.SpanOf)];
    }

    private double UnevennessM(int point) => terrain?.UnevennessAt(chain.Points[point]) ?? 0;

    // A stated bank or cut is measured from the ground beyond its slopes, since the terrain under the road may already
    // show it.
    private double NaturalGround(Road road, int point, double statedM)
    {
        if (terrain is null || bed is null)
            return 0;
        var centreM = bed.ElevationAt(point);
        if (road is not { Structure: Structure.Embankment or Structure.Cut, ElevationsM: null })
            return centreM;
        var toFoot = Polyline.Mitre(chain.Points, point) * (road.EdgeM + road.Slope * Abs(statedM) + terrain.CellM);
        var besideM = (bed.ElevationAt(point, toFoot) + bed.ElevationAt(point, -toFoot)) / 2;
        return centreM - Clamp(centreM - besideM, Min(statedM, 0), Max(statedM, 0));
    }

    // A tunnel runs straight from portal to portal, and a bridge of unknown height at least straight from bank to bank.
    private void SpanValleysAndHills()
    {
        static int Kind(Road road)
        {
            if (road.ElevationsM is not null)
                return 0;
            if (road.Structure == Structure.Tunnel)
                return 1;
            if (road is { Structure: Structure.Viaduct, HeightIsAssumed: true })
                return 2;
            return 0;
        }
        for (int first = 0, last; first < chain.Links.Length; first = last)
        {
            var kind = Kind(chain.Links[first].Road);
            for (last = first + 1; last < chain.Links.Length && Kind(chain.Links[last].Road) == kind; )
                last++;
            for (var end = 2 * first; end < 2 * last && kind > 0; end++)
            {
                var straightM = double.Lerp(
                    groundM[2 * first],
                    groundM[2 * last - 1],
                    (chainages[(end + 1) / 2] - chainages[first]) / (chainages[last] - chainages[first])
                );
                baseM[end] = kind == 1 ? straightM : Max(groundM[end], straightM - heightM[end]);
            }
        }
    }

    private double ElevationM(int end)
    {
        // A portal lies at the level of the road that it opens onto.
        var neighbour = end % 2 == 0 ? end - 1 : end + 1;
        var opens =
            chain.Links[end / 2].Road is { Structure: Structure.Tunnel, ElevationsM: null }
            && neighbour >= 0
            && neighbour < baseM.Length
            && chain.Links[neighbour / 2].Road.Structure != Structure.Tunnel;
        return opens ? baseM[neighbour] + heightM[neighbour] : baseM[end] + heightM[end];
    }

    /// <summary>
    /// A ramp's own gradient, and the terrain's mean over 100 m, since the correction is meant for long climbs.
    /// </summary>
    private double GradientPct(int link)
    {
        var lengthM = chainages[link + 1] - chainages[link];
        var isSmoothed = chain.Links[link].Road is { HeightIsAssumed: true } or { ElevationsM: not null };
        double At(double chainageM)
        {
            var found = Array.BinarySearch(chainages, chainageM);
            var i = Min(found < 0 ? ~found - 1 : found, chain.Links.Length - 1);
            return double.Lerp(
                baseM[2 * i] + (isSmoothed ? heightM[2 * i] : 0),
                baseM[2 * i + 1] + (isSmoothed ? heightM[2 * i + 1] : 0),
                (chainageM - chainages[i]) / (chainages[i + 1] - chainages[i])
            );
        }

        var windowM = Min(GradientWindowM, chainages[^1]);
        var startM = Clamp(chainages[link] + (lengthM - windowM) / 2, 0, chainages[^1] - windowM);
        var meanPct = 100 * (At(startM + windowM) - At(startM)) / windowM;
        // Rounding lets neighbouring links merge into one source.
        return Round(meanPct / GradientStepPct) * GradientStepPct
            + (isSmoothed ? 0 : Round(100 * (heightM[2 * link + 1] - heightM[2 * link]) / lengthM, 2));
    }

    private static Structure StructureOf(Road road, double meanHeightM, double unevennessM)
    {
        // A bridge that stays level with the ground is a street like its approaches, whatever dips the survey has.
        var isLevelBridge =
            road is { Structure: Structure.Viaduct, HeightIsAssumed: true }
            && meanHeightM <= LevelWithinM + unevennessM / 2;
        if (isLevelBridge && meanHeightM >= 0)
            return Structure.AtGrade;
        if (road.Structure == Structure.Tunnel || (road.Structure == Structure.Viaduct && !isLevelBridge))
            return road.Structure;
        if (meanHeightM > LevelWithinM)
            return Structure.Embankment;
        return meanHeightM < -LevelWithinM ? Structure.Cut : Structure.AtGrade;
    }

    private Span SpanOf(int link)
    {
        Station StationAt(int end) =>
            new(
                chainages[(end + 1) / 2],
                chain.Points[(end + 1) / 2],
                Polyline.Mitre(chain.Points, (end + 1) / 2),
                ElevationM(end),
                groundM[end]
            );

        var from = StationAt(2 * link);
        var to = StationAt(2 * link + 1);
        var (road, _, _) = chain.Links[link];
        var isReversed = chain.Links[link].IsReversed;
        var structure = StructureOf(road, meanHeightM: (from.HeightM + to.HeightM) / 2, UnevennessM(link));
        var section = road with
        {
            Origin = default,
            Id = "",
            Name = null,
            Route = null,
            Line = [],
            Exhaust = null,
            HeightM = 0,
            EndHeightM = null,
            ElevationsM = null,
            MayRise = false,
            Layer = null,
            Source = TrafficSource.None,
            Purpose = default,
            Premised = Premised.None,
            HeightIsAssumed = road.HeightIsAssumed && structure != Structure.AtGrade,
            Structure = structure,
            GradientPct = road.GradientPct * (isReversed ? -1 : 1) ?? GradientPct(link),
            Direction =
                !isReversed || road.Direction == Direction.Both ? road.Direction
                : road.Direction == Direction.Forward ? Direction.Backward
                : Direction.Forward,
            LeftWallM = isReversed ? road.RightWallM : road.LeftWallM,
            RightWallM = isReversed ? road.LeftWallM : road.RightWallM,
        };
        return new Span(from, to, road, section);
    }
}
