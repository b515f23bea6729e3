using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Solver;

/// <summary>A field that begins just before a portal is the twin of one that lies over it too.</summary>
public class PortalGroundTests
{
    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 37)]
    public void A_portal_keeps_its_ground_effect_where_the_field_covers_its_mouth(bool isPrecise, double turnDegrees)
    {
        var east = new Vec2(double.CosPi(turnDegrees / 180), double.SinPi(turnDegrees / 180));
        Vec2 Turned(Vec2 point) => east * point.X + east.Left * point.Y;
        var paved = With(Street with { Line = Line("-300 0, 0 0"), Structure = Structure.Tunnel });
        Site WithField(double fromM) =>
            paved with
            {
                Ground = [new GroundArea(Rectangle(fromM, -200, 400, 400), GroundType.Soft)],
            };
        double[] Levels(Site site) =>
            site.Moved(Turned)
                .DayDb(
                    [(Turned(new(150, 20)), 1.2), (Turned(new(30, -25)), 1.2)],
                    new SolverOptions { Precise = isPrecise }
                );

        var covered = Levels(WithField(-100));
        AssertClose(Levels(WithField(0.2)), covered, 0.01);
        Assert.True(covered[0] < Levels(paved)[0] - 5);
    }
}
