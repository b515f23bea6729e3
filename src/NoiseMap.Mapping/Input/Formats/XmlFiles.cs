using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>Streams XML without ever resolving an entity or anything outside the file.</summary>
internal static class XmlFiles
{
    /// <summary>
    /// Each outermost element whose local name is wanted, whole, with its descendants under their local names. Those
    /// that are not needed are skipped.
    /// </summary>
    public static IEnumerable<XElement> Elements(
        InputFile input,
        Func<string, bool> isWanted,
        Func<string, bool>? isSkipped = null
    )
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
            IgnoreProcessingInstructions = true,
        };
        using var text = input.OpenText(input.DetectEncoding(null));
        using var reader = XmlReader.Create(
            text,
            settings,
            new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None)
        );
        XElement? open = null;
        var startedAt = 0L;
        var skippedDepth = int.MaxValue;
        while (reader.Read())
        {
            Limit.Nesting.Enforce(reader.Depth, input.Origin);
            if (
                reader.Depth > skippedDepth
                || (reader.Depth == skippedDepth && reader.NodeType == XmlNodeType.EndElement)
            )
                continue;
            skippedDepth =
                reader.NodeType == XmlNodeType.Element && isSkipped?.Invoke(reader.LocalName) == true
                    ? reader.Depth
                    : int.MaxValue;
            var closes = reader.NodeType == XmlNodeType.EndElement;
            if (
                reader.NodeType == XmlNodeType.Element
                && skippedDepth == int.MaxValue
                && (open is not null || isWanted(reader.LocalName))
            )
            {
                startedAt = open is null ? text.BaseStream.Position : startedAt;
                Limit.FeatureBytes.Enforce(text.BaseStream.Position - startedAt, input.Origin);
                var element = new XElement(reader.LocalName);
                closes = reader.IsEmptyElement;
                while (reader.MoveToNextAttribute())
                {
                    if (reader.Prefix != "xmlns" && reader.LocalName != "xmlns")
                        element.SetAttributeValue(reader.LocalName, reader.Value);
                }
                open?.Add(element);
                open = element;
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                open?.Add(reader.Value);
            if (!closes || open is null)
                continue;
            if (open.Parent is null)
                yield return open;
            open = open.Parent;
        }
    }

    public static double[] Numbers(string text) =>
        Array.ConvertAll(text.Split([' ', '\n', '\r', '\t', ','], StringSplitOptions.RemoveEmptyEntries), word =>
            double.Parse(word, CultureInfo.InvariantCulture)
        );

    // Published files use prefixes that they never declare, and we go by local names anyway.
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
