using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>
/// Holds the roads' Z against the ground. It finds a Z of zero and a Z of another datum, and without terrain it makes
/// the ground of Z. Its limits are grade D.
/// </summary>
internal sealed class RoadElevations(Terrain terrain, NoticeLog log)
{
    private const double SampleSpacingM = 20;

    // A road without a structure is hardly ever this far off the ground. Heights above the ellipsoid are, in Japan.
    private const double ImplausibleM = 20;

    // A viaduct or an embankment may be higher than that, but seldom this high for most of its length.
    private const double ImplausibleStructureM = 30;

    // Less than this may be a disagreement of two surveys, or a real low bank.
    private const double NotableM = 2;

    // Less than this is not worth telling.
    private const double SameM = 0.05;

    // Another datum moves every road alike: this share of them lies within so many metres of the typical offset.
    private const double AlikeShare = 0.75;
    private const double AlikeWithinM = 3;

    private static readonly NoticeKind NearGround = NoticeKind.Assumption(
        "z_near_ground",
        "A road without a structure whose Z is within 0.7 m of the ground, or 1.2 m on uneven terrain, lies on the "
            + "ground. Give it the structure embankment or cut to keep so small a height.",
        "structure のない道路で、Z 値と地盤の差が 0.7 m 以内（凹凸のある地形では最大 1.2 m）の区間は、地盤に沿わせました。"
            + "この高さを残すには structure を embankment または cut にしてください。"
    );

    private static readonly NoticeKind GroundFromZ = NoticeKind.Assumption(
        "ground_from_z",
        "Without --terrain, the ground follows the Z of the roads that have no structure. Give a bank, cut or "
            + "viaduct its structure, or give --terrain.",
        "--terrain がないため、structure のない道路の Z 値から地盤高を求めました。"
            + "盛土・切土・高架には structure を入力するか、--terrain を指定してください。"
    );

    private static readonly NoticeKind FarFromGround = NoticeKind.Warning(
        "z_far_from_ground",
        "A road's Z is too far from the terrain for its structure, or puts a viaduct or an embankment under the "
            + "ground. It was used as it is. Check that Z is an elevation in metres, on the terrain's datum.",
        "Z 値が道路構造に対して地形から離れすぎているか、高架・盛土が地盤より低くなっています。そのまま用いました。"
            + "Z 値が地形と同じ基準の標高（m）であるか確認してください。"
    );

    public static Site Settle(Site site, double reachM, Workers workers, NoticeLog log)
    {
        if (site.Roads.All(road => road.ElevationsM is null))
            return site;
        var roads = ZeroElevations.Drop(site.Roads, site.Terrain, log);
        if (site.Terrain is { } terrain)
        {
            new RoadElevations(terrain, log).CheckAgainstTerrain(roads);
            return site with { Roads = roads };
        }
        if (Array.Exists(roads, RoadProfile.GivesGround))
            log.Add(GroundFromZ);
        site = site with { Roads = roads };
        return site with { Terrain = GroundFromRoads.Build(site, reachM, workers.Cancellation) };
    }

    // Each file may have a datum of its own.
    private void CheckAgainstTerrain(Road[] roads)
    {
        var withZ = Enumerable.Range(0, roads.Length).Where(i => roads[i].ElevationsM is not null);
        foreach (var file in withZ.GroupBy(i => roads[i].Origin.File))
        {
            var shiftM = DatumShiftM([.. file.Select(i => roads[i])], new Origin(file.Key));
            foreach (var i in file)
            {
                roads[i] = roads[i] with { ElevationsM = Array.ConvertAll(roads[i].ElevationsM!, z => z - shiftM) };
                NoteOffset(roads[i]);
            }
        }
    }

    /// <summary>What to take off every Z of a file. An offset that may be a real bank or cut is only told.</summary>
    private double DatumShiftM(List<Road> roads, Origin file)
    {
        var atGrade = roads.FindAll(RoadProfile.GivesGround);
        var judged = atGrade.Count > 0 ? atGrade : roads.FindAll(road => road.Structure != Structure.Tunnel);
        var offsetsM = judged.SelectMany(OffsetsM).ToList();
        var typicalM = RoadProfile.Median(offsetsM);
        if (Abs(typicalM) < (atGrade.Count > 0 ? NotableM : ImplausibleStructureM))
            return 0;
        var areAlike =
            offsetsM.Count(offsetM => Abs(offsetM - typicalM) <= AlikeWithinM) >= AlikeShare * offsetsM.Count;
        var isDatum = atGrade.Count > 0 && areAlike && Abs(typicalM) >= ImplausibleM;
        log.Add(isDatum ? OtherDatum(typicalM) : OffGround(typicalM), file);
        return isDatum ? typicalM : 0;
    }

    private void NoteOffset(Road road)
    {
        var offsetsM = OffsetsM(road).ToList();
        var typicalM = RoadProfile.Median(offsetsM);
        var isFar = road.Structure switch
        {
            Structure.AtGrade => Abs(typicalM) >= ImplausibleM,
            Structure.Viaduct or Structure.Embankment => typicalM < -NotableM,
            Structure.Cut => typicalM > NotableM,
            _ => false,
        };
        if (isFar)
            log.Add(FarFromGround, road.Origin);
        var fullM = SurveyedZ.FullFromM(terrain.UnevennessAt(road.Line[0]));
        var isMoved = offsetsM.Exists(offsetM => Abs(offsetM) > SameM && Abs(offsetM) < fullM);
        if (road.Structure == Structure.AtGrade && isMoved)
            log.Add(NearGround, road.Origin);
    }

    // Beyond the terrain's edge the ground is unknown.
    private IEnumerable<double> OffsetsM(Road road) =>
        from spot in RoadProfile.Spots(road, SampleSpacingM)
        where terrain.Bounds.Contains(spot.Plan)
        select spot.Z - terrain.ElevationAt(spot.Plan);

    private static Phrase Offset(double offsetM) =>
        offsetM > 0
            ? new Phrase($"{offsetM:0.0} m above the terrain", $"地形より {offsetM:0.0} m 高く")
            : new Phrase($"{-offsetM:0.0} m below the terrain", $"地形より {-offsetM:0.0} m 低く");

    private static NoticeKind OtherDatum(double offsetM) =>
        NoticeKind.Warning(
            "z_other_datum",
            $"The Z of the roads lies {Offset(offsetM).En} nearly everywhere, so it seems to have another datum, such "
                + $"as the ellipsoid. Every Z of the file was moved by that much. Convert Z to the terrain's datum, or "
                + $"give the roads their structure if they really lie there.",
            $"道路の Z 値がほぼ全体で{Offset(offsetM).Ja}、楕円体高など別の基準とみられます。ファイルのすべての Z 値をその分ずらしました。"
                + $"Z 値を地形と同じ基準に変換するか、実際にその高さであれば structure を入力してください。"
        );

    private static NoticeKind OffGround(double offsetM) =>
        NoticeKind.Warning(
            "z_off_ground",
            $"The Z of the roads typically lies {Offset(offsetM).En}, and was used as it is. If that is no real bank, "
                + $"cut or viaduct, check the datum and the unit of Z. If it is, give the roads their structure.",
            $"道路の Z 値はおおむね{Offset(offsetM).Ja}なっていますが、そのまま用いました。"
                + $"実際の盛土・切土・高架であれば structure を入力し、そうでなければ Z 値の基準と単位を確認してください。"
        );
}
