using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>Every receiver of a run as tiles, and their levels judged.</summary>
internal sealed class Survey
{
    private readonly Job job;
    private readonly Site site;
    private readonly NoiseScene scene;
    private readonly StandardMap map;
    private readonly List<(
        string Section,
        string Side,
        bool IsAtRoadEdge,
        int Storey,
        Vec2 Position,
        double HeightM
    )> sections;
    private readonly List<(Vec2 Position, double HeightM)> places;
    private readonly PointTiles points;
    private readonly List<GridTiles> grids;
    private readonly FacadeTiles facades;
    private readonly Screener screener;
    private readonly LevelSpread onGrids = new();
    private readonly LevelSpread atPoints = new();

    public Survey(Job job, Site site, MappedArea area, Grid? grid)
    {
        this.job = job;
        this.site = site;
        scene = new NoiseScene(site, job.Solving, job.Workers, job.Log);
        map = new StandardMap(site, job.Standard);
        sections = [.. site.Sections.SelectMany(PlacesOn)];
        places =
        [
            .. site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM)),
            .. sections.Select(point => (point.Position, point.HeightM)),
        ];
        points = new PointTiles(places, scene.Groups.Count);
        grids = grid is null
            ? []
            :
            [
                .. job
                    .Settings.HeightsM.Distinct()
                    .Select(heightM => new GridTiles(grid, heightM, area.Contains, scene, onGrids)),
            ];
        List<Building> buildings = job.Settings.Facades
            ?
            [
                .. site.Buildings.Where(building =>
                    job.Settings.Area is null || area.Holds(building.Footprint[0].Centroid)
                ),
            ]
            : [];
        screener = new Screener(buildings.Count, map, atPoints);
        facades = new FacadeTiles(buildings, scene, screener.Take);
    }

    /// <summary>Solves every tile, or those of one shard.</summary>
    public TileCounts Solve(TileStore store, Share? share = null) =>
        TileRunner.Run(
            scene,
            points
                .Tiles()
                .Concat(facades.Tiles())
                .Concat(grids.SelectMany(grid => grid.Tiles()))
                .Where(tile => share?.Owns(tile.Anchor) != false),
            job.Workers,
            store,
            job.ReportReceivers
        );

    /// <summary>Call once every tile is solved. The findings read from the store, which must stay open.</summary>
    public Findings Judge()
    {
        var levels = new Judged[places.Count];
        job.Workers.For(places.Count, i =>
            levels[i] = new Judged(
                places[i].Position,
                places[i].HeightM,
                points.Energies[i],
                map.At(places[i].Position)
            )
        );
        atPoints.Add(levels.Select(level => level.Energy));
        var findings = new Findings(site, scene, job.Standard, grids.ConvertAll(grid => grid.Levels))
        {
            Receivers = [.. site.Receivers.Zip(levels)],
            Sections =
            [
                .. sections.Zip(levels.Skip(site.Receivers.Count), (point, level) =>
                    new SectionPoint(point.Section, point.Side, point.IsAtRoadEdge, point.Storey, level)
                ),
            ],
            OnGrids = onGrids,
            AtPoints = atPoints,
            Buildings = screener.Results,
            FacadePoints = job.Workers.Ahead(
                facades.All.Select(facade => (facade.Building, screener.Judge(facade))),
                batch: 200
            ),
            Premises =
            [
                .. from premise in Premise.All.Take(scene.Premises).Index()
                let tally = screener.Under(premise.Index)
                where tally.Total > 0 && site.Roads.Any(road => premise.Item.Change(road) != road)
                select (premise.Item.Name, tally),
            ],
        };
        ModelNotices.OfScene(site, scene, job.Log);
        AssessmentNotices.Of(findings, job.Log, hasIndoorLevels: true);
        return findings;
    }

    private List<(string Section, string Side, bool IsAtRoadEdge, int Storey, Vec2 Position, double HeightM)> PlacesOn(
        SectionLine line
    )
    {
        var section = CrossSection.Along(scene.Sources, line.Start, line.End, scene.Options.ReachM);
        var onLine = section
            ?.Places([0, map.NearRoadM(section.Road, section.RoadPoint)])
            .OrderBy(place => (place.Side == "end", place.FromEdgeM))
            .ToList()
            ?? [];
        if (onLine.Count == 0)
            job.Log.Add(Messages.SectionWithoutPoints, line.Origin);
        return
        [
            .. from place in onLine
            from storey in Enumerable.Range(1, line.Storeys)
            select (
                line.Id,
                place.Side,
                place.FromEdgeM == 0,
                storey,
                place.Position,
                Round(Facades.AboveFloorM + Facades.StoreyM * (storey - 1), 1)
            ),
        ];
    }
}
