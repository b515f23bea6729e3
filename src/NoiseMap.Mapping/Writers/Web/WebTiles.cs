using System.Net;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>noise.pmtiles and levels.pmtiles, as docs/publishing.md describes them.</summary>
internal sealed class WebTiles
{
    // No map needs a wider view than this, which shows half of Japan.
    private const int LowestZoom = 6;

    // Tiles go at least to this zoom, at which a footprint keeps its shape, and at most to the next.
    private const int ShapesZoom = 15;
    private const int HighestZoom = 18;
    private const int TilesPerThread = 4;
    private const double EquatorM = 40_075_016.686;

    // The closest tiles are no more than this many cells wide.
    private const double CellsAtMaxZoom = 220;

    // A lone point gets this much map round it.
    private const double LeastSideM = 20;
    private readonly IReadOnlyList<WebShapes> shapes;
    private readonly Reprojection toFrame;
    private readonly Box covered;
    private readonly double worldM;

    public WebTiles(
        Phrase title,
        Phrase subtitle,
        IReadOnlyList<string> credits,
        CoordinateSystem frame,
        IReadOnlyList<Surface> surfaces,
        IEnumerable<WebLayer> shownLayers,
        Box? view = null
    )
    {
        List<WebLayer> layers = [.. shownLayers.Where(layer => layer.Count > 0)];
        shapes = layers.ConvertAll(layer => new WebShapes(layer));
        // Plain metres have no place on the Earth, so they are shown where Mercator's are true to scale.
        var placed = frame.IsLocal ? CrsReader.Read("EPSG:3857") : frame;
        var toLonLat = new Reprojection(placed, EpsgCatalog.LonLat);
        var all = Box.Around(
            surfaces.Select(surface => surface.Values.Grid.Bounds).Concat(shapes.Select(layer => layer.Bounds))
        );
        Box InDegrees(Box box) =>
            Box.Around(Array.ConvertAll(Polyline.Densified(box.Ring, Max(box.Width, box.Height) / 4), toLonLat.Apply));
        // Roads run on beyond what was computed, and should not widen the first view.
        var results = surfaces.Count > 0 ? surfaces[0].Values.Grid.Bounds : view ?? shapes[0].Bounds.Grow(LeastSideM);
        toFrame = new Reprojection(EpsgCatalog.LonLat, placed);
        covered = InDegrees(all.Grow(LeastSideM));
        worldM = EquatorM * Cos(double.DegreesToRadians(InDegrees(results).Centre.Y));
        var maxZoom = (int)Clamp(
            surfaces.Count > 0 ? Ceiling(Log2(worldM / (CellsAtMaxZoom * surfaces[0].Values.Grid.CellM))) : 0,
            ShapesZoom,
            HighestZoom
        );
        var minZoom = (int)Clamp(Floor(Log2(worldM / Max(results.Width, results.Height))) - 2, LowestZoom, 12);
        Map = new WebMap(title, subtitle, credits, surfaces)
        {
            Bounds = InDegrees(results),
            IsLocal = frame.IsLocal,
            MinZoom = minZoom,
            MaxZoom = maxZoom,
            Overlays =
            [
                .. layers
                    .Where(layer => layer.Styled is not null)
                    .Select(layer => (layer.Styled!, Max(layer.MinZoom, minZoom))),
            ],
            Shapes =
            [
                .. layers
                    .Where(layer => layer.Styled is null)
                    .Select(layer =>
                        (
                            layer.Name,
                            (IReadOnlyList<string>)Array.ConvertAll(layer.Fields, field => field.Name),
                            Max(layer.MinZoom, minZoom)
                        )
                    ),
            ],
        };
    }

    public WebMap Map { get; }

