using NoiseMap.Mapping.Assessment;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>Picks the worst buildings without sorting them all.</summary>
internal static class Ranking
{
    /// <summary>The largest excess first, those without one last, and equals in the order given.</summary>
    public static BuildingResult[] ByExcess(IEnumerable<BuildingResult> buildings, int count)
    {
        var kept = new PriorityQueue<BuildingResult, Rank>();
        var number = 0;
        foreach (var building in buildings)
        {
            var rank = new Rank(building.Loudest?.ExcessDb ?? double.NegativeInfinity, number++);
            if (kept.Count < count)
                kept.Enqueue(building, rank);
            else
                kept.EnqueueDequeue(building, rank);
        }
        var ranked = new BuildingResult[kept.Count];
        for (var i = ranked.Length - 1; i >= 0; i--)
            ranked[i] = kept.Dequeue();
        return ranked;
    }

    private readonly record struct Rank(double ExcessDb, int Number) : IComparable<Rank>
    {
        public int CompareTo(Rank other) =>
            ExcessDb == other.ExcessDb ? other.Number - Number
            : ExcessDb < other.ExcessDb ? -1
            : 1;
    }
}
