using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

internal static class ReceiverLayer
{
    public const double UsualHeightM = 1.2;

    private static readonly NumberField Height = new("height_m", "Height above the ground", Unit.Metres, 0, 1000)
    {
        Default = "1.2; for `air` and `dust` 1.5",
        Aliases = ["height", "高さ", "地上高", "予測高さ"],
    };
    private static readonly NumberField MeasuredDay = new(
        "measured_day",
        "Measured level by day",
        Unit.Decibels,
        10,
        130
    )
    {
        HasPlaceholders = true,
        Aliases = ["昼間実測値", "実測昼間"],
    };
    private static readonly NumberField MeasuredNight = new(
        "measured_night",
        "Measured level at night",
        Unit.Decibels,
        10,
        130
    )
    {
        HasPlaceholders = true,
        Aliases = ["夜間実測値", "実測夜間"],
    };

    public static readonly LayerSchema Schema = new(
        "receivers",
        new("receivers", "予測地点"),
        GeometryKind.Points,
        CommonFields.Id("receiver", "地点", "地点名", "地点番号", "予測地点", "name", "名称"),
        Height,
        MeasuredDay,
        MeasuredNight
    )
    {
        NameHints = ["receiver", "地点", "受音", "測定"],
    };

    public static List<ListedReceiver> Build(IReadOnlyList<Feature> features, double usualHeightM, NoticeLog log)
    {
        var heightAssumed = NoticeKind.Assumption(
            "receiver_height_assumed",
            $"Receivers without height_m stand {usualHeightM} m above the ground.",
            $"height_m のない予測地点は、地上 {usualHeightM} m としました。"
        );
        List<ListedReceiver> receivers = [];
        foreach (var feature in features)
        {
            var values = feature.Values;
            var points = ShapeRepair.Points(feature, log);
            if (values[Height] is null)
                log.Add(heightAssumed, feature.Origin);
            for (var i = 0; i < points.Length; i++)
            {
                receivers.Add(
                    new ListedReceiver(
                        feature.Origin,
                        points.Length > 1 ? $"{feature.Id}-{i + 1}" : feature.Id,
                        points[i],
                        values[Height] ?? usualHeightM
                    )
                    {
                        MeasuredDayDb = values[MeasuredDay],
                        MeasuredNightDb = values[MeasuredNight],
                    }
                );
            }
        }
        return receivers;
    }
}
