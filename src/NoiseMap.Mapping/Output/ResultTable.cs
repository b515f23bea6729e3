using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Output;

/// <summary>A value with a fixed code for programs, and words for people.</summary>
internal sealed record Coded(string Code, Phrase Words);

internal sealed record Column<T>(string Key, Phrase Heading, Func<T, object?> Value)
{
    public Column(string key, string english, string japanese, Func<T, object?> value) : this(key, new Phrase(english, japanese), value) { }
}

/// <summary>One table, whether it goes to CSV, the workbook or the report. Cells are strings, numbers, <see cref="Figure"/>s, <see cref="Coded"/>s or null.</summary>
internal sealed record ResultTable(Phrase Title, IReadOnlyList<Coded> Columns, IEnumerable<object?[]> Rows)
{
    public static ResultTable Of<T>(Phrase title, IEnumerable<T> items, params IEnumerable<Column<T>> columns)
    {
        Column<T>[] all = [.. columns];
        return new ResultTable(title, Array.ConvertAll(all, column => new Coded(column.Key, column.Heading)), items.Select(item => Array.ConvertAll(all, column => column.Value(item))));
    }

    public ResultTable Only(params string[] keys)
    {
        var kept = Array.ConvertAll(keys, key => Columns.ToList().FindIndex(column => column.Code == key));
        return new ResultTable(Title, Array.ConvertAll(kept, i => Columns[i]), Rows.Select(row => Array.ConvertAll(kept, i => row[i])));
    }

    public (string Name, object? Value)[] Named(object?[] row) => [.. Columns.Zip(row, (column, cell) => (column.Code, cell))];

    public void WriteCsv(Stream stream) => CsvFile.Write(stream, Columns.Select(column => column.Code), Rows);
}
