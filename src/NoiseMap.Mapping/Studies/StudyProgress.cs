namespace NoiseMap.Mapping.Studies;

public enum Stage
{
    Read,
    Compute,
    Write,
}

/// <summary>How far a job is. The total is 0 while it is not known.</summary>
public readonly record struct StudyProgress(Stage Stage, long Done = 0, long Total = 0);
