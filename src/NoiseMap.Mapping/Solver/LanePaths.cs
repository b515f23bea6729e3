using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Shielding;
using NoiseMap.Mapping.Shielding.Mixed;
using NoiseMap.Mapping.Shielding.Rows;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Solver;

/// <summary>
/// The ways from one point of a lane to the receiver: straight, or by a viaduct's underside or a cut's wall.
/// </summary>
internal sealed class LanePaths(NoiseScene scene, Propagation paths)
{
    // 30 dB below the sound that it mirrors.
    private const double FaintestReflection = 1e-3;

    private readonly List<DeckSection> decks = [];

    /// <summary>While this is set, every path is added to it.</summary>
    public List<Contribution>? Sheet { get; set; }

    /// <summary>
    /// The energy that arrives for each unit of the lane's strength, given what spreading alone would bring from this
    /// length of it.
    /// </summary>
    public double Arriving(
        LineSource source,
        in Lane lane,
        double chainageM,
        double lengthM,
        double spreading,
        in RowView rows
    )
    {
        var point = source.At(chainageM, lane.OffsetM);
        if (source.IsMirrored)
            return Reflected(new Sample(source, lane, chainageM, lengthM, spreading, point), rows);
        var other = source.Emission.Directed is null ? 1 : Directivity(source, chainageM, point, paths.Receiver);
        var piece = GlimpseOf(source, chainageM, lengthM, spreading, point);
        var factor = paths.Direct(point, source.Emission.SpectrumFactor, rows, source.Deck, piece);
        if (Sheet is not null)
            Note(new Sample(source, lane, chainageM, lengthM, spreading, point), point, spreading, other);
        return spreading * other * factor;
    }

    public double Directivity(LineSource source, double chainageM, Spot point, Spot towards)
    {
        if (source.Emission.Directed is not { } vehicle)
            return 1;
        var axis = source.AlongAt(chainageM);
        var away = towards.Plan - point.Plan;
        return Decibels.ToEnergy(
            scene.Options.Edition.Directivity.CorrectionDb(
                vehicle,
                Atan2(Abs(axis.Cross(away)), Abs(axis.Dot(away))),
                Atan2(towards.Z - point.Z, away.Length)
            )
        );
    }

    private Glimpse GlimpseOf(LineSource source, double chainageM, double lengthM, double spreading, Spot point)
    {
        if (paths.Outlook is null)
            return default;
        var along = source.AlongAt(chainageM);
        var way = point.Plan - paths.Receiver.Plan;
        // Along a straight line, ∫ ds / r² in plan is the angle that it spans, over its distance.
        var inPlan = spreading * point.DistanceSquaredTo(paths.Receiver) / Max(way.LengthSquared, 1e-6);
        var spanRad = Min(inPlan * Abs(along.Cross(way)), PI);
        return new Glimpse(default, new((float)along.X, (float)along.Y), (float)spanRad, (float)lengthM);
    }

    private double Reflected(in Sample sample, in RowView rows)
    {
        if (sample.Source.Component == Component.CutWallReflection)
            return ByCutWall(sample, 1, rows) + ByCutWall(sample, -1, rows);
        scene.Sources.Decks.Near(sample.Point.Plan, decks);
        var sum = 0.0;
        foreach (var deck in decks)
            sum +=
                deck.Chain != sample.Source.Chain && deck.UndersideM > Max(sample.Point.Z + 1, paths.Receiver.Z)
                    ? ByUnderside(sample, deck, rows)
                    : 0;
        return sum;
    }

