using NoiseMap.Acoustics;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air.Roads;

/// <summary>The annual means that the roads add. The wind must have its 24 hours.</summary>
internal sealed class RoadAir
{
    /// <summary>NOx (ppm) and SPM (mg/m³) of the ordinary traffic, then of the works traffic.</summary>
    public const int Values = RoadEmission.Values;

    private readonly WindSlots[][]? weights;
    private readonly float[] perSpeedFactors;

    public RoadAir(Site site, WindClimate wind, WorkingTime working, AirOptions options, Workers workers, NoticeLog log)
    {
        if (wind.Hours.Count != RoadEmission.Hours)
            throw new ArgumentException("The wind has no hours.", nameof(wind));
        static bool IsSource(Road road) => road.HasTraffic || road.WorksVpd > 0;

        List<Road> roads = [.. site.Roads.Where(IsSource)];
        Wind = wind;
        ReachM = options.ReachM;
        Emissions = workers.Map(roads, road => new RoadEmission(road, working));
        Pieces = [.. new RoadPieces(site, IsSource, workers.Cancellation).All];
        Index = new BoxIndex(Pieces.Select(piece => Box.Around(piece.Start, piece.End)), cellM: 200);
        Grades = RoadPremises.Note(Emissions, Pieces, log);
        weights = options.Precise ? null : workers.Map(Emissions, emission => RoadFastSolver.WeightsOf(emission, wind));
        perSpeedFactors = Array.ConvertAll(Pieces, piece => (float)(1 / wind.SpeedFactorAt(piece.Spread.HeightM)));
    }

    /// <summary>One for each road with traffic of either kind, in the site's order.</summary>
    public IReadOnlyList<RoadEmission> Emissions { get; }

    /// <summary>What these roads' results rest on.</summary>
    public IReadOnlyList<(Phrase What, EvidenceGrade Grade)> Grades { get; }

    public WindClimate Wind { get; }

    public double ReachM { get; }

    public RoadPiece[] Pieces { get; }

    public BoxIndex Index { get; }

    /// <summary>A solver of the <see cref="Values"/>, which are 0 out of reach.</summary>
    public IFieldSolver NewSolver() =>
        weights is null ? new RoadPreciseSolver(this) : new RoadFastSolver(this, weights, perSpeedFactors);
}
