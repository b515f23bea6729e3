using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using Barrier = NoiseMap.Mapping.Sites.Barrier;

namespace NoiseMap.Mapping.Sources;

/// <summary>Stands a barrier without a base on the deck that it is drawn along. Berms and fences stay down.</summary>
internal sealed class DeckBarriers
{
    // A barrier this far outside the edge is still the deck's, since a deck's width is mostly assumed (grade D).
    private const double BesideM = 3;

    // It runs within 25° of the road.
    private const double AlongCosine = 0.9;

    // A barrier has one base, so on a ramp it climbs in steps of this, and is judged at this spacing.
    private const double StepM = 0.25;
    private const double SpacingM = 5;

    private static readonly NoticeKind OnDeck = NoticeKind.Assumption(
        "barrier_on_deck",
        "Barriers without base_m that run along a viaduct stand on its deck. Give base_m = 0 to one on the ground.",
        "base_m のない遮音壁のうち高架に沿うものは、高架の路面に立つものとしました。地上の壁には base_m に 0 を入力してください。"
    );

    private readonly Decks decks;
    private readonly Terrain? terrain;
    private readonly List<DeckSection> near = [];

    private DeckBarriers(Site site, EmissionOptions options)
    {
        decks = new RoadSources(site, options).Decks;
        terrain = site.Terrain;
    }

    public static Site Raise(Site site, EmissionOptions options, NoticeLog log)
    {
        var bridges = site.Roads.Where(road => road is { Structure: Structure.Viaduct, HasTraffic: true });
        var index = new BoxIndex(bridges.Select(road => Box.Around(road.Line).Grow(road.EdgeM + BesideM)), cellM: 200);
        bool MayBeOnDeck(Barrier barrier) =>
            barrier is { MayRise: true, ThicknessM: 0, FenceLossDb: null } && index.AnyIn(Box.Around(barrier.Line));

        if (!site.Barriers.Any(MayBeOnDeck))
            return site;
        var raiser = new DeckBarriers(site, options);
        return site with
        {
            Barriers =
            [
                .. site.Barriers.SelectMany(barrier => MayBeOnDeck(barrier) ? raiser.Pieces(barrier, log) : [barrier]),
            ],
        };
    }

    private List<Barrier> Pieces(Barrier barrier, NoticeLog log)
    {
        var line = Polyline.Densified(barrier.Line, SpacingM);
        var basesM = line.Zip(line.Skip(1), BaseM).ToList();
        // One that only passes under a deck, or bends along it for a few metres, is on the ground.
        if (basesM.Count(baseM => baseM > 0) < Min(3, basesM.Count))
            return [barrier];
        log.Add(OnDeck, barrier.Origin);
        List<Barrier> pieces = [];
        for (int first = 0, end; first < basesM.Count; first = end)
        {
            end = first + 1;
            while (end < basesM.Count && basesM[end] == basesM[first])
                end++;
            pieces.Add(barrier with { Line = line[first..(end + 1)], BaseM = basesM[first] });
        }
        return pieces;
    }

    /// <summary>Of several decks, that whose edge is nearest. 0 where there is none.</summary>
    private double BaseM(Vec2 start, Vec2 end)
    {
        var middle = Vec2.Lerp(start, end, 0.5);
        decks.Near(middle, near);
        var heightsM =
            from deck in near
            let outsideM = Abs(deck.LeftM) - deck.Section.EdgeM
            where outsideM <= BesideM && Abs(deck.Along.Dot((end - start).Unit)) >= AlongCosine
            orderby Abs(outsideM)
            select deck.Centre.Z - (terrain?.ElevationAt(middle) ?? 0);
        return Max(Round(heightsM.FirstOrDefault() / StepM) * StepM, 0);
    }
}
