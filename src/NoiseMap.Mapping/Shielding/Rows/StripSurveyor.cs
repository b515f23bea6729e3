using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using static NoiseMap.Mapping.Planar.FloatSlots;

namespace NoiseMap.Mapping.Shielding.Rows;

/// <summary>
/// Tabulates a strip by the receiver's distance: every metre to 60 m, then every 7 m. One for each thread.
/// </summary>
internal sealed class StripSurveyor(Footprints footprints, BuildingRows formulas, double depthM)
{
    /// <summary>A strip's table has an entry for each of its first metres, where the measures change fast.</summary>
    public const int FineEntries = 60;

    /// <summary>Beyond them it has one for each such step.</summary>
    public const double CoarseStepM = 7;

    // A building counts in full once this much of it is inside, so that no measure jumps as it enters.
    private const double FullyInsideM = 5;

    // The formula for the rear group grows without bound as the built share nears 1 (grade D).
    private const double MostBuiltShare = 0.9;

    // So many ever taller rows are looked for, each taller by this than the one before, with fewer gaps than this
    // (grade D). A more open row screens about as much as a part of the rear group.
    private const int MostTallerRows = 3;
    private const double TallerByM = 0.25;
    private const double MostGapsOfTallerRow = 0.4;

    private readonly StripBuildings finder = new(footprints);
    private readonly FrontRow row = new();
    private readonly List<int> straddling = [];
    private readonly float[] builtShares = new float[(int)EntryAt(depthM) + 3 + Width];
    private readonly float[] depthsBehindM = new float[(int)EntryAt(depthM) + 3 + Width];
    private readonly Vector256<float> toUnits = Vector256.Create((float)ushort.MaxValue) / RowMeasures.Ranges(depthM);

    /// <summary>The length of every table.</summary>
    public int Entries { get; } = (int)(EntryAt(depthM) + 0.01) + 2;

    /// <summary>The place of a distance in a strip's table, with its fraction.</summary>
    public static double EntryAt(double distanceM) =>
        distanceM <= FineEntries ? distanceM : FineEntries + (distanceM - FineEntries) / CoarseStepM;

    /// <summary>The strip's measures, each packed into 16 bits of its range.</summary>
    public Vector128<ushort>[] Survey(Vec2 origin, Vec2 axis)
    {
        var buildings = finder.In(origin, axis, depthM);
        var hasRow = row.Choose(buildings);
        var table = Tabulate(hasRow ? buildings : []);
        // Low buildings must not undo a tall row behind them. So the taller ones are also measured as if they stood
        // alone, and at each distance the measures that screen more count.
        var rowHeightM = hasRow ? row.Before(row.FarthestBackM).HeightM : double.PositiveInfinity;
        for (var tried = 0; tried < MostTallerRows; tried++)
        {
            var leastM = rowHeightM + TallerByM;
            buildings.RemoveAll(building => building.HeightM < leastM);
            if (!row.Choose(buildings))
                break;
            (var gapRatio, _, _, rowHeightM) = row.Before(row.FarthestBackM);
            if (gapRatio < MostGapsOfTallerRow)
                TakeQuieter(table, Tabulate(buildings));
        }
        return table;
    }

    private static double DistanceAt(int entry) =>
        entry <= FineEntries ? entry : FineEntries + (entry - FineEntries) * CoarseStepM;

    private void TakeQuieter(Vector128<ushort>[] table, Vector128<ushort>[] other)
    {
        for (var entry = 1; entry < table.Length; entry++)
        {
            if (
                Unpack(other[entry]).RoughFactor(DistanceAt(entry))
                < Unpack(table[entry]).RoughFactor(DistanceAt(entry))
            )
                table[entry] = other[entry];
        }
    }

    private RowMeasures Unpack(Vector128<ushort> units) =>
        Unsafe.BitCast<Floats, RowMeasures>(
            Vector256.ConvertToSingle(Vector256.WidenLower(units.ToVector256()).AsInt32()) / toUnits
        );

