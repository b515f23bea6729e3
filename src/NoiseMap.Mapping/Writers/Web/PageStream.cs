using System.Buffers.Text;
using System.Reflection;
using System.Text;

namespace NoiseMap.Mapping.Writers.Web;

/// <summary>Writes text, the assembly's resources and whole files into a page, a piece at a time.</summary>
internal sealed class PageStream(Stream stream)
{
    // A multiple of three, so that only the last piece of Base64 is padded.
    private const int PieceBytes = 3 << 16;

    private static Assembly Home => typeof(PageStream).Assembly;

    public static IEnumerable<string> ResourceNames => Home.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static bool HasResource(string name) => Home.GetManifestResourceInfo(name) is not null;

    public static byte[] ReadResource(string name)
    {
        using var resource = Home.GetManifestResourceStream(name)!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    public void Text(string text) => stream.Write(Encoding.UTF8.GetBytes(text));

    public void Resource(string before, string name, string after)
    {
        using var resource = Home.GetManifestResourceStream(name)!;
        Text(before);
        resource.CopyTo(stream);
        Text(after);
    }

    public void FileAsBase64(string before, string path, string after)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[PieceBytes];
        var text = new byte[Base64.GetMaxEncodedToUtf8Length(PieceBytes)];
        Text(before);
        while (true)
        {
            var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            if (count == 0)
                break;
            Base64.EncodeToUtf8(bytes.AsSpan(0, count), text, out _, out var written);
            stream.Write(text, 0, written);
        }
        Text(after);
    }
}
