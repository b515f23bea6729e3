using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>How a project shows a comparison: a view for the day and one for the night.</summary>
internal sealed class CompareAtlas(Changes changes, Dictionary<Period, Surface> surfaces, ComparedShapes shapes)
{
    private static readonly LayerField[] Fields = Array.ConvertAll(
        [
            "id",
            "before_day",
            "after_day",
            "difference_day",
            "before_night",
            "after_night",
            "difference_night",
            "verdict_before",
            "verdict_after",
        ],
        column => new LayerField(column, CellKind.Real)
    );

    public Atlas Describe(Box bounds, Phrase basis, bool isEstimate)
    {
        var roadStyle = LayerStyles.Roads with
        {
            Classes = [.. LayerStyles.Roads.Classes.Where(row => row.Code is null || shapes.HasRoadsOf(row.Code))],
        };
        AtlasLayer[] inputs =
        [
            new("barriers", Terms.Barriers, LayerStyles.Barriers) { Legend = Phrase.Empty },
            new("roads", Terms.Roads, roadStyle) { Legend = Phrase.Empty },
        ];
        return new Atlas(Messages.ChangeInRoadTrafficNoise, bounds, basis)
        {
            FileName = "compare.qgs",
            IsEstimate = isEstimate,
            Overlays = [new(Messages.InputsAfter, inputs)],
            Views = [.. Periods.Both.Select(period => ViewOf(period, bounds))],
            ViewsName = Messages.Heading,
        };
    }

    private AtlasView ViewOf(Period period, Box bounds)
    {
        var name = Terms.Of(period).Words;
        var layers = LayersOf(period, bounds)
            .Select(layer => layer with { Name = Phrase.Bracketed(layer.Name, name) })
            .ToList();
        // All share one scale, so the lowest that shows explains the others.
        var lowest = layers.FindLastIndex(layer => layer.IsShown);
        if (lowest >= 0)
            layers[lowest] = layers[lowest] with { Legend = Messages.Heading };
        var title = period == Period.Day ? Messages.SheetByDay : Messages.SheetAtNight;
        return new(new(name, layers), title, Messages.SheetKey);
    }

    private IEnumerable<AtlasLayer> LayersOf(Period period, Box bounds)
    {
        var key = "difference_" + period.Key();
        var scale = Palette.Differences;
        if (changes.Receivers.Count > 0)
        {
            var style = LayerStyles.Dots(key, scale, "circle", 3.2) with
            {
                LabelField = "id",
                LabelExpression = $"concat(\"id\", '\\n', format_number(\"{key}\", 1))",
            };
            yield return new("receivers_" + key, Terms.Receivers, style)
            {
                CsvFile = CompareResults.ReceiversName,
                Fields = Fields,
            };
        }
        if (changes.Buildings.Count > 0)
        {
            var style = AtlasLayers.UnlessCrowded(LayerStyles.Dots(key, scale, "square", 2.6), changes.Buildings.Count);
            yield return new("buildings_" + key, Terms.Buildings, style)
            {
                CsvFile = CompareResults.BuildingsName,
                Fields = Fields,
            };
        }
        if (surfaces.TryGetValue(period, out var surface))
        {
            yield return new(surface.Files.Bands, Terms.Bands, LayerStyles.Bands(surface.Styles.Bands, scale));
            yield return new(surface.Files.Cells, Terms.Cells, LayerStyles.Cells(surface.Styles.Cells, scale))
            {
                RasterBounds = bounds,
                IsShown = false,
            };
        }
    }
}
