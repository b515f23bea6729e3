using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Explain;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Studies;

/// <summary>The calculation sheet for one point, from the very paths that the solver sums.</summary>
public static class PointStudy
{
    private const int LinesPrinted = 20;

    /// <exception cref="InputException">A file or a setting cannot be used, or no road is in reach of the point.</exception>
    public static StudyResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        var numbers = TypedPlaces.Numbers(settings.At ?? "");
        if (numbers is not ([_, _] or [_, _, >= 0 and <= 1000]))
            throw new InputException("--at must be X,Y or X,Y,HEIGHT, with the height in metres above the ground.", "--at は X,Y または X,Y,地上高（m）の形で指定してください。");
        var job = new Job("explain", settings, progress, cancellation);
        settings = job.Settings;
        var loaded = job.LoadWithTraffic();
        var (position, heightM) = (loaded.Placement.ForTyped(new(numbers[0], numbers[1])).Apply(new(numbers[0], numbers[1])), numbers.Length > 2 ? numbers[2] : settings.HeightsM[0]);
        var scene = job.During(Stage.Compute, () => new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log));
        var solver = scene.NewSolver();
        var lines = SheetLine.Of(position.IsFinite ? solver.Explain(position, heightM) : []);
        if (lines.Count == 0)
        {
            throw new InputException($"--at {settings.At}: no road is heard there. Give east before north, in {loaded.Site.Frame.Code} or in degrees, or raise --max-distance.",
                $"--at {settings.At} に届く道路の音がありません。{loaded.Site.Frame.Code} または経緯度で東・北の順に指定するか、--max-distance を大きくしてください。");
        }
        ModelNotices.OfScene(loaded.Site, scene, job.Log);
        var (total, paths) = (lines.Aggregate(scene.Options.Residual, (sum, line) => sum + line.Energy), lines.SelectMany(line => line.Paths).ToList());
        var figures = lines.ConvertAll(line => SheetFiles.Figures(line, total, scene.Options.Edition));

        using var folder = new ResultFolder(settings.Out, "explain.json");
        var lettering = new Lettering(settings.EffectiveLanguage, job.Log);
        folder.Write("explain.csv", stream => SheetFiles.WriteTable(stream, figures));
        folder.Write("explain_paths.csv", stream => SheetFiles.WriteTable(stream, paths.ConvertAll(path => SheetFiles.Figures(path, total))));
        folder.Write("explain_rays.geojson", stream => SheetFiles.WriteRays(stream, paths, position, total, loaded.Site.Frame));
        folder.Write("explain_unit_pattern.png", stream => UnitPatternPicture.Write(stream, lines.Find(line => line.Loudest.Component == Component.Direct) ?? lines[0], position, scene.Options.Edition, lettering));
        folder.Write("explain_section.png", stream => SectionPictures.WritePath(stream, scene, lines[0].Loudest, solver.Receiver, lettering));
        var record = RunRecord.Begin(job, loaded);
        (record["x"], record["y"], record["height_m"]) = (Round(position.X, 3), Round(position.Y, 3), heightM);
        (record["laeq_day"], record["laeq_night"]) = (RunRecord.Level(total.Day), RunRecord.Level(total.Night));
        record["parts"] = RunRecord.List(figures.Select(line => (JsonNode)RunRecord.Map(line.Select(figure => (figure.Name, RunRecord.ToNode(figure.Value))))));
        return new StudyResult(job, folder, RunRecord.Commit(record, folder, job), Wording(lines, total, position, heightM, scene, settings.Out));
    }

    private static IEnumerable<Phrase> Wording(List<SheetLine> lines, DayNight total, Vec2 position, double heightM, NoiseScene scene, string folder)
    {
        static string Cell(double? value, string format = "F1") => value is { } number && double.IsFinite(number) ? (Round(number, format[1] - '0') + 0.0).ToString(format, System.Globalization.CultureInfo.InvariantCulture) : "-";

        var (day, night) = (Cell(total.DayDb, "F2"), Cell(total.NightDb, "F2"));
        yield return new($"At {position.X:F1}, {position.Y:F1}, {heightM} m above the ground: day {day} dB, night {night} dB ({scene.Options.Edition.Name})\n",
            $"地点 {position.X:F1}, {position.Y:F1}、地上 {heightM} m: 昼間 {day} dB、夜間 {night} dB（{scene.Options.Edition.Name}）\n");
        yield return new("  LWA light  heavy   r (m)   free  other  diffr  build ground    air   δ (m)     α     β w2 (m)    day  night  share  road, lane, component",
            "   LWA 小型   大型   r (m) 補正前 反射等   回折   建物 地表面   空気   δ (m)     α     β w2 (m)   昼間   夜間 寄与率  道路・車線・成分");
        foreach (var line in lines.Take(LinesPrinted))
        {
            var (path, rows) = (line.Loudest, line.Loudest.Terms.Rows);
            yield return Phrase.Verbatim(
                $"{Cell(line.PowerDb(Acoustics.VehicleClass.Light, scene.Options.Edition)),11}{Cell(line.PowerDb(Acoustics.VehicleClass.Heavy, scene.Options.Edition)),7}{Cell(line.Paths.Min(other => other.DistanceM)),8}"
                + $"{Cell(line.FreeDb),7}{Cell(line.OtherDb),7}{Cell(line.DiffractionDb),7}{Cell(line.BuildingsDb),7}{Cell(line.GroundDb),7}{Cell(line.AirDb),7}{Cell(path.Terms.PathDifferenceM, "F3"),8}"
                + $"{Cell(rows?.GapRatio, "F2"),6}{Cell(rows?.BuiltShare, "F2"),6}{Cell(rows?.GroupEndM - rows?.BackM),7}{Cell(line.Energy.DayDb),7}{Cell(line.Energy.NightDb),7}"
                + $"{Cell(100 * line.Energy[line.Period] / total[line.Period]),6}%  {Origin.Shorten($"{path.Road.Id} {path.Road.Name}".Trim(), 30)}, {(path.Lane == 0 ? "*" : Cell(path.Lane, "F0"))}, {Spellings.SnakeCase(path.Component)}");
        }
        if (lines.Skip(LinesPrinted).ToList() is { Count: > 0 } rest)
        {
            var (restDay, restNight) = (Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Day))), Cell(DayNight.LevelDb(rest.Sum(line => line.Energy.Night))));
            yield return new($"  {rest.Count} more lines together: day {restDay} dB, night {restNight} dB", $"  ほか {rest.Count} 行の合計: 昼間 {restDay} dB、夜間 {restNight} dB");
        }
        if (scene.Options.Residual != default)
        {
            var (restDay, restNight) = (Cell(scene.Options.Residual.DayDb), Cell(scene.Options.Residual.NightDb));
            yield return new($"  residual noise: day {restDay} dB, night {restNight} dB", $"  残留騒音: 昼間 {restDay} dB、夜間 {restNight} dB");
        }
        yield return new($"\nThe whole sheet, every path, the rays and two pictures are in {Path.GetFullPath(folder)}, as explain*.", $"\n計算書の全体、全経路、音線、図は {Path.GetFullPath(folder)} の explain* にあります。");
    }
}
