using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding;

/// <summary>Tells whether a building stands between two points. One for each thread.</summary>
internal sealed class LineOfSight(Footprints buildings, Relief relief)
{
    private readonly BoxIndex.Visit visit = new();

    public bool IsHidden(Spot source, Spot receiver) => SeenFromZ(source, receiver.Plan) > receiver.Z;

    /// <summary>The elevation from which a place sees a source: minus infinity with no building between.</summary>
    public double SeenFromZ(Spot source, Vec2 place)
    {
        var lengthM = source.Plan.DistanceTo(place);
        var heading = (place - source.Plan) * (1 / lengthM);
        var seenFromZ = double.NegativeInfinity;
        foreach (var i in buildings.Index.Along(source.Plan, place, 0, visit))
        {
            ref readonly var block = ref buildings.Packed[i];
            var firstM = double.PositiveInfinity;
            var lastM = double.NegativeInfinity;
            PathProfile.Cut(buildings.ShellOf(block), source.Plan, heading, lengthM, ref firstM, ref lastM);
            if (firstM > lastM)
                continue;
            var riseM = relief.NaturalAt(block.Centre) + block.HeightM - source.Z;
            seenFromZ = Max(seenFromZ, source.Z + riseM * lengthM / (riseM > 0 ? firstM : lastM));
        }
        return seenFromZ;
    }
}
