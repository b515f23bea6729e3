using NoiseMap.Mapping.Jobs.Run;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>A job's styles and its QGIS project. They are written last, since they name the layers that turned out to hold something.</summary>
internal sealed class QgisOutputs(Job job, HashSet<OutputKind> chosen)
{
    private const string ProjectName = "noisemap.qgs";

    private static readonly NoticeKind EmptyProject = NoticeKind.Warning("empty_project",
        "The QGIS project has no layers, since --outputs names none that it can show. Add geopackage and rasters.", "--outputs に表示できる出力がないため、QGIS プロジェクトにレイヤがありません。geopackage と rasters を加えてください。");

    private readonly List<StyleFile> files = [];
    private readonly Dictionary<string, LayerStyle> styles = [];

    public IEnumerable<string> Names => files.Select(file => file.Name).Concat(chosen.Contains(OutputKind.Project) ? [ProjectName] : []);

    private Language Language => job.Settings.EffectiveLanguage;

    /// <summary>The layer is in the GeoPackage, and perhaps in a file of its own. Only what people publish gets an SLD file, since the GeoPackage has the others.</summary>
    public void Plan(string layer, LayerStyle style, bool hasOwnFile = false, string? sldName = null, bool isPackaged = true)
    {
        if (!styles.TryAdd(layer, style) || !chosen.Contains(OutputKind.Styles) || !(hasOwnFile || (isPackaged && chosen.Contains(OutputKind.Geopackage))))
            return;
        files.Add(new(layer + ".qml", layer, IsSld: false));
        if (sldName is not null && !files.Exists(file => file.Name == sldName + ".sld"))
            files.Add(new(sldName + ".sld", layer, IsSld: true));
    }

    /// <summary>Surfaces of one <paramref name="family"/> share a scale, and so their SLD files.</summary>
    public void PlanSurface(string name, string suffix, ColourScale scale, string? family = null)
    {
        var (cells, bands, isolines) = family is null ? (name, "contours_" + suffix, "isolines_" + suffix) : (family, "contours", "isolines");
        Plan(name, LayerStyles.Cells(cells, scale), chosen.Contains(OutputKind.Rasters), cells, isPackaged: false);
        Plan("contours_" + suffix, LayerStyles.Bands(bands, scale), chosen.Contains(OutputKind.Contours), bands);
        Plan("isolines_" + suffix, LayerStyles.Isolines(scale), chosen.Contains(OutputKind.Isolines), isolines);
    }

    /// <summary>Call it last: a layer of results takes the place of an input of its name.</summary>
    public void PlanInputs(Site site)
    {
        foreach (var layer in ResultLayers.Inputs(site))
            Plan(layer.Name, LayerStyles.Of(layer.Name, isAssessed: false), sldName: layer.Name == "buildings" ? layer.Name : null);
    }

    public void StyleLayersOf(GeoPackageWriter package)
    {
        foreach (var layer in package.Layers)
            package.AddStyle(layer.Name, QmlStyle.Document(styles[layer.Name], Language, layer.Fields).ToLine(), SldStyle.Document(styles[layer.Name], Language).ToLine());
    }

    public void Write(ResultFolder folder, IReadOnlyList<StoredLayer> stored, Func<ProjectContent> arrange)
    {
        foreach (var (name, layer, isSld) in files)
            folder.Write(name, (isSld ? SldStyle.Document(styles[layer], Language) : QmlStyle.Document(styles[layer], Language, stored.FirstOrDefault(table => table.Name == layer)?.Fields)).WriteTo);
        if (!chosen.Contains(OutputKind.Project))
            return;
        var content = arrange();
        if (!content.Layers.Any())
            job.Log.Add(EmptyProject);
        folder.Write(ProjectName, stream => QgisProject.Write(stream, content));
    }

    private sealed record StyleFile(string Name, string Layer, bool IsSld);
}
