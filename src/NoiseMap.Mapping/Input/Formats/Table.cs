using System.Text;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>A row's number as a spreadsheet shows it, and its cells: strings, doubles or null.</summary>
internal sealed record TableRow(int Number, object?[] Cells)
{
    public object? CellAt(int column) => (uint)column < Cells.Length ? Cells[column] : null;
}

/// <summary>
/// A table's header and the rows below it. Titles above the header, units below it, empty rows, totals and repeated
/// headers are left out.
/// </summary>
internal sealed class Table
{
    private const int RowsSearchedForHeader = 40;

    private static readonly HashSet<string> TotalLabels =
    [
        "total",
        "totals",
        "sum",
        "合計",
        "計",
        "小計",
        "総計",
        "昼間計",
        "夜間計",
        "12時間計",
        "24時間計",
    ];

    // Only the units in which we read plain numbers: a row that names another is not passed over.
    private static readonly HashSet<string> UnitLabels = new(StringComparer.OrdinalIgnoreCase)
    {
        "%",
        "m",
        "m/s",
        "ms",
        "km/h",
        "kmh",
        "db",
        "台",
    };

    private readonly IEnumerable<TableRow> allRows;
    private readonly int headerNumber;

    /// <summary>The header is the early row with the most columns that the caller knows.</summary>
    public Table(string name, string format, IEnumerable<TableRow> allRows, Func<string, bool> isKnownColumn)
    {
        Name = name;
        Format = format;
        this.allRows = allRows;
        foreach (var row in allRows.Where(row => !IsBlank(row)).Take(RowsSearchedForHeader))
        {
            var names = row.Cells.Select(cell => CellText.Of(cell)?.Trim() ?? "").ToArray();
            var known = names.Count(column => column.Length > 0 && isKnownColumn(column));
            if (known > KnownColumns || headerNumber == 0)
            {
                Header = names;
                headerNumber = row.Number;
                KnownColumns = known;
            }
        }
    }

    public string Name { get; }

    public string Format { get; }

    public string[] Header { get; } = [];

    public int KnownColumns { get; }

    public Encoding Encoding { get; init; } = TextEncodings.Utf8NoMark;

    /// <summary>Whether a stray separator would shift the cells, as it does in text but not in a workbook.</summary>
    public bool IsDelimited { get; init; }

    public IEnumerable<TableRow> Rows =>
        allRows
            .Where(row =>
                row.Number > headerNumber && !IsBlank(row) && !IsTotal(row) && !RepeatsHeader(row) && !GivesUnits(row)
            )
            .Select(Checked);

    public bool HasDecimalCommas() =>
        Rows.Take(10_000)
            .Any(row => Array.Exists(row.Cells, cell => cell is string text && NumberText.HasDecimalComma(text)));

    public Origin OriginOf(TableRow row) => new(Name, row.Number, IsRow: true);

    /// <summary>The cells of the named columns, less those that <paramref name="isLeftOut"/> marks.</summary>
    public List<Cell> CellsOf(TableRow row, bool[]? isLeftOut = null)
    {
        List<Cell> cells = new(Header.Length);
        for (var column = 0; column < Header.Length; column++)
        {
            if (Header[column].Length > 0 && isLeftOut?[column] != true)
                cells.Add(new Cell(Header[column], row.CellAt(column)));
        }
        return cells;
    }

    private static bool IsTotal(TableRow row) =>
        Array.FindIndex(row.Cells, 0, Min(4, row.Cells.Length), cell =>
            cell is string { Length: < 9 } text && TotalLabels.Contains(Spellings.Key(text))
        ) >= 0;

    private static bool IsBlank(TableRow row) => Array.TrueForAll(row.Cells, IsBlank);

    private static bool IsBlank(object? cell) =>
        cell is null || (cell is string text && text.AsSpan().Trim(" \t\u3000\u00A0\u001A").IsEmpty);

    private bool GivesUnits(TableRow row) =>
        row.Number == headerNumber + 1
        && row.Cells.Index().All(cell => IsBlank(cell.Item) || IsUnitOf(cell.Index, cell.Item));

    private bool IsUnitOf(int column, object? cell)
    {
        if (cell is not string text)
            return false;
        var unit = Spellings.Fold(text).Trim(' ', '(', ')', '[', ']');
        return UnitLabels.Contains(unit) && Fits(Header.ElementAtOrDefault(column) ?? "", unit);
    }

    // Speeds have several units, so the column's own name must bear the row out.
    private static bool Fits(string column, string unit) =>
        unit is "%" or "m" or "台"
        || unit.Equals("db", StringComparison.OrdinalIgnoreCase)
        || Spellings.Key(column).EndsWith(Spellings.Key(unit), StringComparison.Ordinal)
        || (unit == "m/s" && column.Contains("風速", StringComparison.Ordinal));

    private bool RepeatsHeader(TableRow row) =>
        row.Cells is [string first, ..]
        && Header is [var name, ..]
        && first.Trim() == name
        && row.Cells.Select(cell => (cell as string)?.Trim()).SequenceEqual(Header);

    private TableRow Checked(TableRow row)
    {
        if (IsDelimited && row.Cells.Length > Header.Length && !row.Cells.Skip(Header.Length).All(IsBlank))
            throw new InputException(
                OriginOf(row),
                "it has more cells than the header. "
                    + "Put quotes round values that contain the separator, such as \"1,200\".",
                "見出しより列が多くなっています。\"1,200\" のように区切り文字を含む値は引用符で囲んでください。"
            );
        return row;
    }
}

internal static class CellText
{
    /// <summary>A cell as text. A whole number has no decimals, so that 12 and "12" are one identifier.</summary>
    public static string? Of(object? value) =>
        value is double number
            ? number.ToString("0.###############", System.Globalization.CultureInfo.InvariantCulture)
            : value as string;
}
