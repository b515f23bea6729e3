namespace NoiseMap.Mapping.Notices;

/// <summary>Finds the known word that a user most likely meant.</summary>
internal static class Spelling
{
    public static string Nearest(string word, IEnumerable<string> known) =>
        known.MinBy(candidate => Distance(word, candidate))!;

    /// <summary>Insertions, deletions, changes and swaps of neighbouring letters.</summary>
    public static int Distance(string a, string b)
    {
        a = a.Length > 64 ? a[..64] : a;
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Min(
                            Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