    private double ByUnderside(in Sample sample, in DeckSection deck, in RowView rows)
    {
        var image = sample.Point with { Z = 2 * deck.UndersideM - sample.Point.Z };
        var away = paths.Receiver.Plan - sample.Point.Plan;
        var from = new Vec2(0, image.Z);
        var to = new Vec2(away.Length, paths.Receiver.Z);
        var meetsAtM = to.X * (from.Y - deck.UndersideM) / (from.Y - to.Y);
        var undersideM = deck.UndersideM;
        // Leftward metres for each metre along the path. One that runs along the deck meets its edges only very far
        // off.
        var drift = to.X > 1e-6 ? deck.Along.Cross(away) / to.X : 1;
        drift = CopySign(Max(Abs(drift), 1e-4), drift);
        double DetourM(double atM) =>
            CopySign(Obstruction.DetourM(from, new Vec2(atM, undersideM), to), atM - meetsAtM);

        var firstM = (deck.Section.EdgeM - deck.LeftM) / drift;
        var secondM = (-deck.Section.EdgeM - deck.LeftM) / drift;
        var share = scene.Options.Edition.Viaducts.SlitShare(
            DetourM(firstM),
            DetourM(secondM),
            sample.Source.Emission.SpectrumFactor
        );
        return ByMirror(sample, image, realFromShare: 0, share * (1 - deck.Section.UndersideAbsorption), rows);
    }

    private double ByCutWall(in Sample sample, int side, in RowView rows)
    {
        var source = sample.Source;
        var receiver = paths.Receiver;
        var inward = source.AlongAt(sample.ChainageM).Left * -side;
        var sourceM = source.Section.EdgeM - side * sample.Lane.OffsetM;
        var receiverM = sourceM + inward.Dot(receiver.Plan - sample.Point.Plan);
        if (receiverM <= 0)
            return 0;
        var image = sample.Point with { Plan = sample.Point.Plan - inward * (2 * sourceM) };
        var wallShare = sourceM / (sourceM + receiverM);
        var from = new Vec2(0, image.Z);
        var to = new Vec2(image.Plan.DistanceTo(receiver.Plan), receiver.Z);
        var foot = new Vec2(wallShare * to.X, image.Z);
        var top = new Vec2(wallShare * to.X, image.Z - source.HeightAt(sample.ChainageM));
        var share = scene.Options.Edition.Viaducts.SlitShare(
            Obstruction.DetourM(from, foot, to),
            Obstruction.DetourM(from, top, to),
            source.Emission.SpectrumFactor
        );
        return ByMirror(sample, image, wallShare, share * (1 - source.Section.CutWallAbsorption), rows);
    }

    private double ByMirror(in Sample sample, Spot image, double realFromShare, double reflected, in RowView rows)
    {
        if (reflected < FaintestReflection)
            return 0;
        var spreading =
            sample.Spreading * sample.Point.DistanceSquaredTo(paths.Receiver) / image.DistanceSquaredTo(paths.Receiver);
        var other =
            reflected
            * Directivity(
                sample.Source,
                sample.ChainageM,
                sample.Point,
                paths.Receiver with
                {
                    Z = paths.Receiver.Z + image.Z - sample.Point.Z,
                }
            );
        var piece = GlimpseOf(sample.Source, sample.ChainageM, sample.LengthM, sample.Spreading, sample.Point);
        var factor = paths.FromMirror(image, realFromShare, sample.Source.Emission.SpectrumFactor, rows, piece);
        if (Sheet is not null)
            Note(sample, image, spreading, other);
        return spreading * other * factor;
    }

    private void Note(in Sample sample, Spot heardFrom, double spreading, double other) =>
        Sheet!.Add(
            new Contribution(
                sample.Source.RoadAt(sample.ChainageM),
                sample.Source.Component,
                sample.Lane.Number,
                sample.Point,
                sample.LengthM,
                heardFrom.DistanceTo(paths.Receiver),
                sample.Lane.Strength * spreading,
                other,
                paths.Last!
            )
            {
                Driving = (sample.Source.Section, sample.Lane.OffsetM),
            }
        );

    private readonly record struct Sample(
        LineSource Source,
        Lane Lane,
        double ChainageM,
        double LengthM,
        double Spreading,
        Spot Point
    );
}
