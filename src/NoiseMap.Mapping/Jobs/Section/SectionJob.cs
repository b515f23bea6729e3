using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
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

    public static JobKind Kind { get; } =
        new("section", Messages.Description)
        {
            Run = Run,
            OwnSettings = SectionOptions.Rows,
            RecordName = "section.json",
            Examples = [new("section town/noisemap.toml --line -19950,-9930,-19950,-9810", Messages.ExampleSection)],
        };

    public static StudyResult Run(Job job)
    {
        var settings = job.Settings;
        if (TypedPlaces.Numbers(settings.Line ?? "") is not [var x1, var y1, var x2, var y2])
            throw Messages.BadLine;
        var loaded = job.LoadWithTraffic();
        var toFrame = loaded.Placement.ForTyped(new(x1, y1));
        var start = toFrame.Apply(new(x1, y1));
        var end = toFrame.Apply(new(x2, y2));
        var scene = job.During(Stage.Compute, () => new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log));
        if (
            start.DistanceTo(end) is not (>= 1 and <= LongestM)
            || CrossSection.Along(scene.Sources, start, end, settings.MaxDistanceM) is not { } section
        )
        {
            throw Messages.LineOutOfReach(settings.Line, LongestM, loaded.Site.Frame.Code);
        }

        var heightsM = HeightsOf(settings);
        var solver = new SectionSolver(job, scene);
        var plane = job.During(Stage.Compute, () => solver.SolvePlane(start, end, heightsM.Max()));
        List<SectionRow> places =
        [
            .. from place in section.Places(DistancesM)
            from heightM in heightsM
            select new SectionRow(place.Side, place.FromEdgeM, place.Position, heightM),
        ];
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
        settings.HeightsM.Count > 1
            ? settings.HeightsM
            :
            [
                .. Enumerable
                    .Range(0, Storeys)
                    .Select(storey => Round(settings.HeightsM[0] + Facades.StoreyM * storey, 3)),
            ];

    private static Chart Picture(SectionPlane plane, Period period)
    {
        var name = period == Period.Day ? "section.png" : "section_night.png";
        var title = period == Period.Day ? Messages.SectionByDayLAeq : Messages.SectionAtNightLAeq;
        return new(name, title, (stream, lettering) =>
            SectionPicture.Write(stream, plane.Levels[period], plane.Stretch, plane.Drawing, title, lettering)
        );
    }

    private static IEnumerable<Phrase> Printed(
        Road road,
        IReadOnlyList<double> heightsM,
        List<SectionRow> rows,
        string folder
    )
    {
        static string Level(double? levelDb) =>
            levelDb switch
            {
                null => "-",
                < ShownLevel.QuietestDb => InvariantText.Of($"<{ShownLevel.QuietestDb}"),
                _ => InvariantText.Of($"{levelDb:F1}"),
            };
        static string Cell(SectionRow row) => $"{Level(row.Energy.DayDb)} / {Level(row.Energy.NightDb)}".PadLeft(13);

        var name = Origin.Shorten($"{road.Id} {road.Name}".Trim());
        yield return Messages.TableHeading(name);
        yield return Phrase.Verbatim(
            new string(' ', 14) + string.Concat(heightsM.Select(heightM => InvariantText.Of($"{heightM, 11} m")))
        );
        foreach (var storeys in rows.Chunk(heightsM.Count))
        {
            var place = storeys[0];
            var side = place.Side == "start" ? Messages.Start : Messages.End;
            var cells = InvariantText.Of($"{place.FromEdgeM, 6} m") + string.Concat(storeys.Select(Cell));
            yield return new(side.En + cells, side.Ja + cells);
        }
        yield return Messages.WhereResultsAre(folder);
    }
}
