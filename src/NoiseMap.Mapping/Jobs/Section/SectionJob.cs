using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Section;

/// <summary>Takes a section from its settings to its results.</summary>
internal static class SectionJob
{
    private const double LongestM = 5000;
    private const int Storeys = 5;

    private static readonly double[] DistancesM = [0, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 120, 150, 200];

    private static readonly Column<SectionRow>[] Columns =
    [
        new("side", row => row.Side),
        new("from_edge_m", row => row.FromEdgeM),
        new("x", row => Round(row.Position.X, 3)),
        new("y", row => Round(row.Position.Y, 3)),
        new("height_m", row => row.HeightM),
        new("laeq_day", row => RunRecord.Level(row.Energy.Day)),
        new("laeq_night", row => RunRecord.Level(row.Energy.Night)),
    ];

    public static JobKind Kind { get; } = new("section", new("Draw and tabulate the levels in a vertical plane", "鉛直断面のレベルを図と表にする"))
    {
        Run = Run,
        OwnSettings = SectionOptions.Rows,
        RecordName = "section.json",
        Examples =
        [
            new("section town/noisemap.toml --line -19950,-9930,-19950,-9810", new("Across the sample town's main road", "サンプルの町の幹線道路を横切る断面")),
        ],
    };

    public static StudyResult Run(Job job)
    {
        var settings = job.Settings;
        if (TypedPlaces.Numbers(settings.Line ?? "") is not [var x1, var y1, var x2, var y2])
            throw new InputException("--line must be X1,Y1,X2,Y2.", "--line は X1,Y1,X2,Y2 の形で指定してください。");
        var loaded = job.LoadWithTraffic();
        var toFrame = loaded.Placement.ForTyped(new(x1, y1));
        var start = toFrame.Apply(new(x1, y1));
        var end = toFrame.Apply(new(x2, y2));
        var scene = job.During(Stage.Compute, () => new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log));
        if (start.DistanceTo(end) is not (>= 1 and <= LongestM) || CrossSection.Along(scene.Sources, start, end, settings.MaxDistanceM) is not { } section)
        {
            throw new InputException($"--line {settings.Line} must be 1 to {LongestM:N0} m long and within reach of an open road. Give east before north, in {loaded.Site.Frame.Code} or in degrees.",
                $"--line {settings.Line} は長さ 1～{LongestM:N0} m で、道路の近くにある必要があります。{loaded.Site.Frame.Code} または経緯度で、東・北の順に指定してください。");
        }

        var heightsM = HeightsOf(settings);
        var solver = new SectionSolver(job, scene);
        var plane = job.During(Stage.Compute, () => solver.SolvePlane(start, end, heightsM.Max()));
        List<SectionRow> places = [.. from place in section.Places(DistancesM) from heightM in heightsM select new SectionRow(place.Side, place.FromEdgeM, place.Position, heightM)];
        var rows = job.During(Stage.Compute, () => solver.SolveMeans(places, section.RoadDirection));
        ModelNotices.OfScene(loaded.Site, scene, job.Log);

        var table = ResultTable.Of(Phrase.Empty, rows, Columns);
        var results = new ResultSet(Kind.Description, Phrase.Verbatim(scene.Options.Edition.Name))
        {
            Summary = [.. Printed(section.Road, heightsM, rows, Path.GetFullPath(settings.Out))],
            Record = new() { ["road"] = section.Road.Id, ["points"] = RunRecord.Rows(table) },
            Tables = [new("section.csv", table)],
            Charts = [.. Periods.Both.Select(period => Picture(plane, period))],
        };
        using var delivery = new Delivery(job);
        return delivery.Complete(results, RunRecord.Begin(job, loaded));
    }

    /// <summary>A single height stands for the ground floor, and brings the storeys above it.</summary>
    private static IReadOnlyList<double> HeightsOf(StudySettings settings) =>
        settings.HeightsM.Count > 1 ? settings.HeightsM : [.. Enumerable.Range(0, Storeys).Select(storey => Round(settings.HeightsM[0] + Facades.StoreyM * storey, 3))];

    private static Chart Picture(SectionPlane plane, Period period)
    {
        var name = period == Period.Day ? "section.png" : "section_night.png";
        var title = period == Period.Day ? new Phrase("Section by day (06–22), LAeq", "断面の等価騒音レベル 昼間（6～22時）") : new("Section at night (22–06), LAeq", "断面の等価騒音レベル 夜間（22～6時）");
        return new(name, title, (stream, lettering) => SectionPicture.Write(stream, plane.Levels[period], plane.Stretch, plane.Drawing, title, lettering));
    }

    private static IEnumerable<Phrase> Printed(Road road, IReadOnlyList<double> heightsM, List<SectionRow> rows, string folder)
    {
        static string Level(double? levelDb) => levelDb is null ? "-" : InvariantText.Of($"{levelDb:F1}");
        static string Cell(SectionRow row) => $"{Level(row.Energy.DayDb)} / {Level(row.Energy.NightDb)}".PadLeft(13);

        var name = Origin.Shorten($"{road.Id} {road.Name}".Trim());
        yield return new($"Day / night in dB, by distance from the edge of {name} and by height", $"{name} の道路端からの距離と地上高ごとのレベル（昼間 / 夜間、dB）");
        yield return Phrase.Verbatim(new string(' ', 14) + string.Concat(heightsM.Select(heightM => InvariantText.Of($"{heightM,11} m"))));
        foreach (var storeys in rows.Chunk(heightsM.Count))
        {
            var place = storeys[0];
            var side = place.Side == "start" ? new Phrase("start ", "始点側") : new("end   ", "終点側");
            var cells = InvariantText.Of($"{place.FromEdgeM,6} m") + string.Concat(storeys.Select(Cell));
            yield return new(side.En + cells, side.Ja + cells);
        }
        yield return new($"section.png, section_night.png and section.csv are in {folder}", $"section.png、section_night.png、section.csv は {folder} にあります。");
    }
}
