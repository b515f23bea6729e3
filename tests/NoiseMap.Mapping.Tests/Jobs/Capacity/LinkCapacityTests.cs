using NoiseMap.Acoustics;
using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Jobs.Capacity.Links;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Jobs.Capacity;

/// <summary>
/// Expected values come from the closed form of an endless road, or from the slow twin: a scene built anew with the
/// traffic that was found, and screened as in a run.
/// </summary>
public class LinkCapacityTests
{
    private static readonly Road Quiet = Street with { Traffic = Street.Traffic * 0.05 };

    [Fact]
    public void A_lone_lane_has_the_capacity_of_the_closed_form()
    {
        // Non-steady light vehicles have L_WA = 82.3 + 10 lg V, so N an hour on a line of half-length a at distance d
        // give 82.3 − 8 + 10 lg(N / 1000 × 2 atan(a / d) / d).
        var lane = Street with { Lanes = 1, WidthM = 4, Traffic = new(new(100, 0), new(10, 0)) };
        var link = Assert.Single(
            Solve(
                With(lane) with
                {
                    Receivers = [new(Anywhere, "r", new(0, 20), 1.2)],
                },
                new() { AirAbsorption = false }
            ).Links
        );
        var distanceM = Math.Sqrt(20 * 20 + 1.2 * 1.2);
        double Vph(double levelDb) =>
            1000 * Math.Pow(10, (levelDb - 82.3 + 8) / 10) * distanceM / (2 * Math.Atan(400 / distanceM));
        Assert.InRange(link.Day.CapacityVph!.Value, Vph(55.4), Vph(55.5));
        Assert.InRange(link.Night.CapacityVph!.Value, Vph(45.4), Vph(45.5));
    }

    [Theory]
    [InlineData(1, BuildingModel.Rows)]
    [InlineData(2, BuildingModel.Paths)]
    [InlineData(3, BuildingModel.None)]
    public void At_its_capacity_a_link_puts_its_limit_on_the_edge_and_no_home_beside_it_over(
        int seed,
        BuildingModel model
    )
    {
        // Three like features of one street, which the solver merges, and a side street.
        var town = RandomTown(new Random(seed));
        var site = Numbered(
            town with
            {
                Roads =
                [
                    Quiet with
                    {
                        Line = Line("-400 0, -30 0"),
                    },
                    Quiet with
                    {
                        Line = Line("25 0, -30 0"),
                    },
                    Quiet with
                    {
                        Line = Line("25 0, 400 0"),
                    },
                    Quiet with
                    {
                        Line = Line("25 0, 25 -200"),
                        Traffic = Street.Traffic * 0.02,
                    },
                ],
                Buildings =
                [
                    .. town.Buildings.Where(house =>
                        house.Footprint[0].Bounds is { MinX: > -70, MaxX: < 70, MaxY: < 50 }
                    ),
                ],
            }
        );
        var options = new SolverOptions
        {
            BuildingModel = model,
            Residual = new(Decibels.ToEnergy(50), Decibels.ToEnergy(40)),
        };
        foreach (var link in Solve(site, options).Links)
        {
            Assert.Equal((CapacityStatus.Within, CapacityStatus.Within), (link.Day.Status, link.Night.Status));
            var results = Screen(
                Scaled(site, link.Link.Owns, link.Day.Factor!.Value, link.Night.Factor!.Value),
                options
            );
            AssertOnEdge(results, link.Day.Limit!.Value);
            AssertOnEdge(results, link.Night.Limit!.Value);
            Assert.All(link.Beside.SelectMany(home => results[home.Building!].Dwellings), dwelling =>
                Assert.Equal(Verdict.MeetsBoth, dwelling.Verdict)
            );
        }
    }

    [Fact]
    public void The_round_trip_holds_among_many_streets_that_share_their_far_sums()
    {
        var grid = StreetGrid(new Random(4));
        var site = Numbered(
            grid with
            {
                Buildings = [.. grid.Buildings.Where(house => house.Footprint[0].Centroid.Length < 60)],
            }
        );
        var links = Solve(site).Links.Where(link => link is { Day.Factor: > 0, Night.Factor: > 0 }).ToList();
        Assert.True(links.Count >= 8);
        foreach (var link in links.Take(8))
        {
            var results = Screen(Scaled(site, link.Link.Owns, link.Day.Factor!.Value, link.Night.Factor!.Value));
            AssertOnEdge(results, link.Day.Limit!.Value);
            AssertOnEdge(results, link.Night.Limit!.Value);
        }
    }

