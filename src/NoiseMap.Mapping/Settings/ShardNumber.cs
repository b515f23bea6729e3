using System.Globalization;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Settings;

/// <summary>One of several shards, counted from 0.</summary>
internal readonly record struct ShardNumber(int Index, int Count)
{
    private const int Most = 100_000;

    public static ShardNumber Parse(string text)
    {
        if (
            Input.Text.Spellings.Fold(text).Split('/', StringSplitOptions.TrimEntries) is [var first, var second]
            && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            && index < count
            && count <= Most
        )
            return new ShardNumber(index, count);
        throw new InputException(
            $"--shard {Origin.Shorten(text)} must be I/N, with I from 0 to N − 1 and N at most {Most:N0}. "
                + $"Four shards are 0/4, 1/4, 2/4 and 3/4.",
            $"--shard {Origin.Shorten(text)} は I/N の形で、I は 0～N－1、N は {Most:N0} 以下で指定してください。4 分割なら 0/4、1/4、2/4、3/4 です。"
        );
    }

    public override string ToString() => InvariantText.Of($"{Index}/{Count}");
}
