using NoiseMap.Acoustics;
using NoiseMap.Mapping.Jobs.Capacity.Regression;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Jobs.Capacity;

/// <summary>The figures that Watanabe and Honda's text reads off its drawings, on the standard sections.</summary>
public class RegressionRoadTests
{
    private const double EdgeM = RegressionRoad.FootwayM;

    // Printed as "about", in steps of 200 pcu/h or more. 5 % is 0.3 dB.
    [Theory]
    [InlineData(4.5, 1600)]
    [InlineData(10, 2200)]
    [InlineData(20, 3000)]
    public void Four_lanes_carry_what_is_printed_of_figure_4b(double fromKerbM, double printed) =>
        Assert.Equal(printed, Road(4).CapacityPcuH(fromKerbM, 0), 0.05 * printed);

    // Closed form: 1053.2 (√((x + 2.125)(x + 13.875)) / 6)^0.731.
    [Theory]
    [InlineData(4.5, 1644)]
    [InlineData(10, 2256)]
    [InlineData(20, 3194)]
    public void The_open_form_of_equation_8_measures_the_lanes_from_the_point(double fromKerbM, double expected) =>
        Assert.Equal(expected, (Road(4) with { SourceFromPoint = true }).CapacityPcuH(fromKerbM, 0.3), 0.5);

    [Fact]
    public void Two_open_lanes_meet_the_standard_beyond_the_printed_15_m() =>
        Assert.Equal(15, Road(2).MetBeyondM(2523, 0)!.Value, 0.5);

    // Closed form: 6 (2523 / 1053.2)^(1 / 0.731) − 5.5.
    [Fact]
    public void With_the_source_on_the_centreline_that_is_14_3_m() =>
        Assert.Equal(14.32, (Road(2) with { NearestLaneM = 5.5 }).MetBeyondM(2523, 0.3)!.Value, 0.01);

    [Fact]
    public void Two_lanes_behind_a_low_wall_meet_it_from_the_footways_edge_up_to_the_printed_3_m()
    {
        var road = Road(2) with { WallHeightM = 1.5 };
        Assert.Equal(3, road.MetUpToM(2523)!.Value, 0.25);
        Assert.All([0, 1, 2, 3], heightM => Assert.InRange(road.MetBeyondM(2523, heightM)!.Value, 0, EdgeM));
    }

    // Printed: up to 2 m high, "almost" from the footway's edge. That is not reproduced: see
    // docs/capacity-regression.md. The figures at 2 m are those of a separate integration over 400 equal angles.
    [Fact]
    public void Four_lanes_behind_a_low_wall_meet_it_at_the_footways_edge_less_high_than_printed()
    {
        var road = Road(4) with { WallHeightM = 1.5, SpeedKmh = 60 };
        Assert.InRange(road.MetUpToM(5186)!.Value, 1, 1.5);
        Assert.Equal(3158, road.CapacityPcuH(EdgeM, 2), 5.0);
        Assert.Equal(5030, road.CapacityPcuH(8, 2), 5.0);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void As_the_text_says_capacity_is_least_near_the_ground_and_grows_with_the_wall(int lanes)
    {
        var byHeight = Enumerable.Range(1, 10).Select(heightM => Road(lanes).CapacityPcuH(EdgeM, heightM)).ToList();
        var byWall = Enumerable
            .Range(0, 7)
            .Select(step => (Road(lanes) with { WallHeightM = 0.5 * step }).CapacityPcuH(EdgeM, 1.2))
            .ToList();
        Assert.All([byHeight, byWall], capacities => Assert.Equal(capacities.Distinct().Order(), capacities));
    }

    [Theory]
    [InlineData(2, TimeOfDay.Day, 65)]
    [InlineData(2, TimeOfDay.MorningEvening, 60)]
    [InlineData(2, TimeOfDay.Night, 55)]
    [InlineData(4, TimeOfDay.Day, 65)]
    [InlineData(4, TimeOfDay.MorningEvening, 65)]
    [InlineData(4, TimeOfDay.Night, 60)]
    public void The_standards_are_those_of_table_2(int lanes, TimeOfDay time, double printedDb) =>
        Assert.Equal(printedDb, RegressionCase.Of(new() { Lanes = lanes, TimeOfDay = time }, 1.2).Road.StandardL50Db);

    [Fact]
    public void A_distance_leads_back_to_its_place_and_the_boundary_is_the_outermost_one()
    {
        var random = new Random(8);
        for (var i = 0; i < 40; i++)
        {
            var road = Road(2 + i % 2 * 2) with { WallHeightM = random.Next(4), SourceFromPoint = i % 3 == 0 };
            var fromKerbM = 1 + 30 * random.NextDouble();
            var heightM = 10 * random.NextDouble();
            Assert.Equal(fromKerbM, road.FromKerbM(road.DistanceM(fromKerbM, heightM), heightM)!.Value, 1e-9);
            var pcuH = 1.01 * road.CapacityPcuH(fromKerbM, heightM);
            var beyondM = road.MetBeyondM(pcuH, heightM)!.Value;
            Assert.True(beyondM > fromKerbM);
            Assert.Equal(0, CapacityRegression.ExcessDb(pcuH, road.CapacityPcuH(beyondM, heightM)), 0.01);
        }
    }

    [Fact]
    public void Traffic_that_meets_it_nowhere_has_no_boundary()
    {
        Assert.Null(Road(2).MetBeyondM(50_000, 1.2));
        Assert.Null(Road(2).MetUpToM(50_000));
    }

    private static RegressionRoad Road(int lanes) => RegressionCase.Of(new() { Lanes = lanes }, 1.2).Road;
}
