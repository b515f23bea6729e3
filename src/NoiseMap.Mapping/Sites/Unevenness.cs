using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Sites;

/// <summary>
/// How far from trough to crest a terrain's own errors reach around a place. Relief lower than that cannot be told
/// from them. It is zero on smooth ground, however steep, and a lone bank or cut does not raise it. All of it is grade
/// D.
/// </summary>
/// <remarks>
/// It is measured at posts, each when it is first needed, so a large terrain costs nothing where no path runs. A post's
/// value follows from the nodes around it alone, so threads that race to measure it write the same number.
/// </remarks>
internal sealed class Unevenness
{
    // Errors may be alike over tens of metres, so nodes this far apart are compared. Along a path such noise seldom
    // spans more than so many standard deviations. Noise of 0.3 m needs no more than the limit, and higher relief is
    // taken to be real, so that a bank of 2 m screens.
    private const double BroadLagM = 30;
    private const double BroadSpanInDeviations = 5;
    private const double BroadMostM = 1.2;

    // On fine cells a path meets many more bumps, if they are short, and so higher ones.
    private const double FineCellM = 3;
    private const double FineLagM = 6;
    private const double FineSpanInDeviations = 7;
    private const double FineMostM = 1.65;

    // Less than this is the curvature of smooth ground, or the rounding of its last digit.
    private const double LeastM = 0.05;

    private const double PostSpacingM = 100;

    // A post looks at a square of 18 by 18 nodes, about 400 m wide, of which a bank covers only a part.
    private const int SamplesPerSide = 18;
    private const double SampleSpacingM = 23;

    // A quarter of normal noise is smaller than this many standard deviations.
    private const double LowerQuartile = 0.3186;

    // The fourth difference is blind to slopes and to even curves. Its weights' squares sum to 70.
    private static readonly double DifferenceGain = Sqrt(70);

    private readonly Terrain terrain;
    private readonly int nodesPerPost;
    private readonly int postColumns;
    private readonly float[] postsM;

    public Unevenness(Terrain terrain)
    {
        this.terrain = terrain;
        nodesPerPost = Max(4, InNodes(PostSpacingM));
        postColumns = (terrain.Columns - 1) / nodesPerPost + 2;
        postsM = new float[postColumns * ((terrain.Rows - 1) / nodesPerPost + 2)];
        Array.Fill(postsM, float.NaN);
    }

    public double At(Vec2 point)
    {
        var x = Clamp((point.X - terrain.Origin.X) / terrain.CellM, 0, terrain.Columns - 1) / nodesPerPost;
        var y = Clamp((point.Y - terrain.Origin.Y) / terrain.CellM, 0, terrain.Rows - 1) / nodesPerPost;
        var column = (int)x;
        var row = (int)y;
        var southM = double.Lerp(PostM(column, row), PostM(column + 1, row), x - column);
        var northM = double.Lerp(PostM(column, row + 1), PostM(column + 1, row + 1), x - column);
        return double.Lerp(southM, northM, y - row);
    }

    private int InNodes(double lengthM) => Max(1, (int)Round(lengthM / terrain.CellM));

    private float PostM(int postColumn, int postRow)
    {
        ref var knownM = ref postsM[postRow * postColumns + postColumn];
        if (float.IsNaN(knownM))
            knownM = (float)Measure(postColumn * nodesPerPost, postRow * nodesPerPost);
        return knownM;
    }

    private double Measure(int column, int row)
    {
        var noiseM = Min(BroadSpanInDeviations * NoiseDeviationM(column, row, BroadLagM), BroadMostM);
        if (terrain.CellM <= FineCellM)
            noiseM = Max(noiseM, Min(FineSpanInDeviations * NoiseDeviationM(column, row, FineLagM), FineMostM));
        // Rounding makes terraces that are too wide to show as noise.
        return Max(noiseM < LeastM ? 0 : noiseM, StepM(column, row));
    }

    private double StepM(int column, int row)
    {
        var node = new Vec2(Min(column, terrain.Columns - 1), Min(row, terrain.Rows - 1));
        var place = terrain.Origin + node * terrain.CellM;
        return terrain.Sheets.FirstOrDefault(sheet => sheet.Bounds.Grow(terrain.CellM).Contains(place)).StepM;
    }

    // The lower quartile passes over the large differences that real banks and cuts give.
    private double NoiseDeviationM(int column, int row, double lagM)
    {
        var lag = Min(InNodes(lagM), (Max(terrain.Columns, terrain.Rows) - 1) / 6);
        if (lag == 0)
            return 0;
        Span<float> differencesM = stackalloc float[2 * SamplesPerSide * SamplesPerSide];
        var count = 0;
        var rows = SamplesAround(row, terrain.Rows);
        var columns = SamplesAround(column, terrain.Columns);
        foreach (var y in rows)
        {
            foreach (var x in columns)
            {
                var node = y * terrain.Columns + x;
                if (x >= 2 * lag && x + 2 * lag < terrain.Columns)
                    differencesM[count++] = FourthDifferenceM(node, lag);
                if (y >= 2 * lag && y + 2 * lag < terrain.Rows)
                    differencesM[count++] = FourthDifferenceM(node, lag * terrain.Columns);
            }
        }
        if (count == 0)
            return 0;
        differencesM[..count].Sort();
        return differencesM[count / 4] / DifferenceGain / LowerQuartile;
    }

    // Near the lattice's edge the samples move inwards, and on a small lattice they close up.
    private int[] SamplesAround(int centre, int nodes)
    {
        var count = Min(SamplesPerSide, nodes);
        var spacing = Min(InNodes(SampleSpacingM), (nodes - 1) / (count - 1));
        var width = spacing * (count - 1);
        var first = Clamp(centre - width / 2, 0, nodes - 1 - width);
        return [.. Enumerable.Range(0, count).Select(i => first + i * spacing)];
    }

    private float FourthDifferenceM(int node, int stride)
    {
        var z = terrain.ElevationsM;
        var outerM = (double)z[node - 2 * stride] + z[node + 2 * stride];
        var innerM = (double)z[node - stride] + z[node + stride];
        return (float)Abs(outerM - 4 * innerM + 6.0 * z[node]);
    }
}
