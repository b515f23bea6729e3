using System.Text;
using System.Text.Json.Nodes;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that say how to understand the files.</summary>
internal static class ReadingRows
{
    // The purpose of runs and shards that are older than the option.
    private const string FirstRelease = "1.0.0";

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
            "purpose",
            "PURPOSE",
            new(
                "What fills an empty flow or pavement: survey, as roads are today, or forecast, an assessment's "
                    + "cautious premises, about 4 dB louder on trunk roads (survey for assumed and census traffic, "
                    + "else forecast)",
                "走行状態・舗装が空欄のときの前提。survey は現況、forecast は予測評価用の安全側で、幹線道路では約 4 dB 高い"
                    + "（標準値とセンサスの交通量は survey、それ以外は forecast）"
            ),
            WithPurpose,
            PurposeName
        )
        {
            Listed = new(HelpTopic.Reading, 1),
            Choices = [.. Enum.GetValues<Purpose>().Select(Spellings.SnakeCase)],
            IdleIn = ["air", "dust"],
            ToInput = (options, s) => options with { Purpose = s.Purpose, KeepsFirstPremises = s.KeepsFirstPremises },
            InComparison = CompareRule.Warn,
            OutcomeIn = PurposeOfRun,
            WhenAbsent = FirstRelease,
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

    private static StudySettings WithPurpose(StudySettings settings, Given given)
    {
        if (given.Text == FirstRelease)
            return settings with { Purpose = null, KeepsFirstPremises = true };
        var purpose = given.Choice(("survey", Purpose.Survey), ("forecast", Purpose.Forecast));
        return settings with { Purpose = purpose, KeepsFirstPremises = false };
    }

    private static string? PurposeName(StudySettings settings)
    {
        if (settings.KeepsFirstPremises)
            return FirstRelease;
        return settings.Purpose is { } purpose ? Spellings.SnakeCase(purpose) : null;
    }

    /// <summary>Release 1.0.0 recorded no purpose. It made a forecast of every road whose traffic was given.</summary>
    private static string PurposeOfRun(JsonNode record)
    {
        if (record["purpose"] is { } stated)
            return stated.ToString();
        return record["estimate"]?.ToString() == "true" ? FirstRelease : "forecast";
    }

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
