using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace NoiseMap.Mapping.Tiling;

/// <summary>Hashes values by their bits. Structs must have no padding, whose content is chance.</summary>
internal sealed class Fingerprint
{
    private readonly XxHash128 hash = new();

    public Fingerprint Add<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        var count = values.Length;
        hash.Append(MemoryMarshal.AsBytes(new ReadOnlySpan<int>(in count)));
        hash.Append(MemoryMarshal.AsBytes(values));
        return this;
    }

    public Fingerprint AddText(string? text) => Add(text is null ? "\0" : text.AsSpan());

    /// <summary>Returns the hash, and begins a new one.</summary>
    public UInt128 Take()
    {
        var value = hash.GetCurrentHashAsUInt128();
        hash.Reset();
        return value;
    }
}
