using System.Text.Json;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Jobs.Barriers.Search;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Mapping.Jobs.Barriers;

/// <summary>
/// barrier.geojson, a layer for --barriers. The wall is designed on the coordinates that reading this file gives, so a
/// run finds the very same levels.
/// </summary>
internal static class BarrierFile
{
    public const string Name = "barrier.geojson";

    // So fine that a wall on a road's edge stays on it.
    private const double PrecisionM = 1e-5;

    /// <summary>The panels as they come back from the file.</summary>
    public static Alignment AsRead(Alignment drawn, CoordinateSystem frame)
    {
        using var text = new MemoryStream();
        using (var writer = new GeoJsonWriter(text, frame, PrecisionM))
        {
            foreach (var piece in drawn.Pieces)
                writer.WriteLine(piece.Line);
        }
        Func<Vec2, Vec2> toFrame = frame.IsLocal ? point => point : new Reprojection(EpsgCatalog.LonLat, frame).Apply;
        var pieces = JsonElement
            .Parse(text.ToArray())
            .GetProperty("features")
            .EnumerateArray()
            .Zip(drawn.Pieces, (feature, piece) =>
                piece with
                {
                    Line =
                    [
                        .. feature
                            .GetProperty("geometry")
                            .GetProperty("coordinates")
                            .EnumerateArray()
                            .Select(point => toFrame(new Vec2(point[0].GetDouble(), point[1].GetDouble()))),
                    ],
                }
            )
            .ToList();
        return drawn with { Panels = pieces[..drawn.Panels.Count], Openings = pieces[drawn.Panels.Count..] };
    }

    public static void Write(Stream stream, Alignment drawn, int[] steps, CoordinateSystem frame)
    {
        using var text = new MemoryStream();
        using (var writer = new GeoJsonWriter(text, frame, PrecisionM))
        {
            foreach (var (i, panel) in drawn.Panels.Index().Where(entry => steps[entry.Index] > 0))
            {
                writer.WriteLine(
                    panel.Line,
                    ("id", i + 1),
                    ("height_m", steps[i] * Alignment.StepM),
                    ("base_m", panel.BaseM),
                    ("absorption", drawn.Absorption),
                    ("from_m", new Figure(panel.FromM, 2)),
                    ("to_m", new Figure(panel.ToM, 2)),
                    ("area_m2", new Figure(panel.LengthM * steps[i] * Alignment.StepM, 2))
                );
            }
        }
        // The file names its system, or a project whose --crs is another datum's degrees would shift it.
        stream.Write(
            frame.IsLocal
                ? "{"u8
                : """{"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}},"""u8
        );
        stream.Write(text.ToArray().AsSpan(1));
    }
}
