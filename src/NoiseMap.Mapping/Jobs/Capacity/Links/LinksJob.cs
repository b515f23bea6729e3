using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>The capacity of every road link by the noise model, from files to files.</summary>
internal static class LinksJob
{
    /// <exception cref="InputException">A file or a setting cannot be used.</exception>
    public static StudyResult Run(Job job)
    {
        var loaded = job.LoadWithTraffic();
        if (loaded.Site.Buildings.Count + loaded.Site.Receivers.Count == 0)
        {
            throw Messages.NothingToProtect;
        }
        var area = job.Settings.Area is null ? null : new MappedArea(job.Settings, loaded);
        return UsualResults.Deliver(job, loaded, () => Compute(job, loaded.Site, area));
    }

    private static UsualResults Compute(Job job, Site site, MappedArea? area)
    {
        var scene = new NoiseScene(
            site,
            job.Solving with
            {
                Emission = job.Solving.Emission with { WithPremises = false },
            },
            job.Workers,
            job.Log
        );
        var homes = Homes.Solve(
            [.. site.Buildings.Where(building => area?.Holds(building.Footprint[0].Centroid) != false)],
            [.. site.Receivers.Where(receiver => area?.Holds(receiver.Position) != false)],
            scene,
            new StandardMap(site, job.Standard),
            job.Workers,
            job.ReportReceivers
        );
        var network = NetworkCapacity.Of(site, scene, job.Standard, homes, job.Workers, job.ReportReceivers);
        ModelNotices.OfScene(site, scene, job.Log);
        AssessmentNotices.Of(
            new Findings(site, scene, job.Standard, []) { Buildings = homes.Buildings, Receivers = homes.Receivers },
            job.Log
        );
        LinkWording.Note(network, site, job.Log);

        var layers = LinkLayers.Of(network);
        var found = new ResultSet(Messages.Title, Terms.NotCertified(Phrase.Verbatim(scene.Options.Edition.Name)))
        {
            Summary =
            [
                LinkWording.Growth(network),
                .. Periods.Both.Select(period => LinkWording.Count(network, period)),
            ],
            Record = Record(network),
            Layers = layers,
            Tables =
            [
                new("capacity.csv", ResultTable.Of(Messages.CapacityOfEachLink, network.Links, LinkTables.Links())),
            ],
        };
        return new UsualResults(found)
        {
            View = area?.Bounds ?? (homes.AreReceivers || site.Buildings.Count == 0 ? (Box?)null : site.BuildingBounds),
            ReportBody = page => Report(page, network),
            Grades = [.. Evidence.OfAssessment(site, scene), (Messages.EdgeAndDwellings, EvidenceGrade.D)],
        };
    }

    private static JsonObject Record(NetworkCapacity network)
    {
        var counts = new JsonObject
        {
            ["links"] = network.Links.Count,
            ["dwellings_assessed"] = network.Homes.All.Sum(home => home.Today.Dwellings.Length),
        };
        foreach (var status in Enum.GetValues<CapacityStatus>())
            counts["links_" + LinkTables.Of(status).Code] = network.Links.Count(link => link.Tighter.Status == status);

        JsonNode? GrowthIn(Period period)
        {
            if (network[period] is not { } growth)
                return null;
            return new JsonObject
            {
                ["factor"] = LinkTables.Down(growth.Factor).Rounded,
                ["building"] = growth.Limit.Home.Id,
                ["standard_db"] = growth.Limit.LimitDb,
                ["laeq"] = RunRecord.Level(growth.Limit.Energy),
            };
        }

        return new()
        {
            ["counts"] = counts,
            ["growth_factor"] = LinkTables.Down(network.Growth?.Factor).Rounded,
            ["growth"] = JsonValues.Map(Periods.Both.Select(period => (period.Key(), GrowthIn(period)))),
        };
    }

    private static void Report(ReportPage page, NetworkCapacity network)
    {
        page.Heading(Messages.WhatCapacityIs);
        page.Paragraph(Messages.WhatCapacityMeans);
        var corridors = network.Links.Where(row => row.Road.Origin == row.Link.Road.Origin).ToList();
        foreach (var period in Periods.Both)
        {
            var key = period.Key();

            ResultTable Table(Phrase title, IEnumerable<LinkCapacity> links, params string[] columns) =>
                ResultTable
                    .Of(title, links, LinkTables.Links())
                    .Only(["id", "name", .. columns, $"building_{key}", $"limit_{key}", $"laeq_{key}"]);

            page.Section(
                Table(
                    Messages.FullestLinks(Terms.Of(period)),
                    corridors.Where(link => link[period].Factor > 0).OrderBy(link => link[period].Factor),
                    $"corridor_traffic_{key}_vph",
                    $"corridor_capacity_{key}_vph",
                    $"ratio_{key}"
                ),
                mostRows: 30
            );
            page.Section(
                Table(
                    Messages.DrownedLinks(Terms.Of(period)),
                    network.Links.Where(link => link[period].Factor == 0).OrderBy(link => link[period].JointFactor),
                    $"traffic_{key}_vph",
                    $"joint_{key}_vph"
                ),
                _ => page.Paragraph(Messages.DrownedLinksNote),
                mostRows: 30
            );
        }
        page.Section(
            ResultTable
                .Of(
                    Messages.LinksWithoutLimit,
                    network.Links.Where(link => link.Tighter.Factor is null),
                    LinkTables.Links()
                )
                .Only("id", "name", "status_day", "status_night"),
            mostRows: 30
        );
    }
}
