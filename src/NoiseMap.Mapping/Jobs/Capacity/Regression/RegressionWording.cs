using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Jobs.Capacity.Regression;

/// <summary>What the regression says, in the terminal, on its pictures and in its report.</summary>
internal static class RegressionWording
{
    public static IEnumerable<Phrase> Verdict(RegressionCase study)
    {
        yield return Messages.CapacityFound(study.CapacityPcuH, study.Road.StandardL50Db);
        if (study.ExcessDb is { } excessDb)
        {
            var pcuH = study.Traffic.NoisePcuH;
            var by = Abs(excessDb) < 0.05 ? Messages.TooLittleToShow : Phrase.Verbatim($"{Abs(excessDb):F1} dB");
            yield return excessDb > 0 ? Messages.TrafficExceeds(pcuH, by) : Messages.TrafficWithin(pcuH, by);
        }
    }

    public static Phrase Conditions(RegressionRoad road)
    {
        var other = road.OtherReductionDb > 0 ? Messages.OtherMeasures(road.OtherReductionDb) : Phrase.Verbatim("");
        return Messages.SectionInWords(road.Lanes, road.CarriagewayM, road.SpeedKmh, road.StandardL50Db, other);
    }

    public static Phrase Traffic(RegressionTraffic traffic)
    {
        var whose = traffic.IsExample ? Messages.ExampleTraffic : Messages.Traffic;
        var unit = traffic.IsInFlowPcu ? Phrase.Verbatim("pcu/h") : Messages.VehiclesPerHour;
        return Messages.TrafficInWords(whose, traffic.Volume, unit, traffic.HeavyPct, traffic.NoisePcuH);
    }

    public static string Beyond(double? metBeyondM) =>
        metBeyondM is { } metres ? InvariantText.Of($"{metres:F1}") : InvariantText.Of($"> {RegressionRoad.FarthestM}");

    public static IEnumerable<Phrase> Details(
        RegressionCase study,
        IEnumerable<RegressionFigure> figures,
        IReadOnlyList<double> heightsM,
        IEnumerable<RegressionWallOutcome> walls
    )
    {
        var blank = Phrase.Verbatim("");
        return
        [
            blank,
            .. figures
                .Where(figure => figure.Value is not null)
                .Select(figure => Messages.FigureLine(figure.Text, figure.Name, figure.Equations)),
            blank,
            Traffic(study.Traffic),
            Messages.MetBeyond,
            Phrase.Verbatim(string.Concat(heightsM.Select(heightM => InvariantText.Of($"{heightM, 7} m")))),
            .. from wall in walls
            let cells = string.Concat(wall.MetBeyondM.Select(metres => $"{Beyond(metres), 9}"))
            let name = RoadsidePictures.Wall(wall.HeightM)
            select new Phrase($"{cells}   {name.En}", $"{cells}   {name.Ja}"),
            blank,
        ];
    }
}
