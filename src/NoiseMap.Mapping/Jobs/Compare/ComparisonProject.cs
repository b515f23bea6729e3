using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoPackage;
using NoiseMap.Mapping.Writers.Qgis;

namespace NoiseMap.Mapping.Jobs.Compare;

/// <summary>The styles and the QGIS project of a comparison. Its name is not a run's, since the two may share a folder.</summary>
internal static class ComparisonProject
{
    private const int ManyBuildings = 50_000, CrowdedScale = 15_000;

    private static readonly string[] Columns = ["id", "before_day", "after_day", "difference_day", "before_night", "after_night", "difference_night", "verdict_before", "verdict_after"];

    /// <summary>Call it once the differences are in the folder. <paramref name="bounds"/> is what they cover.</summary>
    public static void Write(ResultFolder folder, StoredRun before, StoredRun after, Site site, Box bounds, int buildingCount, Language language)
    {
        var (files, scale, heading) = (folder.Files, Palette.Differences, new Phrase("After less before", "対策後－対策前"));
        var (cellStyle, bandStyle) = (LayerStyles.Cells("difference", scale), LayerStyles.Bands("difference_bands", scale));
        var frame = site.Frame;
        var inputs = WriteInputs(folder, after, frame, language);
        List<LayerGroup> surfaces = [];
        List<Sheet> sheets = [];
        foreach (var period in Periods.Both)
        {
            var (key, name) = ("difference_" + period.Key(), period == Period.Day ? new Phrase("Day", "昼間") : new("Night", "夜間"));
            List<ProjectLayer> layers = [];
            void Add(string id, Phrase title, LayerSource source, LayerStyle style, bool isShown = true) =>
                layers.Add(new(id, new($"{title.En} ({name.En})", $"{title.Ja}（{name.Ja}）"), source, style) { IsShown = isShown });
            LayerSource Table(string file) => LayerSource.Csv(file, frame) with { Fields = Array.ConvertAll(Columns, column => new LayerField(column, CellKind.Real)) };

            if (files.Contains("compare_receivers.csv"))
                Add("receivers_" + key, new("Receivers", "予測地点"), Table("compare_receivers.csv"), LayerStyles.Dots(key, scale, "circle", 3.2) with { LabelField = "id", LabelExpression = $"concat(\"id\", '\\n', format_number(\"{key}\", 1))" });
            if (files.Contains("compare_buildings.csv"))
                Add("buildings_" + key, new("Buildings", "建物"), Table("compare_buildings.csv"), LayerStyles.Dots(key, scale, "square", 2.6) with { FarthestScale = buildingCount > ManyBuildings ? CrowdedScale : null });
            if (files.Contains(key + ".tif"))
            {
                folder.Write(key + ".qml", QmlStyle.Document(cellStyle, language).WriteTo);
                folder.Write(key + "_bands.qml", QmlStyle.Document(bandStyle, language).WriteTo);
                Add(key + "_bands", new("Bands", "区分"), LayerSource.GeoJson(key + "_bands.geojson", frame), bandStyle);
                Add(key, new("Cells", "メッシュ"), LayerSource.Raster(key + ".tif", frame, bounds), cellStyle, isShown: false);
            }
            if (layers.Count == 0)
                continue;
            // All share one scale, so the lowest that shows explains the others.
            var lowest = layers.FindLastIndex(layer => layer.IsShown);
            layers[lowest] = layers[lowest] with { Legend = heading };
            surfaces.Add(new(name, layers));
            sheets.Add(new(name, period == Period.Day ? new("Change in road traffic noise by day (06–22)", "道路交通騒音の変化 昼間（6～22時）") : new("Change in road traffic noise at night (22–06)", "道路交通騒音の変化 夜間（22～6時）"),
                new("LAeq after less before; blue is quieter. Squares are buildings at their loudest point, and circles receivers", "等価騒音レベルの差（対策後－対策前、青は低減）。四角は建物（最も騒音の大きい点）、丸は予測地点"), [.. inputs, .. layers.FindAll(layer => layer.IsShown)]));
        }
        if (files.Any(file => file.EndsWith(".tif", StringComparison.Ordinal)))
        {
            folder.Write("difference.sld", SldStyle.Document(cellStyle, language).WriteTo);
            folder.Write("difference_bands.sld", SldStyle.Document(bandStyle, language).WriteTo);
        }
        var edition = before.Setting("edition") is { Length: 4 } year ? Phrase.Verbatim("ASJ RTN-Model " + year) : new("An edition of the user's own", "利用者が定義したモデル");
        folder.Write("compare.qgs", stream => QgisProject.Write(stream, new ProjectContent(new("Change in road traffic noise", "道路交通騒音の変化"), frame, bounds, language)
        {
            Overlays = [new(new("Inputs, after", "入力データ（対策後）"), inputs)],
            Surfaces = surfaces,
            SurfacesName = heading,
            Sheets = sheets,
            Basis = new($"{edition.En}, not certified · {frame} · NoiseMap {RunRecord.ProductVersion}", $"{edition.Ja}（適合認証なし）・{frame}・NoiseMap {RunRecord.ProductVersion}"),
            IsEstimate = before.IsEstimate || after.IsEstimate,
            Credits = site.Credits,
        }));
    }

    /// <summary>Copies the later run's roads and barriers, so that the folder can be sent by itself.</summary>
    private static List<ProjectLayer> WriteInputs(ResultFolder folder, StoredRun after, CoordinateSystem frame, Language language)
    {
        const string file = "compare_inputs.gpkg";
        List<ProjectLayer> layers = [];
        if (!after.Has(VectorOutputs.PackageName))
            return layers;
        folder.WriteAtPath(file, path => GeoPackageWriter.Write(path, frame, package =>
        {
            void Copy(LayerStyle style, Phrase name, params string[] fields)
            {
                var (table, codes) = (package.Begin(style.Name, ShapeKind.LineString, Array.ConvertAll(fields, field => new LayerField(field, CellKind.Text))), new HashSet<string?> { null });
                foreach (var (shape, cells) in after.Features(style.Name, GeometryKind.Lines))
                {
                    table.Add(shape.Lines[0].Points, Array.ConvertAll(fields, field => (object?)cells.GetValueOrDefault(field)));
                    codes.Add(cells.GetValueOrDefault(style.Field ?? ""));
                }
                table.Finish();
                if (package.Layers is not [.., var stored] || stored.Name != style.Name)
                    return;
                package.AddStyle(style.Name, QmlStyle.Document(style, language, stored.Fields).ToLine(), SldStyle.Document(style, language).ToLine());
                layers.Add(new(style.Name, name, LayerSource.Packaged(file, stored, frame), style with { Classes = [.. style.Classes.Where(row => codes.Contains(row.Code))] }) { Legend = Phrase.Verbatim("") });
            }

            Copy(LayerStyles.Barriers, new("Noise barriers", "遮音壁"), "height_m");
            Copy(LayerStyles.Roads, new("Roads", "道路"), "id", "name", "structure");
        }));
        return layers;
    }
}
