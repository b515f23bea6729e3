using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Picks a layer's files from a folder or a zip, and unpacks into a temporary folder that lives as long as this does.
/// Unpacked files get names of our own, so an entry's name can never lead outside.
/// </summary>
internal sealed class Containers : IDisposable
{
    public static readonly string[] Companions = [".dbf", ".shx", ".prj", ".cpg"];

    // Where one data set comes in several formats, the first is read.
    private static readonly string[] VectorExtensions =
    [
        ".shp",
        ".gpkg",
        ".geojson",
        ".geojsonl",
        ".gml",
        ".pbf",
        ".osm",
        ".gz",
        ".json",
    ];
    private static readonly string[] TableExtensions = [".csv", ".xlsx", ".tsv"];

    private static readonly string[] TerrainExtensions = [".tif", ".tiff", ".asc", ".gml", ".xml", ".zip"];

    private DirectoryInfo? folder;
    private int count;

    public static IEnumerable<string> DataFilesIn(string path) =>
        AllFilesIn(path)
            .Where(file =>
                VectorExtensions
                    .Concat(TableExtensions)
                    .Concat(TerrainExtensions)
                    .Concat(Companions)
                    .Contains(ExtensionOf(file))
            );

    public string NewPath(string extension) =>
        Path.Combine(
            (folder ??= Directory.CreateTempSubdirectory("noisemap-")).FullName,
            InvariantText.Of($"{++count}{extension}")
        );

    public void Dispose() => folder?.Delete(recursive: true);

    public IEnumerable<InputFile> FilesIn(InputFile container, Wanted wanted)
    {
        if (!Directory.Exists(container.Path))
            return FilesInZip(container, wanted);
        return Choose(
                [.. AllFilesIn(container.Path).Select(path => Path.GetRelativePath(container.Path, path))],
                container,
                wanted
            )
            .Select(name => InputFile.At(Path.Combine(container.Name, name)));
    }

