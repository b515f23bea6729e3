using NoiseMap.Dispersion;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>
/// The method as it is printed: a source every half metre, and the sum over every hour and direction.
/// </summary>
internal sealed class RoadPreciseSolver(RoadAir air) : IFieldSolver
{
    private const double SpacingM = 0.5;

    private static readonly Vec2[] Downwinds =
    [
        .. Enumerable.Range(0, WindRose.Points).Select(point => -WindRose.Upwind(point)),
    ];

    private readonly List<int> near = [];

    public void BeginTile(Box bounds) => air.Index.Find(bounds.Grow(air.ReachM), near);

    public void Solve(Vec2 place, double heightM, Span<double> values)
    {
        foreach (var piece in near.Select(number => air.Pieces[number]))
        {
            var (fromM, toM, leftM) = piece.Within(air.ReachM, place);
            if (toM <= fromM)
                continue;
            var plumes = new double[WindRose.Points];
            var dayPuff = 0.0;
            var nightPuff = 0.0;
            var sources = (int)Ceiling((toM - fromM) / SpacingM);
            var stepM = (toM - fromM) / sources;
            for (var source = 0; source < sources; source++)
            {
                var toPlace = piece.Along.Left * leftM - piece.Along * (fromM + (source + 0.5) * stepM);
                var metres = stepM * piece.ShareAt(leftM, toPlace.Length);
                dayPuff += metres * piece.Spread.InCalm(isDaytime: true, toPlace.Length, heightM);
                nightPuff += metres * piece.Spread.InCalm(isDaytime: false, toPlace.Length, heightM);
                for (var point = 0; point < WindRose.Points; point++)
                {
                    // A plume begins abruptly, so only the part of the step that lies upwind counts.
                    var wind = Downwinds[point];
                    var upwindShare = Clamp(
                        0.5 + toPlace.Dot(wind) / (stepM * Abs(piece.Along.Dot(wind)) + RoadPiece.AbreastM),
                        0,
                        1
                    );
                    if (upwindShare > 0)
                        plumes[point] +=
                            metres * upwindShare * piece.Spread.InWind(toPlace.Dot(wind), toPlace.Cross(wind), heightM);
                }
            }
            AddHours(piece, plumes, dayPuff, nightPuff, values);
        }
    }

    private void AddHours(RoadPiece piece, double[] plumes, double dayPuff, double nightPuff, Span<double> values)
    {
        var speedFactor = air.Wind.SpeedFactorAt(piece.Spread.HeightM);
        for (var hour = 0; hour < RoadEmission.Hours; hour++)
        {
            var rose = air.Wind.Hours[hour];
            var perEmission = rose.CalmShare * (RoadSpread.IsDaytime(hour) ? dayPuff : nightPuff);
            for (var point = 0; point < WindRose.Points; point++)
                perEmission +=
                    rose.Shares[point] > 0
                        ? rose.Shares[point] * plumes[point] / (rose.SpeedsMs[point] * speedFactor)
                        : 0;
            for (var value = 0; value < RoadEmission.Values; value++)
                values[value] +=
                    perEmission * air.Emissions[piece.Road].PerMetreSecond(hour, value) / RoadEmission.Hours;
        }
    }
}
