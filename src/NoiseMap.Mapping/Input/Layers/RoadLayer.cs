using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Makes roads of features, filling what is empty and saying so.</summary>
internal sealed class RoadLayer(InputOptions options, NoticeLog log)
{
    // The legal limits, for roads without a speed: on general roads, on expressways, and for heavy vehicles there.
    private const double LegalKmh = 60;
    private const double ExpresswayKmh = 100;
    private const double ExpresswayHeavyKmh = 80;

    private static readonly NoticeKind NotARoad = NoticeKind.Assumption(
        "not_a_motor_road",
        "Footways, tracks and other ways without motor traffic are not sources, and were left out.",
        "歩道・農道など自動車交通のない道は音源とせず、除外しました。"
    );

    private static readonly NoticeKind NoTraffic = NoticeKind.Warning(
        "road_without_traffic",
        "Roads without traffic are silent. Give their traffic, or use --assume-traffic.",
        "交通量のない道路は音源としていません。交通量を入力するか、--assume-traffic を指定してください。"
    );

    private static readonly NoticeKind WorksOnly = NoticeKind.Assumption(
        "road_with_works_traffic_only",
        "Roads with works_vpd alone have no existing traffic. They count only in noisemap construction, air and dust.",
        "works_vpd のみの道路は現況交通量なしとしました。noisemap construction、air、dust でのみ発生源になります。"
    );

    private static readonly NoticeKind TrafficAssumed = NoticeKind.Assumption(
        "traffic_assumed",
        "Roads without traffic were given the traffic and speed typical of their class. " + "The levels are estimates.",
        "交通量のない道路に、道路種別ごとの標準的な交通量・速度を与えました。結果は推計値です。"
    );

    private static readonly NoticeKind ClassAssumed = NoticeKind.Assumption(
        "class_assumed",
        "Roads without a class were taken as local streets. Give road_class for a better estimate.",
        "道路種別のない道路は生活道路とみなしました。road_class を入力すると推計が改善します。"
    );

    private static readonly NoticeKind SpeedAssumed = NoticeKind.Assumption(
        "speed_assumed",
        "Without speed_kmh the legal speed was used: 60 km/h, and on expressways 100, or 80 for heavy vehicles.",
        "speed_kmh がないため法定速度（一般道路 60 km/h、高速道路 100 km/h・大型車 80 km/h）を用いました。"
    );

    private static readonly NoticeKind SectionAssumed = NoticeKind.Assumption(
        "section_assumed",
        "Without lanes or width_m, a road has 2 lanes of 3.25 m, and an OpenStreetMap side street or ramp 1 "
            + "lane of 4 m.",
        "lanes または width_m がないため、幅 3.25 m の 2 車線（OpenStreetMap の細街路・ランプは幅 4 m の 1 車線）としました。"
    );

    private static readonly NoticeKind Closed = NoticeKind.Assumption(
        "road_closed_to_cars",
        "Roads that are closed to motor traffic, or not yet open, were given no assumed traffic.",
        "自動車が通行できない道路、未供用の道路には、標準的な交通量を与えていません。"
    );

    private static readonly NoticeKind CensusEstimated = NoticeKind.Assumption(
        "census_estimated",
        "The census marks some sections as 非観測: it did not count them, and their traffic is its own estimate.",
        "センサスで非観測とされた区間があります。その交通量は観測値ではなく、センサスの推定値です。"
    );

    private static readonly NoticeKind NoElevations = NoticeKind.Warning(
        "road_without_elevations",
        "--z-elevation is set, but a road has no usable Z. It follows the ground.",
        "--z-elevation が指定されていますが、Z 値のない道路があります。地盤に沿わせました。"
    );

    private readonly TypicalTraffic typicalTraffic = TypicalTraffic.Read(options.TypicalTrafficPath, log);
    private readonly DrivingPremises premises = new(options, log);

    public List<Road> Build(IReadOnlyList<Feature> features)
    {
        List<Road> roads = [];
        foreach (var feature in features)
        {
            if (new RoadTags(feature.Values).IsNotForMotorTraffic)
                log.Add(NotARoad, feature.Origin);
            else
                roads.AddRange(PartsOf(feature));
        }
        return RepeatedRoads.Remove(roads, log);
    }

