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
/// census's two tables do.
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

    private readonly Dictionary<string, TrafficEntry> byKey = [];
    private readonly Dictionary<string, TrafficEntry?> byShortKey = [];
    private readonly HashSet<int> hoursSeen = [];
    private readonly (int Column, int Hour)[] hourColumns;
    private readonly bool decimalComma;

    private TrafficTable(Table table, FieldChoices choices, NoticeLog log)
    {
        Source = table;
        Columns = new ColumnBinder(choices, log);
        decimalComma = table.HasDecimalCommas();
        hourColumns =
        [
            .. table
                .Header.Index()
                .Where(column => HourOf(column.Item) is not null)
                .Select(column => (column.Index, HourOf(column.Item)!.Value)),
        ];
        foreach (var row in table.Rows)
        {
            Limit.LayerFeatures.Enforce(++RowCount, table.OriginOf(row));
            Add(row);
        }
        foreach (var entry in Entries.Where(entry => entry.HasCounts && entry.LacksClass))
            log.Add(ClassMissing, entry.Origin);
        choices.RequireChosenColumns(table.Header, table.Name);
        Columns.WarnOfNearMisses(new Origin(table.Name));
        if (
            !Entries.Any(entry =>
                entry.HasCounts || Volumes.Concat(Conditions).Any(field => entry.Values.Own(field) is not null)
            )
        )
        {
            throw new InputException(
                new Origin(table.Name),
                "it holds no traffic. Give the columns key, hour, light and heavy, or another layout of "
                    + "docs/traffic.md.",
                "交通量が見つかりません。key、hour、light、heavy の列にするか、docs/traffic.md にある形式にしてください。"
            );
        }
        var countsFromOne = hoursSeen.Count == 24 && hoursSeen.Min() == 1 && hoursSeen.Max() == 24;
        var headings = table.Header.Concat(table.Rows.Take(1).SelectMany(row => row.Cells).OfType<string>());
        if (countsFromOne && !headings.Any(text => text.Contains("時台", StringComparison.Ordinal)))
        {
            log.Add(HoursByEnd, new Origin(table.Name));
            Entries.ToList().ForEach(entry => entry.ShiftBackOneHour());
        }
    }

    public Table Source { get; }

    public ColumnBinder Columns { get; }

    public int RowCount { get; }

    public IEnumerable<TrafficEntry> Entries => byKey.Values;

    public IEnumerable<string> HourColumns => hourColumns.Select(column => Source.Header[column.Column]);

    public static IEnumerable<TrafficTable> Read(string path, InputOptions options, NoticeLog log)
    {
        var choices = new FieldChoices(TrafficFields.Schema, options.Columns, options.Defaults);
        var wanted = new Wanted("traffic", GeometryKind.None, choices.Knows, options.Encoding);
        return FeatureFiles.OpenTables(path, wanted).Select(table => new TrafficTable(table, choices, log));
    }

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

    private void Add(TableRow row)
    {
        var origin = Source.OriginOf(row);
        var values = Columns.Bind(Source.CellsOf(row), ref origin, decimalComma);
        var key = values[Key]
            ?? SectionKey(values)
            ?? values[RoadName]
            ?? throw new InputException(
                origin,
                "it has no key. Give each row the road's id in a column \"key\", or name the column with "
                    + "--field traffic.key=COLUMN.",
                "キーがありません。列 key に道路の id を入力するか、--field traffic.key=列名 で指定してください。"
            );
        origin = origin with { Id = key.TrimStart('-') };
        var isNew = !byKey.TryGetValue(Normal(key), out var entry);
        if (entry is null)
        {
            entry = new TrafficEntry(origin, values);
            byKey[Normal(key)] = entry;
        }
        if (isNew && values[Section] is { } section && values[RoadFields.CensusArea] is { } area)
        {
            foreach (
                var shortKey in new[] { $"{area}-{section}", section, area + section, area + section.PadLeft(5, '0') }
                    .Select(Normal)
                    .Distinct()
            )
                byShortKey[shortKey] =
                    byShortKey.TryGetValue(shortKey, out var other)
                    && (other is null || SectionKey(other.Values) != SectionKey(values))
                        ? null
                        : other ?? entry;
        }
        var isRepeated = !isNew && hourColumns.Length == 0 && values[Hour] is null;
        foreach (var (vehicle, hour, count) in CountsIn(row, values, origin))
        {
            hoursSeen.Add(hour);
            isRepeated |= !entry.Add(vehicle, values[Heading] ?? "", hour % 24, count);
        }
        if (!isRepeated)
            return;
        throw new InputException(
            origin,
            "it repeats an earlier row of the same key. "
                + "Remove one, or tell the two directions of hourly counts apart in a column \"direction\".",
            "同じキーの行が重複しています。一方を削除するか、時間別交通量であれば列 direction で方向を区別してください。"
        );
    }

    private IEnumerable<(VehicleClass Vehicle, int Hour, double Count)> CountsIn(
        TableRow row,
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

        foreach (var (column, hour) in hourColumns)
        {
            if (
                row.Cells.ElementAtOrDefault(column) is not { } cell
                || (cell is string text && NumberText.MeansNothing(text))
            )
                continue;
            yield return (
                RowClass(),
                hour,
                Count.Parse(cell, decimalComma) as double?
                    ?? throw new InputException(
                        origin,
                        $"{Source.Header[column]} is \"{Origin.Shorten(CellText.Of(cell)!)}\", but must be "
                            + $"{Count.Accepts.En}.",
                        $"{Source.Header[column]} の値が「{Origin.Shorten(CellText.Of(cell)!)}」です。"
                            + $"{Count.Accepts.Ja}を入力してください。"
                    )
            );
        }
        var inRow = ByClass
            .Where(entry => values[entry.Field] is not null)
            .Select(entry => (entry.Vehicle, Count: values[entry.Field]!.Value))
            .ToList();
        if (inRow.Count == 0 && values[Count] is { } count && values[Hour] is not null)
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
