using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Barriers;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>What the barrier job can be told, besides the site.</summary>
public sealed record BarrierSettings
{
    internal const double UsualPanelM = 10, UsualMaxHeightM = 8;

    /// <summary>X1,Y1,X2,Y2,…, or the path of a file of lines.</summary>
    public string? Along { get; init; }

    /// <summary>Ids or names of the roads beside which the wall stands, in place of <see cref="Along"/>.</summary>
    public IReadOnlyList<string> Roads { get; init; } = [];

    public RoadSide Side { get; init; }

    /// <summary>"receivers", "dwellings", ids of either, or paths of files of polygons. Empty is the listed receivers, or else the dwellings behind the line.</summary>
    public IReadOnlyList<string> Protect { get; init; } = [];

    /// <summary>FROM-TO in metres along the line, or paths of files of polygons.</summary>
    public IReadOnlyList<string> Openings { get; init; } = [];

    public double PanelM { get; init; } = UsualPanelM;

    /// <summary>Null is 8 m.</summary>
    public double? MaxHeightM { get; init; }

    /// <summary>Above 0, the wall has no gap but its openings.</summary>
    public double MinHeightM { get; init; }

    public double PanelAbsorption { get; init; } = Sites.Surfaces.BareAbsorption;

    internal static IReadOnlyList<Setting> Rows { get; } =
    [
        Row("along", "X1,Y1,X2,Y2,…|FILE", new("The line on which the barrier stands", "遮音壁を設置する線"),
            (b, given) => b.ForNewLine(given) with { Along = string.Join(',', given.Values) is var text && TypedPlaces.AreNumbers(text) ? text : given.PathOf(given.Text) }, b => b.Along),
        Row("road", "ID|NAME", new("Stand the barrier on the edge of this road, in place of --along", "この道路の道路端に遮音壁を設置する（--along の代わり）"),
            (b, given) => b.ForNewLine(given) with { Roads = given.Values }, b => b.Roads) with { IsRepeatable = true },
        Row("side", "SIDE", new("Of the road: left or right as it is drawn, north, east, south, west or both (both)", "道路のどちら側か: 線の向きに対する left、right、または north、east、south、west、both（both）"),
            (b, given) => b with { Side = given.Choice([.. Enum.GetValues<RoadSide>().Select(side => (Spellings.SnakeCase(side), side))]) }, b => Spellings.SnakeCase(b.Side)),
        Row("protect", "WHAT", new("receivers, dwellings, their ids, or a file of areas (the receivers, or else the dwellings behind the line)", "保全対象: receivers、dwellings、それらの ID、または範囲のファイル（予測地点。なければ壁の背後の住居）"),
            (b, given) => b with { Protect = [.. given.Values.Select(value => IsFile(given.PathOf(value)) ? given.PathOf(value) : value)] }, b => b.Protect) with { IsRepeatable = true },
        Row("openings", "FROM-TO|FILE", new("Leave the barrier open: metres along its line, or a file of areas", "開口部: 起点からの距離の範囲（m）、または範囲のファイル"),
            (b, given) => b with { Openings = [.. given.Values.Select(value => BarrierOpenings.IsTyped(value) ? value : given.PathOf(value))] }, b => b.Openings) with { IsRepeatable = true },
        Row("panel", "METRES", new("The longest stretch of one height (10)", "高さを一定とする区間の最大の長さ（10）"), (b, given) => b with { PanelM = given.Number(given.Text, Unit.Metres) }, b => b.PanelM),
        Row("max-height", "METRES", new("The highest that a panel may be (8)", "遮音壁の高さの上限（8）"), (b, given) => b with { MaxHeightM = given.Number(given.Text, Unit.Metres) }, b => b.MaxHeightM ?? UsualMaxHeightM),
        Row("min-height", "METRES", new("The lowest that a panel may be; above 0 the wall has no gaps (0)", "遮音壁の高さの下限。正の値なら切れ目のない壁になる（0）"), (b, given) => b with { MinHeightM = given.Number(given.Text, Unit.Metres) }, b => b.MinHeightM),
        Row("panel-absorption", "SHARE", new("The panels' absorption; absorptive from 0.7 (0.02)", "遮音壁の吸音率。0.7 以上で吸音性（0.02）"), (b, given) => b with { PanelAbsorption = given.Number(given.Text, Unit.Share) }, b => b.PanelAbsorption),
    ];

    internal int MostSteps => (int)((MaxHeightM ?? UsualMaxHeightM) / Alignment.StepM + 1e-9);

    internal int LeastSteps => (int)Ceiling(MinHeightM / Alignment.StepM - 1e-9);

    private bool LineIsTyped { get; init; }

    /// <summary>A # names a layer in a file.</summary>
    internal static bool IsFile(string path) => File.Exists(path) || File.Exists(path.Split('#')[0]);

    /// <exception cref="InputException">A value is out of range, or the line is given twice or not at all.</exception>
    internal void Validate()
    {
        Setting.RequireRange("panel", PanelM, 1, 10_000);
        Setting.RequireRange("max-height", MaxHeightM ?? UsualMaxHeightM, Alignment.StepM, 20);
        Setting.RequireRange("min-height", MinHeightM, 0, MostSteps * Alignment.StepM);
        Setting.RequireRange("panel-absorption", PanelAbsorption, 0, 1);
        if (Along is null == (Roads.Count == 0))
        {
            throw new InputException("Say where the barrier stands with either --along (a file of lines, or X1,Y1,X2,Y2) or --road (an id or a name) with --side.",
                "遮音壁の位置を、--along（線のファイルまたは X1,Y1,X2,Y2）か、--road（ID または名称）と --side のどちらか一方で指定してください。");
        }
    }

    private static Setting Row(string name, string valueName, Phrase help, Func<BarrierSettings, Given, BarrierSettings> apply, Func<BarrierSettings, object?> current) =>
        new(name, valueName, help, (s, given) => s with { BarrierDesign = apply(s.BarrierDesign, given) }, s => current(s.BarrierDesign)) { Commands = ["barrier"] };

    // The command line wins over the project file, whichever way each gives the line.
    private BarrierSettings ForNewLine(Given given) =>
        given.Label.StartsWith("--", StringComparison.Ordinal) && !LineIsTyped ? this with { Along = null, Roads = [], LineIsTyped = true } : this;
}
