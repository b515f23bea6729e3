namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// The first row of buildings in a strip. Membership is by degree, so that no measure jumps as the strip slides along
/// the road.
/// </summary>
internal sealed class FrontRow
{
    // A building whose front lies this near the row's first is wholly in the row (grade D).
    private const double FullMemberWithinM = 8;

    // From here on it is wholly in the rear group, and between the two in part (grade D).
    private const double NoMemberFromM = 12;

    // A building counts in full once the strip holds a house's width of it.
    private const double TypicalWidthM = 10;

    private readonly List<(StripBuilding Building, double Degree)> members = [];
    private readonly List<double> cuts = [];
    private double startM;

    /// <summary>Behind this the row's measures no longer change.</summary>
    public double FarthestBackM { get; private set; }

    /// <summary>How far a building belongs to the row, from 0 to 1.</summary>
    public double Membership(in StripBuilding building)
    {
        var frontM = building.IsWing ? building.WingOfFrontM : building.FrontM;
        return double.ClampNative((startM + NoMemberFromM - frontM) / (NoMemberFromM - FullMemberWithinM), 0, 1);
    }

    /// <summary>Takes a strip's buildings, nearest first. False where they are only wings, or none.</summary>
    public bool Choose(List<StripBuilding> buildings)
    {
        var total = 0.0;
        startM = 0;
        for (var i = 0; i < buildings.Count && total < 1; i++)
        {
            var weight = buildings[i].IsWing
                ? 0
                : Min(buildings[i].WidthM / Min(buildings[i].OwnWidthM, TypicalWidthM), 1 - total);
            total += weight;
            startM += weight * buildings[i].FrontM;
        }
        if (!(total > 0))
            return false;
        startM /= total;
        members.Clear();
        cuts.Clear();
        FarthestBackM = 0;
        foreach (var building in buildings)
        {
            if (building.FrontM >= startM + NoMemberFromM)
                break;
            if (building.IsWing)
                continue;
            members.Add((building, Membership(building)));
            cuts.Add(building.LeftM);
            cuts.Add(building.RightM);
            FarthestBackM = Max(FarthestBackM, building.BackM);
        }
        cuts.Sort();
        return true;
    }

    /// <summary>
    /// α, and the row's mean front, back and height, as far as the row stands before a receiver at this distance.
    /// </summary>
    public (double GapRatio, double FrontM, double BackM, double HeightM) Before(double distanceM)
    {
        var widthM = 0.0;
        var frontM = 0.0;
        var backM = 0.0;
        var heightM = 0.0;
        foreach (var (building, degree) in members)
        {
            var weightM = degree * building.WidthM * building.ShareBefore(distanceM);
            widthM += weightM;
            frontM += weightM * building.FrontM;
            backM += weightM * Min(building.BackM, distanceM);
            heightM += weightM * building.HeightM;
        }
        return widthM < 1e-9
            ? (1, distanceM, distanceM, members[0].Building.HeightM)
            : (1 - CoverM(distanceM) / StripBuildings.WidthM, frontM / widthM, backM / widthM, heightM / widthM);
    }

    private double CoverM(double distanceM)
    {
        var coverM = 0.0;
        for (var i = 1; i < cuts.Count; i++)
        {
            var middleM = (cuts[i - 1] + cuts[i]) / 2;
            var densest = 0.0;
            foreach (ref readonly var member in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(members))
            {
                if (member.Building.LeftM < middleM && middleM < member.Building.RightM)
                    densest = double.MaxNative(densest, member.Degree * member.Building.ShareBefore(distanceM));
            }
            coverM += densest * (cuts[i] - cuts[i - 1]);
        }
        return coverM;
    }
}