    [Fact]
    public void A_link_over_its_capacity_gets_less_than_todays_traffic_by_the_trunk_roads_standard()
    {
        var site = Numbered(
            With(Street with { Class = RoadClass.National, Traffic = Street.Traffic * 4 }) with
            {
                Buildings = [House(0, 6, 10, 20), House(30, 8, 30, 30, 15) with { Use = "apartments" }],
            }
        );
        var link = Assert.Single(Solve(site).Links);
        Assert.Equal(CapacityStatus.Over, link.Day.Status);
        Assert.True(link.Day.Load > 1);
        var results = Screen(Scaled(site, link.Link.Owns, link.Day.Factor!.Value, link.Night.Factor!.Value));
        AssertOnEdge(results, link.Day.Limit!.Value);
        Assert.All(results.Values.SelectMany(result => result.Dwellings), dwelling =>
            Assert.Equal(Verdict.MeetsBoth, dwelling.Verdict)
        );
    }

    [Fact]
    public void Other_roads_leave_no_room_only_where_the_home_that_they_put_over_fronts_the_link()
    {
        var trunk = Street with { Class = RoadClass.National, Traffic = Street.Traffic * 10 };
        var site = Numbered(
            With(
                trunk,
                Quiet with
                {
                    Line = Line("-100 30, -100 300"),
                },
                Quiet with
                {
                    Line = Line("100 0, 100 300"),
                }
            ) with
            {
                Buildings = [House(-125, 6, 10, 10), House(-94, 250, 10, 10), House(105, 35, 10, 10)],
            }
        );
        var (apart, fronted) = Solve(site).Links is [_, var first, var second] ? (first, second) : default;
        Assert.Equal(
            (CapacityStatus.Within, site.Buildings[1], 1),
            (apart.Day.Status, apart.Day.Limit!.Value.Home.Building, apart.ExceedingToday(Period.Day))
        );
        Assert.Equal(
            (CapacityStatus.OthersExceed, 0, null),
            (fronted.Day.Status, fronted.Day.CapacityVph, fronted.Day.Load)
        );
        Assert.Equal(
            Screen(Scaled(site, fronted.Link.Owns, 0, 0))[site.Buildings[2]].Loudest!.DayDb!.Value,
            fronted.Day.Limit!.Value.LevelDb!.Value,
            0.05
        );
    }

    [Fact]
    public void Residual_noise_above_the_standard_leaves_no_room_and_no_growth()
    {
        var found = Solve(
            With(Quiet) with
            {
                Buildings = [House(0, 10, 10, 10)],
            },
            new() { Residual = new(Decibels.ToEnergy(50), Decibels.ToEnergy(62)) }
        );
        Assert.Equal(
            (CapacityStatus.Within, CapacityStatus.OthersExceed),
            (found.Links[0].Day.Status, found.Links[0].Night.Status)
        );
        Assert.Equal(0, found.Growth!.Factor);
    }

    [Fact]
    public void A_link_without_a_limit_says_why()
    {
        var site = Numbered(
            With(
                Quiet with
                {
                    Traffic = Quiet.Traffic with { Night = default },
                },
                Quiet with
                {
                    Line = Line("-400 200, 400 200"),
                },
                Quiet with
                {
                    Line = Line("-400 30, 400 30"),
                    Structure = Structure.Tunnel,
                },
                Quiet with
                {
                    Line = Line("-400 -9, 400 -9"),
                    Traffic = default,
                }
            ) with
            {
                Buildings = [House(0, 10, 10, 10), House(0, 210, 10, 10) with { Use = "warehouse" }],
            }
        );
        var links = Solve(site).Links;
        Assert.Equal(
            [CapacityStatus.Within, CapacityStatus.NoDwellings, CapacityStatus.Tunnel, CapacityStatus.NoTraffic],
            links.Select(link => link.Day.Status)
        );
        Assert.Equal(CapacityStatus.NoTraffic, links[0].Night.Status);
        Assert.All(links.Skip(1), link => Assert.Null(link.Day.CapacityVph));
    }

    [Fact]
    public void All_traffic_grown_by_the_common_factor_puts_one_dwelling_on_the_edge()
    {
        var site = Numbered(
            With(Quiet, Quiet with { Line = Line("20 -300, 20 300") }) with
            {
                Buildings = [House(0, 10, 10, 10), House(60, -20, 10, 10)],
            }
        );
        var options = new SolverOptions { Residual = new(Decibels.ToEnergy(60), Decibels.ToEnergy(50)) };
        var growth = Solve(site, options).Growth!;
        var results = Screen(Scaled(site, _ => true, growth.Factor, growth.Factor), options);
        AssertOnEdge(results, growth.Limit);
        Assert.All(results.Values, result => Assert.Equal(Verdict.MeetsBoth, result.Loudest!.Verdict));
    }

