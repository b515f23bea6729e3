using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Assessment;

/// <summary>A point's levels against the standard that applies there.</summary>
internal sealed class Judged(Vec2 position, double heightM, DayNight energy, Requirement requirement)
{
    private readonly DayNight[]? byGroup;

    public Judged(Vec2 position, double heightM, DayNight[]? byGroup, Requirement requirement)
        : this(position, heightM, DayNight.Sum(byGroup), requirement) => this.byGroup = byGroup;

    public Vec2 Position => position;
    public double HeightM => heightM;
    public Requirement Requirement => requirement;
    public DayNight Energy => energy;
    public double? DayDb => energy.DayDb;
    public double? NightDb => energy.NightDb;
    public Verdict Verdict => Limits.Judge(requirement.Standard, DayDb, NightDb);

    /// <summary>By how much the worse period lies above its limit.</summary>
    public double? ExcessDb => new[] { DayDb - requirement.Standard?.Day, NightDb - requirement.Standard?.Night }.Max();

    /// <summary>A point made from one energy has one group.</summary>
    public DayNight From(int group) => byGroup?[group] ?? energy;
}
