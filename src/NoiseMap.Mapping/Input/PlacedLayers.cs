using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input;

/// <summary>Hands over each layer's features in the working frame, which the first layer that has any sets.</summary>
internal sealed class PlacedLayers(ReadAhead ahead, InputOptions options, Workers workers, NoticeLog log)
{
    public List<LayerFile> Files { get; } = [];

    public Placement? Placement { get; private set; }

    public Box ExtentOf(LayerSchema schema)
    {
        var extent = Box.Empty;
        foreach (var file in Files.FindAll(file => file.Schema == schema))
            extent = extent.Union(file.Bounds);
        return extent;
    }

    public List<Feature> Read(LayerSchema schema)
    {
        var files = Place(schema, ahead.Take(schema, log).Files, surveyor: null);
        return Finish(files, [.. files.SelectMany(file => file.Placed)]);
    }

    /// <summary>
    /// Holds no more than each feature's bounds until the window is chosen, and then reads those within it.
    /// </summary>
    public List<Feature> ReadBuildings(Func<BuildingCensus, Func<Box, bool>> choose)
    {
        var (reader, files) = ahead.Take(BuildingLayer.Schema, log);
        // Without roads the buildings set the frame, and for that they are held.
        var setsFrame = Placement is null;
        if (setsFrame)
            reader.Revisit((_, _) => true, (file, _, feature) => file.Features.Add(feature));
        Place(BuildingLayer.Schema, files, setsFrame ? null : reader);
        var isInWindow = choose(BuildingCensus.Of(files.SelectMany(file => file.Boxes).Where(box => !box.IsEmpty)));
        if (setsFrame)
            return Finish(
                files,
                [
                    .. files.SelectMany(file =>
                        file.Features.Where((_, i) => !file.IsStray(i) && isInWindow(file.Boxes[i]))
                    ),
                ]
            );

        var moves = files.ToDictionary(
            file => file,
            file => (Func<Vec2, Vec2>)new Reprojection(file.Crs, Placement!.Frame).Apply
        );
        List<Feature> kept = [];
        reader.Revisit(
            (file, index) => moves.ContainsKey(file) && (file.IsStray(index) || isInWindow(file.Boxes[index])),
            (file, index, feature) =>
            {
                if (file.IsStray(index))
                {
                    log.Add(Strays.LeftOut, feature.Origin);
                    return;
                }
                feature.Shape.Measure(moves[file]);
                kept.Add(feature);
            }
        );
        return Finish(files, kept);
    }

    private List<LayerFile> Place(LayerSchema schema, List<LayerFile> files, LayerReader? surveyor)
    {
        Files.AddRange(files);
        if (Placement is not null && schema == MachineLayer.Schema)
            Placement.PlaceSources(files);
        else if (Placement is not null)
            Placement.Place(files, mustMeet: schema != ReceiverLayer.Schema, surveyor);
        else if (files.Exists(file => file.Boxes.Count > 0))
            Placement = new Placement(files, options, workers, log);
        return files;
    }

    private List<Feature> Finish(List<LayerFile> files, List<Feature> features)
    {
        if (!options.ListsFaults)
            files.ForEach(file => file.ReleaseFeatures());
        return features;
    }
}
