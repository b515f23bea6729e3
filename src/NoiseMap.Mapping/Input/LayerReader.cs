using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input;

/// <summary>Reads all files of one layer through its schema. Coordinates stay as each file has them.</summary>
internal sealed class LayerReader(
    LayerSchema schema,
    InputOptions options,
    NoticeLog log,
    CancellationToken cancellation
)
{
    private static readonly NoticeKind NoGeometry = NoticeKind.Warning(
        "geometry_missing",
        "Features without geometry were skipped.",
        "図形のない地物を除外しました。"
    );

    private static readonly NoticeKind NoFeatures = NoticeKind.Warning(
        "file_empty",
        "A file has no features for its layer.",
        "ファイルに該当する地物がありません。"
    );

    private readonly FieldChoices choices = new(schema, options.Columns, options.Defaults);
    private readonly IReadOnlyList<string> paths = options.Paths.GetValueOrDefault(schema) ?? [];
    private readonly List<LayerFile> opened = [];
    private long vertexCount;
    private int featureCount;

    /// <summary>
    /// Checks every feature and notes its bounds. Those that are not held can be had from <see cref="Revisit"/>.
    /// </summary>
    public List<LayerFile> ReadAll(bool holdsFeatures)
    {
        foreach (var source in Open(log))
            opened.Add(Read(source, holdsFeatures));
        var anyIsRight = opened.Exists(file => file.HasRightKind);
        var files = opened.FindAll(file => file.HasRightKind || !anyIsRight || !file.Source.IsOneOfMany);
        foreach (var file in files.Where(file => file.FeatureCount == 0))
            log.Add(NoFeatures, file.Origin);
        if (files.Find(file => file.FeatureCount > 0) is { } first)
            choices.RequireChosenColumns(
                [.. files.SelectMany(file => file.Columns.ColumnNames).Distinct()],
                first.Source.Name
            );
        if (files.Find(file => file.Boxes.Count > 0) is { } filled && !anyIsRight)
        {
            var kind = schema.Geometry switch
            {
                GeometryKind.Points => new Phrase("points", "点"),
                GeometryKind.Lines when schema.AlsoTakes.Length > 0 => new("lines or polygons", "線または面"),
                GeometryKind.Lines => new("lines", "線"),
                _ => new("polygons", "面"),
            };
            throw new InputException(
                filled.Origin,
                $"it holds no {kind.En}, which --{schema.Name} needs. "
                    + $"Check that this is the right file for the option.",
                $"--{schema.Name} に必要な{kind.Ja}の図形がありません。指定したファイルが正しいか確認してください。"
            );
        }
        return files;
    }

    /// <summary>
    /// Reads the files again, and hands over the features that are wanted. Both get the index of the feature's box.
    /// </summary>
    public void Revisit(Func<LayerFile, int, bool> isWanted, Action<LayerFile, int, Feature> take)
    {
        var repeats = new NoticeLog();
        var ordinal = 0;
        var fileCount = 0;
        foreach (var source in Open(repeats))
        {
            var file = opened.ElementAtOrDefault(fileCount++) ?? throw Changed(source.Name);
            var columns = new ColumnBinder(choices, repeats, options.ListsFaults);
            var index = -1;
            foreach (var raw in source.Features)
            {
                cancellation.ThrowIfCancellationRequested();
                ordinal++;
                if (raw.Shape.Measure().Vertices > 0 && ++index < file.Boxes.Count && isWanted(file, index))
                    take(file, index, Bind(raw, source, columns, ordinal));
            }
            if (index + 1 != file.Boxes.Count)
                throw Changed(source.Name);
        }
        if (fileCount < opened.Count)
            throw Changed(opened[fileCount].Source.Name);
    }

    public static void RequireUsable(Planar.Box bounds, Origin feature)
    {
        if (!(Abs(bounds.MinX) + Abs(bounds.MinY) + bounds.Width + bounds.Height < 1e9))
        {
            throw new InputException(
                feature,
                "a coordinate is not a usable number. Redraw or delete the feature.",
                "座標値が不正です。地物を描き直すか、削除してください。"
            );
        }
    }

    private static InputException Changed(string name) =>
        new(
            new Origin(name),
            "it changed while it was being read. Run again.",
            "読み込み中にファイルが変更されました。もう一度実行してください。"
        );

    private static Feature Bind(RawFeature raw, FeatureFile source, ColumnBinder columns, int ordinal)
    {
        var origin = new Origin(source.Name, raw.Number, IsRow: source.IsTable);
        var values = columns.Bind(raw.Cells, ref origin, source.HasDecimalCommas);
        return new Feature(origin, raw.Shape, values, ordinal);
    }

    private IEnumerable<FeatureFile> Open(NoticeLog notices) =>
        paths.SelectMany(path => FeatureFiles.Open(path, SiteLoader.Want(choices, options.Encoding), notices));

    private LayerFile Read(FeatureFile source, bool holdsFeatures)
    {
        var file = new LayerFile(schema, source, new ColumnBinder(choices, log, options.ListsFaults));
        foreach (var raw in source.Features)
        {
            cancellation.ThrowIfCancellationRequested();
            file.FeatureCount++;
            var feature = Bind(raw, source, file.Columns, ++featureCount);
            var (bounds, vertices) = raw.Shape.Measure();
            Limit.FeatureVertices.Enforce(vertices, feature.Origin);
            vertexCount += vertices;
            Limit.LayerVertices.Enforce(vertexCount, file.Origin);
            Limit.LayerFeatures.Enforce(featureCount, file.Origin);
            if (vertices == 0)
            {
                log.Add(NoGeometry, feature.Origin);
                continue;
            }
            RequireUsable(bounds, feature.Origin);
            file.Survey(raw.Shape, bounds);
            if (holdsFeatures)
                file.Features.Add(feature);
        }
        file.Columns.WarnOfNearMisses(file.Origin);
        return file;
    }
}
