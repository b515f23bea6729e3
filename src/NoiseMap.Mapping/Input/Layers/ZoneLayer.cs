using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// The zones layer. Use districts map to zones as NILIM Technical Note 617, §4.1.9, has it; 田園住居地域, which is newer,
/// counts as A (grade C).
/// </summary>
internal static class ZoneLayer
{
    private static readonly CodeField<Written> Type = new(
        "zone",
        "The type of area, or a 用途地域 by name or by PLATEAU's code",
        (Written.AA, "AA AA類型 AA地域"),
        (
            Written.A,
            $"A A類型 A地域 1 2 3 4 21 {Both("種低層住居専用")} {Both("種中高層住居専用")} 田園住居地域 田園住居 "
                + $"一低層 二低層 一中高 二中高 1低層 2低層 1中高 2中高 一低専 二低専"
        ),
        (Written.B, $"B B類型 B地域 5 6 7 {Both("種住居")} 準住居地域 準住居 一住居 二住居 1住居 2住居"),
        (
            Written.C,
            "C C類型 C地域 9 10 11 近隣商業地域 近隣商業 近商 商業地域 商業 準工業地域 準工業 準工 工業地域 工業"
        ),
        (Written.None, "none 13 工業専用地域 工業専用 工専"),
        (Written.Eight, "8"),
        (Written.Twelve, "12"),
        (
            Written.Undesignated,
            "undesignated 0 99 指定なし 無指定 未指定 白地 市街化調整区域 用途地域の指定をしない区域"
        )
    )
    {
        Default = "the area is left out",
        Aliases =
        [
            "地域類型",
            "類型",
            "用途地域",
            "用途地域名",
            "youto",
            "yoto",
            "A29_005",
            "用途",
            "function",
            "A29_004",
        ],
    };

    public static readonly LayerSchema Schema = new(
        "zones",
        new("zones", "地域類型"),
        GeometryKind.Polygons,
        CommonFields.Id(),
        Type
    )
    {
        NameHints = ["zone", "zoning", "district", "youto", "yoto", "_urf", "A29-", "用途", "類型"],
    };

    private static readonly NoticeKind Untyped = NoticeKind.Warning(
        "zone_without_type",
        "Areas without a zone were left out.",
        "類型・用途地域のない区域を除外しました。"
    );

    private static readonly NoticeKind UnclearCode = NoticeKind.Warning(
        "zone_code_unclear",
        "Use districts 8 and 12 were read as PLATEAU numbers them: 田園住居地域 and 工業地域. "
            + "Older lists mean 近隣商業地域 and 工業専用地域; if yours does, give the names.",
        "用途地域コード 8 と 12 は、PLATEAU に従い田園住居地域・工業地域として読みました。旧コード（近隣商業地域・工業専用地域）の場合は名称で入力してください。"
    );

    private enum Written
    {
        AA,
        A,
        B,
        C,
        None,
        Eight,
        Twelve,
        Undesignated,
    }

    public static List<ZoneArea> Build(IReadOnlyList<Feature> features, Workers workers, NoticeLog log)
    {
        if (features.Count > 0 && features.All(feature => feature.Values.Code(Type) is null))
        {
            throw new InputException(
                new Origin(features[0].Origin.File),
                "no area has a zone. Add a column \"zone\", or name one with --field zones.zone=COLUMN.",
                "類型・用途地域の列がありません。列 zone を追加するか、--field zones.zone=列名 で指定してください。"
            );
        }
        List<ZoneArea> zones = [];
        foreach (var (feature, regions) in features.Zip(ShapeRepair.Polygons(features, workers, log)))
        {
            var written = feature.Values.Code(Type);
            if (written is null or Written.Eight or Written.Twelve)
                log.Add(written is null ? Untyped : UnclearCode, feature.Origin);
            if (written is { } known and not Written.Undesignated)
                zones.AddRange(
                    regions.Select(region => new ZoneArea(
                        region,
                        known == Written.Eight ? Zone.A
                            : known == Written.Twelve ? Zone.C
                            : (Zone)known
                    ))
                );
        }
        return zones;
    }

    private static string Both(string district) =>
        string.Join(
            ' ',
            from number in "12一二"
            from suffix in new[] { "地域", "" }
            select $"第{number}{district}{suffix}"
        );
}
