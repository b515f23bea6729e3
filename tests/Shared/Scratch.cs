using System.Text;

namespace NoiseMap.Testing;

/// <summary>A folder for one test. Its name has a space and Japanese in it, as users' folders do.</summary>
internal sealed class Scratch : IDisposable
{
    static Scratch() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Folder { get; } = Directory.CreateTempSubdirectory("騒音 test").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public static byte[] Encode(string text, string encoding) => Encoding.GetEncoding(encoding).GetBytes(text);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
