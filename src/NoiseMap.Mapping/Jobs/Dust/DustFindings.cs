using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Dust;

internal sealed record DustedReceiver(ListedReceiver Receiver, DustAt Dust);

/// <summary>All that a dust study computes, and how its figures are written and judged.</summary>
internal sealed class DustFindings
{
    /// <summary>The one height for which the coefficients hold (grade A).</summary>
    public const double HeightM = DispersionJobs.HeightM;

    public DustFindings(Job job, LoadedSite loaded, DustSources sources, WindClimate wind)
    {
        var settings = job.Settings;
        var workers = job.Workers;
        Site = loaded.Site;
        Sources = sources;
        ReferenceValue = settings.Dust.ReferenceValue;
        DaysPerMonth = settings.Wind.Working.DaysPerMonth;
        // The reach of noise would take a tenth off a long lane's dust 80 m away, and leave a step in the map.
        ReachM = settings.StatedMaxDistanceM;
        var field = new DustField(sources, wind, DaysPerMonth, ReachM ?? double.PositiveInfinity, settings.Precise);
        Seasons = field.Seasons;
        var area = settings.CellM > 0 ? AreaOf(settings, loaded, sources) : null;
        Rasters = area is null
            ? []
            : field.OnGrid(area.ToGrid(settings.CellM, Seasons.Count), area.Contains, workers, job.ReportReceivers);
        Receivers =
        [
            .. Site.Receivers.Zip(
                field.AtPoints([.. Site.Receivers.Select(receiver => receiver.Position)], workers),
                (receiver, dust) => new DustedReceiver(receiver, dust)
            ),
        ];
        Peaks = DustPeaks.Of(field, sources, Site.Boundary, workers);
        Falloff = DustFalloff.Of(field, sources, workers);
        Note(job);
    }

    public Site Site { get; }

    public DustSources Sources { get; }

    public double ReferenceValue { get; }

    public double DaysPerMonth { get; }

    /// <summary>Null is no limit.</summary>
    public double? ReachM { get; }

    /// <summary>Those whose wind is known.</summary>
    public IReadOnlyList<Season> Seasons { get; }

    /// <summary>One for each of <see cref="Seasons"/>, or none.</summary>
    public IReadOnlyList<Raster> Rasters { get; }

    public IReadOnlyList<DustedReceiver> Receivers { get; }

    public DustPeaks Peaks { get; }

    public DustFalloff Falloff { get; }

    public static Figure Written(double? dust) => new(dust, 4);

    public Figure Cell(Seasonal values, Season season) => Written(Seasons.Contains(season) ? values.In(season) : null);

    public Season WorstSeason(Seasonal values) => Seasons.MaxBy(season => values.In(season));

    public double Most(Seasonal values) => values.In(WorstSeason(values));

    /// <summary>A value is judged as it is written.</summary>
    public bool Meets(double dust) => Written(dust).Rounded <= ReferenceValue;

    /// <summary>Null where the works have one phase or none, or lay nothing there.</summary>
    public string? WorstPhase(DustAt dust, Season season) =>
        Sources.Phases.Count > 1 && dust.Areas.In(season) > 0
            ? Sources
                .Phases[Array.FindIndex(dust.ByPhase, phase => phase.In(season) == dust.Areas.In(season))]
                .Phase
                .Name
            : null;

    // The map takes in the haul roads as it would a site boundary.
    private static MappedArea AreaOf(StudySettings settings, LoadedSite loaded, DustSources sources) =>
        MappedArea.OfWorks(
            settings,
            loaded with
            {
                Site = loaded.Site with
                {
                    Boundary =
                    [
                        .. loaded.Site.Boundary,
                        .. sources.Roads.Select(haul => new BoundaryLine(haul.Road.Origin, haul.Road.Line)),
                    ],
                },
            }
        );

    private void Note(Job job)
    {
        if (ReachM is null)
            job.Log.Add(Messages.DustFromAnyDistance);
        if (Rasters.Count > 0 && job.Settings.HeightsM.Any(heightM => heightM != HeightM))
            job.Log.Add(Messages.DustHeightFixed);
        List<Vec2[][]> ground =
        [
            .. Sources.Lanes.Select(lane => new[] { lane.Ring }),
            .. Sources.Areas.SelectMany(area => area.Ground),
        ];
        var index = new BoxIndex(ground.Select(rings => Box.Around(rings[0])), cellM: 50);
        foreach (var receiver in Site.Receivers)
        {
            if (receiver.HeightM != HeightM)
                job.Log.Add(Messages.DustHeightFixed, receiver.Origin);
            if (
                index
                    .At(receiver.Position)
                    .ToArray()
                    .Any(i => ground[i].Count(ring => Region.Encloses(ring, receiver.Position)) % 2 == 1)
            )
                job.Log.Add(Messages.ReceiverOnDustSource, receiver.Origin);
        }
    }
}
