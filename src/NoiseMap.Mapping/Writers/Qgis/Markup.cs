using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace NoiseMap.Mapping.Writers.Qgis;

/// <summary>Builds XML briefly. Characters that XML cannot hold become spaces.</summary>
internal static class Markup
{
    /// <summary>An attribute whose value is null is left out.</summary>
    public static XElement Tag(XName name, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        var element = new XElement(name);
        foreach (var (key, value) in attributes)
        {
            if (value is not null)
                element.Add(new XAttribute(key, Text(value)));
        }
        return element;
    }

    public static XElement Holding(this XElement element, object value)
    {
        element.Add(Text(value));
        return element;
    }

    /// <summary>Takes elements, attributes, lists of them and nulls.</summary>
    public static XElement With(this XElement element, params object?[] children)
    {
        element.Add(children);
        return element;
    }

    public static XElement Leaf(XName name, object value) => new(name, Text(value));

    public static string ToLine(this XElement element) => element.ToString(SaveOptions.DisableFormatting);

    /// <summary>The same bytes on every system.</summary>
    public static void WriteTo(this XElement element, Stream stream)
    {
        using var writer = XmlWriter.Create(
            stream,
            new XmlWriterSettings
            {
                Encoding = new UTF8Encoding(false),
                Indent = true,
                NewLineChars = "\n",
            }
        );
        element.Save(writer);
    }

    private static string Text(object value)
    {
        var text = Convert.ToString(value, CultureInfo.InvariantCulture)!.ToCharArray();
        for (var i = 0; i < text.Length; i++)
        {
            if (i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]))
                i++;
            else if (!XmlConvert.IsXmlChar(text[i]))
                text[i] = ' ';
        }
        return new string(text);
    }
}
