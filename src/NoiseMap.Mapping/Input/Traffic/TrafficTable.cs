using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using static NoiseMap.Mapping.Input.Traffic.TrafficFields;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>
/// One --traffic file, gathered by key. It may hold hourly counts in rows or in columns, or road fields, as the
/// census's two tables do. Its rows may have lines or points, and then need no key.
/// </summary>
internal sealed class TrafficTable
{
    private static readonly NoticeKind ClassMissing = NoticeKind.Warning(
        "vehicle_class_not_counted",
        "The counts lack light or heavy vehicles altogether, so the road has none of them.",
        "小型車または大型車の交通量が全くないため、その車種は 0 台としました。"
    );

    private static readonly NoticeKind HoursByEnd = NoticeKind.Warning(
        "hours_named_by_end",
        "The hours run from 1 to 24, so each was taken as named by its end: 7 is 06–07. "
            + "To name them by their start, write 0 for 24.",
        "時刻が 1～24 のため、各時間帯の終了時刻として読みました（7 は 6～7 時）。開始時刻であれば 24 を 0 にしてください。"
    );

    private readonly List<TrafficEntry> entries = [];
    private readonly Dictionary<string, TrafficEntry> byKey = [];
    private readonly Dictionary<string, TrafficEntry?> byShortKey = [];
    private readonly Dictionary<string, int?> hoursByColumn = [];
    private readonly HashSet<int> hoursSeen = [];
    private readonly List<(string Road, string Key, Origin Origin)> pairings = [];
    private long vertexCount;

    private TrafficTable(FeatureFile source, Table? table, FieldChoices choices, NoticeLog log)
    {
        File = new LayerFile(TrafficFields.Schema, source, new ColumnBinder(choices, log));
        foreach (var row in source.Features)
            Add(row);
        foreach (var entry in Entries.Where(entry => entry.HasCounts && entry.LacksClass))
            log.Add(ClassMissing, entry.Origin);
        string[] header = table?.Header ?? [.. Columns.ColumnNames];
        choices.RequireChosenColumns(header, source.Name);
        IsSheet = Array.Exists(header, column => Spellings.Key(column) == Spellings.Key(ForRoad.Name));
        if (!IsSheet)
            Columns.WarnOfNearMisses(File.Origin);
        // The census's lines hold only a key, which leads on to its tables.
        var leadsOn = !source.IsTable && entries.Exists(entry => entry.Key is not null);
        if (!IsSheet && !leadsOn && !entries.Exists(SaysAnything))
            throw NoTraffic(File.Origin);
        var countsFromOne = hoursSeen.Count == 24 && hoursSeen.Min() == 1 && hoursSeen.Max() == 24;
        var headings = header.Concat(table?.Rows.Take(1).SelectMany(row => row.Cells).OfType<string>() ?? []);
        if (countsFromOne && !headings.Any(text => text.Contains("時台", StringComparison.Ordinal)))
        {
            log.Add(HoursByEnd, File.Origin);
            entries.ForEach(entry => entry.ShiftBackOneHour());
        }
    }

    /// <summary>Its features are the rows that have geometry.</summary>
    public LayerFile File { get; }

    public FeatureFile Source => File.Source;

    public ColumnBinder Columns => File.Columns;

    public int RowCount => File.FeatureCount;

    public IReadOnlyList<TrafficEntry> Entries => entries;

    /// <summary>Whether it is the sheet of a check, which pairs roads with the keys of other tables.</summary>
    public bool IsSheet { get; }

    public IReadOnlyList<(string Road, string Key, Origin Origin)> Pairings => pairings;

    public IEnumerable<string> HourColumns =>
        hoursByColumn.Where(column => column.Value is not null).Select(column => column.Key);

    public static IEnumerable<TrafficTable> Read(string path, InputOptions options, NoticeLog log)
    {
        var choices = new FieldChoices(TrafficFields.Schema, options.Columns, options.Defaults);
        return TrafficRows
            .Open(path, choices, options.Encoding, log)
            .Select(opened => new TrafficTable(opened.File, opened.Table, choices, log));
    }

