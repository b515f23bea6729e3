using NoiseMap.Acoustics;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Shielding;

/// <summary>A part of a path over one type of unpaved ground, in metres from the source in plan.</summary>
internal readonly record struct Stretch(double FromM, double ToM, GroundType Type);

/// <summary>Finds the stretches of unpaved ground under a path.</summary>
internal sealed class SoftGround
{
    /// <summary>A hairline gap between polygons would otherwise cost 6 dB.</summary>
    private const double JoinedWithinM = 1;

    public SoftGround(IReadOnlyList<GroundArea> areas)
    {
        Areas = areas;
        Borders =
        [
            .. areas.SelectMany(area =>
                area.Area.Rings.SelectMany(ring => ring.Zip(ring.Skip(1), (from, to) => (from, to, area.Type)))
            ),
        ];
        BorderIndex = new BoxIndex(Borders.Select(border => Box.Around(border.From, border.To)), cellM: 40);
        AreaIndex = new BoxIndex(areas.Select(area => area.Area.Bounds), cellM: 100);
    }

    public IReadOnlyList<GroundArea> Areas { get; }
    public BoxIndex AreaIndex { get; }

    /// <summary>Each has its area on its left.</summary>
    public (Vec2 From, Vec2 To, GroundType Type)[] Borders { get; }
    public BoxIndex BorderIndex { get; }

    /// <summary>ΔL_grnd of a path that runs straight between its bends. Without a line the ground is level.</summary>
    public static double CorrectionDb(
        List<Stretch> stretches,
        Vec2 source,
        Vec2 receiver,
        in Obstruction obstruction,
        GroundLine? ground,
        GroundEffect effect
    )
    {
        ReadOnlySpan<Vec2> path =
            obstruction.Bends == 0
                ? [source, receiver]
                : [source, obstruction.FirstBend, obstruction.LastBend, receiver];
        var sumDb = 0.0;
        for (var leg = 1; leg < path.Length; leg++)
        {
            var from = path[leg - 1];
            var to = path[leg];
            foreach (var stretch in stretches)
            {
                var startM = Max(stretch.FromM, from.X);
                var endM = Min(stretch.ToM, to.X);
                if (endM <= startM)
                    continue;
                var start = Vec2.Lerp(from, to, (startM - from.X) / (to.X - from.X));
                var end = Vec2.Lerp(from, to, (endM - from.X) / (to.X - from.X));
                sumDb += effect.StretchDb(
                    stretch.Type,
                    start.DistanceTo(end),
                    Max(start.Y - (ground?.ElevationAt(startM) ?? 0), 0),
                    Max(end.Y - (ground?.ElevationAt(endM) ?? 0), 0)
                );
            }
        }
        return Max(sumDb, effect.FloorDb);
    }

    public bool AnyIn(Box area) => AreaIndex.AnyIn(area);

    /// <summary>
    /// Appends the stretches of one leg, which begins this far along its path. A path's first leg starts on a paved
    /// road.
    /// </summary>
    public void AddStretches(Vec2 source, Vec2 receiver, double startM, Scratch scratch, List<Stretch> stretches)
    {
        var planM = source.DistanceTo(receiver);
        var crossings = scratch.Crossings;
        crossings.Clear();
        foreach (var i in startM > 0 ? AreaIndex.At(source) : [])
        {
            if (Areas[i].Area.Contains(source))
                crossings.Add(new Crossing(startM, Areas[i].Type, 1));
        }
        foreach (var i in BorderIndex.Along(source, receiver, 0, scratch.Visit))
        {
            var (from, to, type) = Borders[i];
            if (Polyline.Crosses(source, receiver, from, to, out var alongPath, out _))
                crossings.Add(
                    new Crossing(startM + alongPath * planM, type, (to - from).Cross(receiver - source) > 0 ? 1 : -1)
                );
        }
        AddStretches(crossings, startM + planM, stretches);
    }

    /// <summary>Appends the stretches between a path's crossings of borders, up to its end.</summary>
    public static void AddStretches(List<Crossing> crossings, double endM, List<Stretch> stretches)
    {
        crossings.Sort(static (a, b) => a.AtM.CompareTo(b.AtM));
        Span<int> depth = stackalloc int[4];
        for (var i = 0; i < crossings.Count; i++)
        {
            depth[(int)crossings[i].Type] += crossings[i].Step;
            var fromM = crossings[i].AtM;
            var toM = i + 1 < crossings.Count ? crossings[i + 1].AtM : endM;
            var type = depth.IndexOfAnyInRange(1, int.MaxValue);
            if ((type < 0 || toM - fromM < 1e-6))
                continue;
            if (stretches is [.., var last] && last.Type == (GroundType)type && fromM - last.ToM < JoinedWithinM)
                stretches[^1] = last with { ToM = toM };
            else
                stretches.Add(new Stretch(fromM, toM, (GroundType)type));
        }
    }

    internal readonly record struct Crossing(double AtM, GroundType Type, int Step);

    internal sealed class Scratch
    {
        public BoxIndex.Visit Visit { get; } = new();

        public List<Crossing> Crossings { get; } = [];
    }
}
