using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.Pictures;

namespace NoiseMap.Mapping.Studies;

/// <summary>Levels in a vertical plane: pictures by day and night, and a table by distance from the road edge and by storey.</summary>
public static class SectionStudy
{
    private const int Columns = 220;
    private const double AboveM = 18, LongestM = 5000, AveragedEveryM = 1, StoreyM = Facades.StoreyM;

    private static readonly double[] DistancesM = [0, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 120, 150, 200];

    /// <exception cref="InputException">A file or a setting cannot be used, or no road is in reach of the line.</exception>
    public static StudyResult Run(StudySettings settings, IProgress<StudyProgress>? progress = null, CancellationToken cancellation = default)
    {
        if (TypedPlaces.Numbers(settings.Line ?? "") is not [var x1, var y1, var x2, var y2])
            throw new InputException("--line must be X1,Y1,X2,Y2.", "--line は X1,Y1,X2,Y2 の形で指定してください。");
        var job = new Job("section", settings, progress, cancellation);
        settings = job.Settings;
        var loaded = job.LoadWithTraffic();
        var toFrame = loaded.Placement.ForTyped(new(x1, y1));
        var (start, end) = (toFrame.Apply(new(x1, y1)), toFrame.Apply(new(x2, y2)));
        var scene = job.During(Stage.Compute, () => new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log));
        if (start.DistanceTo(end) is not (>= 1 and <= LongestM) || CrossSection.Along(scene.Sources, start, end, settings.MaxDistanceM) is not { } section)
        {
            throw new InputException($"--line {settings.Line} must be 1 to {LongestM:N0} m long and within reach of an open road. Give east before north, in {loaded.Site.Frame.Code} or in degrees.",
                $"--line {settings.Line} は長さ 1～{LongestM:N0} m で、道路の近くにある必要があります。{loaded.Site.Frame.Code} または経緯度で、東・北の順に指定してください。");
        }
        var drawing = new SectionDrawing(scene, start, end);
        var heightsM = settings.HeightsM.Count > 1 ? settings.HeightsM : [.. Enumerable.Range(0, 5).Select(storey => Round(settings.HeightsM[0] + StoreyM * storey, 3))];
        var rows = section.Places(DistancesM).SelectMany(place => heightsM.Select(heightM => (place.Side, place.FromEdgeM, place.Position, HeightM: heightM))).ToList();
        var (plane, stretch) = job.During(Stage.Compute, () => SolvePlane(job, scene, start, end, drawing, heightsM.Max()));
        var levels = job.During(Stage.Compute, () => SolveMeans(job, scene, [.. rows.Select(row => (row.Position, row.HeightM))], section.RoadDirection));
        ModelNotices.OfScene(loaded.Site, scene, job.Log);

