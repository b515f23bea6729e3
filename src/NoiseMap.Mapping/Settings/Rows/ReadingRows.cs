using System.Text;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that say how to understand the files.</summary>
internal static class ReadingRows
{
    public static IReadOnlyList<Setting> All { get; } =
    [
        Flag(
            "z-elevation",
            new(
                "Take the Z of the roads' geometry as the elevation of their surface",
                "道路の Z 値を路面の標高として使う"
            ),
            (s, on) => s with { ZElevation = on },
            s => s.ZElevation
        ) with
        {
            Listed = new(HelpTopic.Reading, 7),
            ToInput = (options, s) => options with { ZIsElevation = s.ZElevation },
        },
        Flag(
            "assume-traffic",
            new(
                "Give roads without traffic the typical values of their class; results are then estimates",
                "交通量のない道路に道路種別ごとの標準値を与える（結果は推計値）"
            ),
            (s, on) => s with { AssumeTraffic = on },
            s => s.AssumeTraffic
        ) with
        {
            Listed = new(HelpTopic.Reading, 1),
            IdleIn = ["dust"],
            ToInput = (options, s) => options with { AssumeTraffic = s.AssumeTraffic },
        },
        new(
            "typical-traffic",
            "FILE",
            new("Your own table of typical traffic by road class", "道路種別ごとの標準交通量の表を差し替える"),
            (s, given) => s with { TypicalTraffic = given.PathOf(given.Text) },
            s => s.TypicalTraffic
        )
        {
            Listed = new(HelpTopic.Reading, 2),
            IdleIn = ["dust"],
            ToInput = (options, s) => options with { TypicalTrafficPath = s.TypicalTraffic },
        },
        new(
            "field",
            "LAYER.FIELD=COLUMN",
            new(
                "Read a field from another column, as in roads.speed_kmh=V2030",
                "項目を別の列から読む。例 roads.speed_kmh=V2030"
            ),
            (s, given) => s with { Fields = given.Over(s.Fields) },
            s => s.Fields
        )
        {
            IsRepeatable = true,
            Listed = new(HelpTopic.Reading, 3),
            ToInput = (options, s) => options with { Columns = s.Fields },
        },
        new(
            "default",
            "LAYER.FIELD=VALUE",
            new("Fill a field where it is empty, as in roads.lanes=4", "空欄の項目に値を与える。例 roads.lanes=4"),
            (s, given) => s with { Defaults = given.Over(s.Defaults) },
            s => s.Defaults
        )
        {
            IsRepeatable = true,
            Listed = new(HelpTopic.Reading, 4),
            ToInput = (options, s) => options with { Defaults = s.Defaults },
        },
        new(
            "crs",
            "CODE",
            new(
                "System of inputs that state none, and of typed coordinates, such as EPSG:6677; local is plain metres",
                "座標系の指定がない入力と、コマンドに書く座標の座標系（例 EPSG:6677。local は任意座標）"
            ),
            (s, given) =>
                s with
                {
                    Crs = given.Text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase)
                        ? given.PathOf(given.Text)
                        : given.Text,
                },
            s => s.Crs
        )
        {
            Listed = new(HelpTopic.Reading, 5),
            ToInput = (options, s) => options with { Crs = ReadCrs("crs", s.Crs) },
        },
        new(
            "work-crs",
            "CODE",
            new(
                "Frame of the calculation and the rasters (the roads', if true to scale; else the JGD2011 or UTM zone)",
                "計算とラスタの座標系（道路の座標系。縮尺が正しくなければ平面直角座標系または UTM）"
            ),
            (s, given) => s with { WorkCrs = given.Text },
            s => s.WorkCrs
        )
        {
            Listed = new(HelpTopic.Scope, 7),
            ToInput = (options, s) => options with { WorkCrs = ReadCrs("work-crs", s.WorkCrs) },
        },
        new(
            "encoding",
            "NAME",
            new(
                "Encoding of text that is not Unicode, such as cp932 (told from the bytes)",
                "Unicode 以外の文字コード。例 cp932（自動判定）"
            ),
            (s, given) => s with { Encoding = given.Text },
            s => s.Encoding
        )
        {
            Listed = new(HelpTopic.Reading, 6),
            ToInput = (options, s) => options with { Encoding = ReadEncoding(s.Encoding) },
        },
    ];

    private static CoordinateSystem? ReadCrs(string option, string? text)
    {
        try
        {
            return text is null
                ? null
                : CrsReader.Read(
                    text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase)
                        ? Input.Formats.InputFile.At(text).ReadSmallText()
                        : Spellings.Fold(text)
                );
        }
        catch (FormatException fault)
        {
            throw new InputException(
                $"--{option} \"{Origin.Shorten(text!)}\" cannot be used: {fault.Message}. "
                    + $"Give a code such as EPSG:6677, a .prj file, or local.",
                $"--{option}「{Origin.Shorten(text!)}」は使えません（{fault.Message}）。"
                    + $"EPSG:6677 のようなコード、.prj ファイル、または local を指定してください。"
            );
        }
    }

    private static Encoding? ReadEncoding(string? name)
    {
        if (name is null)
            return null;
        return TextEncodings.Named(name)
            ?? throw new InputException(
                $"--encoding: \"{name}\" is not known. Use a name such as utf-8, cp932 or euc-jp.",
                $"--encoding: 「{name}」は使えません。utf-8、cp932、euc-jp などを指定してください。"
            );
    }
}
