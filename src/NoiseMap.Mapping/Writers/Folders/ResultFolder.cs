using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Writers.Folders;

/// <summary>
/// Makes results appear whole or not at all. Files are written in a hidden folder inside the target and then moved in,
/// the record last. The record lists the files of its run; only those are ever replaced or removed, and none that this
/// job reads.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    public const int FormatVersion = 1;

    private const string WorkName = ".noisemap-work";

    private readonly string folder;
    private readonly string recordName;
    private readonly string work;
    private readonly string fresh;
    private readonly string replaced;
    private readonly string journal;
    private readonly bool existed;
    private readonly FileStream guard;
    private readonly List<string> written = [];
    private readonly List<string> rescued = [];
    private readonly List<ResultFolder> companions = [];
    private bool isCompanion;

    public ResultFolder(string folder, string recordName = "run.json")
    {
        this.folder = folder;
        this.recordName = recordName;
        existed = Directory.Exists(folder);
        work = Path.Combine(folder, WorkName);
        fresh = Path.Combine(work, "new");
        replaced = Path.Combine(work, "old");
        journal = Path.Combine(work, "moving");
        try
        {
            Directory.CreateDirectory(work);
            guard = new FileStream(
                Path.Combine(work, "lock"),
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None,
                1,
                FileOptions.DeleteOnClose
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw fault is IOException && File.Exists(Path.Combine(work, "lock"))
                ? new InputException(
                    new Origin(folder),
                    "another run is writing to this folder. Wait for it, or choose another with --out.",
                    "別の計算がこのフォルダに出力中です。終了を待つか、--out で別のフォルダを指定してください。"
                )
                : new InputException(
                    new Origin(folder),
                    $"results cannot be written here: {fault.Message} Choose another folder with --out.",
                    $"結果を書き込めません（{fault.Message}）。--out で別のフォルダを指定してください。"
                );
        }
        try
        {
            UndoUnfinishedMove();
            Clear(fresh, replaced);
            Directory.CreateDirectory(fresh);
        }
        catch
        {
            guard.Dispose();
            throw;
        }
    }

    /// <summary>Whether the job reads the file at a path.</summary>
    public Func<string, bool> IsRead { get; set; } = _ => false;

    public string Location => folder;

    public string RecordName => recordName;

    /// <summary>The files written so far, in the order of their names.</summary>
    public IReadOnlyList<string> Files => [.. written.Order(StringComparer.Ordinal)];

    /// <summary>
    /// Another folder, whose results are put in place with ours or not at all. It is disposed with this one.
    /// </summary>
    public ResultFolder Companion(string path)
    {
        companions.Add(new ResultFolder(path) { isCompanion = true });
        return companions[^1];
    }

    /// <summary>
    /// Refuses, before any work is done, to write over files that are not from an earlier run, or that this job reads.
    /// </summary>
    public void RequireFree(IEnumerable<string> names)
    {
        var earlier = Earlier().Names;
        foreach (
            var name in names
                .Append(recordName)
                .Where(name => Path.Exists(Path.Combine(folder, name)) && (!earlier.Contains(name) || IsInput(name)))
        )
        {
            if (IsInput(name))
            {
                throw new InputException(
                    new Origin(Path.Combine(folder, name)),
                    "this is an input, and a result would overwrite it. "
                        + "Move it out of the output folder, or choose another with --out.",
                    "入力ファイルを計算結果で上書きしてしまいます。出力フォルダの外に移動するか、--out で別のフォルダを指定してください。"
                );
            }
            throw new InputException(
                new Origin(Path.Combine(folder, name)),
                "this is not a result of an earlier run, and would be overwritten. "
                    + "Move it, or choose another folder with --out.",
                "以前の計算結果ではないファイルを上書きしてしまいます。移動するか、--out で別のフォルダを指定してください。"
            );
        }
    }

    /// <summary>May be called from several threads.</summary>
    public void Write(string name, Action<Stream> write)
    {
        using (
            var stream = new FileStream(
                Path.Combine(fresh, name),
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.None,
                1 << 16
            )
        )
            write(stream);
        lock (written)
            written.Add(name);
    }

    /// <summary>For a writer that opens the file itself. It gets the path of a file that does not exist yet.</summary>
    public void WriteAtPath(string name, Action<string> write)
    {
        write(Path.Combine(fresh, name));
        lock (written)
            written.Add(name);
    }

    /// <summary>Where a file lies until the results are put in place.</summary>
    public string PathOfWritten(string name) => Path.Combine(fresh, name);

    /// <summary>
    /// Copies each earlier result that was edited since, to be put in place under a free name as the user's own file.
    /// Returns those paths.
    /// </summary>
    public List<string> RescueEdited()
    {
        foreach (var name in Earlier().Edited().Where(name => !IsInput(name)))
        {
            var copy = Enumerable
                .Range(1, int.MaxValue)
                .Select(number =>
                    FormattableString.Invariant(
                        $"{Path.GetFileNameWithoutExtension(name)}.edited{number}{Path.GetExtension(name)}"
                    )
                )
                .First(free => !Path.Exists(Path.Combine(folder, free)));
            File.Copy(Path.Combine(folder, name), Path.Combine(fresh, copy));
            rescued.Add(copy);
        }
        return [.. rescued.Select(name => Path.Combine(folder, name))];
    }

    /// <summary>Puts the files in place. The record must be among them.</summary>
    public void Commit()
    {
        if (isCompanion)
            return;
        List<ResultFolder> all = [.. companions, this];
        all.ForEach(one => one.MoveIn());
        all.ForEach(one => File.Delete(one.journal));
    }

    private void MoveIn()
    {
        RequireFree(written);
        Directory.CreateDirectory(replaced);
        File.WriteAllLines(journal + ".part", rescued.Concat(written));
        File.Move(journal + ".part", journal, overwrite: true);
        foreach (
            var name in Earlier()
                .Names.OrderBy(name => name != recordName)
                .Where(name => File.Exists(Path.Combine(folder, name)) && !IsInput(name))
        )
            EarlierResults.Touch(Path.Combine(folder, name), path => File.Move(path, Path.Combine(replaced, name)));
        foreach (var name in rescued.Concat(written).OrderBy(name => name == recordName))
            File.Move(Path.Combine(fresh, name), Path.Combine(folder, name));
    }

    public void Dispose()
    {
        companions.ForEach(companion => companion.Dispose());
        try
        {
            UndoUnfinishedMove();
            Clear(fresh, replaced);
            File.Delete(journal + ".part");
            guard.Dispose();
            // Only if empty: the next run may have moved in already.
            Directory.Delete(work);
            if (!existed && !Directory.EnumerateFileSystemEntries(folder).Any())
                Directory.Delete(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The next run tidies up. Throwing here would hide the fault that brought us here.
            guard.Dispose();
        }
    }

    private static void Clear(params string[] folders)
    {
        foreach (var path in folders.Where(Directory.Exists))
            Directory.Delete(path, recursive: true);
    }

    // After a failure or a kill half way through the move, the earlier results go back.
    private void UndoUnfinishedMove()
    {
        if (!File.Exists(journal))
            return;
        foreach (
            var name in File.ReadAllLines(journal)
                .OrderBy(name => name != recordName)
                .Where(name => EarlierResults.IsPlainName(name) && !File.Exists(Path.Combine(fresh, name)))
        )
        {
            if (File.Exists(Path.Combine(folder, name)))
                File.Move(Path.Combine(folder, name), Path.Combine(fresh, name));
        }
        File.WriteAllText(journal, "");
        foreach (var path in Directory.GetFiles(replaced).OrderBy(path => Path.GetFileName(path) == recordName))
            File.Move(path, Path.Combine(folder, Path.GetFileName(path)));
        File.Delete(journal);
    }

    private EarlierResults Earlier() => EarlierResults.Read(folder, recordName);

    private bool IsInput(string name) => IsRead(Path.Combine(folder, name));
}
