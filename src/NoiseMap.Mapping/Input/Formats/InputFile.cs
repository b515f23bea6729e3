using System.Text;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>A file on disk, and the name by which the user knows it.</summary>
internal sealed record InputFile(string Path, string Name)
{
    public Origin Origin => new(Name);

    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    public static InputFile At(string path)
    {
        var file = new InputFile(path, path);
        if (!File.Exists(path))
            throw new InputException(
                file.Origin,
                "there is no such file. Check the name and the folder.",
                "ファイルが見つかりません。名前とフォルダを確認してください。"
            );
        Limit.FileBytes.Enforce(new FileInfo(path).Length, file.Origin);
        return file;
    }

    public Stream Open()
    {
        try
        {
            // Shared, so that a table still open in Excel can be read.
            return new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                Origin,
                $"it cannot be opened: {fault.Message}",
                $"ファイルを開けません: {fault.Message}"
            );
        }
    }

    /// <summary>The file's first bytes as letters, to tell its format by.</summary>
    public string Peek()
    {
        using var stream = Open();
        var start = new byte[4096];
        return Encoding
            .Latin1.GetString(start, 0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false))
            .Replace("\0", "");
    }

    /// <summary>Steps through what a library reads from this file, and words any fault in it as the file's.</summary>
    public IEnumerable<T> Guarded<T>(string format, IEnumerable<T> items)
    {
        using var steps = Guarded(format, items.GetEnumerator);
        while (Guarded(format, steps.MoveNext))
            yield return steps.Current;
    }

    public T Guarded<T>(string format, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            throw Damaged(format, Origin.Shorten(fault.Message, 200));
        }
    }

    public Encoding DetectEncoding(Encoding? declared)
    {
        using var stream = Open();
        return TextEncodings.Detect(stream, declared);
    }

    public StreamReader OpenText(Encoding encoding) => new(Open(), encoding, detectEncodingFromByteOrderMarks: true);

    public string ReadSmallText()
    {
        Limit.SmallFileBytes.Enforce(new FileInfo(Path).Length, Origin);
        using var reader = OpenText(DetectEncoding(null));
        return reader.ReadToEnd();
    }

    /// <summary>The file beside this one with another extension, in any letter case.</summary>
    public InputFile? Sibling(string extension)
    {
        var wanted = System.IO.Path.ChangeExtension(System.IO.Path.GetFullPath(Path), extension);
        var found = File.Exists(wanted)
            ? wanted
            : Directory
                .EnumerateFiles(System.IO.Path.GetDirectoryName(wanted)!)
                .FirstOrDefault(path => path.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return found is null
            ? null
            : new InputFile(found, System.IO.Path.ChangeExtension(Name, System.IO.Path.GetExtension(found)));
    }

    public InputException Damaged(string format, string detail, int feature = 0) =>
        new(
            new Origin(Name, feature),
            $"it cannot be read as {format}: {detail.TrimEnd('.')}. Export or download the file again.",
            $"{format} として読めません（{detail.TrimEnd('.')}）。ファイルを出力し直すか、再度ダウンロードしてください。"
        );
}
