using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Studies;

/// <summary>Computes every receiver of a run in one pass over the tiles, and judges them.</summary>
internal static class Survey
{
    private static readonly NoticeKind SectionMissesRoad = NoticeKind.Warning("section_without_points",
        "A cross-section reaches no road edge, so it has no points. Draw it across the road and 20 m beyond.", "予測断面が道路端に届いていないため、予測点がありません。道路を横切り、道路端から 20 m 先まで引いてください。");

    private static readonly (Phrase Name, Func<Road, Road> Change)[] Premises =
    [
        (new("20 % more traffic", "交通量 20 % 増"), road => road with { Traffic = road.Traffic * 1.2 }),
        (new("10 km/h faster", "走行速度 10 km/h 増"), road => road with { SpeedKmh = road.SpeedKmh + 10, HeavySpeedKmh = road.HeavySpeedKmh + 10 }),
        (new("Porous asphalt 5 years older", "排水性舗装がさらに 5 年経過"), road => road.Pavement == Pavement.Porous ? road with { PavementAgeYears = road.PavementAgeYears + 5 } : road),
    ];

    public static Findings Compute(Job job, Site site, MappedArea area, Grid? grid)
    {
        var (scene, map) = (new NoiseScene(site, job.Solving, job.Workers, job.Log), new StandardMap(site, job.Standard));
        List<GridLevels> grids = grid is null ? [] : [.. job.Settings.HeightsM.Distinct().Select(heightM => new GridLevels(heightM, new Raster(grid), new Raster(grid)))];
        List<Building> buildings = job.Settings.Facades ? [.. site.Buildings.Where(building => job.Settings.Area is null || area.Holds(building.Footprint[0].Centroid))] : [];
        var facades = job.Workers.Map(buildings, building => Facades.Of(building, scene.Footprints));
        var sections = site.Sections.SelectMany(line => PlacesOn(line, scene, map, job.Log)).ToList();
        List<(Vec2 Position, double HeightM)> free = [.. site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM)), .. sections.Select(point => (point.Position, point.HeightM))];
        List<(Vec2 Position, double HeightM)> onWalls = [.. facades.SelectMany(points => points).Select(point => (point.Position, point.HeightM))];
        List<Building> owners = [.. buildings.SelectMany((building, i) => Enumerable.Repeat(building, facades[i].Length))];

        var (freeEnergies, wallEnergies) = (new DayNight[]?[free.Count], new DayNight[]?[onWalls.Count]);
        var tiles = Tiles.Of(free, freeEnergies, Tiles.UsualSideM).Concat(Tiles.Of(onWalls, wallEnergies, Tiles.UsualSideM, i => owners[i]))
            .Concat(grid is null ? [] : Tiles.Of(grids, area.Contains, scene.Footprints, Tiles.UsualSideM));
        TileRunner.Run(scene, tiles, job.Workers, job.ReportReceivers);

        var levels = job.Workers.Map([.. free.Index()], point => new Judged(point.Item.Position, point.Item.HeightM, freeEnergies[point.Index], map.At(point.Item.Position)));
        var firstPoint = new int[buildings.Count];
        for (var i = 1; i < firstPoint.Length; i++)
            firstPoint[i] = firstPoint[i - 1] + facades[i - 1].Length;
        var findings = new Findings(site, scene, job.Standard, grids)
        {
            Receivers = [.. site.Receivers.Zip(levels)],
            Sections = [.. sections.Zip(levels.Skip(site.Receivers.Count), (point, level) => new SectionPoint(point.Section, point.Side, point.IsAtRoadEdge, point.Storey, level))],
            Buildings = job.Workers.Map([.. buildings.Index()], entry => new BuildingResult(entry.Item,
                [.. facades[entry.Index].Select((point, i) => (point, new Judged(point.Position, point.HeightM, wallEnergies[firstPoint[entry.Index] + i], map.At(point.Position))))], map)),
        };
        ModelNotices.OfScene(site, scene, free.Concat(onWalls).Concat(grids.SelectMany(layer => layer.Day.Cells.Select(cell => (grid!.Centre(cell.Column, cell.Row), layer.HeightM)))), job.Log);
        AssessmentNotices.Of(findings, job.Log);
        return findings;
    }

    /// <summary>The verdicts under other premises. Each dwelling whose verdict could move is computed again at the point that judged it.</summary>
    public static List<(Phrase, Tally)> UnderOtherPremises(Job job, Findings findings)
    {
        var dwellings = findings.Dwellings.Where(dwelling => dwelling.IsAssessed).ToList();
        var points = dwellings.Where(dwelling => dwelling.Point is not null).DistinctBy(dwelling => dwelling.Point).ToList();
        Tally With(Func<Road, Road> change)
        {
            var (leastDb, mostDb) = ChangeInPower(findings.Site.Roads, change, job.Solving);
            Verdict Shifted(Judged point, double db) => Limits.Judge(point.Requirement.Standard, point.DayDb + db, point.NightDb + db);
            var open = points.Where(dwelling => Shifted(dwelling.Point!, leastDb) != Shifted(dwelling.Point!, mostDb)).ToList();
            var site = findings.Site with { Roads = [.. findings.Site.Roads.Select(change)] };
            var energies = open.Count == 0 ? [] : TileRunner.Solve(new NoiseScene(site, job.Solving, job.Workers, new NoticeLog()), [.. open.Select(dwelling => (dwelling.Point!.Position, dwelling.Point.HeightM))],
                job.Workers, job.ReportReceivers, i => open[i].Building);
            var verdicts = open.Index().ToDictionary(entry => entry.Item.Point!, entry => new Judged(default, 0, energies[entry.Index], entry.Item.Point!.Requirement).Verdict);
            return new Tally(dwellings.Select(dwelling => dwelling.Point is null ? Verdict.NoLevel : verdicts.GetValueOrDefault(dwelling.Point, Shifted(dwelling.Point, leastDb))));
        }

        return [.. Premises.Where(premise => dwellings.Count > 0 && findings.Site.Roads.Any(road => premise.Change(road) != road)).Select(premise => (premise.Name, With(premise.Change)))];
    }

    /// <summary>The bounds of what a change does to any level: no level moves more than the source that moves most.</summary>
    private static (double LeastDb, double MostDb) ChangeInPower(IEnumerable<Road> roads, Func<Road, Road> change, SolverOptions options)
    {
        List<double> changesDb = options.Residual == default ? [] : [0];
        foreach (var road in roads.Where(road => road.HasTraffic))
        {
            Emission[] All(Road one) => [.. Emission.OfVehicles(one, options.Emission), .. one.Structure == Structure.Viaduct ? [Emission.OfStructure(one, options.Edition)] : (Emission[])[]];
            foreach (var (before, after) in All(road).Zip(All(change(road))))
            {
                var spectrumDb = Decibels.FromEnergy(before.SpectrumFactor / after.SpectrumFactor);
                changesDb.AddRange(from lanes in before.Lanes.Zip(after.Lanes)
                                   from period in Periods.Both
                                   from screenedDb in (double[])[0, 2 * spectrumDb]
                                   select Decibels.FromEnergy(lanes.Second.Strength[period] / lanes.First.Strength[period]) + screenedDb);
            }
        }
        return (changesDb.Where(double.IsFinite).DefaultIfEmpty().Min(), changesDb.Where(double.IsFinite).DefaultIfEmpty().Max());
    }

    private static List<(string Section, string Side, bool IsAtRoadEdge, int Storey, Vec2 Position, double HeightM)> PlacesOn(SectionLine line, NoiseScene scene, StandardMap map, NoticeLog log)
    {
        var section = CrossSection.Along(scene.Sources, line.Start, line.End, scene.Options.ReachM);
        var places = section?.Places([0, map.NearRoadM(section.Road, section.RoadPoint)]).OrderBy(place => (place.Side == "end", place.FromEdgeM)).ToList() ?? [];
        if (places.Count == 0)
            log.Add(SectionMissesRoad, line.Origin);
        return [.. from place in places
                   from storey in Enumerable.Range(1, line.Storeys)
                   select (line.Id, place.Side, place.FromEdgeM == 0, storey, place.Position, Round(Facades.AboveFloorM + Facades.StoreyM * (storey - 1), 1))];
    }
}
