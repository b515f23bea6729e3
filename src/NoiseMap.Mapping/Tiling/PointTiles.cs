using System.Runtime.InteropServices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Tiling;

/// <summary>A list of receivers as tiles.</summary>
internal sealed class PointTiles(
    IReadOnlyList<(Vec2 Position, double HeightM)> points,
    int groups,
    double sideM = Square.SideM
)
{
    private const int MostInTile = 1024;

    /// <summary>Each point's energy by group, once its tile is finished.</summary>
    public DayNight[]?[] Energies { get; } = new DayNight[]?[points.Count];

    public List<Tile> Tiles()
    {
        Dictionary<Square, List<int>> bySquare = [];
        for (var i = 0; i < points.Count; i++)
            (
                CollectionsMarshal.GetValueRefOrAddDefault(bySquare, Square.At(points[i].Position, sideM), out _) ??= []
            ).Add(i);
        return
        [
            .. bySquare
                .Values.SelectMany(square => square.Chunk(MostInTile))
                .Select(members => new Tile(points[members[0]].Position, members.Length, () =>
                    new Work(points, members, groups, Energies)
                )),
        ];
    }

    private sealed class Work(
        IReadOnlyList<(Vec2 Position, double HeightM)> points,
        int[] members,
        int groups,
        DayNight[]?[] energies
    ) : ITileWork
    {
        public Box Bounds => Box.Around(Array.ConvertAll(members, i => points[i].Position));

        public void Describe(Fingerprint key)
        {
            key.AddText("points");
            foreach (var i in members)
                key.Add(points[i].Position.X, points[i].Position.Y, points[i].HeightM);
        }

        public byte[] Solve(PointSolver solver, CancellationToken cancellation)
        {
            var levels = new DayNight[members.Length * groups];
            for (var i = 0; i < members.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                solver
                    .Solve(points[members[i]].Position, [points[members[i]].HeightM])
                    .ByGroup(0)
                    .CopyTo(levels.AsSpan(i * groups));
            }
            return MemoryMarshal.AsBytes(levels.AsSpan()).ToArray();
        }

        public void Finish(ReadOnlySpan<byte> levels, Func<ReadOnlyMemory<byte>> readAgain)
        {
            for (var i = 0; i < members.Length; i++)
                energies[members[i]] = MemoryMarshal.Cast<byte, DayNight>(levels).Slice(i * groups, groups).ToArray();
        }
    }
}
