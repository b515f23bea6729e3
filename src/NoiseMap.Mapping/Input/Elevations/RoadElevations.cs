using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>
/// Holds the roads' Z against the ground. It finds a Z of zero and a Z of another datum, and without terrain it makes
/// the ground of Z. Its limits are grade D.
/// </summary>
internal sealed class RoadElevations(Terrain? terrain, NoticeLog log)
{
    private const double SampleSpacingM = 20;

    // A road without a structure is hardly ever this far off the ground. Heights above the ellipsoid are, in Japan.
    private const double ImplausibleM = 20;

    // A viaduct or an embankment may be higher than that, but seldom this high for most of its length.
    private const double ImplausibleStructureM = 30;

    // Less than this may be a disagreement of two surveys, or a real low bank.
    private const double NotableM = 2;

    // Another datum moves every road alike: this share of them lies within so many metres of the typical offset.
    private const double AlikeShare = 0.75;
    private const double AlikeWithinM = 3;

    // No road climbs like this, so a vertex at 0 that would need it was never given a Z.
    private const double ImpossibleSlope = 0.3;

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
        var elevations = new RoadElevations(site.Terrain, log);
        Road[] roads = [.. site.Roads];
        elevations.DropZeros(roads);
        if (site.Terrain is not null)
            elevations.CheckAgainstTerrain(roads);
        site = site with { Roads = roads };
        if (site.Terrain is not null)
            return site;
        if (Array.Exists(roads, IsAtGradeWithZ))
            log.Add(GroundFromZ);
        return site with { Terrain = GroundFromRoads.Build(site, reachM, workers.Cancellation) };
    }

    private static bool IsAtGradeWithZ(Road road) => road is { Structure: Structure.AtGrade, ElevationsM: not null };

    private static bool IsAllZero(Road road) => road.ElevationsM?.All(z => z == 0) == true;

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted.Count == 0 ? 0 : sorted[sorted.Count / 2];
    }

    // Programs write 0 where a line has no Z, so a 0 counts only where the ground may really be that low.
    private void DropZeros(Road[] roads)
    {
        var groundsM = terrain is null ? GroundsAtZerosByRoads(roads) : GroundsAtZerosByTerrain(roads, terrain);
        var typicalM = Median(groundsM.OfType<double>());
        var notice = NoticeKind.Warning(
            "z_is_zero",
            $"Roads have a Z of 0 where the ground is about {typicalM:0} m high. Their Z was taken as missing, and "
                + $"they follow the ground. Give them their elevations, or leave out --z-elevation.",
            $"地盤高が約 {typicalM:0} m の場所に、Z 値が 0 の道路があります。Z 値なしとみなし、地盤に沿わせました。"
                + $"標高を入力するか、--z-elevation を外してください。"
        );
        for (var i = 0; i < roads.Length; i++)
        {
            if (groundsM[i] is null)
                continue;
            log.Add(notice, roads[i].Origin);
            roads[i] = RoadStructure.WithoutElevations(roads[i], log);
        }
    }

    /// <summary>For each road whose zeros cannot be true, the elevation of the ground there.</summary>
    private static double?[] GroundsAtZerosByTerrain(Road[] roads, Terrain terrain)
    {
        var filesWithZ = roads
            .Where(road => road.ElevationsM is not null && !IsAllZero(road))
            .Select(road => road.Origin.File)
            .ToHashSet();
        double? GroundM(Road road)
        {
            if (road.ElevationsM is not { } z || !z.Contains(0))
                return null;
            var groundM = Median(road.Line.Where((_, i) => z[i] == 0).Select(terrain.ElevationAt));
            var isSunk = road.Structure is Structure.Cut or Structure.Tunnel && filesWithZ.Contains(road.Origin.File);
            var allowedM = IsAllZero(road) ? SurveyedZ.OnGroundWithinM : NotableM;
            if (isSunk)
                allowedM = ImplausibleM;
            // A road may pass through 0 on its way down into a cut, or above land that lies below the sea.
            var isOneOfASlope = !IsAllZero(road) && JumpFromZeroM(road) is null && groundM < ImplausibleM;
            return groundM > allowedM && !isOneOfASlope ? groundM : null;
        }
        return Array.ConvertAll(roads, GroundM);
    }

    /// <summary>The same without terrain, where the other roads at grade tell how high the ground is.</summary>
    private static double?[] GroundsAtZerosByRoads(Road[] roads)
    {
        var others = roads.Where(road => IsAtGradeWithZ(road) && !IsAllZero(road)).ToList();
        var usualM = Median(others.SelectMany(road => road.ElevationsM!));
        var atVertex = others
            .SelectMany(road => road.Line.Zip(road.ElevationsM!))
            .ToLookup(vertex => vertex.First, vertex => vertex.Second);
        double? GroundM(Road road)
        {
            if (!IsAllZero(road))
                return JumpFromZeroM(road);
            var joinedM = Median(road.Line.SelectMany(vertex => atVertex[vertex]));
            if (Abs(joinedM) > NotableM)
                return joinedM;
            return usualM > ImplausibleM ? usualM : null;
        }
        return Array.ConvertAll(roads, GroundM);
    }

    /// <summary>The elevation from which a road drops to 0 more steeply than any road can, or null.</summary>
    private static double? JumpFromZeroM(Road road)
    {
        if (road.ElevationsM is not { } z)
            return null;
        for (var i = 1; i < z.Length; i++)
        {
            var riseM = Abs(z[i] - z[i - 1]);
            var steepestM = Max(NotableM, ImpossibleSlope * road.Line[i].DistanceTo(road.Line[i - 1]));
            if ((z[i] == 0 || z[i - 1] == 0) && riseM > steepestM)
                return z[i] + z[i - 1];
        }
        return null;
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
        var atGrade = roads.FindAll(IsAtGradeWithZ);
        var judged = atGrade.Count > 0 ? atGrade : roads.FindAll(road => road.Structure != Structure.Tunnel);
        var offsetsM = judged.SelectMany(OffsetsM).ToList();
        var typicalM = Median(offsetsM);
        if (Abs(typicalM) < (atGrade.Count > 0 ? NotableM : ImplausibleStructureM))
            return 0;
        var areAlike = offsetsM.Count(offsetM => Abs(offsetM - typicalM) <= AlikeWithinM) >= AlikeShare * offsetsM.Count;
        var isDatum = atGrade.Count > 0 && areAlike && Abs(typicalM) >= ImplausibleM;
        log.Add(isDatum ? OtherDatum(typicalM) : OffGround(typicalM), file);
        return isDatum ? typicalM : 0;
    }

    private void NoteOffset(Road road)
    {
        var offsetsM = OffsetsM(road).ToList();
        var typicalM = Median(offsetsM);
        var isFar = road.Structure switch
        {
            Structure.AtGrade => Abs(typicalM) >= ImplausibleM,
            Structure.Viaduct or Structure.Embankment => typicalM < -NotableM,
            Structure.Cut => typicalM > NotableM,
            _ => false,
        };
        if (isFar)
            log.Add(FarFromGround, road.Origin);
        var fullM = SurveyedZ.FullFromM(terrain!.UnevennessAt(road.Line[0]));
        if (road.Structure == Structure.AtGrade && offsetsM.Exists(offsetM => Abs(offsetM) > 0.01 && Abs(offsetM) < fullM))
            log.Add(NearGround, road.Origin);
    }

    // Beyond the terrain's edge the ground is unknown.
    private IEnumerable<double> OffsetsM(Road road) =>
        from spot in RoadProfile.Spots(road, SampleSpacingM)
        where terrain!.Bounds.Contains(spot.Plan)
        select spot.Z - terrain!.ElevationAt(spot.Plan);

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
