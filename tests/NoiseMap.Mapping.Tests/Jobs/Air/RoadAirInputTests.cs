using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Tests.Jobs.Air.RoadAirScenes;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Jobs.Air;

/// <summary>What each input does to the roads' air.</summary>
public class RoadAirInputTests : Loading
{
    private static readonly WindClimate Wind = Uneven(new Random(1));

    [Fact]
    public void Own_factors_are_read_and_each_replaces_only_its_own()
    {
        var emission = AirOf(
            With(
                LoadRoad(
                    "\"aadt\": 1000, \"heavy_pct\": 10, \"speed_kmh\": 40, \"nox_light_gkm\": "
                        + "\"0.1 g/km\", \"spm_light_gkm\": 0, \"spm_heavy_gkm\": 0.06"
                )
            ),
            Wind
        )
            .Emissions.Single();
        AssertWithin(0.001, 900 * 0.1 + 100 * 0.353, emission.GramsPerKmDay(Pollutant.Nox, ofWorks: false));
        AssertWithin(1e-9, 100 * 0.06, emission.GramsPerKmDay(Pollutant.Spm, ofWorks: false));
        AssertRefused(Roads(GeoJson.Line("\"aadt\": 1000, \"nox_heavy_gkm\": -1")), "nox_heavy_gkm", "g/km");
    }

    [Fact]
    public void Hourly_counts_meet_the_wind_of_their_hour_and_follow_a_scenarios_factor()
    {
        var counts = Files.Write(
            "counts.csv",
            "key,hour,light,heavy,spm_light_gkm\n"
                + string.Concat(Enumerable.Range(0, 24).Select(hour => $"a,{hour},{(hour == 9 ? 3600 : 0)},0,1\n"))
        );
        var settings = Roads(GeoJson.Line("\"id\": \"a\"")) with
        {
            Traffic = [counts],
            Change = new RoadChange(Anywhere) { TrafficFactor = 2 },
        };
        var air = AirOf(
            With(Load(settings).Roads.Single() with { Line = Street.Line }),
            ByHour(hour => From(hour == 9 ? North : South))
        );
        Assert.All(Enumerable.Range(0, 24), hour =>
            Assert.Equal(hour == 9 ? 2 : 0, air.Emissions[0].PerMetreSecond(hour, Spm), 9)
        );
        Assert.Equal((true, false), (air.At(0, -10)[Spm] > 0, air.At(0, 10)[Spm] > 0));
    }

    [Fact]
    public void Spreading_keeps_the_totals_of_day_and_night_and_every_class_emits()
    {
        var road = Street with
        {
            Traffic = new(new(900, 100, Motorcycle: 30, Medium: 20, Large: 10), new(200, 40)),
            Exhaust = new(SpmLightGKm: 3.6, SpmHeavyGKm: 36),
        };
        double[] hours =
        [
            .. Enumerable.Range(0, 24).Select(hour => AirOf(With(road), Wind).Emissions[0].PerMetreSecond(hour, Spm)),
        ];
        Assert.Equal(0.930 + 1.30, hours[6..22].Average(), 9);
        Assert.Equal(0.2 + 0.4, hours[..6].Concat(hours[22..]).Average(), 9);
        Assert.True(hours[8] > 1.5 * hours[21]);
    }

    [Fact]
    public void Works_traffic_runs_in_the_working_hours_and_is_kept_apart()
    {
        var air = AirOf(
            With(Street with { Traffic = default, WorksVpd = 400 }),
            ByHour(hour => From(hour is >= 22 or < 4 ? North : South)),
            working: new(22, 4)
        );
        Assert.Equal((0, 0, 0), (air.At(0, -10)[Nox], air.At(0, -10)[Spm], air.At(0, 10)[WorksNox]));
        var asOrdinary = AirOf(
                With(Street with { Traffic = new(new(0, 400.0 / 24), new(0, 400.0 / 24)) }),
                Always(From(North))
            )
            .At(0, -10);
        AssertWithin(1e-5, asOrdinary[Nox], air.At(0, -10)[WorksNox]);
        AssertWithin(1e-5, asOrdinary[Spm], air.At(0, -10)[WorksSpm]);
    }

