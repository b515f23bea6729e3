using System.Collections.Concurrent;
using System.Security.Cryptography;
using NoiseMap.Mapping.Input.Formats;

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
            for (var length = stream.Read(chunk); length > 0; length = stream.Read(chunk))
            {
                cancellation.ThrowIfCancellationRequested();
                hash.AppendData(chunk, 0, length);
            }
            return Convert.ToHexStringLower(hash.GetHashAndReset());
        });
}
