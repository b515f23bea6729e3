using NoiseMap.Mapping.Jobs.Construction.Propagation;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using static NoiseMap.Mapping.Jobs.Construction.ConstructionTerms;

namespace NoiseMap.Mapping.Jobs.Construction;

/// <summary>The surfaces and layers of a construction study.</summary>
internal static class ConstructionMaps
{
    // Machines are louder than roads, and the limit of 85 dB must be a break.
    private static readonly ColourScale Scale = Palette.Ramp(MapUnit.Decibels, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90);

    /// <summary>L_A5 comes first, since it is what is judged.</summary>
    public static List<Surface> Surfaces(ConstructionFindings findings)
    {
        Surface Of(MachineGrid grid, string key, string symbol, Raster levels)
        {
            var view = grid.Phase is null ? key : $"{key}_{grid.Phase.Key}";
            var name = grid.HeightM == findings.Grids[0].HeightM ? view : InvariantText.Of($"{view}_{grid.HeightM}m");
            var title =
                grid.Phase?.Name is { } phase ? Messages.LevelOfPhase(symbol, Origin.Shorten(phase, 30))
                : findings.Phases.Count > 1 ? Messages.LevelOfLoudestPhase(symbol)
                : Phrase.Verbatim(symbol);
            return new Surface(name, title, title, Scale, levels, grid.HeightM) { View = view };
        }

        return
        [
            .. findings.Grids.Select(grid => Of(grid, "la5", "LA5", grid.La5)),
            .. findings.Grids.Select(grid => Of(grid, "laeff", "LAeff", grid.Laeff)),
        ];
    }

    public static IEnumerable<StyledLayer> Layers(ConstructionFindings findings)
    {
        var site = findings.Site;
        if (findings.Boundary is { } boundary)
            yield return LoudestPoints(boundary);
        yield return Receivers(findings);
        foreach (
            var layer in WorksLayers.Of(
                site,
                findings.Sources,
                source => source.Machine.Place,
                ConstructionTables.MachineColumns(findings)
            )
        )
            yield return layer;
        if (site.Barriers.Any(barrier => barrier.FenceLossDb is not null))
            yield return Barriers(site.Barriers);
        if (site.Roads.Any(road => road.WorksVpd > 0))
            yield return Roads(site.Roads);
    }

    private static StyledLayer LoudestPoints(BoundaryResult boundary) =>
        new(
            VectorLayer.Of(
                "boundary_loudest",
                ShapeKind.Point,
                boundary.Phases.Where(row => row.Loudest.After is not null),
                row => row.Loudest.After!.Position,
                new("phase", "Phase", "工程", row => row.Phase.Name),
                new("la5", "LA5 (dB)", "LA5（dB）", row => Figure.Level(row.Loudest.After!.Sound.La5Db)),
                new("limit", "Limit (dB)", "規制基準（dB）", _ => (int?)boundary.LimitDb),
                new("verdict", "Verdict", "評価", row => VerdictOf(row.Loudest.After!.Sound.La5Db, boundary.LimitDb))
            ),
            Messages.BoundaryTitle,
            WorksLayers.ByVerdict(
                "boundary_loudest",
                new(null, Palette.Named("no_level"), 0.4) { Marker = "diamond", MarkerMm = 4 },
                Meets,
                Exceeds
            ) with
            {
                LabelField = "la5",
                LabelExpression = ShownLevel.QgisLabel("la5", "\"la5\""),
                TopmostBy = "la5",
            }
        )
        {
            HasGeoJson = true,
        };

    private static StyledLayer Receivers(ConstructionFindings findings) =>
        WorksLayers.Receivers(
            VectorLayer.Of(
                "receivers",
                ShapeKind.Point,
                findings.Receivers,
                row => row.Receiver.Position,
                ConstructionTables.ReceiverColumns(findings)
            ),
            Messages.WorksTrafficByDay,
            findings.Traffic is null
                ? []
                :
                [
                    Meets,
                    Exceeds,
                    .. new[] { NoStandard, NoLevel }.Intersect(findings.Traffic.Levels.Select(level => level.Verdict)),
                ]
        );

    private static StyledLayer Roads(IReadOnlyList<Sites.Road> roads)
    {
        Coded route = new("works_route", Messages.WorksTraffic);
        Coded other = new("other", Messages.OtherRoad);
        var layer = VectorLayer.Of(
            "roads",
            ShapeKind.LineString,
            roads,
            road => road.Line,
            new("id", "Id", "ID", road => road.Id),
            new("name", "Name", "名称", road => road.Name),
            new("kind", "Kind", "種別", road => road.IsWorksRoute ? route : other),
            new("works_vpd", "Works vehicles a day", "工事用車両（台/日）", road => road.WorksVpd),
            new("existing_day_vph", "Other vehicles an hour, day", "現況交通量 昼間（台/時）", road =>
                Round(road.Traffic.Day.Total, 1)
            )
        );
        return new(
            layer,
            Messages.Roads,
            new(
                "roads",
                Drawn.Lines,
                "kind",
                [
                    new(route.Words, LayerStyles.Line("road", 0.5), route.Code),
                    new(other.Words, LayerStyles.Line("road", 0.15), other.Code),
                ]
            )
        );
    }

    private static StyledLayer Barriers(IReadOnlyList<Sites.Barrier> barriers)
    {
        Coded fence = new("fence", Messages.Fence);
        Coded permanent = new("permanent", Messages.PermanentBarrier);
        var layer = VectorLayer.Of(
            "barriers",
            ShapeKind.LineString,
            barriers,
            barrier => barrier.Line,
            new("kind", "Kind", "種別", barrier => barrier.FenceLossDb is null ? permanent : fence),
            new("height_m", "Height (m)", "高さ（m）", barrier => barrier.HeightM),
            new("transmission_loss_db", "Transmission loss (dB)", "透過損失（dB）", barrier => new Figure(
                barrier.FenceLossDb,
                1
            ))
        );
        return new(
            layer,
            Messages.FencesAndBarriers,
            new(
                "barriers",
                Drawn.Lines,
                "kind",
                [
                    new(fence.Words, LayerStyles.Line("barrier", 0.8), fence.Code),
                    .. barriers.Any(barrier => barrier.FenceLossDb is null)
                        ? new StyleClass[]
                        {
                            new(permanent.Words, LayerStyles.Line("building_outline", 0.8), permanent.Code),
                        }
                        : [],
                ]
            )
        );
    }
}
