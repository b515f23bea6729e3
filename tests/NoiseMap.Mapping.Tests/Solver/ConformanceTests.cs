using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Landforms;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>
/// Closed forms and limits. Each check names where its expected value comes from, and docs/conformance.md is made of
/// them.
/// </summary>
public class ConformanceTests
{
    private const string ClosedForm = "closed form";
    private const string Limit = "limit";
    private const string Twin = "the same scene given another way";

    private static readonly SolverOptions NoAir = new() { AirAbsorption = false, ReachM = 10_000 };
    private static readonly SolverOptions Reflecting = NoAir with
    {
        BuildingModel = BuildingModel.Paths,
        Reflections = true,
    };

    // One lane of 1,000 light vehicles an hour in non-steady flow: 82.3 − 8 dB for each metre, whatever the speed.
    private static readonly Road Lane = Street with
    {
        Lanes = 1,
        WidthM = 3,
        Traffic = new(new(1000, 0), default),
        Line = Line("-9000 0, 9000 0"),
    };

    // A deck whose own traffic is too little to hear.
    private static readonly Road Deck = Viaduct with
    {
        Line = Line("-9001 0, 9001 0"),
        VergeM = 0,
        UndersideAbsorption = 0,
        Traffic = new(new(1e-9, 0), default),
    };

