using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// The regression's tables and record. Each names its standard, since a table is often copied without its page.
/// </summary>
internal sealed class RegressionTables(
    RegressionCase study,
    IReadOnlyList<RegressionFigure> figures,
    IReadOnlyList<double> heightsM,
    IReadOnlyList<RegressionWallOutcome> walls
)
{
    private static readonly double[] FromKerbM = [0, RegressionRoad.FootwayM, 10, 15, 20, 30, 40];

    public IReadOnlyList<TableFile> Files =>
        [
            new("capacity_calculation.csv", Calculation),
            new("capacity_section.csv", Section),
            new("capacity_walls.csv", Walls),
        ];

    private ResultTable Calculation =>
        ResultTable.Of(
            Messages.Calculation,
            figures.Where(figure => figure.Value is not null),
            new Column<RegressionFigure>("item", "Item", "項目", figure => new Coded(figure.Key, figure.Name)),
            new("value", "Value", "値", figure => new Figure(figure.Exact, figure.Decimals)),
            new("equations", "Equations", "式", figure =>
                figure.Equations.Length > 0 ? $"eq. {figure.Equations}" : null
            )
        );

    private ResultTable Section =>
        ResultTable.Of(
            Messages.CapacityByPlace,
            from heightM in heightsM
            from fromKerbM in FromKerbM
            select (FromKerbM: fromKerbM, HeightM: heightM, PcuH: study.Road.CapacityPcuH(fromKerbM, heightM)),
            new Column<(double FromKerbM, double HeightM, double PcuH)>(
                "height_m",
                "Height (m)",
                "地上高（m）",
                place => place.HeightM
            ),
            new("from_kerb_m", "From the kerb (m)", "車道端からの距離（m）", place => place.FromKerbM),
            new("capacity_pcu_h", "Capacity (pcu/h)", "騒音環境容量（pcu/h）", place => new Figure(place.PcuH, 0)),
            new("excess_db", "Excess (dB)", "超過量（dB）", place =>
                study.Traffic.IsExample
                    ? null
                    : new Figure(CapacityRegression.ExcessDb(study.Traffic.NoisePcuH, place.PcuH), 1)
            ),
            new("standard_l50_db", "Old standard, L50 (dB)", "旧基準 L50（dB）", _ => study.Road.StandardL50Db)
        );

    private ResultTable Walls =>
        ResultTable.Of(
            Messages.WhereStandardIsMet,
            walls.SelectMany(wall =>
                heightsM.Zip(wall.MetBeyondM, (heightM, beyondM) => (Wall: wall, HeightM: heightM, BeyondM: beyondM))
            ),
            new Column<(RegressionWallOutcome Wall, double HeightM, double? BeyondM)>(
                "wall_height_m",
                "Wall (m)",
                "壁の高さ（m）",
                row => row.Wall.HeightM
            ),
            new("height_m", "Height (m)", "地上高（m）", row => row.HeightM),
            new(
                "met_beyond_m",
                "Met beyond, from the kerb (m; empty if over 200)",
                "車道端からこの距離以遠（m。200 超は空欄）",
                row => row.BeyondM
            ),
            new("footway_met_up_to_m", "At the footway's edge, met up to (m)", "歩道端ではこの高さまで（m）", row =>
                row.Wall.MetUpToM
            ),
            new(
                "traffic_noise_pcu_h",
                study.Traffic.IsExample ? "The paper's example traffic (pcu/h)" : "Traffic (pcu/h)",
                study.Traffic.IsExample ? "論文の適用例の交通量（pcu/h）" : "交通量（pcu/h）",
                _ => new Figure(study.Traffic.NoisePcuH, 0)
            ),
            new("standard_l50_db", "Old standard, L50 (dB)", "旧基準 L50（dB）", _ => study.Road.StandardL50Db)
        );

    public JsonObject Record(Language language) =>
        JsonValues.Map([
            ("method", "regression"),
            ("standard_note", Messages.OldStandard.In(language)),
            .. figures.Select(figure => (figure.Key, (JsonNode?)figure.Value)),
            (
                "walls",
                JsonValues.List(
                    walls.Select(wall => new JsonObject
                    {
                        ["wall_height_m"] = wall.HeightM,
                        ["traffic_noise_pcu_h"] = Round(study.Traffic.NoisePcuH, 1),
                        ["footway_met_up_to_m"] = wall.MetUpToM,
                        ["heights_m"] = JsonValues.Of(heightsM),
                        ["met_beyond_m"] = JsonValues.Of(wall.MetBeyondM),
                    })
                )
            ),
        ]);
}
