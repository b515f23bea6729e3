using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>The options of the published regression.</summary>
internal static class RegressionOptions
{
    private static readonly Unit PcuPerHour = new("pcu/h", ("pcu/h", 1), ("pcu/時", 1), ("pcu", 1));

    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Number(
            "distance",
            "METRES",
            Unit.Metres,
            new("the point's straight distance D from the source line", "音源から予測地点までの直線距離 D"),
            (r, value) => r with { DistanceM = value },
            r => r.DistanceM
        ),
        Number(
            "from-kerb",
            "METRES",
            Unit.Metres,
            new(
                "instead, its distance from the kerb, at --height (4.5)",
                "D の代わりに車道端からの距離。高さは --height（4.5）"
            ),
            (r, value) => r with { FromKerbM = value },
            r => r.FromKerbM
        ),
        Number(
            "speed",
            "KM/H",
            Unit.Kmh,
            new("mean speed (40)", "平均走行速度（40）"),
            (r, value) => r with { SpeedKmh = value },
            r => r.SpeedKmh
        ),
        Number(
            "standard",
            "DB",
            Unit.Decibels,
            new("the standard, as the old median level L50 (65)", "基準値。旧環境基準の中央値 L50（65）"),
            (r, value) => r with { StandardL50Db = value },
            r => r.StandardL50Db
        ),
        Row(
            "time-of-day",
            "PERIOD",
            new(
                "instead, the old standard of area B for day, morning_evening or night",
                "基準値の代わりに旧 B 地域の時間区分: day、morning_evening、night"
            ),
            (r, given) =>
                r with
                {
                    TimeOfDay = given.Choice([
                        .. Enum.GetValues<TimeOfDay>().Select(time => (Spellings.SnakeCase(time), time)),
                    ]),
                },
            r => r.TimeOfDay is { } time ? Spellings.SnakeCase(time) : null
        ),
        Row(
            "lanes",
            "N",
            new("lanes in both directions together (2)", "往復の車線数（2）"),
            (r, given) => r with { Lanes = given.Whole() },
            r => r.Lanes
        ),
        Number(
            "carriageway",
            "METRES",
            Unit.Metres,
            new("width from kerb to kerb (11 for two lanes, 16 for four)", "車道部の幅員（2 車線 11、4 車線 16）"),
            (r, value) => r with { CarriagewayM = value },
            r => r.CarriagewayM
        ),
        Number(
            "nearest-lane",
            "METRES",
            Unit.Metres,
            new(
                "from the kerb to the nearest lane's centre (by the lanes)",
                "車道端から最も近い車線の中心までの距離（車線数による）"
            ),
            (r, value) => r with { NearestLaneM = value },
            r => r.NearestLaneM
        ),
        Row(
            "source-from",
            "kerb|point",
            new(
                "without a wall, whence the lanes are measured to place the source (kerb)",
                "壁がないとき、音源位置を決める車線までの距離の起点（kerb）"
            ),
            (r, given) => r with { SourceFromPoint = given.Choice(("kerb", false), ("point", true)) },
            r =>
                r.SourceFromPoint is { } fromPoint
                    ? fromPoint
                        ? "point"
                        : "kerb"
                    : null
        ),
        Number(
            "wall-height",
            "METRES",
            Unit.Metres,
            new("height of an endless wall at the kerb (0)", "車道端の無限長の壁の高さ（0）"),
            (r, value) => r with { WallHeightM = value },
            r => r.WallHeightM
        ),
        Row(
            "wall-spectrum",
            "light|heavy",
            new("the vehicles whose spectrum the wall screens (light)", "壁の減音量に使う車種のスペクトル（light）"),
            (r, given) => r with { HeavySpectrum = given.Choice(("light", false), ("heavy", true)) },
            r =>
                r.HeavySpectrum is { } heavy
                    ? heavy
                        ? "heavy"
                        : "light"
                    : null
        ),
        Row(
            "compare-walls",
            "H1,H2,…",
            new("wall heights to compare (0,0.9,1.5,2.4,3)", "比較する壁の高さ（0,0.9,1.5,2.4,3）"),
            (r, given) => r with { ComparedWallsM = [.. given.Items.Select(item => given.Number(item, Unit.Metres))] },
            r => r.ComparedWallsM
        ) with
        {
            IsRepeatable = true,
        },
        Number(
            "other-reduction",
            "DB",
            Unit.Decibels,
            new("what other measures, such as a pavement, take off (0)", "舗装など、その他の対策による減音量（0）"),
            (r, value) => r with { OtherReductionDb = value },
            r => r.OtherReductionDb
        ),
        Number(
            "volume",
            "VPH",
            Unit.PerHour,
            new("traffic to judge, in vehicles an hour", "判定する時間交通量（台/時）"),
            (r, value) => r with { VolumeVph = value },
            r => r.VolumeVph
        ),
        Number(
            "volume-pcu",
            "PCU/H",
            PcuPerHour,
            new(
                "instead, in the passenger car units of traffic flow",
                "台数の代わりに、交通流に関する乗用車換算交通量"
            ),
            (r, value) => r with { VolumePcuH = value },
            r => r.VolumePcuH
        ),
        Number(
            "heavy-pct",
            "PERCENT",
            Unit.Percent,
            new("share of heavy vehicles (10)", "大型車混入率（10）"),
            (r, value) => r with { HeavyPct = value },
            r => r.HeavyPct
        ),
        Number(
            "heavy-noise-pcu",
            "CARS",
            Unit.None,
            new(
                "E_N, the cars that one heavy vehicle equals in noise (5)",
                "騒音に関する大型車の乗用車換算係数 E_N（5）"
            ),
            (r, value) => r with { HeavyNoisePcu = value },
            r => r.HeavyNoisePcu
        ),
        Number(
            "heavy-flow-pcu",
            "CARS",
            Unit.None,
            new(
                "E_T, the same in traffic flow (2.1; above two lanes 1.8)",
                "交通容量に関する大型車の乗用車換算係数 E_T（2.1。2 車線超は 1.8）"
            ),
            (r, value) => r with { HeavyFlowPcu = value },
            r => r.HeavyFlowPcu
        ),
    ];

    private static Setting Row(
        string name,
        string valueName,
        Phrase help,
        Func<RegressionSettings, Given, RegressionSettings> apply,
        Func<RegressionSettings, object?> current
    ) =>
        new(
            name,
            valueName,
            new($"Regression: {help.En}", $"回帰式: {help.Ja}"),
            (s, given) => s with { Regression = apply(s.Regression, given) },
            s => current(s.Regression)
        );

    private static Setting Number(
        string name,
        string valueName,
        Unit unit,
        Phrase help,
        Func<RegressionSettings, double, RegressionSettings> apply,
        Func<RegressionSettings, double?> current
    ) => Row(name, valueName, help, (r, given) => apply(r, given.Number(given.Text, unit)), r => current(r));
}
