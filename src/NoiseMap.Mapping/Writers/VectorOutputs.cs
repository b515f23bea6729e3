using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers;

/// <summary>results.gpkg and the contours' GeoJSON files. They are written together, so that each surface is traced once.</summary>
internal sealed class VectorOutputs(HashSet<OutputKind> chosen, CancellationToken cancellation)
{
    public const string PackageName = "results.gpkg";

    /// <summary>The GeoPackage's layers, once it is written.</summary>
    public IReadOnlyList<StoredLayer> Stored { get; private set; } = [];

    public IEnumerable<string> Names(IEnumerable<string> suffixes) =>
        suffixes.SelectMany(suffix => new[] { BandsName(suffix), IsolinesName(suffix) }).Append(chosen.Contains(OutputKind.Geopackage) ? PackageName : null).OfType<string>();

    /// <summary>Tasks that may run at the same time.</summary>
    public IEnumerable<Action> Tasks(ResultFolder folder, CoordinateSystem frame, IReadOnlyList<Surface> surfaces, IEnumerable<VectorLayer> layers, Action<GeoPackageWriter> addStyles)
    {
        void IfNamed(string? name, Action<Stream?> write)
        {
            if (name is null)
                write(null);
            else
                folder.Write(name, write);
        }

        void Trace(Surface surface, GeoPackageWriter? package) =>
            IfNamed(BandsName(surface.Suffix), bands => IfNamed(IsolinesName(surface.Suffix), isolines => ContourFiles.Write(surface, frame, bands, isolines, package)));

        void AddLayers(GeoPackageWriter package)
        {
            foreach (var surface in surfaces)
                Trace(surface, package);
            foreach (var layer in layers)
                package.Add(layer);
            addStyles(package);
            Stored = package.Layers;
        }

        return chosen.Contains(OutputKind.Geopackage) ? [() => folder.WriteAtPath(PackageName, path => GeoPackageWriter.Write(path, frame, AddLayers, cancellation))]
            : surfaces.Where(surface => (BandsName(surface.Suffix) ?? IsolinesName(surface.Suffix)) is not null).Select(surface => (Action)(() => Trace(surface, null)));
    }

    private string? BandsName(string suffix) => chosen.Contains(OutputKind.Contours) ? $"contours_{suffix}.geojson" : null;

    private string? IsolinesName(string suffix) => chosen.Contains(OutputKind.Isolines) ? $"isolines_{suffix}.geojson" : null;
}
