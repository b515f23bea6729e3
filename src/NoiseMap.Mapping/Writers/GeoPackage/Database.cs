using NoiseMap.Mapping.Results;
using SQLitePCL;

namespace NoiseMap.Mapping.Writers.GeoPackage;

/// <summary>
/// A new SQLite file, filled by one thread. It keeps no journal, since a file that is not finished is never used.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly sqlite3 handle;
    private readonly List<sqlite3_stmt> statements = [];

    static Database() => Batteries_V2.Init();

    public Database(string path)
    {
        if (
            raw.sqlite3_open_v2(
                Path.GetFullPath(path),
                out handle,
                raw.SQLITE_OPEN_READWRITE | raw.SQLITE_OPEN_CREATE | raw.SQLITE_OPEN_NOMUTEX,
                null
            ) != raw.SQLITE_OK
        )
        {
            using (handle)
                throw Fault();
        }
    }

    /// <summary>Makes any text a name, and never code.</summary>
    public static string Quoted(string name) =>
        $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal).Replace('\0', ' ')}\"";

    public void Execute(string sql) => Check(raw.sqlite3_exec(handle, sql));

    /// <summary>Runs one statement with values for its question marks.</summary>
    public void Run(string sql, params ReadOnlySpan<object?> values)
    {
        var statement = Prepare(sql);
        for (var i = 0; i < values.Length; i++)
            Bind(statement, i + 1, values[i]);
        Step(statement);
    }

    /// <summary>The statement lasts as long as the database.</summary>
    public sqlite3_stmt Prepare(string sql)
    {
        Check(raw.sqlite3_prepare_v2(handle, sql, out var statement));
        statements.Add(statement);
        return statement;
    }

    /// <summary>Takes a table's cell, or bytes.</summary>
    public void Bind(sqlite3_stmt statement, int place, object? value) =>
        Check(
            value switch
            {
                Figure figure when figure.Rounded is { } rounded => raw.sqlite3_bind_double(statement, place, rounded),
                int count => raw.sqlite3_bind_int(statement, place, count),
                double number => raw.sqlite3_bind_double(statement, place, number),
                string text => raw.sqlite3_bind_text(statement, place, text),
                Coded coded => raw.sqlite3_bind_text(statement, place, coded.Code),
                byte[] bytes => raw.sqlite3_bind_blob(statement, place, bytes),
                null or Figure => raw.sqlite3_bind_null(statement, place),
                _ => throw new ArgumentException($"A {value.GetType().Name} is no cell.", nameof(value)),
            }
        );

    public void Step(sqlite3_stmt statement)
    {
        if (raw.sqlite3_step(statement) != raw.SQLITE_DONE)
            throw Fault();
        Check(raw.sqlite3_reset(statement));
    }

    public void Check(int result)
    {
        if (result != raw.SQLITE_OK)
            throw Fault();
    }

    public void Dispose()
    {
        statements.ForEach(statement => statement.Dispose());
        handle.Dispose();
    }

    private IOException Fault() =>
        new($"The GeoPackage could not be written: {raw.sqlite3_errmsg(handle).utf8_to_string()}.");
}
