using NetTopologySuite.Algorithm.Construct;
using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Air.Machines;

/// <summary>One area, line or point, over which an emission is spread evenly. The rates are in mL/s and mg/s.</summary>
internal sealed record MachineSpread(Region? Area, Vec2[] Line, MachineExhaust Exhaust, double NoxMlS, double SpmMgS)
{
    /// <summary>Wc of points and lines, and the least of an area: about the width of a machine (grade D).</summary>
    public const double LeastWidthM = 3;

    private static readonly Limit Parts = new(Messages.PlacesOfOnePhase, 2000);

    public Box Bounds { get; } = Box.Around(Line);

    public bool IsPoint => Bounds.RadiusM == 0;

    /// <summary>
    /// A machine shares its time between the parts of its place by their area, a line counting as a strip. Each part
    /// has its own width. Machines on the same part are summed, since they cost no more than one.
    /// </summary>
    public static List<MachineSpread> Of(
        IReadOnlyList<MachineEmission> emissions,
        Func<MachineEmission, double> shareOfTime
    )
    {
        var spreads = new List<MachineSpread>();
        var count = 0;
        foreach (var machine in emissions.Select(emission => emission.Machine))
        {
            count += machine.Place.Areas.Length + machine.Place.Lines.Length;
            Parts.Enforce(count, machine.Origin);
        }
        foreach (var emission in emissions)
        {
            var parts = PartsOf(emission).ToList();
            var perM2 = emission.Machine.Count * shareOfTime(emission) / parts.Sum(part => part.AreaM2);
            // A gram an hour is what one metre of a road with 1,000 g/km an hour emits.
            var noxMlS = VehicleExhaust.PerMetreSecond(Pollutant.Nox, 1000 * emission.NoxGPerHour);
            var spmMgS = VehicleExhaust.PerMetreSecond(Pollutant.Spm, 1000 * emission.SpmGPerHour);
            foreach (var (area, line, widthM, areaM2) in parts)
            {
                var spread = new MachineSpread(
                    area,
                    line,
                    new(widthM, emission.HeightM),
                    perM2 * areaM2 * noxMlS,
                    perM2 * areaM2 * spmMgS
                );
                var same = spreads.FindIndex(spread.Coincides);
                if (same >= 0)
                    spreads[same] = spread with
                    {
                        NoxMlS = spreads[same].NoxMlS + spread.NoxMlS,
                        SpmMgS = spreads[same].SpmMgS + spread.SpmMgS,
                    };
                else
                    spreads.Add(spread);
            }
        }
        return spreads;
    }

    /// <summary>An area's line is its shell.</summary>
    public static IEnumerable<(Region? Area, Vec2[] Line, double WidthM, double AreaM2)> PartsOf(
        MachineEmission emission
    )
    {
        var place = emission.Machine.Place;
        var ownM = emission.Engine.WidthM;
        foreach (var area in place.Areas)
            yield return (area, area.Shell, ownM ?? WidthOf(area), area.AreaM2);
        foreach (var line in place.Lines)
            yield return (
                null,
                line,
                ownM ?? LeastWidthM,
                (ownM ?? LeastWidthM) * (place.IsPoint ? 1 : Polyline.Length(line))
            );
    }

    /// <summary>
    /// The diameter of the largest circle inside, to three digits: a rectangle's shorter side, and a strip's width
    /// however it winds (grade D).
    /// </summary>
    public static double WidthOf(Region area)
    {
        var meanM = 2 * area.AreaM2 / area.Rings.Sum(ring => Polyline.Length(ring));
        var widthM = Max(
            meanM,
            2
                * new MaximumInscribedCircle(Overlay.ToPolygon(area.Rings), Max(meanM, LeastWidthM) / 2000)
                    .GetRadiusLine()
                    .Length
        );
        return Max(LeastWidthM, Round(widthM, widthM < 100 ? 1 : 0));
    }

    private bool Coincides(MachineSpread other)
    {
        static IEnumerable<Vec2> Vertices(MachineSpread spread) => spread.Area?.Rings.SelectMany(ring => ring) ?? [];

        var isAlike = Bounds == other.Bounds && Exhaust == other.Exhaust && Area?.AreaM2 == other.Area?.AreaM2;
        return isAlike && Line.SequenceEqual(other.Line) && Vertices(this).SequenceEqual(Vertices(other));
    }
}
