using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Openings as they are given: ranges of metres along the line, or files of areas.</summary>
internal static partial class BarrierOpenings
{
    public static readonly LayerSchema Schema = new("openings", Messages.Openings, GeometryKind.Polygons)
    {
        NameHints = ["opening", "開口"],
    };

    /// <summary>Whatever has no letter but m is meant as ranges, and is refused as such if it is not.</summary>
    public static bool IsTyped(string value) => OnlyFigures().IsMatch(Spellings.Fold(value));

    /// <exception cref="InputException">A range is malformed, or lies past the line's end.</exception>
    public static List<(double FromM, double ToM)> Ranges(IEnumerable<string> values, double lengthM)
    {
        (double, double) RangeOf(string text)
        {
            var ends = Array.ConvertAll(text.Split(['-', '–', '~', '〜', ':']), end =>
                NumberText.Parse(end.Trim(), Unit.Metres)
            );
            if (ends is [{ } fromM, { } toM] && fromM < toM && fromM < lengthM)
                return (fromM, toM);
            throw Messages.BadOpening(Origin.Shorten(text), lengthM);
        }

        var texts = values
            .Where(IsTyped)
            .SelectMany(value =>
                Spellings.Fold(value).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            );
        return [.. texts.Select(RangeOf)];
    }

    [GeneratedRegex(@"^[-–~〜:,.\d\sm]+$")]
    private static partial Regex OnlyFigures();
}
