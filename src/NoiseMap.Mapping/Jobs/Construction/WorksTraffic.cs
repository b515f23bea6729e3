using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>
/// A receiver's day with works traffic. <see cref="BeforeDb"/> is the measured level, or without one the model's.
/// </summary>
internal sealed record WorksLevel(
    double? ExistingDb,
    double? WorksDb,
    double? BeforeDb,
    double? TotalDb,
    Requirement Requirement
)
{
    public double? IncreaseDb => TotalDb - BeforeDb;

    public Coded Verdict => ConstructionTerms.VerdictOf(TotalDb, Requirement.Standard?.Day);

    public Coded RequestVerdict => ConstructionTerms.VerdictOf(TotalDb, Requirement.Request?.Day);
}

/// <summary>Construction vehicles on the roads, as heavy vehicles spread over the 16 hours of the day.</summary>
internal sealed record WorksTraffic(IReadOnlyList<WorksLevel> Levels, Site Site, NoiseScene Scene)
{
    // Works vehicles among other traffic raise the measurement in proportion. On a road of their own, it says nothing
    // of them.
    private const string SharedGroup = "shared";
    private const string HaulGroup = "haul";

    // A road without traffic has no embankment or wall either. So the others keep a trace of theirs, in a group that is
    // not counted.
    private const double TraceShare = 1e-6;

    private const double OtherNoiseFromDb = 10;

    /// <summary>Fences are left out: the measurement was made without them.</summary>
    public static WorksTraffic Of(
        Site site,
        SolverOptions options,
        NoiseStandard standard,
        Workers workers,
        NoticeLog log
    )
    {
        site = site with { Barriers = [.. site.Barriers.Where(barrier => barrier.FenceLossDb is null)] };
        List<(Vec2, double)> places = [.. site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM))];
        var plain = options with { Residual = default, Emission = options.Emission with { WithPremises = false } };
        var existing = site.Roads.Any(road => road.HasTraffic)
            ? TileRunner.Solve(new NoiseScene(site, plain, workers, new NoticeLog()), places, workers)
            : null;
        var isShared = SharesTraffic(site.Roads);
        var scene = new NoiseScene(
            site with
            {
                Roads = [.. site.Roads.Select(road => Alone(road, isShared))],
            },
            plain with
            {
                Emission = plain.Emission with { MotorcycleAllowance = false },
            },
            workers,
            log
        );
        var works = TileRunner.Solve(scene, places, workers);
        var groups = scene.Groups.ToList();
        double From(string group, int i)
        {
            var found = groups.IndexOf(group);
            return found >= 0 ? works[i]?[found].Day ?? 0 : 0;
        }
        site = site with { Roads = [.. site.Roads.Select(WorksRoutes.Added)] };
        var map = new StandardMap(site, standard);
        return new WorksTraffic(
            [
                .. site.Receivers.Select(
                    (receiver, i) =>
                        Level(
                            receiver,
                            DayNight.Sum(existing?[i]).Day,
                            From(SharedGroup, i),
                            From(HaulGroup, i),
                            options.Residual.Day,
                            map.At(receiver.Position),
                            log
                        )
                ),
            ],
            site,
            scene
        );
    }

    private static Road Alone(Road road, Func<Road, bool> isShared) =>
        road.WorksVpd > 0
            ? WorksRoutes.Added(road with { Traffic = default, Group = isShared(road) ? SharedGroup : HaulGroup })
            : road with
            {
                Traffic = road.Traffic * TraceShare,
                Group = null,
            };

    /// <summary>
    /// Whether a route has traffic by day: its own, or that of the roads along which most of it was drawn.
    /// </summary>
    private static Func<Road, bool> SharesTraffic(IReadOnlyList<Road> roads)
    {
        var busy = roads.Where(road => road.Traffic.Day.Total > 0).ToList();
        var index = new BoxIndex(busy.Select(road => Box.Around(road.Line).Grow(road.EdgeM)), cellM: 100);
        bool IsOnBusyRoad(Vec2 point) =>
            index.At(point).ToArray().Any(i => Polyline.Distance(busy[i].Line, point) <= busy[i].EdgeM);
        bool IsMostlyOnBusyRoads(Road route)
        {
            var points = Polyline.Densified(route.Line, 5);
            return 2 * points.Count(IsOnBusyRoad) > points.Length;
        }

        return route => route.Traffic.Day.Total > 0 || IsMostlyOnBusyRoads(route);
    }

    private static WorksLevel Level(
        ListedReceiver receiver,
        double existing,
        double shared,
        double haul,
        double residual,
        Requirement requirement,
        NoticeLog log
    )
    {
        var existingDb = DayNight.LevelDb(existing);
        var worksDb = DayNight.LevelDb(shared + haul);
        if (requirement.ZoneIsAssumed && !requirement.IsNearRoad)
            log.Add(Messages.WorksTrafficZoneAssumed, receiver.Origin);
        if (receiver.MeasuredDayDb is not { } measuredDb)
        {
            log.Add(Messages.WorksTrafficWithoutMeasurement, receiver.Origin);
            return new WorksLevel(
                existingDb,
                worksDb,
                DayNight.LevelDb(existing + residual),
                DayNight.LevelDb(existing + residual + shared + haul),
                requirement
            );
        }
        if (shared > 0 && measuredDb - existingDb > OtherNoiseFromDb)
            log.Add(Messages.MeasuredFarAboveModel, receiver.Origin);
        static double Raised(double levelDb, double? comparedDb, double works) =>
            works > 0 ? ConstructionNoise.WithWorksTrafficDb(levelDb, comparedDb, Decibels.FromEnergy(works)) : levelDb;
        return new WorksLevel(
            existingDb,
            worksDb,
            measuredDb,
            Raised(Raised(measuredDb, existingDb, shared), null, haul),
            requirement
        );
    }
}
