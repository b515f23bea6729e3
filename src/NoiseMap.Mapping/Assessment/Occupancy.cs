using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Assessment;

/// <summary><see cref="Sensitive"/> stands for schools, hospitals and care homes.</summary>
internal enum BuildingKind
{
    House,
    Flats,
    Sensitive,
    NotResidential,
    Unknown,
}

/// <summary>
/// Who lives in a building: from its fields, or else estimated from its use and size. The rule is our own (grade D).
/// </summary>
internal sealed record Occupancy(BuildingKind Kind, int Dwellings, double People, bool IsEstimated)
{
    // A block has one flat for each such area of floor.
    private const double FloorAreaPerFlatM2 = 70;

    // Where the population is not given.
    private const double PeoplePerDwelling = 2.2;

    // A smaller building of unknown use is a shed.
    private const double SmallestHouseM2 = 20;

    // A larger one is a block of flats.
    private const double LargestHouseM2 = 200;

    // A lower one is a shed too.
    private const double LowestHouseM = 2.5;

    // And a higher one a block of flats.
    private const int MostHouseStoreys = 3;

    // Whole values, among them PLATEAU's codes and OpenStreetMap's tags, and then parts of Japanese names. The first
    // kind that fits counts.
    private static readonly (BuildingKind Kind, string Values, string Parts)[] Kinds =
    [
        (BuildingKind.Unknown, "461 yes unknown residential", "不明"),
        (
            BuildingKind.Sensitive,
            "422 school kindergarten nursery university college hospital clinic carehome nursinghome socialfacility",
            "文教厚生 学校 大学 幼稚園 保育 こども園 病院 診療所 老人 介護 福祉"
        ),
        (
            BuildingKind.Flats,
            "412 414 apartments apartment flats dormitory terrace",
            "共同住宅 集合住宅 マンション アパート 長屋 寮 団地"
        ),
        (
            BuildingKind.NotResidential,
            "401 402 403 404 421 431 441 451 452 453 454 office shop retail commercial industrial warehouse "
                + "factory shed garage garages carport parking roof hut barn "
                + "greenhouse hotel public civic government gym sportshall stadium temple shrine church "
                + "trainstation transportation service supermarket kiosk toilets construction",
            "非住"
        ),
        (BuildingKind.House, "411 413 415 house detached semidetachedhouse bungalow dwelling", "住宅 住居 戸建"),
        (
            BuildingKind.NotResidential,
            "",
            "業務 商業 宿泊 ホテル 官公庁 運輸 倉庫 工場 農林 供給処理 防衛 その他 事務所 店舗 車庫 物置 駐車 体育館 神社 寺"
        ),
    ];

    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, BuildingKind> KnownUses = new();

    public static Occupancy Of(Building building)
    {
        var kind = KnownUses.GetOrAdd(building.Use ?? "", KindOf);
        var storeys = Facades.StoreysOf(building);
        var areaM2 = building.Footprint.Sum(part => part.AreaM2);
        var flats = (int)Max(2, Round(areaM2 * storeys / FloorAreaPerFlatM2));
        var dwellings = building.Dwellings
            ?? (
                building.Population == 0
                    ? 0
                    : kind switch
                    {
                        BuildingKind.House => 1,
                        BuildingKind.Flats => flats,
                        BuildingKind.Unknown when areaM2 >= SmallestHouseM2 && building.HeightM >= LowestHouseM =>
                            areaM2 <= LargestHouseM2 && storeys <= MostHouseStoreys ? 1 : flats,
                        _ => 0,
                    }
            );
        return new Occupancy(
            kind,
            dwellings,
            dwellings == 0 ? 0 : building.Population ?? PeoplePerDwelling * dwellings,
            building.Dwellings is null
        );
    }

    private static BuildingKind KindOf(string use)
    {
        var key = Spellings.Key(use);
        if (key.Length == 0)
            return BuildingKind.Unknown;
        var found = Array.FindIndex(Kinds, entry =>
            entry.Values.Split(' ').Contains(key)
            || entry.Parts.Split(' ').Any(part => key.Contains(part, StringComparison.Ordinal))
        );
        return found >= 0 ? Kinds[found].Kind : BuildingKind.Unknown;
    }
}