    [Fact]
    public void A_lone_streets_joint_capacity_is_its_own_and_of_two_like_streets_each_has_half()
    {
        var site = Numbered(With(Quiet) with { Buildings = [House(0, 10, 10, 10)] });
        var alone = Solve(site).Links[0].Day;
        Assert.InRange(alone.JointFactor!.Value / alone.Factor!.Value, 0.99, 1.01);
        var twin = Solve(Numbered(site with { Roads = [Quiet, Quiet with { Line = Line("-399 0.01, 399 0.01") }] }))
            .Links[0]
            .Day;
        Assert.InRange(twin.JointFactor!.Value / alone.Factor.Value, 0.49, 0.51);
    }

    [Fact]
    public void The_round_trip_holds_where_the_new_traffic_chains_a_fork_the_other_way()
    {
        var town = RandomTown(new Random(6));
        var site = Numbered(
            town with
            {
                Roads =
                [
                    Quiet with
                    {
                        Line = Line("-400 0, 0 0"),
                    },
                    Quiet with
                    {
                        Line = Line("0 0, 400 -40"),
                    },
                    Quiet with
                    {
                        Line = Line("0 0, 400 40"),
                        Traffic = Street.Traffic * 0.02,
                    },
                ],
                Buildings =
                [
                    .. town.Buildings.Where(house =>
                        house.Footprint[0].Bounds is { MinX: > -50, MaxX: < 40, MaxY: < 50 }
                    ),
                ],
            }
        );
        var link = Solve(site).Links[1];
        Assert.True(link.Link.ChainsOtherwiseAt(new RoadSources(site, new(Edition.Rtn2013)), link.Applied));
        AssertOnEdge(
            Screen(Scaled(site, link.Link.Owns, link.Day.Factor!.Value, link.Night.Factor!.Value)),
            link.Day.Limit!.Value
        );
    }

    [Fact]
    public void Capacities_do_not_depend_on_the_threads()
    {
        var grid = StreetGrid(new Random(5), blocksEachWay: 1);
        double?[] Factors(int threads) =>
            [
                .. Solve(Numbered(grid), threads: threads)
                    .Links.SelectMany(link => new[] { link.Day.Factor, link.Night.Factor }),
            ];
        Assert.Equal(Factors(1), Factors(3));
    }

    private static void AssertOnEdge(Dictionary<Building, BuildingResult> results, Reading limit)
    {
        var judged = results[limit.Home.Building!]
            .Dwellings.Select(dwelling => dwelling.Point!)
            .First(point => (point.Position, point.HeightM) == (limit.Place.Position, limit.Place.HeightM));
        var levelDb = DayNight.LevelDb(judged.Energy[limit.Period])!.Value;
        Assert.InRange(levelDb, limit.LimitDb!.Value + 0.4, limit.LimitDb.Value + 0.494);
        Assert.Equal(levelDb, limit.LevelDb!.Value, 0.005);
    }

    private static Site Numbered(Site site) =>
        site with
        {
            Roads = [.. site.Roads.Select((road, i) => road with { Origin = new("roads", i + 1) })],
        };

    private static Site Scaled(Site site, Func<Road, bool> isPicked, double day, double night) =>
        site with
        {
            Roads =
            [
                .. site.Roads.Select(road =>
                    isPicked(road)
                        ? road with
                        {
                            Traffic = new(road.Traffic.Day * day, road.Traffic.Night * night),
                        }
                        : road
                ),
            ],
        };

    private static NetworkCapacity Solve(Site site, SolverOptions? options = null, int threads = 2)
    {
        var workers = new Workers(threads);
        var scene = new NoiseScene(site, options ?? new(), workers, new NoticeLog());
        return NetworkCapacity.Of(
            site,
            scene,
            NoiseStandard.Japan,
            Homes.Solve(
                site.Buildings,
                site.Receivers,
                scene,
                new StandardMap(site, NoiseStandard.Japan),
                workers,
                null
            ),
            workers
        );
    }

    private static Dictionary<Building, BuildingResult> Screen(Site site, SolverOptions? options = null)
    {
        var scene = new NoiseScene(site, options ?? new(), new Workers(2), new NoticeLog());
        var screener = new Screener(
            site.Buildings.Count,
            new StandardMap(site, NoiseStandard.Japan),
            new LevelSpread()
        );
        TileRunner.Run(scene, new FacadeTiles(site.Buildings, scene, screener.Take).Tiles(), new Workers(2), null);
        return screener.Results.ToDictionary(result => result.Building);
    }
}
