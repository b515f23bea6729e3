using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>The styles of a result, in its GeoPackage and as files, and its QGIS project.</summary>
internal sealed class QgisOutputs
{
    private static readonly NoticeKind EmptyProject = NoticeKind.Warning(
        "empty_project",
        "The QGIS project has no layers, since --outputs names none that it can show. Add geopackage and rasters.",
        "--outputs に表示できる出力がないため、QGIS プロジェクトにレイヤがありません。geopackage と rasters を加えてください。"
    );

    private readonly ResultSet results;
    private readonly WriteContext context;
    private readonly List<StyleFile> styleFiles = [];
    private readonly Dictionary<string, LayerStyle> styles = [];

    public QgisOutputs(ResultSet results, WriteContext context)
    {
        this.results = results;
        this.context = context;
        foreach (var surface in results.Surfaces)
            Plan(surface);
        foreach (var layer in results.Layers)
            Plan(layer);
    }

    public IEnumerable<PlannedFile> Files
    {
        get
        {
            foreach (var file in styleFiles)
                yield return new(file.Name, OutputKind.Styles);
            if (Atlas is { } atlas)
                yield return new(atlas.FileName, OutputKind.Project);
        }
    }

    private Atlas? Atlas => context.Wants(OutputKind.Project) ? results.Atlas : null;

    private bool HasPackage => results.PackageName is not null && context.Wants(OutputKind.Geopackage);

    public void AddStylesTo(GeoPackageWriter package)
    {
        foreach (var layer in package.Layers)
        {
            var qml = QmlStyle.Document(styles[layer.Name], context.Language, layer.Fields);
            var sld = SldStyle.Document(styles[layer.Name], context.Language);
            package.AddStyle(layer.Name, qml.ToLine(), sld.ToLine());
        }
    }

    /// <summary>Call it once all other files are written.</summary>
    public void Write(ResultFolder folder, IReadOnlyList<StoredLayer> stored)
    {
        foreach (var (name, layer, isSld) in styleFiles)
        {
            var fields = stored.FirstOrDefault(table => table.Name == layer)?.Fields;
            var document = isSld
                ? SldStyle.Document(styles[layer], context.Language)
                : QmlStyle.Document(styles[layer], context.Language, fields);
            folder.Write(name, document.WriteTo);
        }

        if (Atlas is not { } atlas)
            return;
        var content = new WrittenAtlas(results, stored, folder.Files).Arrange(atlas, context.Language);
        if (!content.Layers.Any())
            context.Note(EmptyProject);
        folder.Write(atlas.FileName, stream => QgisProject.Write(stream, content));
    }

    private void Plan(Surface surface)
    {
        var files = surface.Files;
        var names = surface.Styles;
        var isPackaged = HasPackage && surface.IsPackaged;
        Plan(
            files.Cells,
            LayerStyles.Cells(names.Cells, surface.Scale),
            context.Wants(OutputKind.Rasters),
            names.Cells
        );
        Plan(
            files.Bands,
            LayerStyles.Bands(names.Bands, surface.Scale),
            isPackaged || context.Wants(OutputKind.Contours),
            names.Bands
        );
        if (files.Isolines is not null)
            Plan(
                files.Isolines,
                LayerStyles.Isolines(surface.Scale),
                isPackaged || context.Wants(OutputKind.Isolines),
                names.Isolines
            );
    }

    private void Plan(StyledLayer layer)
    {
        var isInGeoJson = layer.HasGeoJson && context.Wants(layer.Kind);
        var isInCsv = layer.CsvFile is { } table && context.Wants(OutputKinds.OfTable(table));
        var sldName = (layer.HasSld ?? layer.HasGeoJson) ? layer.Name : null;
        Plan(layer.Name, layer.Style, layer.HasQml && (HasPackage || isInGeoJson || isInCsv), sldName);
    }

    /// <summary>Of two layers of one name, the first gives the style.</summary>
    private void Plan(string layer, LayerStyle style, bool hasFiles, string? sldName)
    {
        if (!styles.TryAdd(layer, style) || !hasFiles || !context.Wants(OutputKind.Styles))
            return;
        styleFiles.Add(new(layer + ".qml", layer, IsSld: false));
        if (sldName is not null && !styleFiles.Exists(file => file.Name == sldName + ".sld"))
            styleFiles.Add(new(sldName + ".sld", layer, IsSld: true));
    }

    private sealed record StyleFile(string Name, string Layer, bool IsSld);
}
