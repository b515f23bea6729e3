using System.Xml.Linq;
using NoiseMap.Mapping.Contours;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Output;
using NoiseMap.Mapping.Output.Pictures;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>The files of a run. Their names are known before anything is computed, so that a clash is found early.</summary>
internal sealed class NoiseOutputs
{
    private readonly HashSet<OutputKind> chosen;

    // Files of one batch share work, and are written by one thread.
    private readonly List<List<(string Name, Action<Stream, NoiseLevels> Write)>> batches = [];

    public NoiseOutputs(Job job, Site site)
    {
        var settings = job.Settings;
        chosen = OutputKinds.Chosen(settings.Outputs);
        var heightsM = settings.CellM > 0 ? settings.HeightsM.Distinct().ToList() : [];
        if (heightsM.Count > 0)
        {
            batches.Add([]);
            Add(OutputKind.Picture, "map.png", (stream, levels) => WritePicture(stream, job, site, levels));
        }
        foreach (var (layer, heightM) in heightsM.Index())
        {
            foreach (var period in Periods.Both)
                AddMaps(site, settings.CellM, layer, period, period.Key() + (layer == 0 ? "" : InvariantText.Of($"_{heightM}m")));
        }
        if (settings.Receivers.Count > 0)
        {
            batches.Add([]);
            Add(OutputKind.Receivers, "receivers.csv", (stream, levels) => ReceiverTable.Write(stream, site.Receivers, levels.Listed, levels.Scene.Sources.Groups));
        }
    }

    public IEnumerable<string> Names => batches.SelectMany(batch => batch).Select(file => file.Name);

    public void Write(ResultFolder folder, NoiseLevels levels, Planar.Workers workers) =>
        workers.ForEach(batches.Count, () => 0, (_, batch) => batches[batch].ForEach(file => folder.Write(file.Name, stream => file.Write(stream, levels))));

    private static void WritePicture(Stream stream, Job job, Site site, NoiseLevels levels)
    {
        var (grid, edition) = (levels.Grids[0], levels.Scene.Options.Edition.Name);
        var caveat = site.Roads.Any(road => road.TrafficIsAssumed) ? new Phrase(" · ESTIMATE from assumed traffic", "・標準的な交通量による推計値") : Phrase.Verbatim("");
        new MapPicture(site, grid.Day, new Lettering(job.Settings.EffectiveLanguage, job.Log)).Write(stream,
            new("Road traffic noise by day (06–22), LAeq", "道路交通騒音 昼間（6～22時）の等価騒音レベル"),
            new($"{grid.HeightM} m above the ground · {edition} · {site.Frame.Code}{caveat.En}", $"地上 {grid.HeightM} m・{edition}・{site.Frame.Code}{caveat.Ja}"),
            new RoadPeaks(levels.Scene, Period.Day, grid.HeightM, grid.Day.Grid.CellM), job.Workers);
    }

    private void AddMaps(Site site, double cellM, int layer, Period period, string suffix)
    {
        ContourSet? traced = null;
        ContourSet Contours(NoiseLevels levels) => traced ??= ContourTracer.Trace(levels.Grids[layer][period], Palette.BreaksDb);

        batches.Add([]);
        Add(OutputKind.Rasters, $"laeq_{suffix}.tif", (stream, levels) => GeoTiffWriter.Write(stream, levels.Grids[layer][period], site.Frame), QgisStyles.Raster);
        Add(OutputKind.Contours, $"contours_{suffix}.geojson", (stream, levels) => ContourFiles.WriteBands(stream, Contours(levels), site.Frame, cellM), QgisStyles.Bands);
        Add(OutputKind.Isolines, $"isolines_{suffix}.geojson", (stream, levels) => ContourFiles.WriteIsolines(stream, Contours(levels), site.Frame, cellM), QgisStyles.Isolines);
    }

    private void Add(OutputKind kind, string name, Action<Stream, NoiseLevels> write, Func<XElement>? style = null)
    {
        if (!chosen.Contains(kind))
            return;
        batches[^1].Add((name, write));
        if (style is not null)
            Add(OutputKind.Styles, Path.ChangeExtension(name, ".qml"), (stream, _) => style().Save(stream));
    }
}
