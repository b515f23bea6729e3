using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Results;

/// <summary>A value with a fixed code for programs, and words for people.</summary>
internal sealed record Coded(string Code, Phrase Words);

internal enum CellKind
{
    Real,
    Count,
    Text,
}

/// <summary>
/// The kind of its cells, which a database must know beforehand, follows from the type that the function returns.
/// </summary>
internal sealed record Column<T>(string Key, Phrase Heading, Func<T, object?> Value)
{
    public Column(string key, string english, string japanese, Func<T, object?> value)
        : this(key, new Phrase(english, japanese), value) { }

    public Column(string key, string english, string japanese, Func<T, string?> value)
        : this(key, new Phrase(english, japanese), value) => Kind = CellKind.Text;

    public Column(string key, string english, string japanese, Func<T, Coded?> value)
        : this(key, new Phrase(english, japanese), value) => Kind = CellKind.Text;

    public Column(string key, string english, string japanese, Func<T, int?> value)
        : this(key, new Phrase(english, japanese), item => value(item)) => Kind = CellKind.Count;

    /// <summary>For a table that only programs read, and so has no headings.</summary>
    public Column(string key, Func<T, object?> value)
        : this(key, Phrase.Empty, value) { }

    public CellKind Kind { get; init; }

    /// <summary>The same column of rows that hold such an item.</summary>
    public Column<TRow> Of<TRow>(Func<TRow, T> item) => new(Key, Heading, row => Value(item(row))) { Kind = Kind };
}

/// <summary>
/// One table, whether it goes to CSV, the workbook or the report. Cells are strings, numbers, <see cref="Figure"/>s,
/// <see cref="Coded"/>s or null.
/// </summary>
internal sealed record ResultTable(Phrase Title, IReadOnlyList<Coded> Columns, IEnumerable<object?[]> Rows)
{
    public static ResultTable Of<T>(Phrase title, IEnumerable<T> items, params IEnumerable<Column<T>> columns)
    {
        Column<T>[] all = [.. columns];

        object?[] Row(T item)
        {
            var cells = new object?[all.Length];
            for (var i = 0; i < cells.Length; i++)
                cells[i] = all[i].Value(item);
            return cells;
        }

        return new ResultTable(
            title,
            Array.ConvertAll(all, column => new Coded(column.Key, column.Heading)),
            items.Select(Row)
        );
    }

    public ResultTable Only(params string[] keys)
    {
        var kept = Array.ConvertAll(keys, key => Columns.ToList().FindIndex(column => column.Code == key));
        return new ResultTable(
            Title,
            Array.ConvertAll(kept, i => Columns[i]),
            Rows.Select(row => Array.ConvertAll(kept, i => row[i]))
        );
    }
}
