using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Sources;

namespace NoiseMap.Mapping.Shielding;

/// <summary>
/// The ground: the terrain, with embankments and cuts in its place wherever they lie, so that the two never count
/// twice.
/// </summary>
internal sealed class Relief
{
    private readonly (Span Span, Region Outline)[] earthworks;
    private readonly BoxIndex index;
    private readonly RoadSurfaces? roadSurfaces;

    public Relief(Terrain? terrain, RoadSources sources)
    {
        Terrain = terrain;
        roadSurfaces = terrain is null ? null : new RoadSurfaces(sources);
        earthworks =
        [
            .. from open in sources.OpenSpans
            let span = open.Span
            where IsEarthwork(span)
            let corners = new[]
            {
                Foot(span, span.From, 1),
                Foot(span, span.From, -1),
                Foot(span, span.To, -1),
                Foot(span, span.To, 1),
            }
            select (span, new Region([.. corners.Append(corners[0]).Select(corner => corner.Plan)])),
        ];
        index = new BoxIndex(earthworks.Select(earthwork => earthwork.Outline.Bounds), cellM: 20);
    }

    public Terrain? Terrain { get; }

    public bool IsLevel => Terrain is null && earthworks.Length == 0;

    public static bool IsEarthwork(Span span) => span.Section.Structure is Structure.Embankment or Structure.Cut;

    /// <summary>Where a slope meets the natural ground, on the left (1) or the right (−1).</summary>
    public Spot Foot(Span span, Station station, int side)
    {
        var place = station.Offset(side * (span.Section.EdgeM + Max(span.Section.Slope * Abs(station.HeightM), 0.001)));
        // Terrain that already shows the structure blurs it by a cell, so the natural ground is read that much farther
        // out.
        return new Spot(place, Terrain?.ElevationAt(place + station.Mitre * (side * Terrain.CellM)) ?? 0);
    }

    public double NaturalAt(Vec2 point) => Terrain?.ElevationAt(point) ?? 0;

    public double ElevationAt(Vec2 point) => EarthworkAt(point) ?? NaturalAt(point);

    /// <summary>How far the surface of a road at grade lies above the terrain at a point; 0 off such roads.</summary>
    public double RoadAboveTerrainM(Vec2 point) =>
        roadSurfaces?.ElevationAt(point) is { } surfaceM && EarthworkAt(point) is null
            ? surfaceM - NaturalAt(point)
            : 0;

    /// <summary>
    /// Null off any embankment or cut. Where several overlap, the point belongs to the one whose road edge is nearest.
    /// </summary>
    public double? EarthworkAt(Vec2 point)
    {
        double? elevationM = null;
        var leastOutsideM = double.PositiveInfinity;
        foreach (var i in index.At(point))
        {
            if (!earthworks[i].Outline.Contains(point))
                continue;
            var span = earthworks[i].Span;
            var share = point.FootOn(span.From.Point, span.To.Point);
            var leftM = (span.To.Point - span.From.Point).Unit.Cross(point - span.From.Point);
            var outsideM = Abs(leftM) - span.Section.EdgeM;
            var surfaceM = double.Lerp(span.From.ElevationM, span.To.ElevationM, share);
            if (outsideM >= leastOutsideM)
                continue;
            var slopeM = span.Section.Slope * Abs(double.Lerp(span.From.HeightM, span.To.HeightM, share));
            var footM = double.Lerp(Foot(span, span.From, Sign(leftM)).Z, Foot(span, span.To, Sign(leftM)).Z, share);
            elevationM = outsideM <= 0 ? surfaceM : double.Lerp(surfaceM, footM, Min(outsideM / slopeM, 1));
            leastOutsideM = outsideM;
        }
        return elevationM;
    }
}