    private IEnumerable<Road> PartsOf(Feature feature)
    {
        var lines = ShapeRepair.Lines(feature, log);
        if (lines.Count == 0)
            yield break;
        var hasElevations =
            options.ZIsElevation && lines.TrueForAll(line => line.Z?.All(z => z is > -500 and < 9000) == true);
        if (options.ZIsElevation && !hasElevations)
            log.Add(NoElevations, feature.Origin);
        var road = RoadStructure.Apply(ToRoad(feature), feature, hasElevations, log);
        var lengthM = lines.Sum(line => Polyline.Length(line.Points));

        // A ramp drawn in several parts climbs through them in their order.
        double HeightAt(double alongM)
        {
            var share = double.Lerp(feature.Portion.From, feature.Portion.To, alongM / lengthM);
            return double.Lerp(road.HeightM, road.EndHeightM ?? road.HeightM, share);
        }

        var doneM = 0.0;
        foreach (var line in lines)
        {
            var part = road with { Line = line.Points, ElevationsM = hasElevations ? line.Z : null };
            var endM = doneM + Polyline.Length(line.Points);
            yield return road.EndHeightM is null
                ? part
                : part with
                {
                    HeightM = HeightAt(doneM),
                    EndHeightM = HeightAt(endM),
                };
            doneM = endM;
        }
    }

    private Road ToRoad(Feature feature)
    {
        var values = feature.Values;
        var tags = new RoadTags(values);
        var roadClass = tags.Class;
        var typical = typicalTraffic.For(roadClass);
        var stated = RoadTraffic.Stated(feature, typical.Traffic, options.AssumeTraffic, log);
        var assumed = stated is null && options.AssumeTraffic && !tags.IsClosedToCars ? typical : null;
        var traffic = stated ?? (assumed is null ? default : RoadTraffic.Assumed(assumed, feature));

        void Note(NoticeKind kind, bool applies)
        {
            if (applies && (traffic.VehiclesPerDay > 0 || values[F.WorksVpd] > 0))
                log.Add(kind, feature.Origin);
        }

        var onExpressway = roadClass == RoadClass.Expressway;
        var knownKmh = values[F.Speed] ?? assumed?.SpeedKmh;
        var speedKmh = knownKmh ?? (onExpressway ? ExpresswayKmh : LegalKmh);
        var (lanes, widthM, vergeM) = tags.Section(isOneOfSeveral: feature.Source.Share < 1);
        var road = new Road
        {
            Origin = feature.Origin,
            Id = feature.Id,
            Line = [],
            Name = values[F.Name],
            Route = values[F.Route],
            Group = values[F.Group],
            Class = roadClass,
            Traffic = traffic,
            WorksVpd = values[F.WorksVpd] ?? 0,
            Haul = HaulFields.Read(feature, log),
            Exhaust = RoadExhaustFields.Read(feature),
            TrafficIsAssumed = assumed is not null,
            Source = stated is null ? SourceOfUnstated(feature, assumed) : SourceOfStated(feature),
            SpeedKmh = speedKmh,
            HeavySpeedKmh = values[F.HeavySpeed] ?? knownKmh ?? (onExpressway ? ExpresswayHeavyKmh : LegalKmh),
            Lanes = lanes,
            WidthM = widthM,
            VergeM = vergeM,
            Direction = tags.Direction,
            GradientPct = values[F.Gradient],
        };
        road = premises.Fill(road, feature, assumed);
        if (stated is null && assumed is null)
            log.Add(SilenceOf(road, tags), feature.Origin);
        Note(CensusEstimated, road.Source.IsEstimated);
        Note(TrafficAssumed, assumed is not null);
        Note(ClassAssumed, assumed is not null && roadClass is null);
        Note(SpeedAssumed, knownKmh is null);
        Note(SectionAssumed, values[F.Lanes] is null || tags.KnownWidthM is null);
        RoadTraffic.WarnIfImplausible(road, log);
        return road;
    }

    private static TrafficSource SourceOfStated(Feature feature)
    {
        var source = feature.Source;
        if (source.Count is not null)
            return source;
        return source with { How = Sourcing.Own, IsEstimated = F.IsEstimatedByCensus(feature.Values) };
    }

    private static TrafficSource SourceOfUnstated(Feature feature, TypicalRoad? assumed) =>
        assumed is null ? TrafficSource.None : new(Sourcing.Assumed) { Share = feature.Source.Share };

    private static NoticeKind SilenceOf(Road road, RoadTags tags)
    {
        if (road.IsWorksRoute)
            return WorksOnly;
        return tags.IsClosedToCars ? Closed : NoTraffic;
    }
}
