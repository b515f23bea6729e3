using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>The places to protect with today's levels, and those levels as a run would report them.</summary>
internal sealed record Homes(
    IReadOnlyList<Home> All,
    IReadOnlyList<BuildingResult> Buildings,
    IReadOnlyList<(ListedReceiver Receiver, Judged Level)> Receivers
)
{
    public bool AreReceivers => Receivers.Count > 0;

    /// <summary>The buildings with assessed dwellings, or where there are none, the listed receivers.</summary>
    public static Homes Solve(
        IReadOnlyList<Building> buildings,
        IReadOnlyList<ListedReceiver> receivers,
        NoiseScene scene,
        StandardMap map,
        Workers workers,
        Action<long, long>? report
    )
    {
        List<Building> lived = [.. buildings.Where(building => Occupancy.Of(building).Dwellings > 0)];
        var homes = new Home?[lived.Count];
        var screener = new Screener(lived.Count, map, new LevelSpread());
        void Take(SolvedFacade facade)
        {
            var points = screener.Judge(facade);
            screener.Results[facade.Number] = new BuildingResult(facade.Building, points, map);
            if (
                points.Length > 0
                && new Home(
                    facade.Building,
                    facade.Building.Id,
                    facade.Points,
                    [.. points.Select(point => point.Level.Requirement)],
                    Home.Totals(facade),
                    map
                )
                    is { Today.Dwellings.Length: > 0 } home
            )
                homes[facade.Number] = home;
        }

        TileRunner.Run(scene, new FacadeTiles(lived, scene, Take).Tiles(), workers, null, report);
        if (receivers.Count == 0 || Array.Exists(homes, home => home is not null))
            return new Homes([.. homes.OfType<Home>()], screener.Results, []);

        var energies = TileRunner.Solve(
            scene,
            [.. receivers.Select(receiver => (receiver.Position, receiver.HeightM))],
            workers,
            report
        );
        List<(ListedReceiver Receiver, Judged Level)> levels =
        [
            .. receivers.Zip(energies, (receiver, byGroup) =>
                (
                    receiver,
                    new Judged(receiver.Position, receiver.HeightM, DayNight.Sum(byGroup), map.At(receiver.Position))
                )
            ),
        ];
        return new Homes(
            [
                .. from entry in levels
                let home = new Home(
                    null,
                    entry.Receiver.Id,
                    [new FacadePoint(entry.Level.Position, 1, entry.Level.HeightM, 0)],
                    [entry.Level.Requirement],
                    [entry.Level.Energy],
                    map
                )
                where home.Today.Dwellings.Length > 0
                select home,
            ],
            screener.Results,
            levels
        );
    }
}
