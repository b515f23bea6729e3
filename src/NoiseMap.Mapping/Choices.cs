namespace NoiseMap.Mapping;

/// <summary>How buildings screen.</summary>
public enum BuildingModel
{
    /// <summary>The mean effect of rows of buildings, measured from the footprints.</summary>
    Rows,

    /// <summary>Each path against the real footprints, so that every building casts its own shadow.</summary>
    Paths,

    None,

    /// <summary>Rows for what is hidden, but open streets and gaps, and shadows behind large buildings.</summary>
    Mixed,
}

/// <summary>Left and right are as the road is drawn.</summary>
public enum RoadSide
{
    Both,
    Left,
    Right,
    North,
    East,
    South,
    West,
}

/// <summary>Which premises fill a road's empty flow, surface and surface_age.</summary>
public enum Purpose
{
    /// <summary>Those of roads as they are found today.</summary>
    Survey,

    /// <summary>An assessment's cautious ones: non-steady flow, and dense or old pavement.</summary>
    Forecast,
}
