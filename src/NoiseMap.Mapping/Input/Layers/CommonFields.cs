using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;

namespace NoiseMap.Mapping.Input.Layers;

internal static class CommonFields
{
    public static NumberField Absorption(string name, string meaning, string alias) =>
        new(name, meaning, Unit.Share, 0, 1) { Default = "0.02", Aliases = [alias] };

    public static TextField Id(params string[] aliases) =>
        new("id", "Identifier, used in messages and results")
        {
            Default = "the feature's number",
            Aliases =
            [
                .. aliases,
                "gml_id",
                "osm_id",
                "osm_way_id",
                "@id",
                "番号",
                "no",
                "feature_id",
                "fid",
                "objectid",
            ],
        };
}