        using var folder = new ResultFolder(settings.Out, "section.json");
        foreach (var period in Periods.Both)
        {
            var title = period == Period.Day ? new Phrase("Section by day (06–22), LAeq", "断面の等価騒音レベル 昼間（6～22時）") : new("Section at night (22–06), LAeq", "断面の等価騒音レベル 夜間（22～6時）");
            folder.Write(period == Period.Day ? "section.png" : "section_night.png", stream => SectionPictures.WriteLevels(stream, plane[period], stretch, drawing, title, new Lettering(settings.EffectiveLanguage, job.Log)));
        }
        var table = rows.Select((row, i) => new (string Name, object? Value)[]
        {
            ("side", row.Side), ("from_edge_m", row.FromEdgeM), ("x", Round(row.Position.X, 3)), ("y", Round(row.Position.Y, 3)), ("height_m", row.HeightM),
            ("laeq_day", RunRecord.Level(levels[i].Day)), ("laeq_night", RunRecord.Level(levels[i].Night)),
        }).ToList();
        folder.Write("section.csv", stream => CsvFile.Write(stream, ["side", "from_edge_m", "x", "y", "height_m", "laeq_day", "laeq_night"], table.Select(row => row.Select(cell => cell.Value))));
        var record = RunRecord.Begin(job, loaded);
        record["road"] = section.Road.Id;
        record["points"] = RunRecord.List(table.Select(row => RunRecord.Map(row.Select(cell => (cell.Name, RunRecord.ToNode(cell.Value))))));
        return new StudyResult(job, folder, RunRecord.Commit(record, folder, job), Wording(section.Road, heightsM, [.. rows.Select(row => (row.Side, row.FromEdgeM))], levels, settings));
    }

    private static (GridLevels Levels, double Stretch) SolvePlane(Job job, NoiseScene scene, Vec2 start, Vec2 end, SectionDrawing drawing, double topStoreyM)
    {
        var (lengthM, (lowestM, highestM)) = (start.DistanceTo(end), drawing.Elevations);
        var tallM = highestM - lowestM + Max(AboveM, topStoreyM + StoreyM);
        var (cellM, stretch) = (Max(lengthM, tallM) / Columns, Max(1, Pens.RoundStep(0.5 * lengthM / tallM)));
        var grid = Grid.Covering(new Box(0, stretch * (lowestM - 0.06 * tallM), lengthM, stretch * (lowestM + tallM)), cellM);
        var cells = (from column in Enumerable.Range(0, grid.Columns)
                     let place = Vec2.Lerp(start, end, grid.Centre(column, 0).X / lengthM)
                     let groundM = scene.Obstacles.Relief.ElevationAt(place)
                     let roofM = scene.RoofAt(place) ?? groundM
                     from row in Enumerable.Range(0, grid.Rows)
                     let elevationM = grid.Centre(column, row).Y / stretch
                     where elevationM > Max(groundM, roofM)
                     select (column, row, Point: (place, elevationM - groundM))).ToList();
        var levels = new GridLevels(0, new Raster(grid), new Raster(grid));
        foreach (var (cell, energy) in cells.Zip(Solve(job, scene, cells.ConvertAll(cell => cell.Point))))
            (levels.Day[cell.column, cell.row], levels.Night[cell.column, cell.row]) = ((float)(energy.DayDb ?? double.NaN), (float)(energy.NightDb ?? double.NaN));
        return (levels, stretch);
    }

    /// <summary>Each point's energy, averaged along the road where that is asked for. Places inside buildings are left out.</summary>
    private static DayNight[] SolveMeans(Job job, NoiseScene scene, List<(Vec2 Position, double HeightM)> points, Vec2 along)
    {
        var count = (int)Max(1, Round(job.Settings.AverageAlongM / AveragedEveryM));
        var samples = points.SelectMany((point, number) => Enumerable.Range(0, count).Select(i => (number, Point: point with { Position = point.Position + along * ((i + 0.5) / count - 0.5) * job.Settings.AverageAlongM })))
            .Where(sample => !(scene.Footprints.BuildingAt(sample.Point.Position)?.HeightM > sample.Point.HeightM)).ToList();
        var energies = samples.Zip(Solve(job, scene, samples.ConvertAll(sample => sample.Point))).ToLookup(entry => entry.First.number, entry => entry.Second);
        return [.. points.Select((_, i) => energies[i].Aggregate(default(DayNight), (sum, energy) => sum + energy * (1.0 / energies[i].Count())))];
    }

    private static DayNight[] Solve(Job job, NoiseScene scene, List<(Vec2, double)> points) =>
        Array.ConvertAll(TileRunner.Solve(scene, points, job.Workers, job.ReportReceivers), byGroup => DayNight.Sum(byGroup));

    private static IEnumerable<Phrase> Wording(Road road, IReadOnlyList<double> heightsM, List<(string Side, double FromEdgeM)> rows, DayNight[] levels, StudySettings settings)
    {
        static string Cell(double energy) => DayNight.LevelDb(energy) is { } db ? InvariantText.Of($"{db:F1}") : "-";

        var name = Origin.Shorten($"{road.Id} {road.Name}".Trim());
        yield return new($"Day / night in dB, by distance from the edge of {name} and by height", $"{name} の道路端からの距離と地上高ごとのレベル（昼間 / 夜間、dB）");
        yield return Phrase.Verbatim(new string(' ', 14) + string.Concat(heightsM.Select(heightM => InvariantText.Of($"{heightM,11} m"))));
        foreach (var place in rows.Index().Chunk(heightsM.Count))
        {
            var ((side, fromEdgeM), cells) = (place[0].Item, string.Concat(place.Select(row => $"{Cell(levels[row.Index].Day) + " / " + Cell(levels[row.Index].Night),13}")));
            yield return new($"{side,-6}{fromEdgeM,6} m{cells}", $"{(side == "start" ? "始点側" : "終点側")}{fromEdgeM,6} m{cells}");
        }
        yield return new($"section.png, section_night.png and section.csv are in {Path.GetFullPath(settings.Out)}", $"section.png、section_night.png、section.csv は {Path.GetFullPath(settings.Out)} にあります。");
    }
}
