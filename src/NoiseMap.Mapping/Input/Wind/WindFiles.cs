using System.Text;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Wind;

/// <summary>
/// How one wind file was understood. Only observations have a station, which is empty where it is not named.
/// </summary>
internal sealed record WindFile(
    string Name,
    string Format,
    string Encoding,
    int RowCount,
    string? Station,
    IReadOnlyList<(string Field, string Column)> Columns,
    IReadOnlyList<string> Unused
)
{
    public Phrase Kind =>
        Station is null
            ? new("frequency table", "出現頻度の表")
            : new($"hourly observations {Station}".TrimEnd(), $"時別値 {Station}".TrimEnd());
}

/// <summary>The wind files of a job, which together are one frequency table or one station's observations.</summary>
internal sealed record WindFiles(IReadOnlyList<WindFile> Files, IWindSource Source)
{
    /// <summary>Only the agency's own layout names a station above the header.</summary>
    public bool IsFromJma => Files.Any(file => file.Station is { Length: > 0 });

    public static WindFiles Read(
        IReadOnlyList<string> paths,
        Encoding? encoding,
        NoticeLog log,
        CancellationToken cancellation = default
    )
    {
        List<WindFile> files = [];
        List<FrequencyRow> rows = [];
        List<Observation> hours = [];
        var wanted = new Wanted(
            "wind",
            GeometryKind.Points,
            column => FrequencyRows.FieldOf(column) is not null || JmaColumns.Knows(column),
            encoding
        );
        foreach (
            var (input, narrowed) in paths.SelectMany(path =>
                FeatureFiles.Unwrap(path, wanted, (input, narrowed) =>
                    (IEnumerable<(InputFile, Wanted)>)[(input, narrowed)]
                )
            )
        )
        {
            cancellation.ThrowIfCancellationRequested();
            var table = Open(input, narrowed);
            var isObserved =
                JmaColumns.IsDated(table) && !table.Header.Any(name => FrequencyRows.FieldOf(name) == "frequency_pct");
            files.Add(
                isObserved
                    ? Observations(
                        table,
                        JmaColumns.In(
                            table,
                            StationsAbove(table, input, narrowed),
                            table.IsDelimited ? narrowed.Part : null
                        ),
                        hours,
                        log
                    )
                    : Frequencies(table, rows)
            );
        }
        if (files.Count == 0)
            throw new InputException(
                new Origin(paths[0]),
                "it holds no table of wind. Name a CSV or Excel file.",
                "風の表がありません。CSV または Excel のファイルを指定してください。"
            );
        var origin = new Origin(
            files.Count > 3 ? $"{files[0].Name} … {files[^1].Name}" : string.Join(", ", files.Select(file => file.Name))
        );
        if (rows.Count > 0 && hours.Count > 0)
            throw new InputException(
                origin,
                "these are both a frequency table and hourly observations. Give one kind of wind.",
                "出現頻度の表と時別値の両方が指定されています。どちらか一方にしてください。"
            );
        if (
            files.Where(file => file.Station is { Length: > 0 }).DistinctBy(file => file.Station).ToList()
            is [var one, var other, ..]
        )
            throw new InputException(
                new Origin(other.Name),
                $"its station is {other.Station}, but that of {one.Name} is {one.Station}. "
                    + $"Give the wind of one station.",
                $"観測地点が {other.Station} ですが、{one.Name} は {one.Station} です。1 地点の風を指定してください。"
            );
        return new WindFiles(
            files,
            rows.Count > 0 ? new FrequencyTable(rows, origin) : new ObservedWind(hours, origin, log)
        );
    }

    private static Table Open(InputFile input, Wanted wanted)
    {
        if (input.Peek().StartsWith("PK", StringComparison.Ordinal) || input.Extension is ".xlsx" or ".xlsm" or ".xls")
            return WorkbookTable.Read(input, wanted);
        return CsvTable.Read(input, wanted.Encoding, wanted.IsKnownColumn);
    }

    // The stations stand just above the header, and their prefectures may stand above them. A table leaves out
    // what is above its header, so the file is opened again with any other word taken as a column's name.
    private static string[] StationsAbove(Table table, InputFile input, Wanted wanted)
    {
        var sheet = table.Name.Length > input.Name.Length ? table.Name[(input.Name.Length + 1)..] : null;
        var upper = Open(
            input,
            wanted with
            {
                Part = sheet,
                IsKnownColumn = cell =>
                    !table.Header.Contains(cell)
                    && cell.Any(char.IsLetter)
                    && !cell.Contains(':', StringComparison.Ordinal),
            }
        );
        var names = upper.Header;
        foreach (var row in upper.Rows.Take(names.Length == table.Header.Length ? 2 : 0))
        {
            var cells = Array.ConvertAll(row.Cells, cell => CellText.Of(cell)?.Trim() ?? "");
            if (cells.SequenceEqual(table.Header))
                return Array.ConvertAll(names, name => Origin.Shorten(name));
            names = cells;
        }
        return [];
    }

    private static WindFile Observations(Table table, JmaColumns columns, List<Observation> hours, NoticeLog log)
    {
        var read = JmaRows.Read(table, columns, log);
        hours.AddRange(read);
        (string, string) Use(string field, int column) =>
            (field, InvariantText.Of($"{table.Header[column]} [{column + 1}]"));
        int[] time = JmaColumns.TimeIn(table);
        int[] qualities = [.. ((int[])[columns.SpeedQuality, columns.DirectionQuality]).Where(column => column >= 0)];
        return new WindFile(
            table.Name,
            table.Format,
            TextEncodings.NameOf(table.Encoding),
            read.Count,
            columns.Station,
            [
                .. time.Select(column => Use("time", column)),
                Use("speed_ms", columns.Speed),
                Use("direction", columns.Direction),
                .. qualities.Select(column => Use("quality", column)),
            ],
            [
                .. table
                    .Header.Where(name => name.Length > 0)
                    .Except(
                        time.Append(columns.Speed).Append(columns.Direction).Select(column => table.Header[column])
                    ),
            ]
        );
    }

    private static WindFile Frequencies(Table table, List<FrequencyRow> rows)
    {
        var read = new FrequencyRows(table).Read();
        rows.AddRange(read);
        var isUsed = table
            .Header.Where(name => name.Length > 0)
            .ToLookup(name => FrequencyRows.FieldOf(name) is not null);
        return new WindFile(
            table.Name,
            table.Format,
            TextEncodings.NameOf(table.Encoding),
            read.Count,
            null,
            [.. isUsed[true].Select(name => (FrequencyRows.FieldOf(name)!, name))],
            [.. isUsed[false]]
        );
    }
}
