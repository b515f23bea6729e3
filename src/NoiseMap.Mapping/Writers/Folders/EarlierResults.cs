using System.IO.Hashing;
using System.Text.Json;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Writers.Folders;

/// <summary>
/// The files that a folder's record lists, the record among them. A record that cannot be read lists none.
/// </summary>
internal sealed record EarlierResults(
    string Folder,
    HashSet<string> Names,
    List<(string Name, string? Checksum)> Checksums
)
{
    public const string ChecksumsKey = "files_xxh3";

    public static EarlierResults Read(string folder, string recordName)
    {
        var path = Path.Combine(folder, recordName);
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllBytes(path));
            var record = document.RootElement;
            if (record.GetProperty("format_version").GetInt32() > ResultFolder.FormatVersion)
            {
                throw new InputException(
                    new Origin(path),
                    "these results are from a newer NoiseMap. Update it, or choose another folder with --out.",
                    "新しい版の NoiseMap による結果です。NoiseMap を更新するか、--out で別のフォルダを指定してください。"
                );
            }
            var listed = record
                .GetProperty("files")
                .EnumerateArray()
                .Select(name => name.GetString() ?? "")
                .Where(IsPlainName);
            return new(
                folder,
                [recordName, .. listed],
                record.TryGetProperty(ChecksumsKey, out var sums)
                    ? [.. sums.EnumerateObject().Select(sum => (sum.Name, sum.Value.GetString()))]
                    : []
            );
        }
        catch (Exception fault)
            when (fault
                    is IOException
                        or UnauthorizedAccessException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
            )
        {
            return new(folder, [], []);
        }
    }

    public static bool IsPlainName(string name) => name.Length > 0 && Path.GetFileName(name) == name;

    public static string Checksum(string path)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            1 << 16
        );
        var hash = new XxHash3();
        hash.Append(stream);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    /// <summary>Reads or moves an earlier result, which Windows forbids while a program holds it open.</summary>
    public static void Touch(string path, Action<string> use)
    {
        try
        {
            use(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Origin(path),
                $"this earlier result cannot be replaced. Close it in any program that has it open, such as "
                    + $"Excel or QGIS, or choose another folder with --out. ({fault.Message})",
                $"以前の計算結果を置き換えられません。Excel や QGIS などで開いていれば閉じるか、--out で別のフォルダを指定してください（{fault.Message}）。"
            );
        }
    }

    /// <summary>Those whose bytes are no longer the ones written.</summary>
    public List<string> Edited()
    {
        List<string> edited = [];
        foreach (
            var (name, written) in Checksums.Where(file =>
                Names.Contains(file.Name) && File.Exists(Path.Combine(Folder, file.Name))
            )
        )
            Touch(Path.Combine(Folder, name), path => edited.AddRange(Checksum(path) == written ? [] : [name]));
        return edited;
    }
}
