using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The fields of a road that only dust needs.</summary>
internal static class HaulFields
{
    private static readonly CodeField<HaulSurface> Surface = new(
        "haul_surface",
        "For `dust`: the haul road's surface, or the measure taken on it",
        (HaulSurface.Paved, "paved 舗装路 舗装"),
        (
            HaulSurface.TyreWashing,
            "tyre_washing tire_washing wheel_washing タイヤ洗浄 タイヤ洗浄装置 舗装路+タイヤ洗浄 舗装路+タイヤ洗浄装置"
        ),
        (HaulSurface.SteelPlates, "steel_plates steel_plate 敷鉄板 敷き鉄板 未舗装+敷鉄板"),
        (HaulSurface.Unpaved, "unpaved 未舗装 未舗装路"),
        (HaulSurface.Watered, "watered watering 散水 未舗装+散水")
    )
    {
        Default = "`paved`",
        Aliases = ["dust_measure", "道路の状況", "粉じん対策"],
    };

    private static readonly NumberField Coefficient = new(
        "dust_coefficient",
        "For `dust`: t/km² for one vehicle and one m² of lane",
        Unit.None,
        0,
        10
    )
    {
        Default = "that of `haul_surface`",
        Aliases = ["基準降下ばいじん量"],
    };

    // The season comes first, so that a shapefile's ten letters tell them from works_vpd.
    private static readonly NumberField Winter = Vehicles("winter", "冬");
    private static readonly NumberField Spring = Vehicles("spring", "春");
    private static readonly NumberField Summer = Vehicles("summer", "夏");
    private static readonly NumberField Autumn = Vehicles("autumn", "秋");

    public static readonly Field[] All = [Surface, Coefficient, Winter, Spring, Summer, Autumn];

    private static readonly HaulLane Unstated = new(null, null, null, null, null, null);

    private static readonly NoticeKind Overruled = NoticeKind.Assumption(
        "haul_surface_overruled",
        "Where a road has both, dust_coefficient goes before haul_surface.",
        "dust_coefficient と haul_surface の両方がある道路は、dust_coefficient を用います。"
    );

    public static HaulLane? Read(Feature feature, NoticeLog log)
    {
        var values = feature.Values;
        var lane = new HaulLane(
            values.Code(Surface),
            values[Coefficient],
            values[Winter],
            values[Spring],
            values[Summer],
            values[Autumn]
        );
        if (lane is { Surface: not null, Coefficient: not null })
            log.Add(Overruled, feature.Origin);
        return lane == Unstated ? null : lane;
    }

    private static NumberField Vehicles(string season, string japanese) =>
        new($"{season}_vpd", $"For `dust`: construction vehicles a day in {season}", Unit.PerDay, 0, 100_000)
        {
            Default = "`works_vpd`",
            Aliases = [$"works_vpd_{season}", $"{japanese}季工事用車両", $"{japanese}季台数"],
        };
}
