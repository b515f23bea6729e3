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

    private static readonly NoticeKind ZIgnored = NoticeKind.Warning(
        "receiver_z_ignored",
        "A receiver's Z is ignored, with --z-elevation too. Give its height above the ground as height_m.",
        "予測地点の Z 値は、--z-elevation を指定しても使いません。地上からの高さを height_m に入力してください。"
    );

    private static readonly NoticeKind ZBesideHeight = NoticeKind.Assumption(
        "receiver_z_beside_height",
        "A receiver's Z is ignored. It stands its height_m above the ground.",
        "予測地点の Z 値は使わず、地上 height_m の高さとしました。"
    );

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

    public static List<ListedReceiver> Build(IReadOnlyList<Feature> features, InputOptions options, NoticeLog log)
    {
        var usualHeightM = options.ReceiverHeightM;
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
            // Beside a height_m, a Z is most likely that of the ground, unless the user has asked for Z to be read.
            if (feature.Shape.HasPointZ)
                log.Add(values[Height] is null || options.ZIsElevation ? ZIgnored : ZBesideHeight, feature.Origin);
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
