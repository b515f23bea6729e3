using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.Folders;
using NoiseMap.Mapping.Writers.GeoTiff;
using NoiseMap.Mapping.Writers.Qgis;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Writers;

/// <summary>Plans the files of a <see cref="ResultSet"/> as it is made, and writes them when told to.</summary>
internal sealed class ResultWriter
{
    private readonly WriteContext context;
    private readonly VectorOutputs vectors;
    private readonly QgisOutputs qgis;
    private readonly List<WriteTask> tasks;

    public ResultWriter(ResultSet results, WriteContext context)
    {
        this.context = context;
        qgis = new QgisOutputs(results, context);
        vectors = new VectorOutputs(results, context, qgis.AddStylesTo);
        // The longest start first, so that no thread is left alone with one at the end.
        tasks =
        [
            .. vectors.Tasks(),
            .. WebOutputs.Tasks(results, context),
            .. PageOutputs.Tasks(results, context),
            .. results.Files.Select(file => WriteTask.Of(file.Name, kind: null, file.Write)),
            .. CsvTasks(results),
            .. RasterTasks(results),
        ];
    }

    public IEnumerable<PlannedFile> Files => tasks.SelectMany(task => task.Files).Concat(qgis.Files);

    public void Write(ResultFolder folder)
    {
        context.Workers.ForEach(tasks.Count, () => 0, (_, task) => tasks[task].Write(folder));
        // Styles and the project name the layers that turned out to hold something.
        qgis.Write(folder, vectors.Stored);
    }

    private IEnumerable<WriteTask> CsvTasks(ResultSet results)
    {
        foreach (var (name, table) in results.Tables)
        {
            if (name is not null && context.Wants(OutputKinds.OfTable(name)))
                yield return WriteTask.Of(name, OutputKinds.OfTable(name), stream => CsvFile.Write(stream, table));
        }
    }

    private IEnumerable<WriteTask> RasterTasks(ResultSet results) =>
        from surface in results.Surfaces
        where context.Wants(OutputKind.Rasters)
        select WriteTask.Of(surface.Files.Cells + ".tif", OutputKind.Rasters, stream =>
            GeoTiffWriter.Write(stream, surface, results.Site.Frame)
        );
}
