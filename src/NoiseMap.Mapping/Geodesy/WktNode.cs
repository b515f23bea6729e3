using System.Text.RegularExpressions;

namespace NoiseMap.Mapping.Geodesy;

/// <summary>
/// One bracketed element of well-known text, in any dialect. Text that is not WKT is a <see cref="FormatException"/>.
/// </summary>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    private const int DeepestNesting = 20;

    public string Name => Values.FirstOrDefault() ?? "";

    public static WktNode Parse(string text)
    {
        var open = new Stack<WktNode>();
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["keyword"].Success)
            {
                var node = new WktNode(token.Groups["keyword"].Value.ToUpperInvariant(), [], []);
                if (open.Count > DeepestNesting)
                    break;
                if (open.TryPeek(out var parent))
                    parent.Children.Add(node);
                open.Push(node);
            }
            else if (open.Count == 0)
                break;
            else if (token.Value is "]" or ")")
            {
                var closed = open.Pop();
                if (open.Count == 0)
                    return closed;
            }
            else
                open.Peek().Values.Add(token.Value.Trim('"'));
        }
        throw new FormatException("it is not complete well-known text");
    }

    public double Number(int index)
    {
        if (
            index < Values.Count
            && double.TryParse(Values[index], System.Globalization.CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        )
            return number;
        throw new FormatException($"{Keyword} lacks a number");
    }

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    /// <summary>This element or the first below it that has one of the keywords.</summary>
    public WktNode? Find(params string[] keywords) =>
        keywords.Contains(Keyword)
            ? this
            : Children.Select(child => child.Find(keywords)).FirstOrDefault(found => found is not null);

    [GeneratedRegex("""(?:"[^"]*")+|(?<keyword>[A-Za-z]\w{0,40})\s*[\[(]|[\])]|[^\s,\[\]()"]+""")]
    private static partial Regex Token();
}
