using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.GeoPackage;
using NoiseMap.Mapping.Output.Qgis;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>A run's styles and its QGIS project. They are written last, since they name the layers that turned out to hold something.</summary>
internal sealed class QgisOutputs
{
    private const string ProjectName = "noisemap.qgs";

    private static readonly NoticeKind EmptyProject = NoticeKind.Warning("empty_project",
        "The QGIS project has no layers, since --outputs names none that it can show. Add geopackage and rasters.", "--outputs に表示できる出力がないため、QGIS プロジェクトにレイヤがありません。geopackage と rasters を加えてください。");

    private readonly Job job;
    private readonly HashSet<OutputKind> chosen;
    private readonly List<StyleFile> styles = [];

    public QgisOutputs(Job job, Site site, HashSet<OutputKind> chosen, IReadOnlyList<VectorOutputs.Map> maps)
    {
        (this.job, this.chosen) = (job, chosen);
        if (!chosen.Contains(OutputKind.Styles))
            return;
        var (isPackaged, isAssessed) = (chosen.Contains(OutputKind.Geopackage), job.Settings.Facades);
        foreach (var map in maps)
        {
            Plan(chosen.Contains(OutputKind.Rasters), "laeq_" + map.Suffix, "laeq");
            Plan(isPackaged || map.BandsName is not null, "contours_" + map.Suffix, "contours");
            Plan(isPackaged || map.IsolinesName is not null, "isolines_" + map.Suffix, "isolines");
        }
        Plan(site.Buildings.Count > 0 && (isPackaged || (isAssessed && chosen.Contains(OutputKind.Buildings))), "buildings", "buildings");
        Plan(isAssessed && (isPackaged || chosen.Contains(OutputKind.Facades)), "facades");
        Plan(site.Receivers.Count > 0 && (isPackaged || chosen.Contains(OutputKind.Receivers)), "receivers");
        Plan(site.Sections.Count > 0 && isPackaged, "sections");
        Plan(isPackaged, "roads");
        Plan(site.Barriers.Count > 0 && isPackaged, "barriers");
        Plan(site.Ground.Count > 0 && isPackaged, "ground");
        Plan(site.Zones.Count > 0 && isPackaged, "zones");
    }

    public IEnumerable<string> Names => styles.Select(file => file.Name).Concat(chosen.Contains(OutputKind.Project) ? [ProjectName] : []);

    private Language Language => job.Settings.EffectiveLanguage;

    public void StyleLayersOf(GeoPackageWriter package)
    {
        foreach (var layer in package.Layers)
        {
            var style = StyleOf(layer.Name);
            package.AddStyle(layer.Name, QmlStyle.Document(style, Language, layer.Fields).ToLine(), SldStyle.Document(style, Language).ToLine());
        }
    }

    public void Write(ResultFolder folder, Findings findings, VectorOutputs vectors)
    {
        foreach (var (name, layer, isSld) in styles)
        {
            var fields = vectors.Stored.FirstOrDefault(stored => stored.Name == layer)?.Fields;
            folder.Write(name, (isSld ? SldStyle.Document(StyleOf(layer), Language) : QmlStyle.Document(StyleOf(layer), Language, fields)).WriteTo);
        }
        if (!chosen.Contains(OutputKind.Project))
            return;
        var content = new RunProject(job.Settings, findings, vectors, folder.Files).Content();
        if (!content.Layers.Any())
            job.Log.Add(EmptyProject);
        folder.Write(ProjectName, stream => QgisProject.Write(stream, content));
    }

    private LayerStyle StyleOf(string layer) => layer.StartsWith("laeq", StringComparison.Ordinal) ? LayerStyles.Cells("laeq", Palette.Levels) : LayerStyles.Of(layer, job.Settings.Facades);

    /// <summary>Only the kinds that people publish get an SLD file, one for all periods and heights. The GeoPackage has the others.</summary>
    private void Plan(bool applies, string layer, string? publishedKind = null)
    {
        if (!applies)
            return;
        styles.Add(new(layer + ".qml", layer, IsSld: false));
        if (publishedKind is not null && !styles.Exists(file => file.IsSld && file.Layer == publishedKind))
            styles.Add(new(publishedKind + ".sld", publishedKind, IsSld: true));
    }

    private sealed record StyleFile(string Name, string Layer, bool IsSld);
}
