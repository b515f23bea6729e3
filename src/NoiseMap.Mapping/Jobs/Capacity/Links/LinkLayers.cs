using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Capacity.Links;

/// <summary>The links by how full they are, and the places that limit them.</summary>
internal static class LinkLayers
{
    private const double RoomyUpTo = 0.5;
    private const double FarOverFrom = 2;

    private static readonly StyleClass[] Loads =
    [
        Line("roomy", Messages.UnderHalfItsCapacity, "meets_both"),
        Line("full", Messages.HalfToFull, "zone_aa"),
        Line("over", Messages.UpToTwiceItsCapacity, "meets_day_only"),
        Line("far_over", Messages.OverTwiceItsCapacity, "meets_night_only"),
        Line("others_exceed", LinkTables.Of(CapacityStatus.OthersExceed).Words, "exceeds_both", widthMm: 0.45),
        new(Messages.NoLimit, new(null, Palette.Named("building_outline"), 0.3) { IsDashed = true }, "no_limit"),
    ];

    public static StyledLayer[] Of(NetworkCapacity network)
    {
        var limits = LinkTables.Limits(network).ToList();
        var buildings = limits
            .Where(limit => limit.At.Home.Building is not null)
            .GroupBy(limit => limit.At.Home)
            .ToList();
        var pointsTitle = Messages.LimitingPoints;
        var buildingsTitle = Messages.LimitingBuildings;
        var parts = network.Links.SelectMany(link => link.Parts, (link, part) => (Link: link, part.Line));
        return
        [
            new(
                VectorLayer.Of(
                    "limits",
                    ShapeKind.Point,
                    limits,
                    limit => limit.At.Place.Position,
                    LinkTables.LimitColumns()
                ),
                pointsTitle,
                new(
                    "limits",
                    Drawn.Points,
                    null,
                    [new(pointsTitle, new(Palette.Named("highlight"), Palette.Named("ink"), 0.15) { MarkerMm = 1.8 })]
                )
            )
            {
                HasGeoJson = true,
                IsShown = buildings.Count == 0,
            },
            new(
                VectorLayer.Of(
                    "capacity",
                    ShapeKind.LineString,
                    parts,
                    part => part.Line,
                    [
                        .. LinkTables
                            .Links()
                            .Select(column => new Column<(LinkCapacity Link, Vec2[] Line)>(
                                column.Key,
                                column.Heading,
                                part => column.Value(part.Link)
                            )
                            {
                                Kind = column.Kind,
                            }),
                        new("load", "Load in the tighter period", "厳しい方の時間区分での負荷", part =>
                            LoadOf(part.Link.Tighter)
                        ),
                    ]
                ),
                Messages.TrafficAgainstCapacity,
                new("capacity", Drawn.Lines, "load", Loads)
            )
            {
                HasGeoJson = true,
            },
            new(
                VectorLayer.Of(
                    "capacity_joint",
                    ShapeKind.LineString,
                    parts,
                    part => part.Line,
                    new("id", "Link", "道路 ID", part => part.Link.Road.Id),
                    new("ratio", "Traffic ÷ joint capacity", "交通量／同率増減時の環境容量", part => new Figure(
                        Joint(part.Link).Load,
                        3
                    )),
                    new("load", "Load", "負荷", part => LoadOf(Joint(part.Link)))
                ),
                Messages.JointLoad,
                new("capacity_joint", Drawn.Lines, "load", Loads)
            )
            {
                IsShown = false,
            },
            new(
                VectorLayer.Of(
                    "limiting_buildings",
                    ShapeKind.MultiPolygon,
                    buildings,
                    building => building.Key.Building!.Footprint,
                    new("id", "Building", "建物", building => building.Key.Id),
                    new("dwellings", "Dwellings", "戸数", building => (int?)building.Key.Today.Dwellings.Length),
                    new("links", "Links that it limits", "上限を決めている道路", building =>
                        string.Join(", ", building.Select(limit => limit.Link).Distinct().Select(link => link.Road.Id))
                    )
                ),
                buildingsTitle,
                new(
                    "limiting_buildings",
                    Drawn.Areas,
                    null,
                    [new(buildingsTitle, new(Palette.Named("ink"), Palette.Named("ink"), 0.1))]
                )
            )
            {
                HasGeoJson = true,
            },
        ];
    }

    private static PeriodCapacity Joint(LinkCapacity link)
    {
        if (new[] { link.Day.JointFactor, link.Night.JointFactor }.Min() is { } factor)
            return new(
                factor == 0 ? CapacityStatus.OthersExceed
                    : factor < 1 ? CapacityStatus.Over
                    : CapacityStatus.Within,
                0,
                factor
            );
        return link.Tighter;
    }

    private static Coded LoadOf(PeriodCapacity capacity)
    {
        var load = Loads[
            capacity.Status switch
            {
                CapacityStatus.Within => capacity.Load < RoomyUpTo ? 0 : 1,
                CapacityStatus.Over => capacity.Load <= FarOverFrom ? 2 : 3,
                CapacityStatus.OthersExceed => 4,
                _ => 5,
            }
        ];
        return new Coded(load.Code!, load.Label);
    }

    private static StyleClass Line(string code, Phrase label, string colour, double widthMm = 0.9) =>
        new(label, new(null, Palette.Named(colour), widthMm), code);
}
