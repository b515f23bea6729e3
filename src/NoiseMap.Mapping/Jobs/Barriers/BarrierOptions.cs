using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>The options of barrier alone.</summary>
internal static class BarrierOptions
{
    public static IReadOnlyList<Setting> Rows { get; } =
    [
        Row(
            "along",
            "X1,Y1,X2,Y2,…|FILE",
            new("The line on which the barrier stands", "遮音壁を設置する線"),
            (b, given) => b.ForNewLine(given) with { Along = given.NumbersOrPath() },
            b => b.Along
        ),
        Row(
            "road",
            "ID|NAME",
            new(
                "Stand the barrier on the edge of this road, in place of --along",
                "この道路の道路端に遮音壁を設置する（--along の代わり）"
            ),
            (b, given) => b.ForNewLine(given) with { Roads = given.Values },
            b => b.Roads
        ) with
        {
            IsRepeatable = true,
        },
        Row(
            "side",
            "SIDE",
            new(
                "Of the road: left or right as it is drawn, north, east, south, west or both (both)",
                "道路のどちら側か: 線の向きに対する left、right、または north、east、south、west、both（both）"
            ),
            (b, given) =>
                b with
                {
                    Side = given.Choice([
                        .. Enum.GetValues<RoadSide>().Select(side => (Spellings.SnakeCase(side), side)),
                    ]),
                },
            b => Spellings.SnakeCase(b.Side)
        ),
        Row(
            "protect",
            "WHAT",
            new(
                "receivers, dwellings, their ids, or a file of areas (the receivers, or else the dwellings "
                    + "behind the line)",
                "保全対象: receivers、dwellings、それらの ID、または範囲のファイル（予測地点。なければ壁の背後の住居）"
            ),
            (b, given) =>
                b with
                {
                    Protect =
                    [
                        .. given.Values.Select(value => IsFile(given.PathOf(value)) ? given.PathOf(value) : value),
                    ],
                },
            b => b.Protect
        ) with
        {
            IsRepeatable = true,
        },
        Row(
            "openings",
            "FROM-TO|FILE",
            new(
                "Leave the barrier open: metres along its line, or a file of areas",
                "開口部: 起点からの距離の範囲（m）、または範囲のファイル"
            ),
            (b, given) =>
                b with
                {
                    Openings =
                    [
                        .. given.Values.Select(value => BarrierOpenings.IsTyped(value) ? value : given.PathOf(value)),
                    ],
                },
            b => b.Openings
        ) with
        {
            IsRepeatable = true,
        },
        Row(
            "panel",
            "METRES",
            new("The longest stretch of one height (10)", "高さを一定とする区間の最大の長さ（10）"),
            (b, given) => b with { PanelM = given.Number(given.Text, Unit.Metres) },
            b => b.PanelM
        ),
        Row(
            "max-height",
            "METRES",
            new("The highest that a panel may be (8)", "遮音壁の高さの上限（8）"),
            (b, given) => b with { MaxHeightM = given.Number(given.Text, Unit.Metres) },
            b => b.MaxHeightM ?? BarrierSettings.UsualMaxHeightM
        ),
        Row(
            "min-height",
            "METRES",
            new(
                "The lowest that a panel may be; above 0 the wall has no gaps (0)",
                "遮音壁の高さの下限。正の値なら切れ目のない壁になる（0）"
            ),
            (b, given) => b with { MinHeightM = given.Number(given.Text, Unit.Metres) },
            b => b.MinHeightM
        ),
        Row(
            "panel-absorption",
            "SHARE",
            new("The panels' absorption; absorptive from 0.7 (0.02)", "遮音壁の吸音率。0.7 以上で吸音性（0.02）"),
            (b, given) => b with { PanelAbsorption = given.Number(given.Text, Unit.Share) },
            b => b.PanelAbsorption
        ),
    ];

    extension(BarrierSettings barrier)
    {
        public int MostSteps => (int)((barrier.MaxHeightM ?? BarrierSettings.UsualMaxHeightM) / Alignment.StepM + 1e-9);

        public int LeastSteps => (int)Ceiling(barrier.MinHeightM / Alignment.StepM - 1e-9);

        /// <exception cref="InputException">
        /// A value is out of range, or the line is given twice or not at all.
        /// </exception>
        public void Validate()
        {
            RequireRange("panel", barrier.PanelM, 1, 10_000);
            RequireRange("max-height", barrier.MaxHeightM ?? BarrierSettings.UsualMaxHeightM, Alignment.StepM, 20);
            RequireRange("min-height", barrier.MinHeightM, 0, barrier.MostSteps * Alignment.StepM);
            RequireRange("panel-absorption", barrier.PanelAbsorption, 0, 1);
            if (barrier.Along is null == (barrier.Roads.Count == 0))
            {
                throw Messages.LineNotGiven;
            }
        }

        // The command line wins over the project file, whichever way each gives the line.
        private BarrierSettings ForNewLine(Given given) =>
            given.Label.StartsWith("--", StringComparison.Ordinal) && !barrier.LineIsTyped
                ? barrier with
                {
                    Along = null,
                    Roads = [],
                    LineIsTyped = true,
                }
                : barrier;
    }

    /// <summary>A # names a layer in a file.</summary>
    public static bool IsFile(string path) => File.Exists(path) || File.Exists(path.Split('#')[0]);

    private static Setting Row(
        string name,
        string valueName,
        Phrase help,
        Func<BarrierSettings, Given, BarrierSettings> apply,
        Func<BarrierSettings, object?> current
    ) =>
        new(
            name,
            valueName,
            help,
            (s, given) => s with { BarrierDesign = apply(s.BarrierDesign, given) },
            s => current(s.BarrierDesign)
        );
}
