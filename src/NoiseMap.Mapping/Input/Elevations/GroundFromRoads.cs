using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>
/// Makes a terrain of the Z of the roads at grade. The ground beside a road is as high as the road, and passes smoothly
/// to that of the next one (grade D).
/// </summary>
internal sealed class GroundFromRoads
{
    private const double FinestCellM = 5;

    // The lattice grows coarser rather than have more nodes, since it holds no more detail than the roads do.
    private const double MostNodes = 4e6;

    // Ground is no steeper than this between two roads. A road that is higher still passes over the other.
    private const double SteepestSlope = 1 / 1.5;
    private const double OverpassWithinM = 15;

    // Each pass gives a node the mean of the square that reaches to its nearest road. So many turn the step halfway
    // between two roads into a nearly even slope, and leave an even slope as it is.
    private const int BlurPasses = 12;

    private readonly Piece[] pieces;
    private readonly Vec2 origin;
    private readonly double cellM;
    private readonly int columns;
    private readonly int rows;
    private readonly int[] nearestPiece;
    private readonly float[] distancesM;

    private GroundFromRoads(List<Road> roads, Box area)
    {
        cellM = Max(FinestCellM, Ceiling(Sqrt(area.Width * area.Height / MostNodes)));
        origin = new Vec2(Floor(area.MinX / cellM), Floor(area.MinY / cellM)) * cellM;
        columns = (int)((area.MaxX - origin.X) / cellM) + 2;
        rows = (int)((area.MaxY - origin.Y) / cellM) + 2;
        pieces = WithoutOverpasses([.. roads.SelectMany(PiecesOf)]);
        nearestPiece = new int[columns * rows];
        distancesM = new float[columns * rows];
        Array.Fill(nearestPiece, -1);
        Array.Fill(distancesM, float.PositiveInfinity);
    }

    /// <summary>Null where those roads are so nearly level that level ground will do.</summary>
    public static Terrain? Build(Site site, double reachM, CancellationToken cancellation)
    {
        var roads = site.Roads.Where(RoadProfile.GivesGround).ToList();
        var elevationsM = roads.SelectMany(road => road.ElevationsM!).ToList();
        if (roads.Count == 0 || elevationsM.Max() - elevationsM.Min() <= SurveyedZ.OnGroundWithinM)
            return null;
        var ground = new GroundFromRoads(roads, site.RoadBounds.Grow(reachM));
        ground.Seed();
        foreach (var direction in (int[])[1, -1, 1, -1])
        {
            cancellation.ThrowIfCancellationRequested();
            ground.Spread(direction);
        }
        return new Terrain(ground.origin, ground.cellM, ground.columns, ground.Elevations(cancellation))
        {
            IsSurveyed = false,
        };
    }

    // Pieces two cells long are each the nearest of some nodes, so that none is lost as they spread.
    private IEnumerable<Piece> PiecesOf(Road road)
    {
        var spots = RoadProfile.Spots(road, 2 * cellM);
        return spots.Zip(spots.Skip(1), (from, to) => new Piece(from, to));
    }

    private static Piece[] WithoutOverpasses(Piece[] all)
    {
        var index = new BoxIndex(all.Select(piece => piece.Bounds.Grow(OverpassWithinM)), cellM: 50);
        bool IsOverAnother(Piece piece)
        {
            var middle = Vec2.Lerp(piece.From.Plan, piece.To.Plan, 0.5);
            foreach (var i in index.At(middle))
            {
                var apartM = all[i].DistanceTo(middle);
                var aboveM = piece.ElevationAt(middle) - all[i].ElevationAt(middle);
                if (apartM < OverpassWithinM && aboveM > SurveyedZ.OnGroundWithinM + SteepestSlope * apartM)
                    return true;
            }
            return false;
        }

        var kept = Array.FindAll(all, piece => !IsOverAnother(piece));
        return kept.Length > 0 ? kept : all;
    }

    private Vec2 PlaceOf(int column, int row) => origin + new Vec2(column, row) * cellM;

