using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input;

/// <summary>
/// Whom a map must credit: those that the user names, those that a file names, and the public sources that their
/// formats or columns give away.
/// </summary>
internal static class Credits
{
    /// <summary>Given as a credit, this stops the search, for data that only looks like a public source's.</summary>
    public const string OnlyNamed = "none";
    private const int MostLetters = 300;

    private static readonly Phrase Osm = Phrase.Verbatim("© OpenStreetMap contributors");
    private static readonly Phrase Plateau = new(
        "3D City Model (Project PLATEAU), MLIT Japan",
        "3D都市モデル（Project PLATEAU）国土交通省"
    );
    private static readonly Phrase Gsi = new("Fundamental Geospatial Data, GSI Japan", "基盤地図情報（国土地理院）");
    private static readonly Phrase Census = new(
        "Road Traffic Census, MLIT Japan",
        "全国道路・街路交通情勢調査（国土交通省）"
    );
    private static readonly Phrase Jma = new(
        "Wind derived from observations by the Japan Meteorological Agency",
        "気象庁「過去の気象データ」を加工して作成"
    );
    private static readonly string[] OsmColumns =
    [
        "highway",
        "osm_id",
        "osm_way_id",
        "@id",
        "full_id",
        "building:levels",
    ];
    private static readonly string[] PlateauColumns =
    [
        "measuredHeight",
        "measurHgt",
        "storeysAboveGround",
        "strysAbvG",
    ];
    private static readonly Planar.Box Japan = new(122, 20, 154, 46);

    public static List<string> Of(
        LoadedSite loaded,
        IReadOnlyList<string> named,
        Language language,
        Wind.WindFiles? wind = null
    )
    {
        var stated = named.Where(text => text != OnlyNamed);
        var recognised = named.Contains(OnlyNamed) ? [] : Found(loaded, wind).Select(credit => credit.In(language));
        return [.. stated.Concat(recognised).Select(OnOneLine).Where(text => text.Length > 0).Distinct()];
    }

    private static IEnumerable<Phrase> Found(LoadedSite loaded, Wind.WindFiles? wind)
    {
        // CityGML is PLATEAU's only in Japan.
        bool IsInJapan(Planar.Box bounds) =>
            !loaded.Site.Frame.IsLocal
            && Japan.Contains(new Reprojection(loaded.Site.Frame, EpsgCatalog.LonLat).Apply(bounds.Centre));
        foreach (var file in loaded.Files.Where(file => file.PlacedCount > 0))
        {
            bool HasAny(string[] columns) =>
                file.Columns.ColumnNames.Intersect(columns, StringComparer.OrdinalIgnoreCase).Any();
            if (file.Source.Attribution is { } stated)
                yield return Phrase.Verbatim(stated);
            if (HasAny(OsmColumns) || file.Source.Format.StartsWith("OpenStreetMap", StringComparison.Ordinal))
                yield return Osm;
            if ((HasAny(PlateauColumns) || file.Source.Format == "CityGML") && IsInJapan(file.Bounds))
                yield return Plateau;
        }
        foreach (var file in loaded.TerrainFiles)
        {
            if (file.Format.StartsWith("基盤地図情報", StringComparison.Ordinal))
                yield return Gsi;
            if (file.Format.StartsWith("CityGML", StringComparison.Ordinal) && IsInJapan(loaded.Site.RoadBounds))
                yield return Plateau;
        }
        if (
            loaded.TrafficTables.Any(table => table.Columns.Used.Any(use => use.Field == Traffic.TrafficFields.Section))
        )
            yield return Census;
        if (wind is { IsFromJma: true })
            yield return Jma;
    }

    private static string OnOneLine(string text) =>
        Origin.Shorten(string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim(), MostLetters);
}
