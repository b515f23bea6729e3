using System.Globalization;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>The head of a calculation sheet, in columns for the terminal.</summary>
internal static class PrintedSheet
{
    private const int LinesPrinted = 20;

    public static IEnumerable<Phrase> Lines(CalculationSheet sheet, string folder)
    {
        var position = sheet.Position;
        var options = sheet.Scene.Options;
        var day = Cell(sheet.Total.DayDb, 2);
        var night = Cell(sheet.Total.NightDb, 2);
        yield return new($"At {position.X:F1}, {position.Y:F1}, {sheet.HeightM} m above the ground: day {day} dB, night {night} dB ({options.Edition.Name})\n",
            $"地点 {position.X:F1}, {position.Y:F1}、地上 {sheet.HeightM} m: 昼間 {day} dB、夜間 {night} dB（{options.Edition.Name}）\n");
        yield return new("  LWA light  heavy   r (m)   free  other  diffr  build ground    air   δ (m)     α     β w2 (m)    day  night  share  road, lane, component",
            "   LWA 小型   大型   r (m) 補正前 反射等   回折   建物 地表面   空気   δ (m)     α     β w2 (m)   昼間   夜間 寄与率  道路・車線・成分");
        foreach (var line in sheet.Lines.Take(LinesPrinted))
            yield return Phrase.Verbatim(Row(line, sheet.Total, options.Edition));

        if (sheet.Lines.Skip(LinesPrinted).ToList() is { Count: > 0 } rest)
        {
            var restDay = Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Day)));
            var restNight = Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Night)));
            yield return new($"  {rest.Count} more lines together: day {restDay} dB, night {restNight} dB", $"  ほか {rest.Count} 行の合計: 昼間 {restDay} dB、夜間 {restNight} dB");
        }
        if (options.Residual != default)
        {
            var restDay = Cell(options.Residual.DayDb);
            var restNight = Cell(options.Residual.NightDb);
            yield return new($"  residual noise: day {restDay} dB, night {restNight} dB", $"  残留騒音: 昼間 {restDay} dB、夜間 {restNight} dB");
        }
        yield return new($"\nThe whole sheet, every path, the rays and two pictures are in {Path.GetFullPath(folder)}, as explain*.", $"\n計算書の全体、全経路、音線、図は {Path.GetFullPath(folder)} の explain* にあります。");
    }

    private static string Row(SheetLine line, DayNight total, Edition edition)
    {
        var path = line.Loudest;
        var rows = path.Terms.Rows;
        (string Text, int Width)[] cells =
        [
            (Cell(line.PowerDb(VehicleClass.Light, edition)), 11),
            (Cell(line.PowerDb(VehicleClass.Heavy, edition)), 7),
            (Cell(line.Paths.Min(other => other.DistanceM)), 8),
            (Cell(line.FreeDb), 7),
            (Cell(line.OtherDb), 7),
            (Cell(line.DiffractionDb), 7),
            (Cell(line.BuildingsDb), 7),
            (Cell(line.GroundDb), 7),
            (Cell(line.AirDb), 7),
            (Cell(path.Terms.PathDifferenceM, 3), 8),
            (Cell(rows?.GapRatio, 2), 6),
            (Cell(rows?.BuiltShare, 2), 6),
            (Cell(rows?.GroupEndM - rows?.BackM), 7),
            (Cell(line.Energy.DayDb), 7),
            (Cell(line.Energy.NightDb), 7),
            (Cell(100 * line.Energy[line.Period] / total[line.Period]), 6),
        ];
        var figures = string.Concat(cells.Select(cell => cell.Text.PadLeft(cell.Width)));
        var road = Origin.Shorten($"{path.Road.Id} {path.Road.Name}".Trim(), 30);
        var lane = path.Lane == 0 ? "*" : Cell(path.Lane, 0);
        return $"{figures}%  {road}, {lane}, {Spellings.SnakeCase(path.Component)}";
    }

    private static string Cell(double? value, int decimals = 1) => SheetTables.Rounded(value, decimals)?.ToString("F" + decimals, CultureInfo.InvariantCulture) ?? "-";
}
