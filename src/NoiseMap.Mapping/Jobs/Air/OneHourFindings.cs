using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>
/// What a phase adds at a place in the wind from one point: NOx in ppm, or SPM in mg/m³. The place is null where
/// nothing arrives anywhere.
/// </summary>
internal sealed record HourValue(Pollutant Pollutant, WorkPhase Phase, int Point, Vec2? Place, double Emitted)
{
    public string Direction => WindRose.PointNames[Point];
}

/// <summary>The one-hour values of all phases, each with all its machines running.</summary>
internal sealed class OneHourFindings
{
    private readonly Dictionary<WorkPhase, MachineField> fields = [];

    public OneHourFindings(Job job, Site site, IReadOnlyList<WorkPhase> phases, WindClimate wind, double heightM)
    {
        var settings = job.Settings;
        var given = job.Settings.OneHour;
        given.Validate();
        Stability = given.Stability ?? Stability.D;
        WindMs = given.WindMs ?? UsualWindMs(wind, settings.Wind.Working, job.Log);
        var weather = MachineWeather.OfHour(wind, Stability, WindMs);
        var enclosed = OneHourGround.Enclosed(site, job.Log);
        IsOutsideSite = enclosed.Length > 0;
        foreach (var phase in phases)
        {
            // The annual mean has given the notices about these machines. One that never runs is not among "all".
            var spreads = MachineSpread.Of(
                MachineEmission
                    .Of(phase.Machines, new NoticeLog())
                    .FindAll(emission => emission.Engine.HoursPerDay != 0),
                _ => 1
            );
            if (spreads.Count == 0)
                continue;
            var fast = new MachineField(spreads, weather, settings.MaxDistanceM, precise: false);
            var field = settings.Precise
                ? new MachineField(spreads, weather, settings.MaxDistanceM, precise: true)
                : fast;
            fields[phase] = field;
            var search = new OneHourSearch(
                fast,
                spreads,
                new OneHourGround(enclosed, spreads),
                heightM,
                settings.MaxDistanceM
            );
            var found = new HourValue[WindRose.Points][];
            job.Workers.ForEach(
                WindRose.Points,
                () => 0,
                (_, point) =>
                {
                    var (nox, spm) = search.Highest(point, job.Workers.Cancellation);
                    found[point] =
                    [
                        new(Pollutant.Nox, phase, point, nox, nox is { } a ? field.At(a, heightM, point).Nox : 0),
                        new(Pollutant.Spm, phase, point, spm, spm is { } b ? field.At(b, heightM, point).Spm : 0),
                    ];
                }
            );
            Maxima.AddRange(found.SelectMany(both => both));
        }
        Receivers =
            fields.Count == 0
                ? []
                : job.Workers.Map(site.Receivers, receiver => WorstAt(receiver, job.Workers.Cancellation));
    }

    public Stability Stability { get; }

    /// <summary>At the height of the observations.</summary>
    public double WindMs { get; }

    /// <summary>Whether a boundary kept the search out of the site.</summary>
    public bool IsOutsideSite { get; }

    /// <summary>For every phase, direction and pollutant.</summary>
    public List<HourValue> Maxima { get; } = [];

    /// <summary>Each one's worst hour. A value has no place where no machine is in reach.</summary>
    public IReadOnlyList<(ListedReceiver Receiver, HourValue Nox, HourValue Spm)> Receivers { get; }

    /// <summary>For each direction, that of the worst phase.</summary>
    public IEnumerable<HourValue> ByDirection(Pollutant pollutant) =>
        Maxima
            .Where(value => value.Pollutant == pollutant)
            .GroupBy(value => value.Point, (_, phases) => phases.MaxBy(value => value.Emitted)!);

    public MachineField FieldOf(WorkPhase phase) => fields[phase];

    private static double UsualWindMs(WindClimate wind, WorkingTime working, NoticeLog log)
    {
        var winds = wind
            .Hours.Where((_, hour) => working.Includes(hour))
            .SelectMany(rose => rose.Shares.Zip(rose.SpeedsMs))
            .Where(pair => pair.First > 0)
            .ToList();
        var speedMs =
            winds.Count == 0
                ? 1
                : Max(1, Round(winds.Sum(pair => pair.First * pair.Second) / winds.Sum(pair => pair.First), 1));
        log.Add(Messages.OneHourWindAssumed(speedMs));
        return speedMs;
    }

    private (ListedReceiver, HourValue, HourValue) WorstAt(ListedReceiver receiver, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var hours = fields
            .SelectMany(phase =>
                Enumerable
                    .Range(0, WindRose.Points)
                    .Select(point =>
                        (
                            Phase: phase.Key,
                            Point: point,
                            Value: phase.Value.At(receiver.Position, receiver.HeightM, point)
                        )
                    )
            )
            .ToList();
        var nox = hours.MaxBy(hour => hour.Value.Nox);
        var spm = hours.MaxBy(hour => hour.Value.Spm);
        return (
            receiver,
            new(Pollutant.Nox, nox.Phase, nox.Point, nox.Value.Nox > 0 ? receiver.Position : null, nox.Value.Nox),
            new(Pollutant.Spm, spm.Phase, spm.Point, spm.Value.Spm > 0 ? receiver.Position : null, spm.Value.Spm)
        );
    }
}
