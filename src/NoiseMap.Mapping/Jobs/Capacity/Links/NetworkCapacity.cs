using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>
/// The capacity of every link while the others keep today's traffic, feature by feature, and the growth of all.
/// A growth is null where no home hears a road.
/// </summary>
internal sealed record NetworkCapacity(
    Homes Homes,
    IReadOnlyList<LinkCapacity> Links,
    CommonGrowth? Day,
    CommonGrowth? Night
)
{
    public CommonGrowth? this[Period period] => period == Period.Day ? Day : Night;

    /// <summary>The one factor for day and night.</summary>
    public CommonGrowth? Growth => new[] { Day, Night }.OfType<CommonGrowth>().MinBy(growth => growth.Factor);

    /// <summary><paramref name="report"/> gets the links done and their total, from any thread.</summary>
    public static NetworkCapacity Of(
        Site site,
        NoiseScene scene,
        NoiseStandard standard,
        Homes homes,
        Workers workers,
        Action<long, long>? report = null
    )
    {
        var links = RoadLink.Of(site, scene.Sources);
        var roadsides = new Roadsides(links, homes.All, standard.AssessedWithinM, scene.Options.ReachM, workers);
        var squares = Array.ConvertAll(links, link => Square.At(link.Road.Line[0]));
        int[] order = [.. Enumerable.Range(0, links.Length).OrderBy(i => (-squares[i].Y, squares[i].X))];
        var results = new LinkCapacity[links.Length];
        var done = 0L;
        LinkCapacity Search(RoadLink link, Trials trials)
        {
            var found = LinkSearch.Of(link, scene, roadsides, trials);
            if (!link.ChainsOtherwiseAt(scene.Sources, found.Applied))
                return found;
            // Trials keep the streets as they are chained, so this rare link needs a scene of its own.
            var anew = new NoiseScene(
                site with
                {
                    Roads = link.Scaled(site.Roads, found.Applied),
                },
                scene.Options,
                workers with
                {
                    Threads = 1,
                },
                new NoticeLog()
            );
            return LinkSearch.Of(
                link.Among(anew.Sources, found.Applied),
                anew,
                roadsides,
                new Trials(anew, workers.Cancellation)
            ) with
            {
                Link = link,
            };
        }

        workers.ForEach(
            links.Length,
            () => new Trials(scene, workers.Cancellation),
            (trials, number) =>
            {
                // Links are taken row by row, so that the building rows of finished districts can be dropped.
                if (number > 0 && squares[order[number]].Y != squares[order[number - 1]].Y)
                    scene.Rows?.ForgetUnused();
                results[order[number]] = Search(links[order[number]], trials);
                report?.Invoke(Interlocked.Increment(ref done), links.Length);
            }
        );
        scene.Rows?.ForgetAll();
        CommonGrowth? Growth(Period period) =>
            CommonGrowth.Of(homes.All.SelectMany(home => home.Today.Readings(period)), scene.Options.Residual[period]);
        var byFeature = results.SelectMany(link => link.ByFeature(site.Corridors)).ToDictionary(row => row.Road.Origin);
        List<LinkCapacity> rows =
        [
            .. site.Roads.Select(road => road.Origin).Distinct().Select(feature => byFeature[feature]),
        ];
        return new NetworkCapacity(homes, rows, Growth(Period.Day), Growth(Period.Night));
    }
}
