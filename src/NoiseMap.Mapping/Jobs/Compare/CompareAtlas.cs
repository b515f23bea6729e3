using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>How a project shows a comparison: a view for the day and one for the night.</summary>
internal sealed class CompareAtlas(Changes changes, Dictionary<Period, Surface> surfaces, ComparedShapes shapes)
{
    private static readonly LayerField[] Fields = Array.ConvertAll(
        ["id", "before_day", "after_day", "difference_day", "before_night", "after_night", "difference_night", "verdict_before", "verdict_after"], column => new LayerField(column, CellKind.Real));

    private static Phrase Heading => new("After less before", "対策後－対策前");

    public Atlas Describe(Box bounds, Phrase basis, bool isEstimate)
    {
        var roadStyle = LayerStyles.Roads with { Classes = [.. LayerStyles.Roads.Classes.Where(row => row.Code is null || shapes.HasRoadsOf(row.Code))] };
        AtlasLayer[] inputs =
        [
            new("barriers", Terms.Barriers, LayerStyles.Barriers) { Legend = Phrase.Empty },
            new("roads", Terms.Roads, roadStyle) { Legend = Phrase.Empty },
        ];
        return new Atlas(new("Change in road traffic noise", "道路交通騒音の変化"), bounds, basis)
        {
            FileName = "compare.qgs",
            IsEstimate = isEstimate,
            Overlays = [new(new("Inputs, after", "入力データ（対策後）"), inputs)],
            Views = [.. Periods.Both.Select(period => ViewOf(period, bounds))],
            ViewsName = Heading,
        };
    }

    private AtlasView ViewOf(Period period, Box bounds)
    {
        var name = Terms.Of(period).Words;
        var layers = LayersOf(period, bounds).Select(layer => layer with { Name = Phrase.Bracketed(layer.Name, name) }).ToList();
        // All share one scale, so the lowest that shows explains the others.
        var lowest = layers.FindLastIndex(layer => layer.IsShown);
        if (lowest >= 0)
            layers[lowest] = layers[lowest] with { Legend = Heading };
        var title = period == Period.Day ? new Phrase("Change in road traffic noise by day (06–22)", "道路交通騒音の変化 昼間（6～22時）") : new("Change in road traffic noise at night (22–06)", "道路交通騒音の変化 夜間（22～6時）");
        return new(new(name, layers), title, new("LAeq after less before; blue is quieter. Squares are buildings at their loudest point, and circles receivers", "等価騒音レベルの差（対策後－対策前、青は低減）。四角は建物（最も騒音の大きい点）、丸は予測地点"));
    }

    private IEnumerable<AtlasLayer> LayersOf(Period period, Box bounds)
    {
        var key = "difference_" + period.Key();
        var scale = Palette.Differences;
        if (changes.Receivers.Count > 0)
        {
            var style = LayerStyles.Dots(key, scale, "circle", 3.2) with { LabelField = "id", LabelExpression = $"concat(\"id\", '\\n', format_number(\"{key}\", 1))" };
            yield return new("receivers_" + key, Terms.Receivers, style) { CsvFile = CompareResults.ReceiversName, Fields = Fields };
        }
        if (changes.Buildings.Count > 0)
        {
            var style = AtlasLayers.UnlessCrowded(LayerStyles.Dots(key, scale, "square", 2.6), changes.Buildings.Count);
            yield return new("buildings_" + key, Terms.Buildings, style) { CsvFile = CompareResults.BuildingsName, Fields = Fields };
        }
        if (surfaces.TryGetValue(period, out var surface))
        {
            yield return new(surface.Files.Bands, Terms.Bands, LayerStyles.Bands(surface.Styles.Bands, scale));
            yield return new(surface.Files.Cells, Terms.Cells, LayerStyles.Cells(surface.Styles.Cells, scale)) { RasterBounds = bounds, IsShown = false };
        }
    }
}
