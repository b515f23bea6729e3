using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Jobs.Barriers.Search;

/// <summary>Cuts lines into openings, and between those into equal panels.</summary>
internal static class PanelCutter
{
    // The ends of an opening are found to this.
    private const double ProbeM = 0.1;

    // A shorter stretch gets no panel.
    private const double ShortestM = 0.05;

    // A shorter piece beside a road, left over next to an opening, is a stub that screens nothing (grade D).
    private const double StubM = 5;

    // A vertex this near a panel's end is dropped.
    private const double SameVertexM = 0.01;

    /// <summary>
    /// <paramref name="isOpen"/> is asked with a line, a chainage, the place and the foot's height there. No panel is
    /// longer than <paramref name="panelM"/>.
    /// </summary>
    public static (List<Panel> Panels, List<Panel> Openings) Cut(
        IReadOnlyList<WallLine> lines,
        double panelM,
        Func<WallLine, double, Spot, bool> isOpen
    )
    {
        var panels = new List<Panel>();
        var openings = new List<Panel>();
        var startM = 0.0;
        foreach (var line in lines)
        {
            var ruler = new Ruler(line, startM);
            bool IsOpen(double atM) => isOpen(line, atM, ruler.At(atM));

            var breaksM = Breaks(startM, ruler.EndM, IsOpen);
            foreach (
                var (fromM, toM) in breaksM.Zip(breaksM.Skip(1)).Where(ends => ends.Second - ends.First >= ShortestM)
            )
            {
                // A line of 100 m that was reprojected is still ten panels of 10 m.
                var count = (int)Max(1, Ceiling((toM - fromM) / panelM - 0.01));
                double JointM(int joint) => joint == count ? toM : fromM + (toM - fromM) * joint / count;

                var isStub = line.FollowsRoad && toM - fromM < StubM && (breaksM.Count > 2 || lines.Count > 1);
                var continuesOpening = openings.Count > 0 && openings[^1].ToM == fromM && fromM > startM;
                var isOpening = isStub || IsOpen((fromM + toM) / 2);
                if (isOpening && continuesOpening)
                    openings[^1] = ruler.Between(openings[^1].FromM, toM);
                else if (isOpening)
                    openings.Add(ruler.Between(fromM, toM));
                else
                    panels.AddRange(Enumerable.Range(0, count).Select(i => ruler.Between(JointM(i), JointM(i + 1))));
            }
            startM = ruler.EndM;
        }
        return (panels, openings);
    }

    private static List<double> Breaks(double startM, double endM, Func<double, bool> isOpen)
    {
        List<double> breaksM = [startM];
        var probes = (int)Ceiling((endM - startM) / ProbeM);
        var wasOpen = isOpen(startM);
        for (var probe = 1; probe <= probes; probe++)
        {
            var lowM = double.Lerp(startM, endM, (probe - 1.0) / probes);
            var highM = double.Lerp(startM, endM, (double)probe / probes);
            if (isOpen(highM) == wasOpen)
                continue;
            while (highM - lowM > 1e-5)
                (lowM, highM) =
                    isOpen((lowM + highM) / 2) == wasOpen ? ((lowM + highM) / 2, highM) : (lowM, (lowM + highM) / 2);
            breaksM.Add(Clamp(Round(highM, 3), startM, endM));
            wasOpen = !wasOpen;
        }
        return [.. breaksM, endM];
    }

    private sealed class Ruler
    {
        private readonly Vec2[] easts;
        private readonly Vec2[] norths;
        private readonly Vec2[] bases;

        public Ruler(WallLine line, double startM)
        {
            var chainages = Polyline.Chainages(line.Points);
            Vec2[] Along(Func<int, double> value) =>
                [.. chainages.Select((atM, i) => new Vec2(startM + atM, value(i)))];

            easts = Along(i => line.Points[i].X);
            norths = Along(i => line.Points[i].Y);
            bases = Along(i => line.BasesM[i]);
        }

        public double EndM => easts[^1].X;

        public Spot At(double atM) =>
            new(
                new Vec2(Polyline.Interpolate(easts, atM), Polyline.Interpolate(norths, atM)),
                Polyline.Interpolate(bases, atM)
            );

        // A barrier has one base, so on a ramp it takes the lowest, which leaves no slit under it.
        public Panel Between(double fromM, double toM)
        {
            Spot[] spots =
            [
                At(fromM),
                .. easts
                    .Select(vertex => vertex.X)
                    .Where(atM => atM > fromM + SameVertexM && atM < toM - SameVertexM)
                    .Select(At),
                At(toM),
            ];
            return new Panel(
                Array.ConvertAll(spots, spot => spot.Plan),
                fromM,
                toM,
                Round(spots.Min(spot => spot.Z), 2)
            );
        }
    }
}
