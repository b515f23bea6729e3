using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Input.Elevations.RoadProfile;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>
/// Programs write 0 where a line has no Z, so a 0 counts only where the road may really be that low (grade D).
/// </summary>
internal static class ZeroElevations
{
    // Under ground that is higher than this, not even a cut reaches down to 0.
    private const double HighGroundM = 20;

    // No road makes a step this high, or climbs like this.
    private const double StepM = 2;
    private const double ImpossibleSlope = 0.3;

    /// <summary>The same roads, of which those whose zeros cannot be true have lost their Z.</summary>
    public static Road[] Drop(IReadOnlyList<Road> roads, Terrain? terrain, NoticeLog log)
    {
        var groundsM = terrain is null ? GroundsByRoads(roads) : GroundsByTerrain(roads, terrain);
        var notice = ZIsZero(Median(groundsM.OfType<double>()));
        Road[] kept = [.. roads];
        for (var i = 0; i < kept.Length; i++)
        {
            if (groundsM[i] is null)
                continue;
            log.Add(notice, kept[i].Origin);
            kept[i] = RoadStructure.WithoutElevations(kept[i], log);
        }
        return kept;
    }

    private static bool IsAllZero(Road road) => road.ElevationsM?.All(z => z == 0) == true;

    private static bool HasOtherZ(Road road) => road.ElevationsM?.Any(z => z != 0) == true;

    /// <summary>For each road whose zeros cannot be true, the elevation of the ground there; else null.</summary>
    private static double?[] GroundsByTerrain(IReadOnlyList<Road> roads, Terrain terrain)
    {
        var filesWithOtherZ = roads.Where(HasOtherZ).Select(road => road.Origin.File).ToHashSet();
        double? GroundM(Road road)
        {
            if (road.ElevationsM is not { } z || !z.Contains(0))
                return null;
            var groundM = Median(road.Line.Where((_, i) => z[i] == 0).Select(terrain.ElevationAt));
            if (!filesWithOtherZ.Contains(road.Origin.File))
                return groundM;
            var isUntrue = road.Structure switch
            {
                Structure.Tunnel => JumpFromZeroM(road) is not null,
                Structure.Cut => groundM > HighGroundM,
                // A road may pass through 0 on its way down into a cut.
                _ when HasOtherZ(road) && JumpFromZeroM(road) is null => groundM > HighGroundM,
                _ => groundM > SurveyedZ.OnGroundWithinM,
            };
            return isUntrue ? groundM : null;
        }
        return [.. roads.Select(GroundM)];
    }

    /// <summary>The same without terrain, where the other roads at grade tell how high the ground is.</summary>
    private static double?[] GroundsByRoads(IReadOnlyList<Road> roads)
    {
        var anyHasOtherZ = roads.Any(HasOtherZ);
        var others = roads.Where(road => GivesGround(road) && HasOtherZ(road)).ToList();
        var usualM = Median(others.SelectMany(road => road.ElevationsM!));
        var atVertex = others
            .SelectMany(road => road.Line.Zip(road.ElevationsM!))
            .ToLookup(vertex => vertex.First, vertex => vertex.Second);
        double? GroundM(Road road)
        {
            if (!IsAllZero(road))
                return JumpFromZeroM(road);
            var joinedM = Median(road.Line.SelectMany(vertex => atVertex[vertex]));
            if (Abs(joinedM) > StepM)
                return joinedM;
            return usualM > HighGroundM || !anyHasOtherZ ? usualM : null;
        }
        return [.. roads.Select(GroundM)];
    }

    /// <summary>The elevation from which a road drops to 0 more steeply than any road can, or null.</summary>
    private static double? JumpFromZeroM(Road road)
    {
        if (road.ElevationsM is not { } z)
            return null;
        for (var i = 1; i < z.Length; i++)
        {
            var mostRiseM = Max(StepM, ImpossibleSlope * road.Line[i].DistanceTo(road.Line[i - 1]));
            if ((z[i] == 0 || z[i - 1] == 0) && Abs(z[i] - z[i - 1]) > mostRiseM)
                return z[i] + z[i - 1];
        }
        return null;
    }

    private static NoticeKind ZIsZero(double groundM)
    {
        var where =
            Abs(groundM) < 1
                ? Phrase.Verbatim("")
                : new Phrase($" where the ground is about {groundM:0} m high", $"地盤高が約 {groundM:0} m の場所に、");
        return NoticeKind.Warning(
            "z_is_zero",
            $"Roads have a Z of 0{where.En}. Their Z was taken as missing, and they follow the ground. "
                + $"Give them their elevations, or leave out --z-elevation.",
            $"{where.Ja}Z 値が 0 の道路があります。Z 値なしとみなし、地盤に沿わせました。"
                + $"標高を入力するか、--z-elevation を外してください。"
        );
    }
}