    public InputFile Gunzip(InputFile file)
    {
        var unpacked = file with { Path = NewPath(ExtensionOf(file.Name[..^".gz".Length])) };
        using var packed = file.Open();
        var length = Unpack(
            new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true),
            unpacked,
            () => packed.Position,
            long.MaxValue
        );
        // GZipStream takes a file cut short for a whole one. A whole one ends with its last member's length.
        packed.Position = Max(packed.Length - 4, 0);
        if (packed.Length >= 18 && new BinaryReader(packed).ReadUInt32() <= length)
            return unpacked;
        throw file.Damaged("gzip", "it ends too early");
    }

    private static string ExtensionOf(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is { Length: > 1 and < 12 } extension
        && extension.Skip(1).All(char.IsAsciiLetterOrDigit)
            ? extension
            : "";

    private static List<string> AllFilesIn(string path)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 };
        List<string> files =
        [
            .. Directory
                .EnumerateFiles(path, "*", options)
                .Take((int)Limit.ArchiveFiles.Most + 1)
                .Order(StringComparer.Ordinal),
        ];
        Limit.ArchiveFiles.Enforce(files.Count, new Origin(path));
        return files;
    }

    private static List<string> Choose(List<string> names, InputFile container, Wanted wanted)
    {
        names.RemoveAll(name =>
            name.Contains("__MACOSX", StringComparison.Ordinal) || Path.GetFileName(name).StartsWith('.')
        );
        List<string> Of(string[] extensions)
        {
            var byStem = names
                .Where(name => extensions.Contains(ExtensionOf(name)))
                .GroupBy(name => Path.GetFileNameWithoutExtension(name));
            var inBestFormat = byStem.SelectMany(same =>
                same.GroupBy(ExtensionOf).MinBy(format => Array.IndexOf(extensions, format.Key))!
            );
            // National land data holds each shapefile twice, once for each encoding.
            return
            [
                .. inBestFormat.DistinctBy(name => Spellings.Key(name).Replace("shiftjis", "").Replace("utf8", "")),
            ];
        }

        List<string> found = wanted switch
        {
            { Layer: "terrain" } => Of(TerrainExtensions),
            { Geometry: GeometryKind.None } => Of(TableExtensions),
            { Geometry: GeometryKind.Points } => [.. Of(VectorExtensions), .. Of(TableExtensions)],
            _ => Of(VectorExtensions),
        };
        static bool IsCalled(string name, string part)
        {
            string[] forms = [name, Path.GetFileName(name), Path.GetFileNameWithoutExtension(name)];
            return forms.Any(form => Spellings.Key(form) == Spellings.Key(part));
        }

        int Fit(string name)
        {
            var fit = wanted.NameFit(Path.GetFileName(name));
            return fit is not 0 ? fit : wanted.NameFit(name);
        }

        var chosen = wanted.Part is { } part
            ? found.FindAll(name => IsCalled(name, part))
            : found.GroupBy(Fit).MaxBy(fit => fit.Key)?.ToList() ?? [];
        if (chosen.Count > 0 && (wanted.Part is not null || found.Count == 1 || wanted.NameFit(chosen[0]) >= 0))
            return chosen;
        var list = string.Join(", ", (found.Count > 0 ? found : names).Take(12).Select(name => Origin.Shorten(name)));
        throw new InputException(
            container.Origin,
            $"no file for --{wanted.Layer} was found in it. It holds: {list}. Name one as \"{container.Name}#NAME\".",
            $"--{wanted.Layer} に使えるファイルが見つかりません。内容: {list}。「{container.Name}#名前」の形で指定してください。"
        );
    }

    private static long Unpack(Stream packed, InputFile target, Func<long> packedBytes, long mostBytes)
    {
        using (packed)
        {
            using var output = File.Create(target.Path);
            var buffer = new byte[1 << 20];
            while (true)
            {
                var length = target.Guarded("a compressed file", () => packed.Read(buffer));
                if (length == 0)
                    break;
                Limit.EnforceUnpacking(packedBytes(), output.Position + length, target.Origin);
                Limit.FileBytes.Enforce(output.Position + length, target.Origin);
                if (output.Position + length > mostBytes)
                    throw target.Damaged("zip", "an entry is larger than the archive says");
                output.Write(buffer, 0, length);
            }
            return output.Position;
        }
    }

    private IEnumerable<InputFile> FilesInZip(InputFile zip, Wanted wanted)
    {
        // Names without the UTF-8 flag are read as single bytes, and decoded once all of them can be seen.
        using var stream = zip.Open();
        using var archive = zip.Guarded("zip", () =>
            new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true, Encoding.Latin1)
        );
        var entries = zip.Guarded("zip", () => archive.Entries);
        Limit.ArchiveFiles.Enforce(entries.Count, zip.Origin);
        static bool IsRaw(string name) => name.All(letter => letter <= 0xFF);
        var encoding = TextEncodings.Detect(
            Encoding.Latin1.GetBytes(string.Join(' ', entries.Select(entry => entry.FullName).Where(IsRaw))),
            wanted.Encoding
        );
        var byName = entries
            .Select(entry =>
                (
                    Name: (
                        IsRaw(entry.FullName)
                            ? encoding.GetString(Encoding.Latin1.GetBytes(entry.FullName))
                            : entry.FullName
                    ).Replace('\\', '/'),
                    Entry: entry
                )
            )
            .DistinctBy(named => named.Name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        List<string> WithCompanions(string name)
        {
            if (ExtensionOf(name) is not (".shp" or ".asc"))
                return [name];
            var companions = Companions.Select(extension => Path.ChangeExtension(name, extension));
            return [name, .. companions.Where(byName.ContainsKey)];
        }

        var chosen = Choose([.. byName.Keys], zip, wanted).ConvertAll(WithCompanions);
        Limit.EnforceUnpacking(
            stream.Length,
            chosen.SelectMany(set => set).Sum(name => Clamp(byName[name].Length, 0, 1L << 40)),
            zip.Origin
        );
        foreach (var set in chosen)
        {
            var stem = NewPath("");
            var files = set.ConvertAll(name => new InputFile(
                stem + ExtensionOf(name),
                $"{zip.Name}/{Origin.Shorten(name, 200)}"
            ));
            foreach (var (file, entry) in files.Zip(set.Select(name => byName[name])))
            {
                Unpack(file.Guarded("zip", entry.Open), file, () => entry.CompressedLength, entry.Length);
                using var unpacked = file.Open();
                var checksum = new Crc32();
                checksum.Append(unpacked);
                if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                    throw file.Damaged("zip", "its checksum does not match");
            }
            yield return files[0];
            files.ForEach(file => File.Delete(file.Path));
        }
    }
}
