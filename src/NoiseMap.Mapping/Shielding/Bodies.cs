using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// Takes footprints that touch together, so that how a building was cut leaves no trace. Those of one height become
/// one polygon, and all that touch are one body.
/// </summary>
internal static class Bodies
{
    // Footprints this near each other touch: walls that were drawn apart rarely meet exactly.
    private const double TouchingM = 0.05;

    public static Footprints Of(Block[] blocks, Workers workers)
    {
        var index = new BoxIndex(blocks.Select(block => block.Outline.Bounds), cellM: 25);
        var touching = new List<int>?[blocks.Length];
        workers.For(blocks.Length, number => touching[number] = LaterNeighbours(blocks, number, index));
        var bodies = new DisjointSets(blocks.Length);
        var prisms = new DisjointSets(blocks.Length);
        var isJoined = new bool[blocks.Length];
        for (var number = 0; number < blocks.Length; number++)
        {
            foreach (var other in touching[number] ?? [])
            {
                bodies.Join(number, other);
                isJoined[number] = true;
                isJoined[other] = true;
                if (AreAlike(blocks[number].Building, blocks[other].Building))
                    prisms.Join(number, other);
            }
        }
        var numbers = Enumerable.Range(0, blocks.Length);
        List<(int Body, Block[][] Prisms)> joined =
        [
            .. from number in numbers
            where isJoined[number]
            group number by bodies.RootOf(number) into body
            select (
                body.Key,
                body.GroupBy(prisms.RootOf, part => blocks[part]).Select(prism => prism.ToArray()).ToArray()
            ),
        ];
        var welded = workers.Map(joined, body => Welded(body.Body, body.Prisms));
        return new Footprints(blocks.Where((_, number) => !isJoined[number]).Concat(welded.SelectMany(parts => parts)));
    }

    private static bool AreAlike(Building one, Building other) =>
        one.HeightM == other.HeightM && one.Absorption == other.Absorption;

    private static List<int>? LaterNeighbours(Block[] blocks, int number, BoxIndex index)
    {
        List<int>? found = null;
        var outline = blocks[number].Outline;
        foreach (var other in index.Find(outline.Bounds.Grow(TouchingM)))
        {
            if (other > number && (Reaches(outline, blocks[other].Outline) || Reaches(blocks[other].Outline, outline)))
                (found ??= []).Add(other);
        }
        return found;
    }

    /// <summary>Whether a corner of one lies in or at the other. Deep overlaps were repaired on loading.</summary>
    private static bool Reaches(Region guest, Region host)
    {
        var area = host.Bounds.Grow(TouchingM);
        foreach (var ring in guest.Rings)
        {
            foreach (var corner in ring)
            {
                if (area.Contains(corner) && (host.DistanceToOutline(corner) <= TouchingM || host.Contains(corner)))
                    return true;
            }
        }
        return false;
    }

    private static List<Block> Welded(int body, Block[][] prisms) =>
        [
            .. from prism in prisms
            from outline in prism.Length == 1
                ? [prism[0].Outline]
                : Overlay.Weld(prism.Select(block => block.Outline), TouchingM)
            select new Block(outline, prism[0].Building) { Body = prisms.Length > 1 ? body : -1 },
        ];
}