    private static readonly Dictionary<
        string,
        (string Source, double ToleranceDb, Func<(double Expected, double Ours)> Run)
    > Checks = new()
    {
        ["An endless line source at 20 m"] = (ClosedForm, 0.02, () =>
            (LineDb((20, 1.2)), With(Lane).DayDb(0, 20, 1.2, NoAir))
        ),
        ["60 works vehicles a day at the edge of a 4 m road, over 41 dB"] = (
            "printed in the Nagano assessment",
            0.5,
            () =>
                (
                    58,
                    Decibels.FromEnergy(
                        Decibels.ToEnergy(41)
                            + Decibels.ToEnergy(
                                With(Lane with { Traffic = new(new(0, 60.0 / 16), default) }).DayDb(0, 2, 1.2, NoAir)
                            )
                    )
                )
        ),
        ["A very wide underside is a mirror"] = (ClosedForm, 0.05, () =>
            (LineDb((20, 1.2), (20, 14.8)), With(Lane, Deck with { WidthM = 4000 }).DayDb(0, 20, 1.2, NoAir))
        ),
        ["Panels absorbing 0.9 leave a tenth of that mirror"] = (ClosedForm, 0.05, () =>
            (
                Decibels.FromEnergy(Decibels.ToEnergy(LineDb((20, 1.2))) + 0.1 * Decibels.ToEnergy(LineDb((20, 14.8)))),
                With(Lane, Deck with { WidthM = 4000, UndersideAbsorption = 0.9 }).DayDb(0, 20, 1.2, NoAir)
            )
        ),
        ["An underside of no width is nothing"] = (Limit, 0.02, () =>
            (LineDb((20, 1.2)), With(Lane, Deck with { WidthM = 0.001 }).DayDb(0, 20, 1.2, NoAir))
        ),
        ["A high barrier across the road is a mirror"] = (ClosedForm, 0.05, () =>
            (
                LineDb((20, 1.2), (40, 1.2)),
                (With(Lane) with { Barriers = [Wall("-9000 -10, 9000 -10", 20) with { Absorption = 0 }] }).DayDb(
                    0,
                    20,
                    1.2,
                    Reflecting
                )
            )
        ),
        ["A building behind the receiver is a mirror"] = (ClosedForm, 0.05, () =>
            (
                LineDb((20, 1.2), (30, 1.2)),
                (With(Lane) with { Buildings = [House(-9000, 25, 18000, 10) with { Absorption = 0 }] }).DayDb(
                    0,
                    20,
                    1.2,
                    Reflecting
                )
            )
        ),
        ["Flat terrain equals none"] = (Twin, 0.02, () =>
            Alike(RandomTown(new(1)), RandomTown(new(1)) with { Terrain = Of((_, _) => 0) }, 0, 40)
        ),
        ["Terrain with 10 cm of noise equals none"] = (Limit, 0.1, () =>
            Alike(
                With(Street),
                With(Street) with
                {
                    Terrain = Of((x, y) => 0.1 * Abs(Sin(12.9 * x + 78.2 * y))),
                },
                0,
                80
            )
        ),
        ["A bank 1 cm high equals none"] = (Limit, 0.1, () =>
            Alike(
                With(Bank with { Structure = Structure.AtGrade, HeightM = 0 }),
                With(Bank with { HeightM = 0.01 }),
                0,
                60
            )
        ),
        ["A cut 1 cm deep equals none"] = (Limit, 0.1, () =>
            Alike(
                With(Bank with { Structure = Structure.AtGrade, HeightM = 0 }),
                With(Bank with { Structure = Structure.Cut, HeightM = -0.01 }),
                0,
                60
            )
        ),
        ["A town with an embankment, lifted by 100 m"] = (Twin, 0.02, () =>
            Alike(Banked(Of((_, y) => Max(y, 0) / 16)), Banked(Of((_, y) => 100 + Max(y, 0) / 16)), 0, 90)
        ),
        ["A ridge in the terrain equals an embankment"] = (Twin, 0.3, () =>
            Alike(
                With(Bank),
                With(Bank with { Structure = Structure.AtGrade, HeightM = 0 }) with
                {
                    Terrain = Ridge(6),
                },
                0,
                60
            )
        ),
        ["A trough in the terrain equals a cut"] = (Twin, 0.3, () =>
            Alike(
                With(Bank with { Structure = Structure.Cut, HeightM = -6 }),
                With(Bank with { Structure = Structure.AtGrade, HeightM = 0 }) with
                {
                    Terrain = Ridge(-6),
                },
                0,
                60
            )
        ),
        ["An embankment that the terrain shows too counts once"] = (Twin, 0.05, () =>
            Alike(With(Bank), With(Bank) with { Terrain = Ridge(6) }, 0, 60)
        ),
        ["A road's own elevations over that terrain count once"] = (Twin, 0.3, () =>
            Alike(With(Bank), With(Bank with { HeightM = 0, ElevationsM = [6, 6] }) with { Terrain = Ridge(6) }, 0, 60)
        ),
        ["A ramp of 5 % has that gradient"] = (ClosedForm, 0.01, () =>
            Climb(Lane with { Line = Line("-40 0, 40 0"), Structure = Structure.Viaduct, EndHeightM = 4 }, null)
        ),
        ["A slope of 5 % in the terrain gives that gradient"] = (ClosedForm, 0.01, () =>
            Climb(Lane with { Line = Line("-400 0, 400 0") }, Of((x, _) => 0.05 * x))
        ),
        ["A barrier of 1 m on a base of 2 m equals one of 3 m"] = (Twin, 0.01, () =>
            Alike(Behind(Wall("-450 5, 450 5")), Behind(Wall("-450 5, 450 5", 1) with { BaseM = 2 }), 0, 30)
        ),
        ["A berm equals a building of its crown's width"] = (Twin, 0.05, () =>
            (
                Slab().DayDb(0, 30, 1.2, new() { BuildingModel = BuildingModel.Paths }),
                Behind(Wall("-450 10, 450 10") with { ThicknessM = 4 }).DayDb(0, 30)
            )
        ),
        ["A barrier one fifth open"] = (ClosedForm, 0.02, () =>
            (
                Decibels.FromEnergy(
                    0.2 * Decibels.ToEnergy(With(Street).DayDb(0, 30))
                        + 0.8 * Decibels.ToEnergy(Behind(Wall("-450 5, 450 5")).DayDb(0, 30))
                ),
                Behind(Wall("-450 5, 450 5") with { OpeningRatio = 0.2 }).DayDb(0, 30)
            )
        ),
        ["An absorptive barrier, one vehicle straight across (δ = 2 m)"] = (ClosedForm, 0.02, () => Absorptive()),
        ["A barrier drawn on a viaduct equals the wall on its edge"] = (Twin, 0.1, () =>
            Alike(
                With(Viaduct with { LeftWallM = 2 }),
                With(Viaduct) with
                {
                    Barriers = [Wall("-400 9, 400 9", 2) with { BaseM = 10 }],
                },
                0,
                40
            )
        ),
        ["A tunnel in shuffled and reversed pieces equals one"] = (Twin, 0.02, () =>
            Alike(
                With(Tunnel),
                With(
                    Tunnel with
                    {
                        Line = Line("-7 0, -120 0"),
                    },
                    Tunnel with
                    {
                        Line = Line("-300 0, -120 0"),
                    },
                    Tunnel with
                    {
                        Line = Line("0 0, -7 0"),
                    }
                ),
                30,
                12
            )
        ),
    };

