using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>
/// The way by which most sound still arrives. <see cref="UpperStorey"/> and <see cref="MaxHeight"/> are both over the
/// top.
/// </summary>
internal enum Cause
{
    UpperStorey,
    MaxHeight,
    Ends,
    Openings,
    OtherRoads,
    Structure,
    Residual,
    NotBehind,
}

/// <summary>
/// Why a point exceeds its limit behind the highest wall, and the share of its energy that this cause brings.
/// </summary>
internal sealed record Shortfall(Judged Level, Cause Cause, double Share)
{
    // Grade D. A street is the wall's own where this much of its unscreened sound crosses the line.
    private const double OwnFromShare = 0.25;
    private const double BehindFromShare = 0.05;

    public static Shortfall[] Of(Trials trials, int[] steps, IReadOnlyList<Judged> points)
    {
        Dictionary<Road, int> streets = new(ReferenceEqualityComparer.Instance);
        foreach (var (span, chain) in trials.Scene.Sources.OpenSpans)
            streets.TryAdd(span.Road, chain);
        return trials.Trace(steps, points, (point, paths) =>
            Of(point, paths, trials, road => streets.GetValueOrDefault(road, -1))
        );
    }

    private static Shortfall Of(
        Judged point,
        List<(Contribution Path, int Piece)> paths,
        Trials trials,
        Func<Road, int> streetOf
    )
    {
        var limits = point.Requirement.Standard ?? default;
        var period =
            (point.DayDb - limits.Day ?? double.MinValue) >= (point.NightDb - limits.Night ?? double.MinValue)
                ? Period.Day
                : Period.Night;
        double Crossing(IEnumerable<(Contribution Path, int Piece)> some) =>
            some.Sum(entry => entry.Piece < 0 ? 0 : entry.Path.Free[period])
            / some.Sum(entry => entry.Path.Free[period]);

        var streets = paths.GroupBy(entry => streetOf(entry.Path.Road)).ToList();
        var own = streets.Where(street => Crossing(street) >= OwnFromShare).Select(street => street.Key).ToHashSet();
        // Past the wall's end, little of its street crosses the line.
        if (
            streets.MaxBy(street => street.Sum(entry => entry.Piece < 0 ? 0 : entry.Path.Free[period])) is { } main
            && Crossing(main) >= BehindFromShare
        )
            own.Add(main.Key);
        Cause CauseOf(Contribution path, int piece)
        {
            if (path.Component is Component.StructureBorne or Component.UndersideReflection)
                return Cause.Structure;
            if (piece >= trials.Alignment.Panels.Count)
                return Cause.Openings;
            if (piece >= 0 && !PassesUnder(path, trials.Alignment.Panels[piece], trials.Scene))
            {
                if (point.HeightM > Facades.StoreyM)
                    return Cause.UpperStorey;
                return Cause.MaxHeight;
            }
            if (piece < 0 && own.Contains(streetOf(path.Road)))
                return Cause.Ends;
            return Cause.OtherRoads;
        }

        var energies = new double[Enum.GetValues<Cause>().Length];
        energies[(int)Cause.Residual] = trials.Scene.Options.Residual[period];
        foreach (var (path, piece) in paths)
            energies[(int)CauseOf(path, piece)] += path.Energy[period];
        var most = (Cause)Array.IndexOf(energies, energies.Max());
        var loudest = streets.MaxBy(street => street.Sum(entry => entry.Path.Energy[period]));
        var isBeside =
            most == Cause.OtherRoads
            && !own.Contains(loudest!.Key)
            && loudest
                == streets.MinBy(street =>
                    trials.Alignment.Panels.Sum(panel =>
                        street.Min(entry => entry.Path.Source.Plan.DistanceTo(panel.Middle))
                    )
                );
        return new Shortfall(
            point,
            isBeside ? Cause.NotBehind : most,
            energies[(int)most] / Max(energies.Sum(), double.Epsilon)
        );
    }

    // A street beneath a viaduct is heard under the wall on its deck.
    private static bool PassesUnder(Contribution path, Panel panel, NoiseScene scene) =>
        path.Source.Z < scene.Obstacles.Relief.NaturalAt(panel.Middle) + panel.BaseM - DeckScreens.SameLevelM
        && panel.BaseM > 0;
}
