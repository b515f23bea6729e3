using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>
/// What QGIS calls a field: its table's heading, or for the inputs, which are in no table, the words here.
/// </summary>
internal static class FieldAliases
{
    public static Phrase Of(LayerField field)
    {
        if (field.Heading is { En.Length: > 0 } heading && heading.En != field.Name)
            return heading;
        return field.Name switch
        {
            "id" => new("Id", "ID"),
            "name" => new("Name", "名称"),
            "group" => new("Group", "グループ"),
            "road_class" => new("Road class", "道路種別"),
            "structure" => new("Structure", "道路構造"),
            "height_m" => new("Height (m)", "高さ（m）"),
            "lanes" => new("Lanes", "車線数"),
            "width_m" => new("Width (m)", "車道幅員（m）"),
            "speed_kmh" => new("Speed (km/h)", "走行速度（km/h）"),
            "speed_heavy_kmh" => new("Speed, heavy (km/h)", "大型車の走行速度（km/h）"),
            "light_day_vph" => new("Light vehicles an hour, day", "小型車 昼間（台/時）"),
            "heavy_day_vph" => new("Heavy vehicles an hour, day", "大型車 昼間（台/時）"),
            "moto_day_vph" => new("Motorcycles an hour, day", "二輪車 昼間（台/時）"),
            "light_night_vph" => new("Light vehicles an hour, night", "小型車 夜間（台/時）"),
            "heavy_night_vph" => new("Heavy vehicles an hour, night", "大型車 夜間（台/時）"),
            "moto_night_vph" => new("Motorcycles an hour, night", "二輪車 夜間（台/時）"),
            "traffic_assumed" => new("Traffic assumed", "交通量は仮定"),
            "base_m" => new("Foot above the ground (m)", "下端の高さ（m）"),
            "thickness_m" => new("Thickness (m)", "厚さ（m）"),
            "absorption" => new("Absorption", "吸音率"),
            "opening_ratio" => new("Opening ratio", "開口率"),
            "ground" => new("Ground", "地表面"),
            "zone" => new("Zone", "地域類型"),
            "before_day" => new("Before, day (dB)", "対策前 昼間（dB）"),
            "after_day" => new("After, day (dB)", "対策後 昼間（dB）"),
            "difference_day" => new("Difference, day (dB)", "差 昼間（dB）"),
            "before_night" => new("Before, night (dB)", "対策前 夜間（dB）"),
            "after_night" => new("After, night (dB)", "対策後 夜間（dB）"),
            "difference_night" => new("Difference, night (dB)", "差 夜間（dB）"),
            "verdict_before" => new("Verdict before", "対策前の評価"),
            "verdict_after" => new("Verdict after", "対策後の評価"),
            _ => Phrase.Verbatim(field.Name),
        };
    }
}
