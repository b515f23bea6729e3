using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Jobs.Air.Roads;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>The air at a listed receiver; null where no source is in reach.</summary>
internal sealed record AirAt(ListedReceiver Receiver, Concentrations? Air);

/// <summary>What the sources add, on a grid.</summary>
internal sealed record AirGrid(double HeightM, Raster No2, Raster Spm);

/// <summary>Other roads at the same places, without any works. Its grid is that of the first height.</summary>
internal sealed record Future(string Name, Concentrations[] AtReceivers, AirGrid? Grid);

/// <summary>All that an air study computes. Each part is there where its input was.</summary>
internal sealed class AirFindings
{
    private readonly Job job;
    private readonly MappedArea? area;
    private readonly Grid? grid;
    private readonly List<(Vec2 Position, double HeightM)> points;

    public AirFindings(
        Job job,
        LoadedSite loaded,
        WindClimate wind,
        Background background,
        IReadOnlyList<(string Name, Site Site)> futures
    )
    {
        var settings = job.Settings;
        var log = job.Log;
        this.job = job;
        Site = loaded.Site;
        Wind = wind;
        Background = background;
        Phases = WorkPhase.Of(loaded.Site.Machines, log);
        area =
            settings.CellM == 0 ? null
            : Site.Machines.Count > 0 ? MappedArea.OfWorks(settings, loaded)
            : new MappedArea(settings, loaded);
        grid = area?.ToGrid(settings.CellM, settings.HeightsM.Count + futures.Count);
        points = [.. Site.Receivers.Select(receiver => (receiver.Position, receiver.HeightM))];
        if (grid is null && points.Count == 0)
            throw Messages.NothingToCompute;

        Roads = Site.Roads.Count > 0 ? RoadsOf(Site, log) : null;
        Machines =
        [
            .. Phases.Select(phase => new MachineAir(
                phase.Machines,
                wind,
                settings.Wind.Working,
                settings.MaxDistanceM,
                settings.Precise,
                log,
                settings.OneHour.Stability
            )),
        ];
        var field = new AirField(Roads, Machines, background);
        Receivers =
        [
            .. Site.Receivers.Zip(field.AtPoints(points, job.Workers, job.ReportReceivers), (receiver, air) =>
                new AirAt(receiver, air.Nox.Sum > 0 || IsInReach(receiver) ? air : null)
            ),
        ];
        Grids = [.. settings.HeightsM.Distinct().Select(heightM => OnGrid(field, heightM)).OfType<AirGrid>()];
        Falloff = Falloff.Of(
            Site,
            wind,
            field,
            grid?.Bounds ?? Box.Around([.. points.Select(point => point.Position)]).Grow(settings.MaxDistanceM),
            settings,
            job.Workers
        );
        OneHour =
            Phases.Count == 0
                ? null
                : OneHourResults.Of(
                    job,
                    Site,
                    Phases,
                    wind,
                    grid,
                    place => area?.Contains(place) != false,
                    settings.HeightsM[0],
                    noxPpm => Dispersion.Nitrogen.No2Ppm(noxPpm, background.NoxPpm)
                );
        Futures = [.. futures.Select(future => FutureOf(future.Name, future.Site, log))];
        if (futures.Count > 0)
        {
            var isOfRoadsAlone = Phases.Count == 0 && !HasWorksTraffic && Receivers.All(row => row.Air is not null);
            var grid = Grids.Count > 0 ? Grids[0] : null;
            Present = isOfRoadsAlone
                ? new Future("", [.. Receivers.Select(row => row.Air!.Value)], grid)
                : FutureOf("", Site, new NoticeLog());
        }
    }

    public Site Site { get; }

    public WindClimate Wind { get; }

    public Background Background { get; }

    public IReadOnlyList<WorkPhase> Phases { get; }

    public RoadAir? Roads { get; }

    /// <summary>One for each phase.</summary>
    public IReadOnlyList<MachineAir> Machines { get; }

    public IReadOnlyList<AirAt> Receivers { get; }

    public IReadOnlyList<AirGrid> Grids { get; }

    public Falloff Falloff { get; }

    public OneHourResults? OneHour { get; }

    /// <summary>Today's roads without any works, where there are futures to set against them.</summary>
    public Future? Present { get; }

    public IReadOnlyList<Future> Futures { get; }

    public bool HasWorksTraffic => Site.Roads.Any(road => road.WorksVpd > 0);

    private RoadAir RoadsOf(Site site, NoticeLog log) =>
        new(
            site,
            Wind,
            job.Settings.Wind.Working,
            new AirOptions(job.Settings.MaxDistanceM, job.Settings.Precise),
            job.Workers,
            log
        );

    private AirGrid? OnGrid(AirField field, double heightM)
    {
        if (
            grid is not null
            && new FieldTiles(2, field.NewMapSolver, job.Workers, job.ReportReceivers).OnGrid(
                grid,
                heightM,
                area!.Contains
            )
                is [var no2, var spm]
        )
            return new AirGrid(heightM, no2, spm);
        return null;
    }

    private Future FutureOf(string name, Site site, NoticeLog log)
    {
        var field = new AirField(
            RoadsOf(site with { Roads = [.. site.Roads.Select(road => road with { WorksVpd = 0 })] }, log),
            [],
            Background
        );
        return new Future(name, field.AtPoints(points, job.Workers), OnGrid(field, job.Settings.HeightsM[0]));
    }

    private bool IsInReach(ListedReceiver receiver)
    {
        var isInReach = Site
            .Roads.Select(road => Polyline.Distance(road.Line, receiver.Position))
            .Concat(
                Site.Machines.Select(machine =>
                    machine.Place.NearestTo(receiver.Position).Point.DistanceTo(receiver.Position)
                )
            )
            .Any(distanceM => distanceM <= job.Settings.MaxDistanceM);
        if (!isInReach)
            job.Log.Add(Messages.ReceiverOutOfReach, receiver.Origin);
        return isInReach;
    }
}
