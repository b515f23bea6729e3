using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>
/// A haul road with its defaults filled in. Its surface is null where the coefficient is the user's own.
/// </summary>
internal sealed record DustyRoad(Road Road, HaulSurface? Surface, double Coefficient, Seasonal Vehicles);

/// <summary>A machine with the ground over which its dust is spread evenly.</summary>
internal sealed record DustyArea(Machine Machine, double Coefficient, Season[] Seasons, Vec2[][][] Ground)
{
    public double AreaM2 { get; } = Ground.SelectMany(rings => rings).Sum(ring => Region.SignedArea(ring));

    /// <summary>Of all its units in a day, after any measure.</summary>
    public double Emission => Machine.Count * Coefficient * (1 - Machine.DustReductionPct / 100);

    public IEnumerable<DustPatch> Patches =>
        Ground.Select(rings => new DustPatch(
            rings,
            DustSeasons.Each(season => Seasons.Contains(season) ? Emission / AreaM2 : 0)
        ));
}

/// <summary>What raises dust on a site. Haul roads are in use in every phase.</summary>
internal sealed class DustSources
{
    private static readonly Limit Machines = new(Messages.Machines, 10_000);

    public DustSources(Site site, NoticeLog log)
    {
        if (site.Machines.Count > 0)
            Machines.Enforce(site.Machines.Count, new Origin(site.Machines[^1].Origin.File));
        Roads = [.. site.Roads.Select(road => Of(road, log)).OfType<DustyRoad>()];
        Lanes = DustStrips
            .Of(Roads.Select(road => road.Road.Line))
            .ConvertAll(strip => (Roads[strip.Line], strip.Ring));
        Areas =
        [
            .. site
                .Machines.Where(machine => machine.Count > 0 && machine.DustCoefficient != 0)
                .Select(machine => Of(machine, log)),
        ];
        var areaOf = Areas.ToDictionary(area => area.Machine);
        Phases = WorkPhase
            .Of([.. Areas.Select(area => area.Machine)], log)
            .ConvertAll(phase => (phase, phase.Machines.Select(machine => areaOf[machine]).ToArray()));
    }

    public IReadOnlyList<DustyRoad> Roads { get; }

    public IReadOnlyList<(DustyRoad Road, Vec2[] Ring)> Lanes { get; }

    public IReadOnlyList<DustyArea> Areas { get; }

    public IReadOnlyList<(WorkPhase Phase, DustyArea[] Areas)> Phases { get; }

    private static DustyRoad? Of(Road road, NoticeLog log)
    {
        var vehicles = DustSeasons.Each(season => road.Haul?.VpdIn(season) ?? road.WorksVpd);
        if (vehicles == Seasonal.Zero)
            return null;
        if (road.Structure == Structure.Tunnel)
        {
            log.Add(Messages.HaulRoadInTunnel, road.Origin);
            return null;
        }
        if (road.WorksVpd == 0 && DustSeasons.All.Any(season => road.Haul!.VpdIn(season) is null))
            log.Add(Messages.HaulSeasonWithoutVehicles, road.Origin);
        if (road.Haul?.Coefficient is { } own)
            return new DustyRoad(road, null, own, vehicles);
        if (road.Haul?.Surface is null)
            log.Add(Messages.HaulSurfaceAssumed, road.Origin);
        var surface = road.Haul?.Surface ?? HaulSurface.Paved;
        return new DustyRoad(road, surface, DustFall.Coefficient(surface), vehicles);
    }

    private static DustyArea Of(Machine machine, NoticeLog log)
    {
        var coefficient = machine.DustCoefficient
            ?? DustFall.Coefficient(machine.DustyWork ?? throw Messages.NoDustCoefficient(machine.Origin));
        var place = machine.Place;
        Vec2[][][] ground =
        [
            .. place.Areas.Select(area => area.Rings),
            .. DustStrips.Of(place.Lines).Select(strip => new[] { strip.Ring }),
        ];
        if (place.Lines.Length > 0)
            log.Add(Messages.DustSourceWithoutArea, machine.Origin);
        return new DustyArea(
            machine,
            coefficient,
            DustSeasons.Of(machine),
            ground.Length > 0
                ? ground
                :
                [
                    [DustStrips.Disc(place.Bounds.Centre)],
                ]
        );
    }
}
