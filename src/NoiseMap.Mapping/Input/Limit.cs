using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input;

/// <summary>A size past which input is refused at once. Each lies well above a prefecture's real data.</summary>
internal sealed record Limit(Phrase What, long Most)
{
    public static readonly Limit FileBytes = new(new("bytes in one file", "1 ファイルのバイト数"), 16L << 30);
    public static readonly Limit UnpackedBytes = new(
        new("bytes unpacked from one archive", "1 つの圧縮ファイルの展開後のバイト数"),
        64L << 30
    );
    public static readonly Limit PackingRatio = new(
        new("bytes unpacked for each packed one, once past 256 MB", "圧縮率（展開後 256 MB 超の場合）"),
        200
    );
    public static readonly Limit ArchiveFiles = new(
        new("files in one archive or folder", "1 つの圧縮ファイルまたはフォルダ内のファイル数"),
        2_000_000
    );
    public static readonly Limit FeatureBytes = new(new("bytes in one feature", "1 地物のバイト数"), 256L << 20);
    public static readonly Limit Nesting = new(new("levels of nesting", "入れ子の深さ"), 64);
    public static readonly Limit FeatureVertices = new(new("vertices in one feature", "1 地物の頂点数"), 2_000_000);
    public static readonly Limit LayerVertices = new(new("vertices in one layer", "1 レイヤの頂点数"), 200_000_000);
    public static readonly Limit LayerFeatures = new(new("features in one layer", "1 レイヤの地物数"), 20_000_000);
    public static readonly Limit LineBytes = new(new("bytes in one line of a table", "表の 1 行のバイト数"), 16L << 20);
    public static readonly Limit SmallFileBytes = new(
        new("bytes in a project file or other file of settings", "プロジェクトファイルなど設定ファイルのバイト数"),
        4L << 20
    );
    public static readonly Limit TerrainCells = new(
        new("cells or triangles of terrain near the roads", "道路周辺の地形のセル数・三角形数"),
        600_000_000
    );
    public static readonly Limit GridCells = new(
        new("cells in the grid, all heights together", "メッシュのセル数（全高さの合計）"),
        500_000_000
    );

    public static IReadOnlyList<Limit> All =>
        [
            FileBytes,
            UnpackedBytes,
            PackingRatio,
            ArchiveFiles,
            FeatureBytes,
            Nesting,
            FeatureVertices,
            LayerVertices,
            LayerFeatures,
            LineBytes,
            SmallFileBytes,
            TerrainCells,
            GridCells,
        ];

    public static void EnforceUnpacking(long packedBytes, long unpackedBytes, Origin origin)
    {
        UnpackedBytes.Enforce(unpackedBytes, origin);
        if (unpackedBytes > FeatureBytes.Most)
            PackingRatio.Enforce(unpackedBytes / Max(packedBytes, 1), origin);
    }

    public void Enforce(long actual, Origin origin)
    {
        if (actual > Most)
        {
            throw new InputException(
                origin,
                $"this is past the limit of {Most:N0} {What.En}. "
                    + $"Split or simplify the data, or check that the file is not damaged.",
                $"{What.Ja}が上限の {Most:N0} を超えています。データを分割・簡略化するか、ファイルが壊れていないか確認してください。"
            );
        }
    }
}
