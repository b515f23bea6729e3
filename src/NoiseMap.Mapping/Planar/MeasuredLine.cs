namespace NoiseMap.Mapping.Planar;

/// <summary>A line without repeated vertices that is read by chainage, and at evenly spaced marks.</summary>
internal class MeasuredLine
{
    /// <summary>Marks lie at most this far apart, each in the middle of the length that it stands for.</summary>
    public const double MarkSpacingM = 10;

    public MeasuredLine(Vec2[] points)
    {
        Points = points;
        Chainages = Polyline.Chainages(points);
        Marks = Max(1, (int)Ceiling(LengthM / MarkSpacingM));
    }

    public Vec2[] Points { get; }

    public double[] Chainages { get; }

    public double LengthM => Chainages[^1];

    public int Marks { get; }

    public double MarkLengthM => LengthM / Marks;

    public int MarkAt(double chainageM) => Clamp((int)(chainageM / MarkLengthM), 0, Marks - 1);

    public Vec2 PlaceOf(int mark) => PlaceAt(ChainageOf(mark));

    public Vec2 DirectionOf(int mark) => DirectionAt(ChainageOf(mark));

    public double ChainageOf(int mark) => (mark + 0.5) * MarkLengthM;

    public Vec2 PlaceAt(double chainageM)
    {
        var (segment, share) = Locate(chainageM);
        return share >= 1 ? Points[segment + 1] : Vec2.Lerp(Points[segment], Points[segment + 1], share);
    }

    /// <summary>Taken over one spacing, so that a kink of the digitiser's does not turn it.</summary>
    public Vec2 DirectionAt(double chainageM)
    {
        var chord = PlaceAt(chainageM + MarkSpacingM / 2) - PlaceAt(chainageM - MarkSpacingM / 2);
        if (chord.LengthSquared > 0)
            return chord.Unit;
        var (segment, _) = Locate(chainageM);
        return (Points[segment + 1] - Points[segment]).Unit;
    }

    /// <summary>The chainages of a part's vertices: its ends, and the line's own vertices between them.</summary>
    public double[] ChainagesBetween(double fromM, double toM)
    {
        // A vertex this near an end could leave a kink, or a segment without a direction.
        const double sameVertexM = 1;
        var inner = Chainages.Where(atM => atM > fromM + sameVertexM && atM < toM - sameVertexM);
        return [fromM, .. inner, toM];
    }

    /// <summary>Reads values that are given at the vertices.</summary>
    public double ValueAt(double[] values, double chainageM)
    {
        var (segment, share) = Locate(chainageM);
        return double.Lerp(values[segment], values[segment + 1], share);
    }

    private (int Segment, double Share) Locate(double chainageM)
    {
        var found = Array.BinarySearch(Chainages, chainageM);
        var segment = Clamp(found < 0 ? ~found - 1 : found, 0, Points.Length - 2);
        var share = (chainageM - Chainages[segment]) / (Chainages[segment + 1] - Chainages[segment]);
        return (segment, Clamp(share, 0, 1));
    }
}