    private void Seed()
    {
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            var box = pieces[piece].Bounds.Grow(cellM);
            var lastRow = Min(rows - 1, (int)((box.MaxY - origin.Y) / cellM));
            var lastColumn = Min(columns - 1, (int)((box.MaxX - origin.X) / cellM));
            for (var row = Max(0, (int)((box.MinY - origin.Y) / cellM)); row <= lastRow; row++)
            {
                for (var column = Max(0, (int)((box.MinX - origin.X) / cellM)); column <= lastColumn; column++)
                    Offer(column, row, piece);
            }
        }
    }

    // One sweep, northwards (1) or southwards (−1), in which each node tries the pieces of the nodes just passed.
    private void Spread(int direction)
    {
        ReadOnlySpan<(int X, int Y)> passed = [(-1, 0), (-1, -1), (0, -1), (1, -1)];
        for (var step = 0; step < nearestPiece.Length; step++)
        {
            var node = direction > 0 ? step : nearestPiece.Length - 1 - step;
            var (row, column) = DivRem(node, columns);
            foreach (var (x, y) in passed)
            {
                var otherColumn = column + direction * x;
                var otherRow = row + direction * y;
                if ((uint)otherColumn < columns && (uint)otherRow < rows)
                    Offer(column, row, nearestPiece[otherRow * columns + otherColumn]);
            }
        }
    }

    private void Offer(int column, int row, int piece)
    {
        var node = row * columns + column;
        if (piece < 0 || piece == nearestPiece[node])
            return;
        var place = PlaceOf(column, row);
        var distanceM = (float)pieces[piece].DistanceTo(place);
        if (distanceM > distancesM[node])
            return;
        // Of two that are equally near the lower counts, so that the order of the features does not matter.
        var isTie = distanceM == distancesM[node];
        if (isTie && pieces[piece].ElevationAt(place) >= pieces[nearestPiece[node]].ElevationAt(place))
            return;
        nearestPiece[node] = piece;
        distancesM[node] = distanceM;
    }

    private float[] Elevations(CancellationToken cancellation)
    {
        var elevationsM = new float[nearestPiece.Length];
        for (var node = 0; node < elevationsM.Length; node++)
            elevationsM[node] = (float)pieces[nearestPiece[node]].ElevationAt(PlaceOf(node % columns, node / columns));
        var sums = new double[(columns + 1) * (rows + 1)];
        for (var pass = 0; pass < BlurPasses; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            SumToSouthWest(elevationsM, sums);
            Blur(sums, elevationsM);
        }
        return elevationsM;
    }

    private void Blur(double[] sums, float[] elevationsM)
    {
        double SumBefore(int column, int row) => sums[row * (columns + 1) + column];

        for (var node = 0; node < elevationsM.Length; node++)
        {
            var (row, column) = DivRem(node, columns);
            // The square stays centred at the lattice's edge, or it would bend an even slope.
            var radius = (int)(distancesM[node] / cellM);
            var across = Min(radius, Min(column, columns - 1 - column));
            var up = Min(radius, Min(row, rows - 1 - row));
            var (west, east) = (column - across, column + across + 1);
            var (south, north) = (row - up, row + up + 1);
            var sumM =
                SumBefore(east, north) - SumBefore(west, north) - SumBefore(east, south) + SumBefore(west, south);
            elevationsM[node] = (float)(sumM / ((east - west) * (north - south)));
        }
    }

    // A summed-area table, which gives the mean over any square in four readings.
    private void SumToSouthWest(float[] elevationsM, double[] sums)
    {
        for (var row = 0; row < rows; row++)
        {
            var inRowM = 0.0;
            for (var column = 0; column < columns; column++)
            {
                inRowM += elevationsM[row * columns + column];
                sums[(row + 1) * (columns + 1) + column + 1] = sums[row * (columns + 1) + column + 1] + inRowM;
            }
        }
    }

    private readonly record struct Piece(Spot From, Spot To)
    {
        public Box Bounds => Box.Around(From.Plan, To.Plan);

        public double DistanceTo(Vec2 place) => place.DistanceTo(From.Plan, To.Plan);

        public double ElevationAt(Vec2 place) => double.Lerp(From.Z, To.Z, place.FootOn(From.Plan, To.Plan));
    }
}
