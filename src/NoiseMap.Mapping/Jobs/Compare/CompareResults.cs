using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>
/// Describes a comparison as surfaces, tables and maps. Its files have names of their own, since it may share a folder
/// with a run.
/// </summary>
internal sealed class CompareResults(StoredRun before, StoredRun after, Changes changes)
{
    public const string ReceiversName = "compare_receivers.csv";
    public const string BuildingsName = "compare_buildings.csv";

    private const double MarginM = 40;

    private static readonly SurfaceNames SurfaceStyles = new("difference", "difference_bands", Isolines: null);

    private readonly Site site = new(CrsReader.Read(before.Crs)) { Credits = [.. before.Credits.Union(after.Credits)] };
    private readonly ComparedShapes shapes = new(after, changes);

    private bool IsEstimate => before.IsEstimate || after.IsEstimate;

    public ResultSet Describe(string folder)
    {
        var edition = before.ValueOf("edition") is { Length: 4 } year
            ? Phrase.Verbatim("ASJ RTN-Model " + year)
            : Messages.OwnEdition;
        var basis = RunRecord.Signed(Phrase.Dotted(Terms.NotCertified(edition), Phrase.Verbatim($"{site.Frame}")));
        var surfaces = changes.Grids.ToDictionary(grid => grid.Period, SurfaceOf);
        var atlas = new CompareAtlas(changes, surfaces, shapes).Describe(Bounds(), basis, IsEstimate);
        return new ResultSet(atlas.Title, basis)
        {
            Summary = [.. Summary(Path.GetFullPath(folder))],
            Record = Record(),
            Site = site,
            Surfaces = [.. surfaces.Values],
            // The later run's roads and barriers are copied, so that the folder can be sent by itself.
            Layers = [shapes.Barriers, shapes.Roads],
            PackageName = after.Has(ResultSet.UsualPackageName) ? "compare_inputs.gpkg" : null,
            Tables = [.. Tables()],
            Maps = [.. surfaces.Select(entry => Picture(entry.Key, entry.Value))],
            Web =
                changes.Grids.Count > 0 || shapes.HasAny
                    ? new WebView(
                        Messages.WebTitle,
                        IsEstimate ? Terms.Estimate : Phrase.Empty,
                        [.. changes.Grids.SelectMany(Cases)],
                        shapes.ForWeb()
                    )
                    : null,
            Atlas = atlas,
        };
    }

    private static Surface SurfaceOf(GridChange grid)
    {
        var name = "difference_" + grid.Period.Key();
        return NoiseSurface.Difference(grid.Period, grid.Difference, heightM: null) with
        {
            Files = new(name, name + "_bands", Isolines: null),
            Styles = SurfaceStyles,
            IsPackaged = false,
        };
    }

    private static (double LeastDb, double MostDb) RangeOf(GridChange grid) =>
        (Round((double)grid.Difference.Values.Min(), 2), Round((double)grid.Difference.Values.Max(), 2));

    private static IEnumerable<Column<RowPair>> Columns()
    {
        yield return new("id", pair => pair.Either["id"]);
        yield return new("x", pair => pair.Either.Number("x"));
        yield return new("y", pair => pair.Either.Number("y"));
        foreach (var period in Periods.Both.Select(period => period.Key()))
        {
            var level = "laeq_" + period;
            yield return new($"before_{period}", pair => Figure.Db(pair.Before?.Number(level)));
            yield return new($"after_{period}", pair => Figure.Db(pair.After?.Number(level)));
            yield return new($"difference_{period}", pair =>
                Figure.Db(pair.After?.Number(level) - pair.Before?.Number(level))
            );
        }
        yield return new("verdict_before", pair => pair.Before?["verdict"]);
        yield return new("verdict_after", pair => pair.After?["verdict"]);
    }

    private IEnumerable<TableFile> Tables()
    {
        if (changes.Receivers.Count > 0)
            yield return new(ReceiversName, ResultTable.Of(Terms.Receivers, changes.Receivers, Columns()));
        if (changes.Buildings.Count > 0)
        {
            Column<RowPair>[] columns =
            [
                .. Columns(),
                new("exceeding_before", pair => Changes.Exceeding(pair.Before)),
                new("exceeding_after", pair => Changes.Exceeding(pair.After)),
            ];
            yield return new(BuildingsName, ResultTable.Of(Terms.Buildings, changes.Buildings, columns));
        }
    }

    private IEnumerable<Phrase> Summary(string folder)
    {
        foreach (var grid in changes.Grids)
        {
            var (least, most) = RangeOf(grid);
            var period = Terms.Of(grid.Period);
            yield return Messages.RangeOnGrid(period, least, most);
        }
        if (changes.Buildings.Count > 0)
        {
            var (within, beyond, gone) = changes.Dwellings();
            yield return Messages.DwellingsChanged(within, beyond, gone);
        }
        yield return Messages.WhereResultsAre(folder);
    }

    private JsonObject Record()
    {
        var record = new JsonObject
        {
            ["before"] = before.Folder,
            ["after"] = after.Folder,
            ["crs"] = before.Crs,
            ["credits"] = JsonValues.Of(site.Credits),
        };
        foreach (var grid in changes.Grids)
        {
            var (leastDb, mostDb) = RangeOf(grid);
            record["difference_" + grid.Period.Key()] = new JsonObject { ["min"] = leastDb, ["max"] = mostDb };
        }
        if (changes.Buildings.Count > 0)
        {
            var dwellings = changes.Dwellings();
            record["dwellings_brought_within"] = dwellings.BroughtWithin;
            record["dwellings_newly_exceeding"] = dwellings.NewlyExceeding;
            record["dwellings_removed"] = dwellings.Removed;
        }
        return record;
    }

    private Box Bounds() =>
        changes.Grids.Count > 0
            ? changes.Grids[0].Difference.Grid.Bounds
            : Box.Around([.. changes.Receivers.Concat(changes.Buildings).Select(pair => pair.Either.Place)])
                .Grow(MarginM);

    private MapImage Picture(Period period, Surface difference)
    {
        var title = period == Period.Day ? Messages.AfterLessBeforeByDay : Messages.AfterLessBeforeAtNight;
        return new MapImage(
            difference.Files.Cells + ".png",
            title,
            Phrase.Verbatim(site.Frame.Code),
            site,
            difference.Values.Grid.Bounds
        )
        {
            Surface = difference,
            Layers = [shapes.Barriers, shapes.Roads, shapes.Footprints],
        };
    }

    /// <summary>The web map switches between the two runs and their difference.</summary>
    private IEnumerable<Surface> Cases(GridChange grid)
    {
        var heightM = NumberText.Parse(after.ValueOf("height"), Unit.None);
        var key = grid.Period.Key();
        yield return NoiseSurface.Of(grid.Period, "before_" + key, grid.Before, heightM) with
        {
            Case = SurfaceCase.Before,
        };
        yield return NoiseSurface.Of(grid.Period, "after_" + key, grid.After, heightM) with
        {
            Case = SurfaceCase.After,
        };
        yield return NoiseSurface.Difference(grid.Period, grid.Difference, heightM);
    }
}