    public void WriteTiles(Stream stream, Language language, Workers workers)
    {
        JsonObject Layer(string name, IEnumerable<LayerField> fields, int minZoom) =>
            new()
            {
                ["id"] = name,
                ["fields"] = new JsonObject(
                    fields.Select(field =>
                        KeyValuePair.Create(field.Name, (JsonNode?)(field.Kind == CellKind.Text ? "String" : "Number"))
                    )
                ),
                ["minzoom"] = Max(minZoom, Map.MinZoom),
                ["maxzoom"] = Map.MaxZoom,
            };
        var metadata = Metadata(language);
        metadata["vector_layers"] = new JsonArray([
            .. Map.Surfaces.Select(surface => Layer(surface.BandsLayer, ContourFields.OfBands(surface.Scale.Unit), 0)),
            .. shapes.Select(one => one.Layer).Select(layer => Layer(layer.Name, layer.Fields, layer.MinZoom)),
        ]);
        var archive = new PmTilesWriter(stream, metadata);
        for (var zoom = Map.MinZoom; zoom <= Map.MaxZoom; zoom++)
            AddZoom(archive, zoom, workers, VectorTileAt);
        archive.Finish(isVector: true, Map.MinZoom, Map.MaxZoom, covered);
    }

    public void WriteLevels(Stream stream, Language language, Workers workers)
    {
        var metadata = Metadata(language);
        metadata["planes"] = new JsonArray([.. Map.Surfaces.Select(surface => (JsonNode)surface.BandsLayer)]);
        metadata["units"] = new JsonArray([.. Map.Surfaces.Select(surface => (JsonNode)surface.Scale.Unit.Symbol.En)]);
        metadata["decimals"] = new JsonArray([
            .. Map.Surfaces.Select(surface => (JsonNode)surface.Scale.Unit.Decimals),
        ]);
        var archive = new PmTilesWriter(stream, metadata);
        AddZoom(archive, Map.MaxZoom, workers, (_, frame, _) => LevelsAt(frame, evenIfEmpty: false));
        // An archive must hold a tile.
        var middle = TileAddress.At(Map.MaxZoom, Map.Bounds.Centre);
        if (archive.IsEmpty)
            archive.Add(middle, LevelsAt(new TileFrame(middle, toFrame), evenIfEmpty: true)!);
        archive.Finish(isVector: false, Map.MaxZoom, Map.MaxZoom, covered);
    }

    // Viewers show an attribution as HTML.
    private JsonObject Metadata(Language language) =>
        new()
        {
            ["name"] = Map.Title.In(language),
            ["description"] = Map.Subtitle.In(language),
            ["attribution"] = WebUtility.HtmlEncode(string.Join(" | ", Map.Credits)),
            ["type"] = "overlay",
        };

    private void AddZoom(
        PmTilesWriter archive,
        int zoom,
        Workers workers,
        Func<VectorTile, TileFrame, int, byte[]?> make
    )
    {
        foreach (var batch in TileAddress.Covering(zoom, covered).Chunk(TilesPerThread * workers.Threads))
        {
            var tiles = new byte[]?[batch.Length];
            workers.ForEach(
                batch.Length,
                () => new VectorTile(),
                (encoder, i) => tiles[i] = make(encoder, new TileFrame(batch[i], toFrame), zoom)
            );
            for (var i = 0; i < batch.Length; i++)
            {
                if (tiles[i] is { } tile)
                    archive.Add(batch[i], tile);
            }
        }
    }

    private byte[]? VectorTileAt(VectorTile tile, TileFrame frame, int zoom)
    {
        tile.Clear();
        foreach (
            var surface in Map.Surfaces.Where(surface =>
                SurfaceTiles.Meets(surface.Values, frame.Bounds(VectorTile.Margin))
            )
        )
            SurfaceTiles.AddBands(surface, tile, frame, worldM / (1 << zoom));
        foreach (var layer in shapes.Where(one => zoom >= one.Layer.MinZoom))
            layer.AddTo(tile, frame);
        return tile.Written.IsEmpty ? null : PmTilesWriter.Compress(tile.Written);
    }

    private byte[]? LevelsAt(TileFrame frame, bool evenIfEmpty)
    {
        const int planeBytes = SurfaceTiles.LevelsSide * SurfaceTiles.LevelsSide * sizeof(short);
        if (!evenIfEmpty && !Map.Surfaces.Any(surface => SurfaceTiles.Meets(surface.Values, frame.Bounds(0))))
            return null;
        var planes = new byte[Map.Surfaces.Count * planeBytes];
        for (var i = 0; i < Map.Surfaces.Count; i++)
            SurfaceTiles.WriteLevels(Map.Surfaces[i], frame, planes.AsSpan(i * planeBytes, planeBytes));
        return PmTilesWriter.Compress(planes);
    }
}
