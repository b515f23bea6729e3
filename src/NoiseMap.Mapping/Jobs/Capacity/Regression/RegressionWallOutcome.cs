namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>
/// What one wall does for the traffic: from where outwards the standard is met at each height, and how high at the
/// footway's edge.
/// </summary>
internal sealed record RegressionWallOutcome(double HeightM, IReadOnlyList<double?> MetBeyondM, double? MetUpToM)
{
    /// <summary>
    /// Both are rounded to a decimetre on the safe side, so that the standard is met at the figure shown.
    /// </summary>
    public static RegressionWallOutcome Of(RegressionRoad road, double noisePcuH, IEnumerable<double> heightsM)
    {
        // Both are rounded to the safe side.
        var beyondM = heightsM.Select(heightM =>
            road.MetBeyondM(noisePcuH, heightM) is { } exactM ? Ceiling(exactM * 10) / 10 : (double?)null
        );
        var upToM = road.MetUpToM(noisePcuH) is { } highestM ? Floor(highestM * 10) / 10 : (double?)null;
        return new(road.WallHeightM, [.. beyondM], upToM);
    }
}
