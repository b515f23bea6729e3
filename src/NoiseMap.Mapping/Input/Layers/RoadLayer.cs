using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using F = NoiseMap.Mapping.Input.Layers.RoadFields;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>Makes roads of features, filling what is empty and saying so.</summary>
internal sealed class RoadLayer(TypicalTraffic typicalTraffic, bool assumeTraffic, bool zIsElevation, NoticeLog log)
{
    // Of each lane, where a road's width is not given.
    private const double LaneWidthM = 3.25;

    // The legal limits, for roads without a speed: on general roads, on expressways, and for heavy vehicles there.
    private const double LegalKmh = 60;
    private const double ExpresswayKmh = 100;
    private const double ExpresswayHeavyKmh = 80;

    // The model knows non-steady flow up to this speed, and steady flow from the one below.
    private const double FastestNonSteadyKmh = 60;
    private const double SlowestSteadyKmh = 40;

    // The least width that the Building Standards Act counts as a road (grade D).
    private const double SideStreetWidthM = 4;

    // A narrower side street or ramp has one lane (grade D).
    private const double NarrowestTwoLanesM = 5.5;

    // At this age porous asphalt no longer helps light vehicles, so an unknown age errs on the loud side (grade D).
    private const double UnknownPavementAgeYears = 5;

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
        "Roads without traffic were given the traffic, speed, flow and pavement typical of their class. "
            + "The levels are estimates.",
        "交通量のない道路に、道路種別ごとの標準的な交通量・速度・走行状態・舗装を与えました。結果は推計値です。"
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

    private static readonly NoticeKind FlowAssumed = NoticeKind.Assumption(
        "flow_assumed",
        "Without flow, traffic is non-steady up to 60 km/h off expressways, and steady otherwise.",
        "flow がないため、60 km/h 以下の一般道路は非定常走行、それ以外は定常走行としました。"
    );

    private static readonly NoticeKind SectionAssumed = NoticeKind.Assumption(
        "section_assumed",
        "Without lanes or width_m, a road has 2 lanes of 3.25 m, and an OpenStreetMap side street or ramp 1 "
            + "lane of 4 m.",
        "lanes または width_m がないため、幅 3.25 m の 2 車線（OpenStreetMap の細街路・ランプは幅 4 m の 1 車線）としました。"
    );

    private static readonly NoticeKind AgeAssumed = NoticeKind.Assumption(
        "surface_age_assumed",
        "Porous asphalt without surface_age was taken as 5 years old.",
        "surface_age のない排水性舗装は、施工後 5 年としました。"
    );

    private static readonly NoticeKind Duplicate = NoticeKind.Warning(
        "duplicate_road",
        "A road repeats another, in line and traffic, and was counted once.",
        "線形も交通量も同じ道路が重複しているため、1 本として扱いました。"
    );

    private static readonly NoticeKind NoElevations = NoticeKind.Warning(
        "road_without_elevations",
        "--z-elevation is set, but a road has no usable Z. It follows the ground.",
        "--z-elevation が指定されていますが、Z 値のない道路があります。地盤に沿わせました。"
    );

    public List<Road> Build(IReadOnlyList<Feature> features)
    {
        List<Road> roads = [];
        HashSet<Identity> seen = [];
        HashSet<(Identity, double WorksVpd, HaulLane?)> seenWithWorks = [];
        foreach (var feature in features)
        {
            if (new OsmWay(feature.Values).IsNotForMotorTraffic)
            {
                log.Add(NotARoad, feature.Origin);
                continue;
            }
            var lines = ShapeRepair.Lines(feature, log);
            var hasElevations =
                zIsElevation && lines.TrueForAll(line => line.Z?.All(z => z is > -500 and < 9000) == true);
            if (zIsElevation && !hasElevations)
                log.Add(NoElevations, feature.Origin);
            var road = lines.Count > 0 ? RoadStructure.Apply(ToRoad(feature), feature, hasElevations, log) : null;
            var lengthM = lines.Sum(line => Polyline.Length(line.Points));
            var doneM = 0.0;
            foreach (var line in lines)
            {
                var key = new LineKey(line.Points);
                var heading =
                    road!.Direction == Direction.Both ? 0
                    : key.IsReversed == (road.Direction == Direction.Forward) ? 1
                    : -1;
                // A ramp drawn in several parts climbs through them in their order.
                double HeightAt(double alongM) =>
                    double.Lerp(road.HeightM, road.EndHeightM ?? road.HeightM, alongM / lengthM);
                var part = road;
                if (road.EndHeightM is not null)
                {
                    var endM = doneM + Polyline.Length(line.Points);
                    part = road with { HeightM = HeightAt(doneM), EndHeightM = HeightAt(endM) };
                    doneM = endM;
                }
                var identity = new Identity(key, road, heading);
                // Two routes of the works may share a road, whose own traffic still counts once.
                var isNew = seen.Add(identity);
                var isNewRoute = road.IsWorksRoute && seenWithWorks.Add((identity, road.WorksVpd, road.Haul));
                if (isNew || isNewRoute)
                    roads.Add(
                        part with
                        {
                            Line = line.Points,
                            ElevationsM = hasElevations ? line.Z : null,
                            Traffic = isNew ? part.Traffic : default,
                        }
                    );
                else
                    log.Add(Duplicate, feature.Origin);
            }
        }
        return roads;
    }

