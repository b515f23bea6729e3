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
        yield return Messages.LevelsAtPoint(position.X, position.Y, sheet.HeightM, day, night, options.Edition.Name);
        if (MixedParts.Of([.. sheet.Paths]) is { } parts)
            yield return Messages.PartsOfMixedModel(100 * parts.InView, 100 * parts.Rows, 100 * parts.Shadow);
        yield return Messages.ColumnHeadings;
        foreach (var line in sheet.Lines.Take(LinesPrinted))
            yield return Phrase.Verbatim(Row(line, sheet.Total, options.Edition));

        if (sheet.Lines.Skip(LinesPrinted).ToList() is { Count: > 0 } rest)
        {
            var restDay = Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Day)));
            var restNight = Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Night)));
            yield return Messages.FurtherLines(rest.Count, restDay, restNight);
        }
        if (options.Residual != default)
        {
            var restDay = Cell(options.Residual.DayDb);
            var restNight = Cell(options.Residual.NightDb);
            yield return Messages.ResidualNoise(restDay, restNight);
        }
        yield return Messages.WhereResultsAre(Path.GetFullPath(folder));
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
        var deciding = MixedParts.Of(line.Paths) is { } parts ? $" ({parts.Deciding})" : "";
        return $"{figures}%  {road}, {lane}, {Spellings.SnakeCase(path.Component)}{deciding}";
    }

    private static string Cell(double? value, int decimals = 1) =>
        SheetTables.Rounded(value, decimals)?.ToString("F" + decimals, CultureInfo.InvariantCulture) ?? "-";
}
