using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>The buildings inside the site boundary, which are about to be pulled down or are the site's own.</summary>
internal static class SiteBuildings
{
    // Grade D: a neighbour that was drawn a little over the boundary is not the site's.
    private const double InsideFromShare = 0.5;

    /// <summary>The blocks that are not the site's.</summary>
    public static Block[] Without(Block[] blocks, Site site, Workers workers, NoticeLog log)
    {
        if (site.Boundary.Count == 0 || blocks.Length == 0)
            return blocks;
        var plots = Plots(site);
        if (plots.Count == 0)
            log.Add(Messages.BoundaryEnclosesNothing, new Origin(site.Boundary[0].Origin.File));
        var isInside = workers.Map(blocks, block => IsInside(block.Outline, plots));
        var origins = blocks.Where((_, i) => isInside[i]).Select(block => block.Building.Origin);
        foreach (var origin in origins.Distinct().OrderBy(origin => origin.Number))
            log.Add(Messages.SiteBuildingsLeftOut, origin);
        return [.. blocks.Where((_, i) => !isInside[i])];
    }

    /// <summary>
    /// The land that the boundary encloses. A ring within a ring is a neighbour's, unless a machine is in it.
    /// </summary>
    private static List<Region> Plots(Site site)
    {
        var nodes = new NodeSet();
        Vec2[] Joined(Vec2[] line) => [nodes[nodes.At(line[0])], .. line[1..^1], nodes[nodes.At(line[^1])]];

        List<Region> faces = [.. Overlay.EnclosedBy(site.Boundary.Select(part => Joined(part.Line)))];
        return faces.FindAll(face =>
        {
            var inside = Overlay.PointInside(face);
            var rings = faces.Count(other => other.Bounds.Contains(inside) && Region.Encloses(other.Shell, inside));
            return rings % 2 == 1 || site.Machines.Any(machine => machine.Place.Outlines[0].All(face.Contains));
        });
    }

    private static bool IsInside(Region footprint, List<Region> plots)
    {
        var near = plots.FindAll(plot => plot.Bounds.Meets(footprint.Bounds));
        if (near.Count == 0)
            return false;
        var outsideM2 = Overlay.Subtract(footprint, near).Sum(part => part.AreaM2);
        return footprint.AreaM2 - outsideM2 > InsideFromShare * footprint.AreaM2;
    }
}
