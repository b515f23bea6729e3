using System.Collections.Concurrent;
using System.Security.Cryptography;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>The SHA-256 of input files, each worked out once.</summary>
internal sealed class InputHashes
{
    private readonly ConcurrentDictionary<string, string> byPath = [];

    public string Of(string path, CancellationToken cancellation = default) => byPath.GetOrAdd(path, _ =>
    {
        using var stream = new InputFile(path, path).Open();
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var chunk = new byte[1 << 16];
        while (stream.Read(chunk) is var length and > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            hash.AppendData(chunk, 0, length);
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    });

    /// <summary>Hashes on a second thread, if the job has one, while the first reads. No file is left open once it is disposed.</summary>
    internal sealed class ReadAhead : IDisposable
    {
        private readonly InputHashes hashes = new();
        private readonly CancellationTokenSource stop;
        private readonly Task work;

        public ReadAhead(InputOptions options, Workers workers)
        {
            stop = CancellationTokenSource.CreateLinkedTokenSource(workers.Cancellation);
            work = workers.Threads > 1 ? Task.Run(() => HashAll(options)) : Task.CompletedTask;
        }

        public InputHashes Finish()
        {
            work.Wait();
            return hashes;
        }

        public void Dispose()
        {
            stop.Cancel();
            work.Wait();
            stop.Dispose();
        }

        private void HashAll(InputOptions options)
        {
            try
            {
                foreach (var (_, path) in options.FilesOnDisk())
                    hashes.Of(path, stop.Token);
            }
            catch (Exception fault) when (fault is InputException or OperationCanceledException or IOException or UnauthorizedAccessException or ArgumentException)
            {
                // The reader meets the same fault and words it, or else whoever asks for the hash does.
            }
        }
    }
}