    public static TheoryData<string> Names => [.. Checks.Keys];

    [Theory, MemberData(nameof(Names))]
    public void The_check_holds(string name)
    {
        var (expected, ours) = Checks[name].Run();
        Assert.Equal(expected, ours, Checks[name].ToleranceDb);
    }

    [Fact]
    public void The_docs_list_every_check() =>
        GeneratedDocs.AssertCurrent(
            "docs/conformance.md",
            "checks",
            GeneratedDocs.Table(
                "Check | Source | Expected | Ours | Allowed",
                Checks.Select(check =>
                {
                    var (expected, ours) = check.Value.Run();
                    return new[]
                    {
                        check.Key,
                        check.Value.Source,
                        InvariantText.Of($"{expected:F2}"),
                        InvariantText.Of($"{ours:F2}"),
                        InvariantText.Of($"{check.Value.ToleranceDb}"),
                    };
                })
            )
        );

    /// <summary>Endless lanes like <see cref="Lane"/> at these offsets: each gives π / d times its strength.</summary>
    private static double LineDb(params (double AcrossM, double UpM)[] lanes) =>
        82.3 - 8 + 10 * Log10(lanes.Sum(lane => PI / double.Hypot(lane.AcrossM, lane.UpM)));

    private static (double, double) Alike(Site expected, Site ours, double x, double y) =>
        (expected.DayDb(x, y), ours.DayDb(x, y));

    private static Site Behind(Sites.Barrier barrier) => With(Street) with { Barriers = [barrier] };

    private static Site Slab() => With(Street) with { Buildings = [House(-450, 8, 900, 4, 3)] };

    private static Site Banked(Terrain terrain) =>
        RandomTown(new(2)) with
        {
            Roads = [Bank with { Line = Line("-400 -20, 400 -20") }],
            Terrain = terrain,
        };

    // Heavy vehicles climbing 5 % gain 0.14 × 5 + 0.05 × 25 dB.
    private static (double, double) Climb(Road road, Terrain? terrain)
    {
        var climbing = road with
        {
            Direction = Direction.Forward,
            Traffic = new(new(0, 100), default),
            HeavySpeedKmh = 30,
        };
        return (
            (With(climbing with { GradientPct = 0 }) with { Terrain = terrain }).DayDb(0, 20) + 1.95,
            (With(climbing) with { Terrain = terrain }).DayDb(0, 20)
        );
    }

    // Two sides of a 3-4-5 triangle make the detour 5 + 5 − 8 m. The receiver's least height of 0.25 m is matched by a
    // road that high.
    private static (double, double) Absorptive()
    {
        var site = With(Lane with { Line = Line("-0.2 0, 0.2 0"), Structure = Structure.Viaduct, HeightM = 0.25 }) with
        {
            Barriers = [Wall("-9 4, 9 4", 3.25)],
        };
        return (
            site.DayDb(0, 8, 0) - 0.5 * Log10(1 + 20 * 2),
            (site with { Barriers = [site.Barriers[0] with { Absorption = 0.8 }] }).DayDb(0, 8, 0)
        );
    }
}
