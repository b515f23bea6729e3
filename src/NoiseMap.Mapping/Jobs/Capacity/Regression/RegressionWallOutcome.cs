namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>What one wall does for the traffic: from where outwards the standard is met at each height, and how high at the footway's edge.</summary>
internal sealed record RegressionWallOutcome(double HeightM, IReadOnlyList<double?> MetBeyondM, double? MetUpToM)
{
    /// <summary>Both are rounded to a decimetre on the safe side, so that the standard is met at the figure shown.</summary>
    public static RegressionWallOutcome Of(RegressionRoad road, double noisePcuH, IEnumerable<double> heightsM) => new(road.WallHeightM,
        [.. heightsM.Select(heightM => road.MetBeyondM(noisePcuH, heightM) is { } beyondM ? Ceiling(beyondM * 10) / 10 : (double?)null)],
        road.MetUpToM(noisePcuH) is { } upToM ? Floor(upToM * 10) / 10 : null);
}
