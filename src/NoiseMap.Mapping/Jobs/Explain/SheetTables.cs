using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>A calculation sheet as tables: one of its lines, and one of its paths.</summary>
internal static class SheetTables
{
    private static readonly Column<Contribution>[] Names =
    [
        new("road", path => path.Road.Id),
        new("name", path => path.Road.Name),
        new("group", path => path.Road.Group),
        new("lane", path => path.Lane == 0 ? null : path.Lane),
        new("component", path => Spellings.SnakeCase(path.Component)),
    ];

    private static readonly Column<Contribution>[] Geometry =
    [
        new("path_difference_m", path => Rounded(path.Terms.PathDifferenceM, 3)),
        new("alpha", path => Rounded(path.Terms.Rows?.GapRatio, 3)),
        new("beta", path => Rounded(path.Terms.Rows?.BuiltShare, 3)),
        new("w2_m", path => Rounded(path.Terms.Rows?.GroupEndM - path.Terms.Rows?.BackM, 1)),
    ];

    private static readonly Column<MixedParts?>[] Parts =
    [
        new("decided_by", parts => parts?.Deciding) { Kind = CellKind.Text },
        new("in_view_pct", parts => Rounded(100 * parts?.InView, 1)),
        new("rows_pct", parts => Rounded(100 * parts?.Rows, 1)),
        new("shadow_pct", parts => Rounded(100 * parts?.Shadow, 1)),
    ];

    public static ResultTable Lines(CalculationSheet sheet)
    {
        Column<SheetLine> Power(VehicleClass vehicle) =>
            new($"lwa_{Spellings.SnakeCase(vehicle)}_db", line =>
                Rounded(line.PowerDb(vehicle, sheet.Scene.Options.Edition))
            );

        Column<SheetLine>[] columns =
        [
            .. Names.Select(column => column.Of<SheetLine>(line => line.Loudest)),
            .. Enum.GetValues<VehicleClass>().Select(Power),
            new("paths", line => line.Paths.Count),
            new("nearest_m", line => Rounded(line.Paths.Min(path => path.DistanceM))),
            new("free_field_db", line => Rounded(line.FreeDb)),
            new("directivity_reflection_db", line => Rounded(line.OtherDb)),
            new("diffraction_db", line => Rounded(line.DiffractionDb)),
            new("buildings_db", line => Rounded(line.BuildingsDb)),
            new("ground_db", line => Rounded(line.GroundDb)),
            new("air_db", line => Rounded(line.AirDb)),
            .. Geometry.Select(column => column.Of<SheetLine>(line => line.Loudest)),
            .. Levels(sheet.Total).Select(column => column.Of<SheetLine>(line => line.Energy)),
            .. Parts.Select(column => column.Of<SheetLine>(line => MixedParts.Of(line.Paths))),
        ];
        return ResultTable.Of(Phrase.Empty, sheet.Lines, columns);
    }

    public static Column<Contribution>[] PathColumns(CalculationSheet sheet) =>
        [
            .. Names,
            new("x", path => Rounded(path.Source.Plan.X)),
            new("y", path => Rounded(path.Source.Plan.Y)),
            new("elevation_m", path => Rounded(path.Source.Z)),
            new("length_m", path => Rounded(path.LengthM)),
            new("distance_m", path => Rounded(path.DistanceM)),
            new("free_field_db", path => Db(path.Free.Day)),
            new("directivity_reflection_db", path => Db(path.Other)),
            new("diffraction_db", path => Db(path.Terms.Diffraction)),
            new("buildings_db", path => Db(path.Terms.Buildings)),
            new("ground_db", path => Db(path.Terms.Ground)),
            new("air_db", path => Db(path.Terms.Air)),
            .. Geometry,
            .. Levels(sheet.Total).Select(column => column.Of<Contribution>(path => path.Energy)),
            .. Parts.Select(column => column.Of<Contribution>(path => MixedParts.Of([path]))),
        ];

    /// <summary>Null for what is no number. Adding 0 turns −0 into 0.</summary>
    public static double? Rounded(double? value, int decimals = 2) =>
        value is { } number && double.IsFinite(number) ? Round(number, decimals) + 0.0 : null;

    private static double? Db(double energy) => Rounded(DayNight.LevelDb(energy));

    private static Column<DayNight>[] Levels(DayNight total) =>
        [
            new("laeq_day", energy => Db(energy.Day)),
            new("laeq_night", energy => Db(energy.Night)),
            new("share_day_pct", energy => Rounded(100 * energy.Day / total.Day)),
            new("share_night_pct", energy => Rounded(100 * energy.Night / total.Night)),
        ];
}