    [Fact]
    public void Each_field_moves_the_result_the_right_way()
    {
        Road[] higher =
        [
            Street with
            {
                SpeedKmh = 20,
            },
            Street with
            {
                HeavySpeedKmh = 20,
            },
            Street with
            {
                Exhaust = new(NoxLightGKm: 0.1),
            },
            Street with
            {
                Exhaust = new(NoxHeavyGKm: 1),
            },
            Street with
            {
                WidthM = 12,
            },
        ];
        Road[] lower =
        [
            Street with
            {
                LeftWallM = 2,
            },
            Street with
            {
                Structure = Structure.Viaduct,
                HeightM = 8,
            },
            Street with
            {
                Structure = Structure.Embankment,
                HeightM = 5,
            },
        ];
        double North20(Road road) => AirOf(With(road), Always(From(South))).At(0, 20)[Nox];
        Assert.All(higher, road => Assert.True(North20(road) > 1.02 * North20(Street)));
        Assert.All(lower, road => Assert.True(North20(road) < 0.98 * North20(Street)));
    }

    [Fact]
    public void A_barrier_beside_the_road_acts_as_its_wall_and_on_its_own_side()
    {
        double At(Site site, double y) => AirOf(site, Wind).At(0, y)[Nox];
        Site Beside(Sites.Barrier barrier) => With(Street) with { Barriers = [barrier] };
        var north = Wall("400 6, 30 6, -400 7");
        var open = With(Street);
        AssertWithin(1e-5, At(With(Street with { LeftWallM = 3 }), 15), At(Beside(north), 15));
        AssertWithin(0.01, At(With(Street with { LeftWallM = 3, RightWallM = 3 }), 15), At(Beside(north), 15));
        AssertWithin(0.01, At(open, -15), At(Beside(north), -15));
        Assert.All(
            [Wall("-400 14, 400 14"), Wall("0 -50, 1 50"), north with { Material = BarrierMaterial.Sheet }],
            other => Assert.Equal(At(open, 15), At(Beside(other), 15))
        );
        Assert.Equal(At(With(Landforms.Viaduct), 15), At(With(Landforms.Viaduct) with { Barriers = [north] }, 15));
    }

    [Fact]
    public void Terrain_under_a_road_changes_nothing() =>
        AssertWithin(
            1e-5,
            AirOf(With(Street), Wind).At(0, 15)[Nox],
            AirOf(With(Street) with { Terrain = Landforms.Of((x, _) => 100 + x / 20) }, Wind).At(0, 15)[Nox]
        );

    [Fact]
    public void What_is_assumed_or_left_out_is_said()
    {
        static string[] Said(Road road)
        {
            var log = new NoticeLog();
            AirOf(With(road), Wind, log: log);
            return [.. log.All.Select(notice => notice.Code).Order()];
        }

        var stated = Street with
        {
            SpeedKmh = 10,
            Exhaust = new(1, 1, 1, 1) { Counts = [.. Enumerable.Repeat(new HourlyTraffic(1, 1), 24)] },
        };
        Assert.Empty(Said(stated));
        Assert.Equal(
            ["emission_factors_2030", "emission_speed_out_of_range", "traffic_hours_spread"],
            Said(stated with { Exhaust = null })
        );
        Assert.Equal(
            ["exhaust_height_raised", "motorcycles_emit_as_light", "works_traffic_every_day"],
            Said(stated with { LeftWallM = 1, WorksVpd = 1, Traffic = new(new(1, 1, 1), default) })
        );
        Assert.Equal(["tunnel_exhaust_left_out"], Said(Landforms.Tunnel));
        Assert.Equal(new double[4], AirOf(With(Landforms.Tunnel), Wind).At(5, 5));
    }

    [Fact]
    public void Noise_does_not_change_by_a_bit()
    {
        Road[] halves = [Street with { Line = Line("-400 0, 17 0") }, Street with { Line = Line("17 0, 400 0") }];
        Assert.Equal(With(halves).DayDb(5, 12), With(halves[0] with { Exhaust = new(1) }, halves[1]).DayDb(5, 12));
    }
}
