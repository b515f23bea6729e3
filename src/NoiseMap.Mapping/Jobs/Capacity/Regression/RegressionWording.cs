using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>What the regression says, in the terminal, on its pictures and in its report.</summary>
internal static class RegressionWording
{
    public static readonly Phrase OldStandard = new("The standard here is the old median level L50, which applied before 1999. It is not today's LAeq.",
        "ここでの基準値は 1999 年より前の旧環境基準の中央値 L50 です。現行の LAeq ではありません。");

    public static IEnumerable<Phrase> Verdict(RegressionCase study)
    {
        yield return new($"Capacity: {study.CapacityPcuH:N0} pcu/h at L50 {study.Road.StandardL50Db} dB, by the regression of Watanabe and Honda.", $"騒音環境容量: {study.CapacityPcuH:N0} pcu/h（L50 {study.Road.StandardL50Db} dB、渡辺・本田の回帰式）");
        if (study.ExcessDb is { } excessDb)
        {
            var pcuH = study.Traffic.NoisePcuH;
            var by = Abs(excessDb) < 0.05 ? new Phrase("less than 0.1 dB", "0.1 dB 未満") : Phrase.Verbatim($"{Abs(excessDb):F1} dB");
            yield return excessDb > 0 ? new($"The traffic, {pcuH:N0} pcu/h, exceeds it by {by.En}.", $"交通量 {pcuH:N0} pcu/h は容量を超えています。超過量は {by.Ja} です。")
                : new($"The traffic, {pcuH:N0} pcu/h, is within it by {by.En}.", $"交通量 {pcuH:N0} pcu/h は容量以内です。余裕は {by.Ja} です。");
        }
    }

    public static Phrase Conditions(RegressionRoad road)
    {
        var other = road.OtherReductionDb > 0 ? new Phrase($", {road.OtherReductionDb} dB off by other measures", $"、その他の対策 {road.OtherReductionDb} dB") : Phrase.Verbatim("");
        return new($"{road.Lanes} lanes in {road.CarriagewayM} m, {road.SpeedKmh} km/h, standard L50 {road.StandardL50Db} dB{other.En}", $"{road.Lanes} 車線（車道部 {road.CarriagewayM} m）、{road.SpeedKmh} km/h、基準値 L50 {road.StandardL50Db} dB{other.Ja}");
    }

    public static Phrase Traffic(RegressionTraffic traffic)
    {
        var whose = traffic.IsExample ? new Phrase("The paper's example traffic", "論文の適用例の交通量") : new("Traffic", "交通量");
        var unit = traffic.IsInFlowPcu ? Phrase.Verbatim("pcu/h") : new("vehicles/h", "台/時");
        return new($"{whose.En}: {traffic.Volume:N0} {unit.En} with {traffic.HeavyPct} % heavy, or {traffic.NoisePcuH:N0} pcu/h of noise", $"{whose.Ja}: {traffic.Volume:N0} {unit.Ja}、大型車混入率 {traffic.HeavyPct} %（騒音に関して {traffic.NoisePcuH:N0} pcu/h）");
    }

    public static Phrase MetBeyond { get; } = new("The standard is met beyond this distance from the kerb (m), by height", "基準値以下になる車道端からの距離（m、地上高別）");

    public static string Beyond(double? metBeyondM) => metBeyondM is { } metres ? InvariantText.Of($"{metres:F1}") : InvariantText.Of($"> {RegressionRoad.FarthestM}");

    public static IEnumerable<Phrase> Details(RegressionCase study, IEnumerable<RegressionFigure> figures, IReadOnlyList<double> heightsM, IEnumerable<RegressionWallOutcome> walls)
    {
        var blank = Phrase.Verbatim("");
        return
        [
            blank,
            .. figures.Where(figure => figure.Value is not null).Select(figure => new Phrase(
                $"{figure.Text,10}  {figure.Name.En}{(figure.Equations.Length > 0 ? $"  [eq. {figure.Equations}]" : "")}", $"{figure.Text,10}  {figure.Name.Ja}{(figure.Equations.Length > 0 ? $"  [式 {figure.Equations}]" : "")}")),
            blank, Traffic(study.Traffic), MetBeyond, Phrase.Verbatim(string.Concat(heightsM.Select(heightM => InvariantText.Of($"{heightM,7} m")))),
            .. from wall in walls
               let cells = string.Concat(wall.MetBeyondM.Select(metres => $"{Beyond(metres),9}"))
               let name = RoadsidePictures.Wall(wall.HeightM)
               select new Phrase($"{cells}   {name.En}", $"{cells}   {name.Ja}"),
            blank,
        ];
    }
}
