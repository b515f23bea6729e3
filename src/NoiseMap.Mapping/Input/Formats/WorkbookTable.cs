using System.IO.Compression;
using System.Xml;
using ExcelDataReader;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Input.Formats;

/// <summary>
/// Streams one sheet of an Excel workbook: the one named, or else the one with the most known columns.
/// </summary>
internal static class WorkbookTable
{
    private const string Format = "Excel workbook";

    public static Table Read(InputFile input, Wanted wanted)
    {
        var sheets = input.Guarded(Format, () => SheetNames(input));
        bool IsWanted(string sheet) => wanted.Part is null || Spellings.Key(sheet) == Spellings.Key(wanted.Part);
        var tables = (
            from sheet in sheets.Index()
            where IsWanted(sheet.Item)
            let name = sheets.Count > 1 ? $"{input.Name}#{sheet.Item}" : input.Name
            select new Table(name, Format, input.Guarded(Format, Rows(input, sheet.Index)), wanted.IsKnownColumn)
        ).ToList();
        var best = tables.GroupBy(table => table.KnownColumns).MaxBy(same => same.Key)?.ToList() ?? [];
        var list = string.Join(", ", sheets.Take(30).Select(sheet => Origin.Shorten(sheet)));
        // Two sheets alike, such as present and future traffic, leave no safe choice.
        if (best is [_] or [{ KnownColumns: 0 }, ..])
            return best[0];
        throw new InputException(
            input.Origin,
            $"it is not clear which sheet is meant. Its sheets are: {list}. Name one as \"{input.Name}#SHEET\".",
            $"使うシートを特定できません。シート: {list}。「{input.Name}#シート名」の形で指定してください。"
        );
    }

    private static IExcelDataReader Open(InputFile input)
    {
        // Asking for it registers the code pages, which the configuration's constructor needs.
        var japanese = TextEncodings.Japanese;
        return ExcelReaderFactory.CreateReader(
            input.Open(),
            new ExcelReaderConfiguration { FallbackEncoding = japanese }
        );
    }

    private static List<string> SheetNames(InputFile input)
    {
        if (input.Peek().StartsWith("PK", StringComparison.Ordinal))
        {
            using var archive = new ZipArchive(input.Open());
            Limit.EnforceUnpacking(
                new FileInfo(input.Path).Length,
                archive.Entries.Sum(entry => entry.Length),
                input.Origin
            );
        }
        using var reader = Open(input);
        List<string> names = [];
        do names.Add(reader.Name);
        while (reader.NextResult());
        return names;
    }

    private static IEnumerable<TableRow> Rows(InputFile input, int sheet)
    {
        using var reader = Open(input);
        for (var i = 0; i < sheet; i++)
            reader.NextResult();
        // A merged cell holds its value once, for all the rows that it spans.
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var errors = ErrorCells(input, sheet);
        Dictionary<int, (int LastRow, object? Value)> carried = [];
        for (var row = 0; reader.Read(); row++)
        {
            object? CellAt(int column)
            {
                if (carried.TryGetValue(column, out var above) && above.LastRow >= row)
                    return above.Value;
                return ValueOf(reader, column) ?? errors.GetValueOrDefault((row, column));
            }

            var cells = Enumerable.Range(0, reader.FieldCount).Select(CellAt).ToArray();
            foreach (var range in merged[row].Where(range => range.FromColumn < cells.Length))
                carried[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
            yield return new TableRow(row + 1, cells);
        }
    }

    // ExcelDataReader gives #REF! and its kin as empty cells, which would then count as no vehicles.
    private static Dictionary<(int Row, int Column), string> ErrorCells(InputFile input, int sheet)
    {
        Dictionary<(int, int), string> errors = [];
        using var archive = input.Peek().StartsWith("PK", StringComparison.Ordinal)
            ? new ZipArchive(input.Open())
            : null;
        using var xml = archive?.GetEntry(InvariantText.Of($"xl/worksheets/sheet{sheet + 1}.xml")) is { } entry
            ? XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true })
            : null;
        while (xml?.Read() == true)
        {
            if (
                xml is { LocalName: "c", NodeType: XmlNodeType.Element }
                && xml["t"] == "e"
                && xml["r"] is { } address
                && xml.ReadToDescendant("v", xml.NamespaceURI)
            )
            {
                var letters = address.TrimEnd([.. "0123456789"]);
                errors[
                    (
                        int.Parse(address.AsSpan(letters.Length), provider: null) - 1,
                        letters.Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1
                    )
                ] = xml.ReadElementContentAsString();
            }
        }
        return errors;
    }

    // A cell is taken as it shows: 15 % is stored as 0.15, and 7:00 as a fraction of a day.
    private static object? ValueOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => reader.GetNumberFormatString(column) is { } format
            && format.Contains('%', StringComparison.Ordinal)
            && !format.Contains("\"%", StringComparison.Ordinal)
            && !format.Contains("\\%", StringComparison.Ordinal)
                ? InvariantText.Of($"{100 * number:0.##########}%")
                : number,
            int whole => (double)whole,
            DateTime time => time.Year <= 1900
                ? InvariantText.Of($"{time:H:mm}")
                : InvariantText.Of($"{time:yyyy-MM-dd H:mm}"),
            TimeSpan time => InvariantText.Of($"{(int)time.TotalHours}:{time.Minutes:00}"),
            var other => other?.ToString(),
        };
}
