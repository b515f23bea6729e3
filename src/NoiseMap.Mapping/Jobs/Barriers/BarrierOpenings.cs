using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>Openings as they are given: ranges of metres along the line, or files of areas.</summary>
internal static partial class BarrierOpenings
{
    public static readonly LayerSchema Schema = new("openings", new("openings", "開口部"), GeometryKind.Polygons) { NameHints = ["opening", "開口"] };

    /// <summary>Whatever has no letter but m is meant as ranges, and is refused as such if it is not.</summary>
    public static bool IsTyped(string value) => OnlyFigures().IsMatch(Spellings.Fold(value));

    /// <exception cref="InputException">A range is malformed, or lies past the line's end.</exception>
    public static List<(double FromM, double ToM)> Ranges(IEnumerable<string> values, double lengthM) =>
        [.. values.Where(IsTyped).SelectMany(value => Spellings.Fold(value).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).Select(text =>
            Array.ConvertAll(text.Split(['-', '–', '~', '〜', ':']), end => NumberText.Parse(end.Trim(), Unit.Metres)) is [{ } fromM, { } toM] && fromM < toM && fromM < lengthM ? (fromM, toM)
            : throw new InputException($"--openings: \"{Origin.Shorten(text)}\" must be FROM-TO in metres from the start of the line, which is {lengthM:0.#} m long, such as 120-126.",
                $"--openings: 「{Origin.Shorten(text)}」は使えません。起点からの距離（全長 {lengthM:0.#} m）を 120-126 のように指定してください。"))];

    [GeneratedRegex(@"^[-–~〜:,.\d\sm]+$")]
    private static partial Regex OnlyFigures();
}
