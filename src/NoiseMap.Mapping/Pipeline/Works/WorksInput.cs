using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Pipeline.Works;

/// <summary>
/// What construction noise needs of a site beyond what loading it does. A study refuses what a check only lists.
/// </summary>
internal static class WorksInput
{
    private static readonly Limit Machines = new(Messages.Machines, 10_000);
    private static readonly Limit BoundaryM = new(Messages.MetresOfSiteBoundary, 200_000);

    public static void Check(Site site, NoticeLog log)
    {
        if (site.Machines.Count == 0)
            return;
        foreach (var origin in WithoutPower(site))
            log.Add(Messages.MachineWithoutSoundPower, origin);
        foreach (var origin in OfUnknownMaterial(site))
            log.Add(Messages.BarrierMaterialUnknown, origin);
        foreach (var barrier in site.Barriers.Where(barrier => barrier is { Material: null, OwnLossDb: null }))
            log.Add(Messages.BarrierTakenAsPermanent, barrier.Origin);
        if (site.Boundary.Count == 0 || site.Boundary.Any(part => part.Line[0] != part.Line[^1]))
            return;
        bool IsOutside(Vec2 point) =>
            !site.Boundary.Any(ring =>
                Region.Encloses(ring.Line, point) || Polyline.Distance(ring.Line, point) <= WorkPlace.OnBarrierWithinM
            );
        foreach (
            var machine in site.Machines.Where(machine => machine.Place.Outlines.Any(outline => outline.Any(IsOutside)))
        )
            log.Add(Messages.MachineOutsideBoundary, machine.Origin);
    }

    /// <exception cref="InputException">The site cannot be computed.</exception>
    public static void Require(Site site, StudySettings settings)
    {
        if (site.Machines.Count == 0)
        {
            RequireWorksTraffic(site, settings);
            return;
        }
        Machines.Enforce(site.Machines.Count, new Origin(site.Machines[^1].Origin.File));
        if (site.Boundary.Count > 0)
            BoundaryM.Enforce(
                (long)site.Boundary.Sum(part => Polyline.Length(part.Line)),
                new Origin(site.Boundary[0].Origin.File)
            );
        else if (settings.Construction.Boundary is [var path, ..])
            throw Messages.NoBoundaryInFile(new Origin(path));
        if (site.Machines.All(machine => machine.Count == 0))
            throw Messages.NoMachineAtWork(site.Machines[0].Origin);
        if (WithoutPower(site) is [var silent, ..])
        {
            var known = Phrase.Join(
                Enum.GetValues<UnitKind>().Select(unit => Phrase.Verbatim(Spellings.SnakeCase(unit)))
            );
            throw Messages.NoSoundPower(silent, known);
        }
        if (OfUnknownMaterial(site) is [var barrier, ..])
        {
            throw Messages.MaterialUnknown(barrier);
        }
    }

    private static void RequireWorksTraffic(Site site, StudySettings settings)
    {
        if (settings.Machines is [var path, ..])
            throw Messages.NoMachinesInFile(new Origin(path));
        if (!site.Roads.Any(road => road.WorksVpd > 0))
        {
            throw Messages.NoWorks(new Origin(settings.Roads[0]));
        }
        if (site.Receivers.Count == 0)
            throw Messages.WorksTrafficNeedsReceivers;
        if (site.Boundary.Count > 0)
            throw Messages.BoundaryNeedsMachines;
    }

    private static List<Origin> WithoutPower(Site site) =>
        [
            .. site
                .Machines.Where(machine => machine is { Unit: null, PowerDb: null, Count: > 0 })
                .Select(machine => machine.Origin)
                .Distinct(),
        ];

    private static List<Origin> OfUnknownMaterial(Site site) =>
        [
            .. site
                .Barriers.Where(barrier => barrier is { Material: BarrierMaterial.Unknown, OwnLossDb: null })
                .Select(barrier => barrier.Origin)
                .Distinct(),
        ];
}
