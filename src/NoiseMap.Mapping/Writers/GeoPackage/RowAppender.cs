using SQLitePCL;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>
/// Fills an empty table, whose rows then count from 1. Values are given in the order of the columns, row after row.
/// One statement takes many rows, because starting a statement costs more than a short row does.
/// </summary>
internal sealed class RowAppender
{
    private const int ValuesPerStatement = 256;

    private readonly Database database;
    private readonly string table;
    private readonly int columnCount;
    private readonly sqlite3_stmt insert;

    // SQLite keeps a value bound, so one that repeats in its place, as ids and verdicts do, need not be copied again.
    private readonly object?[] bound;
    private int filled;
    private long stored;

    public RowAppender(Database database, string table, params string[] columns)
    {
        this.database = database;
        this.table = Database.Quoted(table);
        columnCount = columns.Length;
        var rows = Max(1, ValuesPerStatement / columnCount);
        var row = $"({string.Join(',', Enumerable.Repeat("?", columnCount))})";
        insert = database.Prepare(
            $"INSERT INTO {this.table} ({string.Join(',', Array.ConvertAll(columns, Database.Quoted))}) VALUES "
                + $"{string.Join(',', Enumerable.Repeat(row, rows))}"
        );
        bound = new object?[rows * columnCount];
    }

    public void Add(object? cell)
    {
        if (!IsSame(bound[filled], cell))
        {
            bound[filled] = cell;
            database.Bind(insert, filled + 1, cell);
        }
        Advance();
    }

    /// <summary>A column that takes these takes nothing else.</summary>
    public void AddBytes(ReadOnlySpan<byte> bytes)
    {
        database.Check(raw.sqlite3_bind_blob(insert, filled + 1, bytes));
        Advance();
    }

    /// <summary>Stores the last rows. Empty ones fill the statement up, and are taken out again.</summary>
    public void Finish()
    {
        if (filled == 0)
            return;
        for (var place = filled; place < bound.Length; place++)
            database.Bind(insert, place + 1, null);
        database.Step(insert);
        database.Run($"DELETE FROM {table} WHERE rowid > ?", (double)((stored + filled) / columnCount));
    }

    private static bool IsSame(object? held, object? cell) =>
        held == cell || (held is int count && cell is int other && count == other);

    private void Advance()
    {
        if (++filled < bound.Length)
            return;
        database.Step(insert);
        stored += filled;
        filled = 0;
    }
}
