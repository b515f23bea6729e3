using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding;

/// <summary>Tells whether a building stands between two points. One for each thread.</summary>
internal sealed class LineOfSight(Footprints buildings, Relief relief)
{
    private readonly BoxIndex.Visit visit = new();

    public bool IsHidden(Spot source, Spot receiver)
    {
        var lengthM = source.Plan.DistanceTo(receiver.Plan);
        var heading = (receiver.Plan - source.Plan) * (1 / lengthM);
        foreach (var i in buildings.Index.Along(source.Plan, receiver.Plan, 0, visit))
        {
            ref readonly var block = ref buildings.Packed[i];
            var firstM = double.PositiveInfinity;
            var lastM = double.NegativeInfinity;
            PathProfile.Cut(buildings.ShellOf(block), source.Plan, heading, lengthM, ref firstM, ref lastM);
            if (
                firstM <= lastM
                && double.Lerp(source.Z, receiver.Z, (source.Z < receiver.Z ? firstM : lastM) / lengthM)
                    < relief.NaturalAt(block.Centre) + block.HeightM
            )
                return true;
        }
        return false;
    }
}
