using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input;

/// <summary>Reads all files of one layer through its schema. Coordinates stay as each file has them.</summary>
internal sealed class LayerReader(LayerSchema schema, InputOptions options, NoticeLog log, CancellationToken cancellation)
{
    private static readonly NoticeKind NoGeometry = NoticeKind.Warning("geometry_missing", "Features without geometry were skipped.", "図形のない地物を除外しました。");

    private static readonly NoticeKind NoFeatures = NoticeKind.Warning("file_empty", "A file has no features for its layer.", "ファイルに該当する地物がありません。");

    private readonly FieldChoices choices = new(schema, options.Columns, options.Defaults);
    private long vertexCount;
    private int featureCount;

    public List<LayerFile> ReadAll(IEnumerable<string> paths)
    {
        var wanted = SiteLoader.Want(choices, options.Encoding);
        List<LayerFile> files = [.. paths.SelectMany(path => FeatureFiles.Open(path, wanted, log)).Select(Read)];
        if (files.Exists(file => file.Features.Exists(HasRightKind)))
            files.RemoveAll(file => file.Source.IsOneOfMany && !file.Features.Exists(HasRightKind));
        foreach (var file in files.Where(file => file.FeatureCount == 0))
            log.Add(NoFeatures, file.Origin);
        if (files.Find(file => file.FeatureCount > 0) is { } first)
            choices.RequireChosenColumns([.. files.SelectMany(file => file.Columns.ColumnNames).Distinct()], first.Source.Name);
        if (files.Find(file => file.Features.Count > 0) is { } filled && !files.SelectMany(file => file.Features).Any(HasRightKind))
        {
            var kind = schema.Geometry switch { GeometryKind.Points => new Phrase("points", "点"), GeometryKind.Lines => new("lines", "線"), _ => new("polygons", "面") };
            throw new InputException(filled.Origin, $"it holds no {kind.En}, which --{schema.Name} needs. Check that this is the right file for the option.",
                $"--{schema.Name} に必要な{kind.Ja}の図形がありません。指定したファイルが正しいか確認してください。");
        }
        return files;
    }

    private bool HasRightKind(Feature feature) => feature.Shape.Has(schema.Geometry);

    private LayerFile Read(FeatureFile source)
    {
        var file = new LayerFile(schema, source, new ColumnBinder(choices, log, options.ListsFaults));
        foreach (var raw in source.Features)
        {
            cancellation.ThrowIfCancellationRequested();
            file.FeatureCount++;
            var origin = new Origin(source.Name, raw.Number, IsRow: source.IsTable);
            var values = file.Columns.Bind(raw.Cells, ref origin, source.HasDecimalCommas);
            var feature = new Feature(origin, raw.Shape, values, ++featureCount);
            var vertices = raw.Shape.Measure().Vertices;
            Limit.FeatureVertices.Enforce(vertices, origin);
            Limit.LayerVertices.Enforce(vertexCount += vertices, file.Origin);
            Limit.LayerFeatures.Enforce(featureCount, file.Origin);
            if (vertices == 0)
                log.Add(NoGeometry, origin);
            else if (Abs(feature.Bounds.MinX) + Abs(feature.Bounds.MinY) + feature.Bounds.Width + feature.Bounds.Height < 1e9)
                file.Features.Add(feature);
            else
                throw new InputException(origin, "a coordinate is not a usable number. Redraw or delete the feature.", "座標値が不正です。地物を描き直すか、削除してください。");
        }
        file.Columns.WarnOfNearMisses(file.Origin);
        return file;
    }
}
