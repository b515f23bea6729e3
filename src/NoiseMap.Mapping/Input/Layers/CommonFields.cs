using NoiseMap.Mapping.Input.Schema;

namespace NoiseMap.Mapping.Input.Layers;

internal static class CommonFields
{
    public static TextField Id(params string[] aliases) => new("id", "Identifier, used in messages and results")
    {
        Default = "the feature's number",
        Aliases = [.. aliases, "gml_id", "osm_id", "osm_way_id", "@id", "番号", "no", "feature_id", "fid", "objectid"],
    };
}
