using System.IO.Compression;
using System.Security;
using System.Text;
using NoiseMap.Mapping.Notices;

namespace NoiseMap.Mapping.Writers.Excel;

/// <summary>
/// Sets a finished workbook's short sheets to print on A4 landscape, one page wide, with the heading on every page.
/// SpreadCheetah has no such option.
/// </summary>
internal static class PrintSetup
{
    public static void AddTo(Stream workbook, List<(string Name, bool IsShort)> sheets)
    {
        using var zip = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        var headings = "";
        for (var i = 0; i < sheets.Count; i++)
        {
            var quoted = SecurityElement.Escape(sheets[i].Name.Replace("'", "''", StringComparison.Ordinal));
            headings += InvariantText.Of(
                $"<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"{i}\">'{quoted}'!$1:$1</definedName>"
            );
            if (sheets[i].IsShort)
            {
                Edit(zip, InvariantText.Of($"xl/worksheets/sheet{i + 1}.xml"), xml =>
                    xml.Replace(
                            "<sheetViews>",
                            "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews>",
                            StringComparison.Ordinal
                        )
                        .Replace(
                            "</sheetData>",
                            "</sheetData><pageSetup paperSize=\"9\" orientation=\"landscape\" fitToHeight=\"0\"/>",
                            StringComparison.Ordinal
                        )
                );
            }
        }
        Edit(zip, "xl/workbook.xml", xml =>
            xml.Replace("</sheets>", $"</sheets><definedNames>{headings}</definedNames>", StringComparison.Ordinal)
        );
    }

    private static void Edit(ZipArchive zip, string part, Func<string, string> change)
    {
        using var stream = zip.GetEntry(part)!.Open();
        using var reader = new StreamReader(stream, leaveOpen: true);
        var changed = change(reader.ReadToEnd());
        stream.SetLength(0);
        stream.Write(Encoding.UTF8.GetBytes(changed));
    }
}
