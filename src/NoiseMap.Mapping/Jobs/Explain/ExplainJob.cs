using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Explain;

/// <summary>Takes a calculation sheet from its settings to its results.</summary>
internal static class ExplainJob
{
    public static JobKind Kind { get; } =
        new("explain", Messages.Description)
        {
            Run = Run,
            OwnSettings = ExplainOptions.Rows,
            RecordName = "explain.json",
            Examples = [new("explain town/noisemap.toml --at -19950,-9850,4.2", Messages.ExamplePoint)],
        };

    public static StudyResult Run(Job job)
    {
        var settings = job.Settings;
        var numbers = TypedPlaces.Numbers(settings.At ?? "");
        if (numbers is not ([_, _] or [_, _, >= 0 and <= 1000]))
            throw Messages.BadPoint;
        var typed = new Vec2(numbers[0], numbers[1]);
        var heightM = numbers.Length > 2 ? numbers[2] : settings.HeightsM[0];

        var loaded = job.LoadWithTraffic();
        var position = loaded.Placement.ForTyped(typed).Apply(typed);
        var scene = job.During(Stage.Compute, () => new NoiseScene(loaded.Site, job.Solving, job.Workers, job.Log));
        var solver = scene.NewSolver();
        var lines = SheetLine.Of(position.IsFinite ? solver.Explain(position, heightM) : []);
        if (lines.Count == 0)
        {
            throw Messages.NoRoadHeard(settings.At, loaded.Site.Frame.Code);
        }
        ModelNotices.OfScene(loaded.Site, scene, job.Log);

        var sheet = new CalculationSheet(scene, solver.Receiver, position, heightM, lines);
        using var delivery = new Delivery(job);
        return delivery.Complete(Describe(sheet, loaded.Site, settings.Out), RunRecord.Begin(job, loaded));
    }

    private static ResultSet Describe(CalculationSheet sheet, Site site, string folder)
    {
        var edition = sheet.Scene.Options.Edition;
        var lines = SheetTables.Lines(sheet);
        var pathColumns = SheetTables.PathColumns(sheet);
        var rays = VectorLayer.Of("explain_rays", ShapeKind.LineString, sheet.Paths, sheet.RayOf, pathColumns);
        var rayStyle = LayerStyles.Plain(rays.Name, Drawn.Lines, Kind.Description, LayerStyles.Line("highlight", 0.2));
        var direct = sheet.Lines.Find(line => line.Loudest.Component == Component.Direct) ?? sheet.Lines[0];
        return new ResultSet(Kind.Description, Phrase.Verbatim(edition.Name))
        {
            Summary = [.. PrintedSheet.Lines(sheet, folder)],
            Record = new()
            {
                ["x"] = Round(sheet.Position.X, 3),
                ["y"] = Round(sheet.Position.Y, 3),
                ["height_m"] = sheet.HeightM,
                ["laeq_day"] = RunRecord.Level(sheet.Total.Day),
                ["laeq_night"] = RunRecord.Level(sheet.Total.Night),
                ["parts"] = RunRecord.Rows(lines),
            },
            Site = site,
            Tables =
            [
                new("explain.csv", lines),
                new("explain_paths.csv", ResultTable.Of(Phrase.Empty, sheet.Paths, pathColumns)),
            ],
            Layers =
            [
                new(rays, Kind.Description, rayStyle)
                {
                    HasGeoJson = true,
                    PrecisionM = 0.01,
                    HasQml = false,
                },
            ],
            Charts =
            [
                new("explain_unit_pattern.png", Phrase.Empty, (stream, lettering) =>
                    UnitPatternPicture.Write(stream, direct, sheet.Position, edition, lettering)
                ),
                new("explain_section.png", Phrase.Empty, (stream, lettering) =>
                    PathPicture.Write(stream, sheet.Scene, sheet.Lines[0].Loudest, sheet.Receiver, lettering)
                ),
            ],
        };
    }
}
