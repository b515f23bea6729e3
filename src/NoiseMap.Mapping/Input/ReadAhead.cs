using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>
/// While the loader takes the layers from the first, a second thread reads them from the last, and then hashes the
/// files. Each layer's notices and faults wait until it is taken, so they come just as they would on one thread.
/// </summary>
internal sealed class ReadAhead : IDisposable
{
    private readonly Dictionary<LayerSchema, Lazy<Reading>> readings = [];
    private readonly InputHashes hashes = new();
    private readonly CancellationTokenSource stop;
    private readonly Task helper;

    public ReadAhead(LayerSchema[] schemas, InputOptions options, Workers workers)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(workers.Cancellation);
        foreach (var schema in schemas)
        {
            readings[schema] = new(() =>
            {
                var log = new NoticeLog();
                var reader = new LayerReader(schema, options, log, stop.Token);
                return new Reading(
                    reader,
                    reader.ReadAll(holdsFeatures: schema != BuildingLayer.Schema || options.BuildingWindow is null),
                    log
                );
            });
        }
        helper =
            workers.Threads == 1
                ? Task.CompletedTask
                : Task.Run(() =>
                {
                    foreach (var schema in Enumerable.Reverse(schemas))
                        _ = readings[schema].Value;
                    foreach (var (_, path) in options.FilesOnDisk())
                        hashes.Of(path, stop.Token);
                });
    }

    public (LayerReader Reader, List<LayerFile> Files) Take(LayerSchema schema, NoticeLog log)
    {
        var reading = readings[schema].Value;
        foreach (var notice in reading.Log.All)
        {
            for (var i = 0; i < notice.Count; i++)
                log.Add(notice.Kind, i < notice.Places.Count ? notice.Places[i] : null);
        }
        return (reading.Reader, reading.Files);
    }

    public InputHashes Finish()
    {
        // A fault of the helper's is met again by whoever takes that layer or asks for that hash.
        helper.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        return hashes;
    }

    /// <summary>Leaves no file open.</summary>
    public void Dispose()
    {
        stop.Cancel();
        Finish();
        stop.Dispose();
    }

    private sealed record Reading(LayerReader Reader, List<LayerFile> Files, NoticeLog Log);
}
