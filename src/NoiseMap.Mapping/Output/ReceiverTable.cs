using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Output;

/// <summary>receivers.csv: the listed receivers in input order, at their places in the working frame.</summary>
internal static class ReceiverTable
{
    public static void Write(Stream stream, IReadOnlyList<ListedReceiver> receivers, IReadOnlyList<DayNight[]?> energies, IReadOnlyList<string?> groups)
    {
        var shown = groups.Any(group => group is not null) ? groups.Index().ToList() : [];
        string[] header = ["id", "x", "y", "height_m", "laeq_day", "laeq_night", .. shown.SelectMany(group => Periods.Both.Select(period => $"laeq_{period.Key()}_{group.Item ?? "ungrouped"}"))];

        static IEnumerable<object?> Levels(DayNight energy) => [Figure.Db(Tiles.LevelDb(energy.Day)), Figure.Db(Tiles.LevelDb(energy.Night))];
        CsvFile.Write(stream, header, receivers.Zip(energies, (receiver, byGroup) => (IEnumerable<object?>)
        [
            receiver.Id, new Figure(receiver.Position.X, 3), new Figure(receiver.Position.Y, 3), Round(receiver.HeightM, 3),
            .. Levels(Tiles.Total(byGroup)), .. shown.SelectMany(group => Levels(byGroup?[group.Index] ?? default)),
        ]));
    }
}
