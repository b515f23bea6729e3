using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The surfaces of an air study: what the sources add, and what each future changes.</summary>
internal static class AirMaps
{
    public static List<Surface> Surfaces(AirFindings findings)
    {
        if (findings.Grids is not [var first, ..])
            return [];
        // One scale for a pollutant, so that its maps can be compared.
        var allGrids = findings.Grids.Concat(findings.Futures.Select(future => future.Grid!));
        double Largest(JudgedPollutant pollutant) =>
            allGrids.Max(grid => pollutant.Map(grid).Values.DefaultIfEmpty().Max());
        var scales = JudgedPollutant.Both.ToDictionary(
            pollutant => pollutant,
            pollutant => AirUnits.ScaleUpTo(pollutant.Unit, Largest(pollutant))
        );
        List<Surface> surfaces =
        [
            .. from grid in findings.Grids
            from pollutant in JudgedPollutant.Both
            select new Surface(
                grid == first ? pollutant.Key : InvariantText.Of($"{pollutant.Key}_{grid.HeightM}m"),
                Phrase.Verbatim(pollutant.Name),
                Messages.AddedAnnualMean(pollutant.Name),
                scales[pollutant],
                pollutant.Map(grid),
                grid.HeightM
            )
            {
                View = pollutant.Key,
            },
        ];
        foreach (
            var (future, pollutant) in findings.Futures.SelectMany(
                _ => JudgedPollutant.Both,
                (future, pollutant) => (future, pollutant)
            )
        )
        {
            var name = future.Name;
            var then = pollutant.Map(future.Grid!);
            var change = Change(pollutant.Map(findings.Present!.Grid!), pollutant.Map(future.Grid!));
            surfaces.Add(
                new(
                    $"{pollutant.Key}_in_{name}",
                    Phrase.Verbatim($"{pollutant.Name}, {name}"),
                    Messages.AddedInCase(pollutant.Name, name),
                    scales[pollutant],
                    then,
                    first.HeightM
                )
            );
            surfaces.Add(
                new(
                    $"{pollutant.Key}_change_{name}",
                    Messages.ChangeInCase(pollutant.Name, name),
                    Messages.CaseLessPresent(pollutant.Name, name),
                    AirUnits.SignedScaleUpTo(
                        pollutant.Unit,
                        change.Values.Select(value => Abs(value)).DefaultIfEmpty().Max()
                    ),
                    change,
                    first.HeightM
                )
            );
        }
        return surfaces;
    }

    private static Raster Change(Raster present, Raster future)
    {
        var change = new Raster(present.Grid);
        foreach (var (column, row, value) in future.Cells)
            change[column, row] = value - present[column, row];
        return change;
    }
}
