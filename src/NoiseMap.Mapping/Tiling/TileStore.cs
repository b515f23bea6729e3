namespace NoiseMap.Mapping.Tiling;

/// <summary>
/// The finished tiles of one output folder. A run writes all its tiles, reused ones too, into a pack of its own,
/// and removes the earlier packs only when it has ended well. The caller holds the folder's lock.
/// </summary>
internal sealed class TileStore : IDisposable
{
    private const string FolderName = ".noisemap-tiles";
    private const string Extension = ".tiles";
    private readonly string folder;
    private readonly List<TilePack> earlier;
    private readonly List<TilePack> reusable;
    private readonly TilePack own;

    /// <summary><paramref name="borrowed"/> are other packs to reuse tiles from. They stay the caller's.</summary>
    public TileStore(string outputFolder, bool resume, string? solver = null, params IEnumerable<TilePack> borrowed)
    {
        folder = Path.Combine(outputFolder, FolderName);
        Directory.CreateDirectory(folder);
        earlier = [.. Directory.GetFiles(folder, "*" + Extension).Select(TilePack.Open).OfType<TilePack>()];
        reusable = [.. borrowed, .. resume ? earlier : []];
        Solver = solver ?? ThisSolver;
        own = TilePack.Create(Path.Combine(folder, Guid.NewGuid().ToString("N") + Extension));
    }

    /// <summary>Names this build of the solver. Builds from the same source have the same name.</summary>
    public static string ThisSolver { get; } =
        $"{typeof(TileStore).Module.ModuleVersionId:N}-{typeof(Acoustics.Edition).Module.ModuleVersionId:N}";

    /// <summary>The build whose tiles are looked for.</summary>
    public string Solver { get; }
    public int Count => own.Count;

    /// <summary>Null where no pack holds the tile undamaged.</summary>
    public ReadOnlyMemory<byte>? Reuse(UInt128 key)
    {
        if (own.Read(key) is { } known)
            return known;
        foreach (var pack in reusable)
        {
            if (pack.Read(key) is not { } tile)
                continue;
            own.Add(key, tile);
            return tile;
        }
        return null;
    }

    public void Add(UInt128 key, ReadOnlyMemory<byte> tile) => own.Add(key, tile);

    public ReadOnlyMemory<byte> Read(UInt128 key) =>
        own.Read(key)
        ?? throw new IOException(
            $"{own.Path} was damaged during the run. Check the disk, and run again with --resume."
        );

    public void CopyTo(Stream stream)
    {
        using var pack = new FileStream(
            own.Path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete
        );
        pack.CopyTo(stream, 1 << 20);
    }

    /// <summary>
    /// Call once the results are in place. A shard has its tiles among its results, and needs no second copy.
    /// </summary>
    public void Complete(bool keepOwn = true) => Remove(keepOwn ? earlier : [.. earlier, own]);

    public void Dispose()
    {
        earlier.ForEach(pack => pack.Dispose());
        Remove(own.Count == 0 ? [own] : []);
        own.Dispose();
    }

    private void Remove(List<TilePack> packs)
    {
        try
        {
            foreach (var pack in packs)
            {
                pack.Dispose();
                File.Delete(pack.Path);
            }
            if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
                Directory.Delete(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A pack left over costs only room, and the next run removes it.
        }
    }
}
