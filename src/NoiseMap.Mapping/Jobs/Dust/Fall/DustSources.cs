using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>A haul road with its defaults filled in. Its surface is null where the coefficient is the user's own.</summary>
internal sealed record DustyRoad(Road Road, HaulSurface? Surface, double Coefficient, Seasonal Vehicles);

/// <summary>A machine with the ground over which its dust is spread evenly.</summary>
internal sealed record DustyArea(Machine Machine, double Coefficient, Season[] Seasons, Vec2[][][] Ground)
{
    public double AreaM2 { get; } = Ground.SelectMany(rings => rings).Sum(ring => Region.SignedArea(ring));

    /// <summary>Of all its units in a day, after any measure.</summary>
    public double Emission => Machine.Count * Coefficient * (1 - Machine.DustReductionPct / 100);

    public IEnumerable<DustPatch> Patches => Ground.Select(rings => new DustPatch(rings, DustSeasons.Each(season => Seasons.Contains(season) ? Emission / AreaM2 : 0)));
}

/// <summary>What raises dust on a site. Haul roads are in use in every phase.</summary>
internal sealed class DustSources
{
    private static readonly Limit Machines = new(new("machines", "建設機械の数"), 10_000);

    private static readonly NoticeKind Paved = NoticeKind.Assumption("haul_surface_assumed",
        "Haul roads without haul_surface are paved. An unpaved one raises 16 times the dust.", "haul_surface のない工事用道路は舗装路としました。未舗装では降下ばいじん量が 16 倍になります。");

    private static readonly NoticeKind Covered = NoticeKind.Assumption("haul_road_in_tunnel", "Haul roads in tunnels lay no dust outside.", "トンネル内の工事用道路は、粉じんの発生源としていません。");

    private static readonly NoticeKind IdleSeason = NoticeKind.Assumption("haul_season_without_vehicles",
        "A road has vehicles for some seasons and no works_vpd, so it has none in the others.", "一部の季節の台数のみで works_vpd のない道路は、他の季節を 0 台としました。");

    private static readonly NoticeKind NoArea = NoticeKind.Assumption("dust_source_without_area",
        "A machine drawn as a point raises its dust from a disc 3.5 m across, and one drawn as a line from a strip as wide. Draw the work area instead: a point gives far more dust close by, in 16 beams.",
        "点で描かれた建設機械は直径 3.5 m の円、線は幅 3.5 m の帯を発生源としました。点では近傍の値が非常に大きく、16 方位の筋状になるため、施工範囲を面で描いてください。");

    public DustSources(Site site, NoticeLog log)
    {
        if (site.Machines.Count > 0)
            Machines.Enforce(site.Machines.Count, new Origin(site.Machines[^1].Origin.File));
        Roads = [.. site.Roads.Select(road => Of(road, log)).OfType<DustyRoad>()];
        Lanes = DustStrips.Of(Roads.Select(road => road.Road.Line)).ConvertAll(strip => (Roads[strip.Line], strip.Ring));
        Areas = [.. site.Machines.Where(machine => machine.Count > 0 && machine.DustCoefficient != 0).Select(machine => Of(machine, log))];
        var areaOf = Areas.ToDictionary(area => area.Machine);
        Phases = WorkPhase.Of([.. Areas.Select(area => area.Machine)], log).ConvertAll(phase => (phase, phase.Machines.Select(machine => areaOf[machine]).ToArray()));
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
            log.Add(Covered, road.Origin);
            return null;
        }
        if (road.WorksVpd == 0 && DustSeasons.All.Any(season => road.Haul!.VpdIn(season) is null))
            log.Add(IdleSeason, road.Origin);
        if (road.Haul?.Coefficient is { } own)
            return new DustyRoad(road, null, own, vehicles);
        if (road.Haul?.Surface is null)
            log.Add(Paved, road.Origin);
        var surface = road.Haul?.Surface ?? HaulSurface.Paved;
        return new DustyRoad(road, surface, DustFall.Coefficient(surface), vehicles);
    }

    private static DustyArea Of(Machine machine, NoticeLog log)
    {
        var coefficient = machine.DustCoefficient ?? DustFall.Coefficient(machine.DustyWork ?? throw new InputException(machine.Origin,
            "the machine has no dust coefficient. Give dust_coefficient (0 if it raises none), or unit as one of excavation, demolition, crushed_stone, base_course, asphalt_paving; the other units are known for noise only.",
            "建設機械の基準降下ばいじん量がありません。dust_coefficient（発生しない場合は 0）を入力するか、unit に excavation、demolition、crushed_stone、base_course、asphalt_paving のいずれかを入力してください（その他のユニットは騒音専用です）。"));
        var place = machine.Place;
        Vec2[][][] ground = [.. place.Areas.Select(area => area.Rings), .. DustStrips.Of(place.Lines).Select(strip => new[] { strip.Ring })];
        if (place.Lines.Length > 0)
            log.Add(NoArea, machine.Origin);
        return new DustyArea(machine, coefficient, DustSeasons.Of(machine), ground.Length > 0 ? ground : [[DustStrips.Disc(place.Bounds.Centre)]]);
    }
}
