using System.Runtime.Intrinsics;
using System.Text.RegularExpressions;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>Values by season, and the seasons in which a machine works.</summary>
internal static partial class DustSeasons
{
    private static readonly Dictionary<string, Season> ByName = new()
    {
        ["winter"] = Season.Winter,
        ["spring"] = Season.Spring,
        ["summer"] = Season.Summer,
        ["autumn"] = Season.Autumn,
        ["fall"] = Season.Autumn,
        ["冬"] = Season.Winter,
        ["春"] = Season.Spring,
        ["夏"] = Season.Summer,
        ["秋"] = Season.Autumn,
    };

    public static IReadOnlyList<Season> All { get; } = Enum.GetValues<Season>();

    public static Seasonal Each(Func<Season, double> value) =>
        Vector256.Create(value(Season.Winter), value(Season.Spring), value(Season.Summer), value(Season.Autumn));

    public static double In(this Seasonal values, Season season) => values[(int)season];

    /// <exception cref="InputException">They are neither a list of seasons nor a range.</exception>
    public static Season[] Of(Machine machine)
    {
        var text = Spellings.Fold(machine.Seasons ?? "").ToLowerInvariant();
        if (
            Spellings.Key(text) is "all" or "allyear" or "通年" or "全季" or "年間"
            || text.Length == 0
            || NumberText.MeansNothing(text)
        )
            return [.. All];
        var spans = Spans().Matches(text);
        if (spans.Count == 0 || Spellings.Key(Spans().Replace(text, "")).Length > 0)
        {
            throw Messages.BadSeasons(machine.Origin, Origin.Shorten(machine.Seasons!));
        }
        return
        [
            .. spans
                .SelectMany(span =>
                {
                    var first = (int)ByName[span.Groups["season"].Captures[0].Value];
                    var last = (int)ByName[span.Groups["season"].Value];
                    return Enumerable
                        .Range(first, (last - first + All.Count) % All.Count + 1)
                        .Select(i => All[i % All.Count]);
                })
                .Distinct()
                .Order(),
        ];
    }

    [GeneratedRegex(
        @"(?<season>winter|spring|summer|autumn|fall|[冬春夏秋])[季期]?(\s*(-|~|ー|—|\.\.+|to|から)\s*(?<season>winter|spring|summer|autumn|fall|[冬春夏秋])[季期]?)?(\s+and\s|と)?"
    )]
    private static partial Regex Spans();
}