    /// <summary>The front row must have been chosen from these buildings.</summary>
    private Vector128<ushort>[] Tabulate(List<StripBuilding> buildings)
    {
        var table = new Vector128<ushort>[Entries];
        straddling.Clear();
        var next = 0;
        var passed = default(Group);
        var previousM = -1.0;
        (double GapRatio, double FrontM, double BackM, double HeightM) front = default;
        for (var entry = 0; entry < Entries; entry++)
        {
            var distanceM = DistanceAt(entry);
            if (buildings.Count == 0)
                front = (1, distanceM, distanceM, 0);
            else if (previousM < row.FarthestBackM)
                front = row.Before(distanceM);
            for (; next < buildings.Count && buildings[next].FrontM < distanceM; next++)
                straddling.Add(next);
            if (next > 0 && straddling.Count == 0)
            {
                table[entry] = table[entry - 1];
                builtShares[entry] = builtShares[entry - 1];
                depthsBehindM[entry] = depthsBehindM[entry - 1];
                previousM = distanceM;
                continue;
            }
            var group = passed;
            var kept = 0;
            for (var i = 0; i < straddling.Count; i++)
            {
                var n = straddling[i];
                var building = buildings[straddling[i]];
                var part = Group.Of(building, row.Membership(building), distanceM, front.BackM);
                group += part;
                if (building.BackM <= distanceM)
                    passed += part;
                else
                    straddling[kept++] = n;
            }
            straddling.RemoveRange(kept, straddling.Count - kept);
            var depthBehindM = double.MaxNative(group.EndM - front.BackM, 0);
            var builtShare =
                depthBehindM > 1e-3
                    ? double.MinNative(group.RearAreaM2 / (StripBuildings.WidthM * depthBehindM), MostBuiltShare)
                    : 0;
            table[entry] = Pack(
                new RowMeasures(
                    (float)front.GapRatio,
                    0,
                    (float)front.FrontM,
                    (float)front.BackM,
                    (float)(front.BackM + depthBehindM),
                    (float)front.HeightM,
                    (float)(group.AreaM2 > 1e-9 ? group.VolumeM3 / group.AreaM2 : front.HeightM),
                    (float)builtShare
                )
            );
            builtShares[entry] = (float)builtShare;
            depthsBehindM[entry] = (float)depthBehindM;
            previousM = distanceM;
        }
        AddLosses(table);
        return table;
    }

    /// <summary><see cref="BuildingRows.TransmissionDb"/>, for eight entries at once.</summary>
    private void AddLosses(Vector128<ushort>[] table)
    {
        for (var first = 0; first < table.Length; first += Width)
        {
            Floats builtShare = Vector256.Create(builtShares, first);
            Floats depthM = Vector256.Create(depthsBehindM, first);
            if (!Any(builtShare > 0))
                continue;
            var lossDb =
                (float)formulas.Coefficient
                * ToEnergy(
                    (float)formulas.BuiltExponent * ToDecibels(builtShare / (1 - builtShare))
                        + (float)formulas.DepthExponent * ToDecibels(depthM)
                );
            var units = Vector256.ConvertToInt32Native(
                Min(lossDb * toUnits[1] + 0.5f, ushort.MaxValue) & (builtShare > 0)
            );
            for (var entry = first; entry < Min(first + Width, table.Length); entry++)
                MemoryMarshal.Cast<Vector128<ushort>, ushort>(table.AsSpan(entry))[1] = (ushort)units[entry - first];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<ushort> Pack(RowMeasures measures)
    {
        var units = Vector256
            .ConvertToInt32Native(
                Min(Max(Unsafe.BitCast<RowMeasures, Floats>(measures) * toUnits + 0.5f, 0), ushort.MaxValue)
            )
            .AsUInt32();
        return Vector128.Narrow(units.GetLower(), units.GetUpper());
    }

    /// <summary>Sums over the buildings before a receiver.</summary>
    private readonly record struct Group(double AreaM2, double VolumeM3, double RearAreaM2, double EndM)
    {
        // A building that has only begun to enter the strip, from the side or from behind the receiver, moves the
        // group's end only part of the way.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Group Of(in StripBuilding building, double membership, double distanceM, double rowBackM)
        {
            var share = building.ShareBefore(distanceM);
            var areaM2 = share * building.AreaM2;
            if (building.IsWing)
                return new Group(0, 0, areaM2 * (1 - membership), 0);
            var presence =
                double.MinNative(building.InsideM / FullyInsideM, 1)
                * double.MinNative(
                    (distanceM - building.FrontM) / double.MinNative(FullyInsideM, building.BackM - building.FrontM),
                    1
                );
            return new Group(
                areaM2,
                areaM2 * building.HeightM,
                areaM2 * (1 - membership),
                double.Lerp(rowBackM, double.MinNative(building.BackM, distanceM), presence)
            );
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Group operator +(Group a, Group b) =>
            new(
                a.AreaM2 + b.AreaM2,
                a.VolumeM3 + b.VolumeM3,
                a.RearAreaM2 + b.RearAreaM2,
                double.MaxNative(a.EndM, b.EndM)
            );
    }
}
