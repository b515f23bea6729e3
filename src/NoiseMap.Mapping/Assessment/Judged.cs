using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Assessment;

/// <summary>A point's levels against the standard that applies there.</summary>
internal sealed class Judged(Vec2 position, double heightM, DayNight[]? byGroup, Requirement requirement)
{
    public Vec2 Position => position;

    public double HeightM => heightM;

    public DayNight[]? ByGroup => byGroup;

    public Requirement Requirement => requirement;

    public DayNight Energy { get; } = Tiles.Total(byGroup);

    public double? DayDb => Tiles.LevelDb(Energy.Day);

    public double? NightDb => Tiles.LevelDb(Energy.Night);

    public Verdict Verdict => Limits.Judge(requirement.Standard, DayDb, NightDb);

    /// <summary>By how much the worse period lies above its limit.</summary>
    public double? ExcessDb => new[] { DayDb - requirement.Standard?.Day, NightDb - requirement.Standard?.Night }.Max();
}