    public static bool SaysAnything(TrafficEntry entry) =>
        entry.HasCounts || Volumes.Concat(Conditions).Any(field => entry.Values.Own(field) is not null);

    public static InputException NoTraffic(Origin file) =>
        new(
            file,
            "it holds no traffic. Give the columns key, hour, light and heavy, or another layout of docs/traffic.md. "
                + "Lines that hold only a key need the table of that key in another --traffic.",
            "交通量が見つかりません。key、hour、light、heavy の列にするか、docs/traffic.md にある形式にしてください。"
                + "キーだけを持つ線には、そのキーの表も --traffic で指定します。"
        );

    /// <summary>
    /// A key without case, width or leading zeros, and with one kind of separator: 13000_0010 is 13000-10.
    /// </summary>
    public static string Normal(string key) =>
        string.Join(
            '-',
            Spellings
                .Fold(key)
                .ToLowerInvariant()
                .Split(['-', '_', ' ', '/', ':'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part => part.TrimStart('0').PadLeft(1, '0'))
        );

    public static string? SectionKey(Attributes values) =>
        values[Section] is { } section ? $"{values[RoadFields.CensusArea]}-{section}" : null;

    /// <summary>
    /// A census section also answers to its two numbers run together, and to its own number where no other area uses
    /// that.
    /// </summary>
    public TrafficEntry? Find(string key) =>
        byKey.GetValueOrDefault(Normal(key)) ?? byShortKey.GetValueOrDefault(Normal(key));

    private static string? PlaceKey(Shape shape)
    {
        var points = shape.Parts.FirstOrDefault(part => part.Length > 0);
        return points is null ? null : InvariantText.Of($"@{points[0].X},{points[0].Y},{points[^1].X},{points[^1].Y}");
    }

    private static InputException NoKey(Origin row) =>
        new(
            row,
            "it has no key. Give each row the road's id in a column \"key\", or name the column with "
                + "--field traffic.key=COLUMN.",
            "キーがありません。列 key に道路の id を入力するか、--field traffic.key=列名 で指定してください。"
        );

    private static InputException Repeated(Origin row) =>
        new(
            row,
            "it repeats an earlier row of the same key. "
                + "Remove one, or tell the two directions of hourly counts apart in a column \"direction\".",
            "同じキーの行が重複しています。一方を削除するか、時間別交通量であれば列 direction で方向を区別してください。"
        );

    private void Add(RawFeature row)
    {
        var origin = new Origin(Source.Name, row.Number, IsRow: Source.IsTable);
        Limit.LayerFeatures.Enforce(++File.FeatureCount, origin);
        var values = Columns.Bind(row.Cells, ref origin, Source.HasDecimalCommas);
        if (values[ForRoad] is { } road)
        {
            // A spreadsheet's guard against formulas is no part of an id.
            if (values[Key] is { } wanted)
                pairings.Add((road.TrimStart('\''), wanted, origin with { Id = wanted }));
            return;
        }
        var place = PlaceKey(row.Shape);
        // One name is on many sections of a layer, so there it is no key.
        var key = values[Key] ?? SectionKey(values) ?? (Source.IsTable ? values[RoadName] : null);
        if (key is null && place is null && Source.IsTable)
            throw NoKey(origin);
        origin = origin with { Id = key?.TrimStart('-') ?? values[RoadName] };
        var counts = CountsIn(row, values, origin).ToList();
        var direction = values[Heading] ?? "";
        var lookup = key is null ? place ?? "" : Normal(key);
        var entry = byKey.GetValueOrDefault(lookup);
        var givesHours = values[Hour] is not null || row.Cells.Exists(cell => HourOfColumn(cell.Column) is not null);
        var repeats =
            entry is not null
            && (!givesHours || counts.Exists(count => entry.Has(count.Vehicle, direction, count.Hour % 24)));
        if (repeats && place is null && Source.IsTable)
            throw Repeated(origin);
        // A section may be drawn in pieces. Other figures under its key are another count.
        var isPiece = repeats && entry!.HasVolumesOf(values) && entry.Holds(counts, direction);
        if (entry is null || (repeats && !isPiece))
            entry = NewEntry(origin, values, key, lookup);
        foreach (var (vehicle, hour, count) in isPiece ? [] : counts)
        {
            hoursSeen.Add(hour);
            if (!entry.Add(vehicle, direction, hour % 24, count))
                throw Repeated(origin);
        }
        if (place is not null && !entry.Places.Exists(known => PlaceKey(known.Shape) == place))
            Locate(entry, new Feature(origin, row.Shape, values, row.Number));
    }

    private TrafficEntry NewEntry(Origin origin, Attributes values, string? key, string lookup)
    {
        var entry = new TrafficEntry(origin, values) { Key = key };
        entries.Add(entry);
        byKey[lookup] = entry;
        if (values[Section] is not { } section || values[RoadFields.CensusArea] is not { } area)
            return entry;
        string[] shortKeys = [$"{area}-{section}", section, area + section, area + section.PadLeft(5, '0')];
        foreach (var shortKey in shortKeys.Select(Normal).Distinct())
        {
            var isTaken = byShortKey.TryGetValue(shortKey, out var other);
            var isAmbiguous = isTaken && (other is null || SectionKey(other.Values) != SectionKey(values));
            byShortKey[shortKey] = isAmbiguous ? null : other ?? entry;
        }
        return entry;
    }

    private void Locate(TrafficEntry entry, Feature feature)
    {
        var (bounds, vertices) = feature.Shape.Measure();
        vertexCount += vertices;
        Limit.FeatureVertices.Enforce(vertices, feature.Origin);
        Limit.LayerVertices.Enforce(vertexCount, File.Origin);
        LayerReader.RequireUsable(bounds, feature.Origin);
        File.Survey(feature.Shape, bounds);
        File.Features.Add(feature);
        entry.Places.Add(feature);
    }

    private int? HourOfColumn(string column)
    {
        if (!hoursByColumn.TryGetValue(column, out var hour))
        {
            hour = HourOf(column);
            hoursByColumn[column] = hour;
        }
        return hour;
    }

    private IEnumerable<(VehicleClass Vehicle, int Hour, double Count)> CountsIn(
        RawFeature row,
        Attributes values,
        Origin origin
    )
    {
        VehicleClass RowClass() =>
            values.Code(Vehicle)
            ?? throw new InputException(
                origin,
                $"it does not say which vehicles it counts. Add a column \"class\" with {Vehicle.Accepts.En}.",
                $"車種がありません。列 class に {Vehicle.Accepts.Ja}を入力してください。"
            );

        foreach (var (column, cell) in row.Cells)
        {
            if (
                HourOfColumn(column) is not { } hour
                || cell is null
                || (cell is string text && NumberText.MeansNothing(text))
            )
                continue;
            yield return (
                RowClass(),
                hour,
                TrafficFields.Count.Parse(cell, Source.HasDecimalCommas) as double?
                    ?? throw new InputException(
                        origin,
                        $"{column} is \"{Origin.Shorten(CellText.Of(cell)!)}\", but must be "
                            + $"{TrafficFields.Count.Accepts.En}.",
                        $"{column} の値が「{Origin.Shorten(CellText.Of(cell)!)}」です。"
                            + $"{TrafficFields.Count.Accepts.Ja}を入力してください。"
                    )
            );
        }
        var inRow = ByClass
            .Where(entry => values[entry.Field] is not null)
            .Select(entry => (entry.Vehicle, Count: values[entry.Field]!.Value))
            .ToList();
        if (inRow.Count == 0 && values[TrafficFields.Count] is { } count && values[Hour] is not null)
            inRow.Add((RowClass(), count));
        foreach (var entry in inRow)
        {
            yield return (
                entry.Vehicle,
                HourOf(values[Hour] ?? "")
                    ?? throw new InputException(
                        origin,
                        $"its hour is \"{Origin.Shorten(values[Hour] ?? "")}\", but must be the hour's start, "
                            + $"from 0 to 23, in a column \"hour\".",
                        $"時刻が「{Origin.Shorten(values[Hour] ?? "")}」です。列 hour に時間帯の開始時刻（0～23）を入力してください。"
                    ),
                entry.Count
            );
        }
    }
}
