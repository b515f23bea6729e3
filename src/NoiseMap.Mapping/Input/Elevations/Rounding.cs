namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Tells a file whose elevations were rounded, which makes terraces of an even slope.</summary>
internal static class Rounding
{
    // Finer steps are too low to screen.
    private static readonly float[] StepsM = [1, 0.5f];

    /// <summary>
    /// The step of which every elevation is a multiple, or 0. Some must be one step apart, since level land with a
    /// drawn bank of 2 m shows no sign of rounding.
    /// </summary>
    public static double StepM(ElevationFile file) => Array.Find(StepsM, stepM => IsRoundedTo(file, stepM));

    private static bool IsRoundedTo(ElevationFile file, float stepM)
    {
        HashSet<float> levels = [];
        var previousM = float.NaN;
        foreach (var elevationM in file.Values)
        {
            if (elevationM == previousM)
                continue;
            if (!float.IsInteger(elevationM / stepM))
                return false;
            levels.Add(elevationM);
            previousM = elevationM;
        }
        return levels.Any(levelM => levels.Contains(levelM + stepM));
    }
}
