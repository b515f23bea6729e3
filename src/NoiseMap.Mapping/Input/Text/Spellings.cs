using System.Text;

namespace NoiseMap.Mapping.Input.Text;

/// <summary>Makes the many ways of typing one word equal. It does not use ICU, which a bare machine may lack.</summary>
internal static class Spellings
{
    private const string HalfWidthKana = "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ";
    private const string FullWidthKana =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

    /// <summary>
    /// Full-width letters and digits become ASCII, half-width kana full-width, and any space or minus the plain one.
    /// </summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();
        var folded = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter is 'ﾞ' or 'ﾟ' or '\u3099' or '\u309A' && folded.Length > 0)
                folded[^1] += (char)(letter is 'ﾞ' or '\u3099' ? 1 : 2);
            else if (letter is not ('\uFEFF' or '\u200B'))
                folded.Append(FoldLetter(letter));
        }
        return folded.ToString().Trim();
    }

    /// <summary>A name or code without case, width, spaces or punctuation.</summary>
    public static string Key(string name)
    {
        var folded = Fold(name);
        var key = folded.Length <= 64 ? stackalloc char[64] : new char[folded.Length];
        var length = 0;
        // A sign is no punctuation: oneway=-1 is not oneway=1.
        if (folded is ['-', >= '0' and <= '9', ..])
            key[length++] = '-';
        foreach (var letter in folded)
        {
            if (char.IsLetterOrDigit(letter))
                key[length++] = char.ToLowerInvariant(letter);
        }
        return key[..length].SequenceEqual(folded) ? folded : new string(key[..length]);
    }

    /// <summary>AtGrade as at_grade.</summary>
    public static string SnakeCase<T>(T value)
        where T : struct, Enum => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private static char FoldLetter(char letter) =>
        letter switch
        {
            >= '！' and <= '～' => (char)(letter - '！' + '!'),
            >= '｡' and <= 'ﾝ' => FullWidthKana[HalfWidthKana.IndexOf(letter, StringComparison.Ordinal)],
            '−' or '–' or '‐' => '-',
            '〜' => '~',
            _ => char.IsWhiteSpace(letter) ? ' ' : letter,
        };
}
