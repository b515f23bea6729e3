using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>
/// Where the building features lie in the working frame: their extent, and how many have the centre of their bounds in
/// each cell.
/// </summary>
internal sealed record BuildingCensus(Box Extent, IReadOnlyDictionary<(int X, int Y), int> Counts)
{
    public const double CellM = 160;

    public static BuildingCensus Of(IEnumerable<Box> placed)
    {
        var extent = Box.Empty;
        var counts = new Dictionary<(int X, int Y), int>();
        foreach (var box in placed)
        {
            var cell = ((int)Floor(box.Centre.X / CellM), (int)Floor(box.Centre.Y / CellM));
            extent = extent.Union(box);
            counts[cell] = counts.GetValueOrDefault(cell) + 1;
        }
        return new BuildingCensus(extent, counts);
    }
}
