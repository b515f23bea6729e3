using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Pictures;
using static NoiseMap.Mapping.Jobs.Dust.DustTerms;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>
/// The dust of all sources along a line that leaves the strongest work area down the dustiest wind, or else the
/// strongest haul road at a right angle.
/// </summary>
internal sealed record DustFalloff(Phrase Caption, IReadOnlyList<(double DistanceM, DustAt Dust)> Points)
{
    private const int FarthestM = 200;

    // The chart leaves out the first metres where they would dwarf the rest.
    private const double TallestInReferenceValues = 20;
    private static readonly string[] SeasonColours = ["barrier", "ground_grass", "highlight", "meets_day_only"];

    public static DustFalloff Of(DustField field, DustSources sources, Workers workers)
    {
        var downwind = -WindRose.Upwind(field.DustiestWind);
        var (source, start, heading) =
            sources.Areas.Count > 0 ? FromArea(sources, downwind) : FromRoad(sources, downwind);
        var towards = WindRose.PointNames[(int)DustPatch.InSectors(heading) % WindRose.Points];
        var dust = field.AtPoints(
            [.. Enumerable.Range(0, FarthestM + 1).Select(metres => start + heading * metres)],
            workers
        );
        return new(Messages.FalloffTitle(source, towards), [.. dust.Select((at, metres) => ((double)metres, at))]);
    }

    public Chart ToChart(DustFindings findings)
    {
        var shown = Points
            .SkipWhile(point =>
                point.DistanceM < FarthestM / 4
                && findings.Most(point.Dust.Total) > TallestInReferenceValues * findings.ReferenceValue
            )
            .ToList();
        return new("falloff.png", Caption, (stream, lettering) =>
            CurvesPicture.Write(
                stream,
                Caption,
                Messages.Axis,
                lettering,
                new CurvePanel(
                    WithUnit(Messages.DustFall),
                    [
                        .. findings.Seasons.Select(season => new Curve(
                            DustTerms.Of(season).Words,
                            SeasonColours[(int)season],
                            [.. shown.Select(point => new Vec2(point.DistanceM, point.Dust.Total.In(season)))]
                        )),
                        new(
                            Messages.ReferenceValue,
                            "building",
                            [new(0, findings.ReferenceValue), new(FarthestM, findings.ReferenceValue)]
                        ),
                    ]
                )
            )
        );
    }

    public TableFile ToTable(DustFindings findings) =>
        new(
            "falloff.csv",
            ResultTable.Of(
                WithUnit(Messages.FallOffWithDistance),
                Points,
                [
                    new("distance_m", Messages.Axis, point => point.DistanceM),
                    new("x", "x", "x", point => new Figure(point.Dust.Position.X, 3)),
                    new("y", "y", "y", point => new Figure(point.Dust.Position.Y, 3)),
                    .. DustSeasons.All.Select(season => new Column<(double DistanceM, DustAt Dust)>(
                        $"dust_{DustTerms.Of(season).Code}",
                        DustTerms.Of(season).Words,
                        point => findings.Cell(point.Dust.Total, season)
                    )),
                ]
            )
        );

    // It starts where the line through the area's middle last leaves it, or at its most downwind corner where that line
    // misses it.
    private static (Phrase, Vec2, Vec2) FromArea(DustSources sources, Vec2 downwind)
    {
        var area = sources.Areas.MaxBy(area => area.Emission * area.Seasons.Length)!;
        var middle = area.Machine.Place.Bounds.Centre;
        var halfM = area.Machine.Place.Bounds.RadiusM + FarthestM;
        var rings = area.Ground.SelectMany(rings => rings).ToList();
        var from = middle - downwind * halfM;
        var to = middle + downwind * halfM;
        var crossings = rings
            .SelectMany(ring =>
                ring.Zip(ring.Skip(1), (a, b) =>
                    Polyline.Crosses(from, to, a, b, out var share, out _) ? Vec2.Lerp(from, to, share) : (Vec2?)null
                )
            )
            .OfType<Vec2>()
            .ToList();
        var name = Origin.Shorten(area.Machine.Name ?? area.Machine.Id, 30);
        return (
            Messages.NamedWorkArea(name),
            (crossings.Count > 0 ? crossings : rings.SelectMany(ring => ring)).MaxBy(downwind.Dot),
            downwind
        );
    }

    private static (Phrase, Vec2, Vec2) FromRoad(DustSources sources, Vec2 downwind)
    {
        var (haul, ring) = sources.Lanes.MaxBy(lane =>
            (
                lane.Road.Coefficient * DustSeasons.All.Sum(season => lane.Road.Vehicles.In(season)),
                Region.SignedArea(lane.Ring)
            )
        );
        var left = (ring[1] - ring[0] + (ring[2] - ring[3])).Unit.Left;
        var name = Origin.Shorten(haul.Road.Name ?? haul.Road.Id, 30);
        var source = Messages.NamedHaulRoad(name);
        return left.Dot(downwind) > 0
            ? (source, Vec2.Lerp(ring[2], ring[3], 0.5), left)
            : (source, Vec2.Lerp(ring[0], ring[1], 0.5), -left);
    }
}
