using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoJson;
using NoiseMap.Mapping.Writers.GeoPackage;

namespace NoiseMap.Mapping.Writers;

/// <summary>
/// The GeoPackage and the GeoJSON files. Contours go to both at once, so that each surface is traced once.
/// </summary>
internal sealed class VectorOutputs(ResultSet results, WriteContext context, Action<GeoPackageWriter> addStyles)
{
    /// <summary>The GeoPackage's layers, once it is written.</summary>
    public IReadOnlyList<StoredLayer> Stored { get; private set; } = [];

    private CoordinateSystem Frame => results.Site.Frame;

    public IEnumerable<WriteTask> Tasks()
    {
        var packageName = context.Wants(OutputKind.Geopackage) ? results.PackageName : null;
        var packaged = results.Surfaces.Where(surface => packageName is not null && surface.IsPackaged).ToList();
        if (packageName is not null)
        {
            List<PlannedFile> files = [new(packageName, OutputKind.Geopackage), .. packaged.SelectMany(ContourFilesOf)];
            yield return new(files, folder => WritePackage(folder, packageName, packaged));
        }

        foreach (var surface in results.Surfaces.Except(packaged))
        {
            if (ContourFilesOf(surface) is { Count: > 0 } files)
                yield return new(files, folder => Trace(folder, surface, package: null));
        }

        foreach (var layer in results.Layers.Where(layer => layer.HasGeoJson && context.Wants(layer.Kind)))
            yield return WriteTask.Of(layer.Name + ".geojson", layer.Kind, stream =>
                GeoJsonWriter.Write(stream, layer.Layer, Frame, layer.PrecisionM)
            );
    }

    private static void WriteIfPlanned(ResultFolder folder, PlannedFile? file, Action<Stream?> write)
    {
        if (file is null)
            write(null);
        else
            folder.Write(file.Name, write);
    }

    private List<PlannedFile> ContourFilesOf(Surface surface) =>
        [.. new[] { BandsFile(surface), IsolinesFile(surface) }.OfType<PlannedFile>()];

    private PlannedFile? BandsFile(Surface surface) => GeoJsonFile(surface.Files.Bands, OutputKind.Contours);

    private PlannedFile? IsolinesFile(Surface surface) => GeoJsonFile(surface.Files.Isolines, OutputKind.Isolines);

    private PlannedFile? GeoJsonFile(string? layer, OutputKind kind) =>
        layer is not null && context.Wants(kind) ? new(layer + ".geojson", kind) : null;

    private void WritePackage(ResultFolder folder, string name, List<Surface> surfaces)
    {
        void AddLayers(GeoPackageWriter package)
        {
            foreach (var surface in surfaces)
                Trace(folder, surface, package);
            foreach (var layer in results.Layers)
                package.Add(layer.Layer);
            addStyles(package);
            Stored = package.Layers;
        }

        folder.WriteAtPath(name, path => GeoPackageWriter.Write(path, Frame, AddLayers, context.Workers.Cancellation));
    }

    private void Trace(ResultFolder folder, Surface surface, GeoPackageWriter? package)
    {
        void TraceInto(Stream? bands) =>
            WriteIfPlanned(folder, IsolinesFile(surface), isolines =>
                ContourFiles.Write(surface, Frame, bands, isolines, package)
            );

        WriteIfPlanned(folder, BandsFile(surface), TraceInto);
    }
}
