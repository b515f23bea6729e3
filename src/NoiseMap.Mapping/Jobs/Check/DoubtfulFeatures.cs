using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>The features that the warnings are about, as they were read, however broken they are.</summary>
internal sealed class DoubtfulFeatures
{
    private readonly LoadedSite loaded;
    private readonly List<(Notice Notice, Origin Place)> findings;
    private readonly HashSet<(string File, int Number)> wanted;

    public DoubtfulFeatures(LoadedSite loaded, NoticeLog log)
    {
        this.loaded = loaded;
        findings =
        [
            .. from notice in log.All
            where notice.Level == NoticeLevel.Warning
            from place in notice.Places
            where place.Number > 0
            select (notice, place),
        ];
        wanted = [.. findings.Select(finding => (finding.Place.File, finding.Place.Number))];
    }

    public int Count => wanted.Count;

    public void Write(Stream stream, Language language)
    {
        Dictionary<(string, int), Shape> shapes = [];
        foreach (var file in loaded.Files)
        {
            var toFrame = new Reprojection(file.Crs, loaded.Site.Frame);
            var toLonLat = new Reprojection(loaded.Site.Frame, EpsgCatalog.LonLat);
            foreach (var stray in file.Strays)
                stray.Shape.Measure(toFrame.Apply);
            // A stray may lie where the working frame cannot hold it.
            var strays = file.Strays.Where(stray =>
                stray.Shape.Parts.All(part => part.All(point => toLonLat.Apply(point).IsFinite))
            );
            foreach (
                var feature in file
                    .Placed.Concat(strays)
                    .Where(feature => wanted.Contains((feature.Origin.File, feature.Origin.Number)))
            )
                shapes[(feature.Origin.File, feature.Origin.Number)] = feature.Shape;
        }
        using var writer = new GeoJsonWriter(stream, loaded.Site.Frame);
        foreach (var (notice, place) in findings)
        {
            writer.WriteRaw(
                shapes.GetValueOrDefault((place.File, place.Number), Shape.Empty),
                ("file", place.File),
                ("feature", place.Number),
                ("source_id", place.Id),
                ("code", notice.Code),
                ("problem", notice.Kind.Text.In(language))
            );
        }
    }
}
