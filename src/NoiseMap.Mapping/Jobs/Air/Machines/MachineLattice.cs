using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>
/// The precise sum: a source in every cell of a fine lattice, each through the formulas themselves. A point is one
/// source.
/// </summary>
internal sealed class MachineLattice(MachineSpread spread, MachineWeather weather, double reachM)
{
    // A cell is this many times narrower than the plume as it starts, and no larger than the size below.
    private const double CellsPerWidth = 48;
    private const double LargestCellM = 2;

    // A large area gets larger cells, so that its sum ends in time.
    private const double MostCells = 200_000;

    // No row runs abreast of any of the 16 winds, or its sources would all enter the plume at once.
    private static readonly Vec2 Axis = new Vec2(1, (Sqrt(5) - 1) / 2).Unit;

    private readonly Lazy<(Vec2 Position, double Share)[]> sources = new(() => SourcesOf(spread));

    /// <summary>The concentration for a unit emission.</summary>
    public double At(Vec2 place, double heightM, int turn)
    {
        var sum = 0.0;
        foreach (var (position, share) in sources.Value)
        {
            if (position.DistanceTo(place) <= reachM)
                sum += share * weather.At(spread.Exhaust, place - position, heightM, turn);
        }
        return sum;
    }

    private static (Vec2, double)[] SourcesOf(MachineSpread spread)
    {
        var cellM = Min(spread.Exhaust.WidthM / CellsPerWidth, LargestCellM);
        if (spread.Area is { } area)
            return [.. Cells(area, Max(cellM, Sqrt(area.AreaM2 / MostCells)))];
        if (spread.IsPoint)
            return [(spread.Line[0], 1)];
        var lengthM = Polyline.Length(spread.Line);
        var line = Polyline.Densified(spread.Line, Max(cellM, lengthM / MostCells));
        return [.. line.Zip(line.Skip(1), (from, to) => (Vec2.Lerp(from, to, 0.5), from.DistanceTo(to) / lengthM))];
    }

    private static IEnumerable<(Vec2, double)> Cells(Region area, double cellM)
    {
        var origin = area.Shell[0];
        Vec2[][] rings =
        [
            .. area.Rings.Select(ring =>
                Array.ConvertAll(ring, vertex => new Vec2(Axis.Dot(vertex - origin), Axis.Cross(vertex - origin)))
            ),
        ];
        var whole = new MachinePatch(rings, isArea: true);
        var bounds = Box.Around(rings[0]);
        for (var y = bounds.MinY; y < bounds.MaxY; y += cellM)
        {
            var band = bounds with { MinY = y, MaxY = y + cellM };
            var row = whole.Within(band);
            var span = Box.Around(Clipping.Ring(rings[0], band));
            for (var x = span.MinX; x < span.MaxX; x += cellM)
            {
                if (row.Within(band with { MinX = x, MaxX = x + cellM }) is { IsEmpty: false } cell)
                    yield return (
                        origin + Axis * cell.Centre.X + Axis.Left * cell.Centre.Y,
                        cell.Measure / whole.Measure
                    );
            }
        }
    }
}