    // Grade D, after the footway and shoulder widths of the Road Structure Ordinance.
    private static double VergeM(RoadClass? roadClass) =>
        roadClass switch
        {
            RoadClass.National or RoadClass.Prefectural => 3.5,
            RoadClass.Municipal => 2,
            RoadClass.Expressway => 1.5,
            _ => 0,
        };

    private Road ToRoad(Feature feature)
    {
        var values = feature.Values;
        var osm = new OsmWay(feature.Values);
        var roadClass = values.Code(F.Class) ?? osm.Class;
        var direction = values.Code(F.Oneway) ?? (osm.IsOnewayByCustom ? Direction.Forward : Direction.Both);
        var typical = typicalTraffic.For(roadClass);
        var stated = RoadTraffic.Stated(feature, typical.Traffic, assumeTraffic, log);
        var assumed = stated is null && assumeTraffic ? typical : null;
        var traffic = stated
            ?? (assumed is null ? default : RoadTraffic.Assumed(assumed, values[F.Lanes], osm, direction));

        void Note(NoticeKind kind, bool applies)
        {
            if (applies && (traffic.VehiclesPerDay > 0 || values[F.WorksVpd] > 0))
                log.Add(kind, feature.Origin);
        }

        var onExpressway = roadClass == RoadClass.Expressway;
        var knownKmh = values[F.Speed] ?? assumed?.SpeedKmh;
        var speedKmh = knownKmh ?? (onExpressway ? ExpresswayKmh : LegalKmh);
        var typicalFlow = speedKmh >= SlowestSteadyKmh ? assumed?.Flow : null;
        var knownWidthM = values[F.Width] ?? osm.WidthM;
        var isNarrow = (osm.Class == RoadClass.Local || osm.IsLink) && knownWidthM is not >= NarrowestTwoLanesM;
        var lanes = (int?)values[F.Lanes] ?? (isNarrow ? 1 : 2);
        // OpenStreetMap's "asphalt" does not tell dense from porous.
        var surface = values.Code(F.Surface);
        var mayBeAssumed = (surface is null || osm.Class is not null) && surface != Pavement.Porous;
        var pavement = assumed is not null && mayBeAssumed ? assumed.Pavement : surface ?? Pavement.Dense;
        var ageYears = values[F.SurfaceAge] ?? assumed?.PavementAgeYears;
        var road = new Road
        {
            Origin = feature.Origin,
            Id = feature.Id,
            Line = [],
            Name = values[F.Name],
            Group = values[F.Group],
            Class = roadClass,
            Traffic = traffic,
            WorksVpd = values[F.WorksVpd] ?? 0,
            Haul = HaulFields.Read(feature, log),
            Exhaust = RoadExhaustFields.Read(feature),
            TrafficIsAssumed = assumed is not null,
            SpeedKmh = speedKmh,
            HeavySpeedKmh = values[F.HeavySpeed] ?? knownKmh ?? (onExpressway ? ExpresswayHeavyKmh : LegalKmh),
            Flow = values.Code(F.Flow)
                ?? typicalFlow
                ?? (!onExpressway && speedKmh <= FastestNonSteadyKmh ? TrafficFlow.NonSteady : TrafficFlow.Steady),
            Lanes = lanes,
            WidthM = knownWidthM ?? (isNarrow && lanes == 1 ? SideStreetWidthM : lanes * LaneWidthM),
            VergeM = values[F.Verge] ?? VergeM(roadClass),
            Direction = direction,
            Pavement = pavement,
            PavementAgeYears = pavement == Pavement.Porous ? ageYears ?? UnknownPavementAgeYears : 0,
            GradientPct = values[F.Gradient],
        };
        if (stated is null && assumed is null)
            log.Add(road.IsWorksRoute ? WorksOnly : NoTraffic, feature.Origin);
        Note(TrafficAssumed, assumed is not null);
        Note(ClassAssumed, assumed is not null && roadClass is null);
        Note(SpeedAssumed, knownKmh is null);
        Note(FlowAssumed, (values.Code(F.Flow) ?? typicalFlow) is null);
        Note(SectionAssumed, values[F.Lanes] is null || knownWidthM is null);
        Note(AgeAssumed, pavement == Pavement.Porous && ageYears is null);
        RoadTraffic.WarnIfImplausible(road, log);
        return road;
    }

    /// <summary>Equal where one road repeats another.</summary>
    private sealed class Identity(LineKey line, Road road, int heading)
    {
        private readonly LineKey line = line;
        private readonly Road road = road;
        private readonly int heading = heading;

        public override bool Equals(object? obj) =>
            obj is Identity other
            && line.Equals(other.line)
            && heading == other.heading
            && road.Traffic == other.road.Traffic
            && road.Structure == other.road.Structure
            && road.HeightM == other.road.HeightM
            && road.Group == other.road.Group;

        public override int GetHashCode() => line.GetHashCode();
    }
}
