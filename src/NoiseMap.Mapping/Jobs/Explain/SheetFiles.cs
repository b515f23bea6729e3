using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>A calculation sheet as named figures: one set for each line, and one for each path.</summary>
internal static class SheetFiles
{
    public static (string Name, object? Value)[] Figures(SheetLine line, DayNight total, Edition edition) =>
    [
        .. Names(line.Loudest),
        .. Enum.GetValues<VehicleClass>().Select(vehicle => ($"lwa_{Spellings.SnakeCase(vehicle)}_db", (object?)Rounded(line.PowerDb(vehicle, edition)))),
        ("paths", line.Paths.Count), ("nearest_m", Rounded(line.Paths.Min(path => path.DistanceM))), ("free_field_db", Rounded(line.FreeDb)),
        ("directivity_reflection_db", Rounded(line.OtherDb)), ("diffraction_db", Rounded(line.DiffractionDb)), ("buildings_db", Rounded(line.BuildingsDb)),
        ("ground_db", Rounded(line.GroundDb)), ("air_db", Rounded(line.AirDb)), .. Geometry(line.Loudest), .. Levels(line.Energy, total),
    ];

    public static (string Name, object? Value)[] Figures(Contribution path, DayNight total) =>
    [
        .. Names(path), ("x", Rounded(path.Source.Plan.X)), ("y", Rounded(path.Source.Plan.Y)), ("elevation_m", Rounded(path.Source.Z)), ("length_m", Rounded(path.LengthM)),
        ("distance_m", Rounded(path.DistanceM)), ("free_field_db", Db(path.Free.Day)), ("directivity_reflection_db", Db(path.Other)), ("diffraction_db", Db(path.Terms.Diffraction)),
        ("buildings_db", Db(path.Terms.Buildings)), ("ground_db", Db(path.Terms.Ground)), ("air_db", Db(path.Terms.Air)), .. Geometry(path), .. Levels(path.Energy, total),
    ];

    public static void WriteTable(Stream stream, IReadOnlyList<(string Name, object? Value)[]> rows) =>
        CsvFile.Write(stream, rows[0].Select(figure => figure.Name), rows.Select(row => row.Select(figure => figure.Value)));

    public static void WriteRays(Stream stream, IEnumerable<Contribution> paths, Vec2 receiver, DayNight total, CoordinateSystem frame)
    {
        using var writer = new GeoJsonWriter(stream, frame);
        foreach (var path in paths)
            writer.WriteLine(path.Via is { } wall ? [path.Source.Plan, wall, receiver] : [path.Source.Plan, receiver], Figures(path, total));
    }

    private static double? Rounded(double? value, int decimals = 2) => value is { } number && double.IsFinite(number) ? Round(number, decimals) + 0.0 : null;

    private static double? Db(double energy) => Rounded(DayNight.LevelDb(energy));

    private static (string, object?)[] Names(Contribution path) =>
        [("road", path.Road.Id), ("name", path.Road.Name), ("group", path.Road.Group), ("lane", path.Lane == 0 ? null : path.Lane), ("component", Spellings.SnakeCase(path.Component))];

    private static (string, object?)[] Geometry(Contribution path) =>
    [
        ("path_difference_m", Rounded(path.Terms.PathDifferenceM, 3)), ("alpha", Rounded(path.Terms.Rows?.GapRatio, 3)), ("beta", Rounded(path.Terms.Rows?.BuiltShare, 3)),
        ("w2_m", Rounded(path.Terms.Rows?.GroupEndM - path.Terms.Rows?.BackM, 1)),
    ];

    private static (string, object?)[] Levels(DayNight energy, DayNight total) =>
        [("laeq_day", Db(energy.Day)), ("laeq_night", Db(energy.Night)), ("share_day_pct", Rounded(100 * energy.Day / total.Day)), ("share_night_pct", Rounded(100 * energy.Night / total.Night))];
}
