using System.Runtime.Intrinsics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust.Fall;

/// <summary>
/// Patches in nested groups. A group that looks small and lies in one sector is summed from its moments, to within 0.1
/// %; any other patch exactly. A map takes more groups whole, where they add little.
/// </summary>
internal sealed class DustTree
{
    // The first term left out is 4 (radius / distance)³ at most.
    private const double WidestShare = 0.06;

    // For a map: a group this wide spans two sectors at most, and it may add this share of what is already summed.
    private const double WidestOnMaps = 0.19;
    private const double SlightShare = 0.008;

    private readonly DustTree? first;
    private readonly DustTree? second;
    private readonly DustPatch? patch;
    private readonly Vec2 centre;
    private readonly double radiusM;

    // The moments of strength about the centre.
    private Seasonal mass;
    private Seasonal x;
    private Seasonal y;
    private Seasonal xx;
    private Seasonal xy;
    private Seasonal yy;

    /// <summary>There must be at least one.</summary>
    public DustTree(DustPatch[] patches)
    {
        var bounds = Box.Around(patches.Select(each => each.Bounds));
        centre = bounds.Centre;
        radiusM = bounds.RadiusM;
        if (patches.Length == 1)
        {
            patch = patches[0];
            AddMoments(patch);
            return;
        }
        DustPatch[] sorted =
        [
            .. patches.OrderBy(each => bounds.Width > bounds.Height ? each.Bounds.Centre.X : each.Bounds.Centre.Y),
        ];
        first = new DustTree(sorted[..(sorted.Length / 2)]);
        second = new DustTree(sorted[(sorted.Length / 2)..]);
        AddMoments(first);
        AddMoments(second);
    }

    /// <summary>Σ strength × wind × ∬ x⁻² dA, given the weight of each of the 16 winds.</summary>
    public Seasonal At(Vec2 receiver, Seasonal[] winds, double reachM, bool isPrecise)
    {
        var offset = centre - receiver;
        var distanceM = offset.Length;
        if (distanceM - radiusM > reachM)
            return Seasonal.Zero;
        if (!isPrecise && radiusM < WidestShare * distanceM && distanceM - radiusM > 1 && distanceM + radiusM < reachM)
        {
            var place = DustPatch.InSectors(offset);
            // The angle to the sector's nearer side is at most π/16, so its sine is within 1 % of it.
            if (0.99 * (0.5 - Abs(place - Floor(place) - 0.5)) * Tau / WindRose.Points * distanceM > radiusM)
                return winds[(int)place % WindRose.Points] * FromMoments(offset);
        }
        return patch is null
            ? first!.At(receiver, winds, reachM, isPrecise) + second!.At(receiver, winds, reachM, isPrecise)
            : OfPatch(receiver, winds, reachM, isPrecise);
    }

    /// <summary>
    /// As <see cref="At"/>, nearer groups first. Where the sum is still small, as on the rim of a source's beam, it
    /// stays as exact.
    /// </summary>
    public void AddForMap(Vec2 receiver, Seasonal[] winds, double reachM, ref Seasonal sum)
    {
        var offset = centre - receiver;
        var distanceM = offset.Length;
        if (distanceM - radiusM > reachM)
            return;
        if (radiusM < WidestOnMaps * distanceM && distanceM - radiusM > 1 && distanceM + radiusM < reachM)
        {
            var place = DustPatch.InSectors(offset);
            var side = (int)Round(place);
            var whole = FromMoments(offset);
            var before = winds[(side - 1) % WindRose.Points];
            var after = winds[side % WindRose.Points];
            if (Vector256.LessThanOrEqualAll(whole * Vector256.Max(before, after), sum * SlightShare))
            {
                sum +=
                    whole
                    * (
                        before
                        + (after - before)
                            * SharePast(offset * (1 / distanceM), (place - side) * Tau / WindRose.Points * distanceM)
                    );
                return;
            }
        }
        if (patch is not null)
        {
            sum += At(receiver, winds, reachM, isPrecise: false);
            return;
        }
        var (near, far) =
            (first!.centre - receiver).LengthSquared < (second!.centre - receiver).LengthSquared
                ? (first, second)
                : (second, first);
        near.AddForMap(receiver, winds, reachM, ref sum);
        far.AddForMap(receiver, winds, reachM, ref sum);
    }

    // How much lies clockwise of a sector's side, if it is spread evenly across the line of sight with its own mean and
    // variance.
    private Seasonal SharePast(Vec2 heading, double centrePastM)
    {
        var (east, north) = -heading.Left;
        var tiny = Vector256.Create(1e-12);
        var inverse = Seasonal.One / Vector256.Max(mass, tiny);
        var mean = (x * east + y * north) * inverse;
        var variance = (xx * (east * east) + xy * (2 * east * north) + yy * (north * north)) * inverse - mean * mean;
        return Vector256.Clamp(
            Vector256.Create(0.5)
                + (mean + Vector256.Create(centrePastM)) / Vector256.Sqrt(Vector256.Max(variance, tiny) * 12),
            Seasonal.Zero,
            Seasonal.One
        );
    }

    private Seasonal OfPatch(Vec2 receiver, Seasonal[] winds, double reachM, bool isPrecise)
    {
        Span<double> sectors = stackalloc double[WindRose.Points];
        if (isPrecise)
            patch!.IntegrateBySteps(receiver, reachM, sectors);
        else
            patch!.Integrate(receiver, reachM, sectors);
        var sum = Seasonal.Zero;
        for (var point = 0; point < sectors.Length; point++)
            sum += winds[point] * sectors[point];
        return sum * patch.Strength;
    }

    // Taylor's series of 1 / |offset + s|² to the second order in s.
    private Seasonal FromMoments(Vec2 offset)
    {
        var inverse = 1 / offset.LengthSquared;
        var (east, north) = offset;
        return (
                mass
                - ((x * east + y * north) * 2 + xx + yy) * inverse
                + (xx * (east * east) + xy * (2 * east * north) + yy * (north * north)) * (4 * inverse * inverse)
            ) * inverse;
    }

    // Each edge makes a signed triangle with the centre.
    private void AddMoments(DustPatch only)
    {
        foreach (
            var (a, b) in only.Rings.SelectMany(ring =>
                ring.Zip(ring.Skip(1), (from, to) => (from - centre, to - centre))
            )
        )
        {
            var part = only.Strength * (a.Cross(b) / 2);
            mass += part;
            x += part * ((a.X + b.X) / 3);
            y += part * ((a.Y + b.Y) / 3);
            xx += part * ((a.X * a.X + a.X * b.X + b.X * b.X) / 6);
            xy += part * ((2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y) / 12);
            yy += part * ((a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 6);
        }
    }

    private void AddMoments(DustTree part)
    {
        var (east, north) = part.centre - centre;
        x = x + part.x + part.mass * east;
        y = y + part.y + part.mass * north;
        mass += part.mass;
        xx += part.xx + part.x * (2 * east) + part.mass * (east * east);
        xy += part.xy + part.x * north + part.y * east + part.mass * (east * north);
        yy += part.yy + part.y * (2 * north) + part.mass * (north * north);
    }
}
