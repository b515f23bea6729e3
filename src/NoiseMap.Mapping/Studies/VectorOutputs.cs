using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.GeoPackage;
using NoiseMap.Mapping.Output.Reports;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>results.gpkg and the contours' GeoJSON files. They are written together, so that each map is traced once.</summary>
internal sealed class VectorOutputs(HashSet<OutputKind> chosen, CancellationToken cancellation)
{
    public const string PackageName = "results.gpkg";

    private readonly List<Map> maps = [];

    public IReadOnlyList<Map> Maps => maps;

    /// <summary>The GeoPackage's layers, once it is written.</summary>
    public IReadOnlyList<StoredLayer> Stored { get; private set; } = [];

    public IEnumerable<string> Names =>
        maps.SelectMany(map => new[] { map.BandsName, map.IsolinesName }).Append(chosen.Contains(OutputKind.Geopackage) ? PackageName : null).OfType<string>();

    public void AddMap(int layer, Period period, string suffix) => maps.Add(new Map(layer, period, suffix,
        chosen.Contains(OutputKind.Contours) ? $"contours_{suffix}.geojson" : null, chosen.Contains(OutputKind.Isolines) ? $"isolines_{suffix}.geojson" : null));

    /// <summary>Tasks that may run at the same time.</summary>
    public IEnumerable<Action> Tasks(ResultFolder folder, Findings findings, Action<GeoPackageWriter> addStyles)
    {
        void AddLayers(GeoPackageWriter package)
        {
            maps.ForEach(map => Trace(map, folder, findings, package));
            foreach (var layer in ResultLayers.All(findings))
                package.Add(layer);
            addStyles(package);
            Stored = package.Layers;
        }

        return chosen.Contains(OutputKind.Geopackage) ? [() => folder.WriteAtPath(PackageName, path => GeoPackageWriter.Write(path, findings.Site.Frame, AddLayers, cancellation))]
            : maps.Where(map => (map.BandsName ?? map.IsolinesName) is not null).Select(map => (Action)(() => Trace(map, folder, findings, null)));
    }

    private static void Trace(Map map, ResultFolder folder, Findings findings, GeoPackageWriter? package)
    {
        void IfNamed(string? name, Action<Stream?> write)
        {
            if (name is null)
                write(null);
            else
                folder.Write(name, write);
        }

        var raster = findings.Grids[map.Layer][map.Period];
        IfNamed(map.BandsName, bands => IfNamed(map.IsolinesName, isolines =>
            ContourFiles.Write(ContourTracer.Trace(raster, Palette.Levels.BreaksDb), findings.Site.Frame, raster.Grid.CellM, bands, isolines, package, map.Suffix)));
    }

    internal sealed record Map(int Layer, Period Period, string Suffix, string? BandsName, string? IsolinesName);
}
