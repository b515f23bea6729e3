using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>The fields for a road's own emission factors.</summary>
internal static class RoadExhaustFields
{
    private static readonly Unit GramsPerKm = new(
        "g/km",
        ("g/km", 1),
        ("g/km・台", 1),
        ("g/km/台", 1),
        ("mg/km", 0.001)
    );

    private static readonly NumberField NoxLight = Factor(
        "nox_light_gkm",
        "For `air`: the NOx of one light vehicle",
        100,
        "NOx",
        "小型車"
    );
    private static readonly NumberField NoxHeavy = Factor(
        "nox_heavy_gkm",
        "The NOx of one heavy vehicle, also of the works",
        100,
        "NOx",
        "大型車"
    );
    private static readonly NumberField SpmLight = Factor(
        "spm_light_gkm",
        "The SPM of one light vehicle",
        10,
        "SPM",
        "小型車"
    );
    private static readonly NumberField SpmHeavy = Factor(
        "spm_heavy_gkm",
        "The SPM of one heavy vehicle, also of the works",
        10,
        "SPM",
        "大型車"
    );

    public static readonly Field[] All = [NoxLight, NoxHeavy, SpmLight, SpmHeavy];

    /// <summary>Null where the road has neither factors nor hourly counts.</summary>
    public static RoadExhaust? Read(Feature road)
    {
        var exhaust = new RoadExhaust(
            road.Values[NoxLight],
            road.Values[NoxHeavy],
            road.Values[SpmLight],
            road.Values[SpmHeavy]
        )
        {
            Counts = road.Counts,
        };
        return exhaust != new RoadExhaust() ? exhaust : null;
    }

    private static NumberField Factor(string name, string meaning, double most, string pollutant, string vehicle) =>
        new(name, meaning, GramsPerKm, 0, most)
        {
            Default = "that of 2030 at the road's speed",
            Aliases = [name[..^"_gkm".Length], $"{vehicle}{pollutant}排出係数", $"{pollutant}{vehicle}"],
        };
}
