using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings.Rows;

/// <summary>The options that choose among the ways to compute sound.</summary>
internal static class MethodRows
{
    private static readonly string[] BuiltInEditions = ["2013", "2018"];

    public static IReadOnlyList<Setting> All { get; } =
    [
        new(
            "building-model",
            "MODEL",
            new(
                "How buildings screen: mixed, rows, paths or none (mixed; rows in a project file that names none)",
                "建物による遮蔽の計算方法: mixed、rows、paths、none（mixed。指定のないプロジェクトファイルでは rows）"
            ),
            (s, given) =>
                s with
                {
                    BuildingModel = given.Choice([
                        .. Enum.GetValues<BuildingModel>().Select(model => (Spellings.SnakeCase(model), model)),
                    ]),
                    KeepsRowsOfProject = false,
                },
            s => Spellings.SnakeCase(s.BuildingModel)
        )
        {
            Listed = new(HelpTopic.Method, 2),
            Choices = [.. Enum.GetValues<BuildingModel>().Select(Spellings.SnakeCase)],
            IdleIn = ["air", "dust"],
            ToSolver = (options, s) => options with { BuildingModel = s.BuildingModel },
            AlwaysReportedBy = ["run", "barrier", "capacity"],
            ComparableValues = ["rows", "mixed"],
        },
        new(
            "reflections",
            "0|1",
            new(
                "First-order reflections from walls and barriers, with paths (0)",
                "建物の壁と遮音壁の 1 次反射。paths のとき有効（0）"
            ),
            (s, given) => s with { Reflections = given.Choice(("0", 0), ("1", 1)) },
            s => s.Reflections
        )
        {
            Listed = new(HelpTopic.Method, 3),
            IdleIn = ["air", "dust"],
            Check = RequirePathsForReflections,
            ToSolver = (options, s) => options with { Reflections = s.Reflections > 0 },
        },
        new(
            "edition",
            "2013|2018|FILE",
            new("Edition of the ASJ RTN-Model (2013)", "ASJ RTN-Model の版（2013）"),
            (s, given) => s with { Edition = YearOrPath(given) },
            s => s.Edition
        )
        {
            Listed = new(HelpTopic.Method, 1),
            IdleIn = ["air", "dust"],
            ToSolver = (options, s) =>
                options with
                {
                    Emission = options.Emission with { Edition = ReadEdition(s.Edition) },
                },
            Choices = BuiltInEditions,
            PluginLabel = new("Edition of the ASJ RTN-Model", "ASJ RTN-Model の版"),
        },
        new(
            "max-distance",
            "METRES",
            new(
                "Sources farther away in plan are left out (500; for dust none)",
                "これより遠い発生源は計算しない（500。粉じんは制限なし）"
            ),
            (s, given) => s with { MaxDistanceM = given.Number(given.Text, Unit.Metres) },
            s => s.MaxDistanceM
        )
        {
            Listed = new(HelpTopic.Method, 4),
            PluginLabel = new("Leave out roads farther than (m)", "計算に含める道路までの最大距離（m）"),
            Range = (1, 10_000),
            ToSolver = (options, s) => options with { ReachM = s.MaxDistanceM },
            ToInput = (options, s) => options with { ReachM = s.MaxDistanceM },
            AlwaysReportedBy = ["run"],
        },
        Flag(
            "no-air-absorption",
            new("Leave out the air's absorption, as assessments close to the road do", "空気の音響吸収を考慮しない"),
            (s, on) => s with { NoAirAbsorption = on },
            s => s.NoAirAbsorption
        ) with
        {
            Listed = new(HelpTopic.Method, 5),
            IdleIn = ["air", "dust"],
            ToSolver = (options, s) => options with { AirAbsorption = !s.NoAirAbsorption },
        },
        Flag(
            "directivity",
            new("Apply the vehicles' directivity", "自動車走行騒音の指向性を考慮する"),
            (s, on) => s with { Directivity = on },
            s => s.Directivity
        ) with
        {
            Listed = new(HelpTopic.Method, 6),
            IdleIn = ["air", "dust"],
            ToSolver = (options, s) =>
                options with
                {
                    Emission = options.Emission with { Directivity = s.Directivity },
                },
        },
        Flag(
            "motorcycle-allowance",
            new(
                "Add a cautious allowance on roads whose motorcycles were not counted",
                "二輪車の交通量がない道路に、二輪車分の補正を加える"
            ),
            (s, on) => s with { MotorcycleAllowance = on },
            s => s.MotorcycleAllowance
        ) with
        {
            Listed = new(HelpTopic.Method, 7),
            IdleIn = ["air", "dust"],
            ToSolver = (options, s) =>
                options with
                {
                    Emission = options.Emission with { MotorcycleAllowance = s.MotorcycleAllowance },
                },
        },
    ];

    private static string YearOrPath(Given given)
    {
        var year = Spellings.Fold(given.Text);
        return year.All(char.IsAsciiDigit) ? year : given.PathOf(given.Text);
    }

    private static void RequirePathsForReflections(StudySettings settings)
    {
        RequireRange("reflections", settings.Reflections, 0, 1);
        if (settings.Reflections > 0 && settings.BuildingModel != BuildingModel.Paths)
            throw new InputException(
                "--reflections 1 needs --building-model paths.",
                "--reflections 1 には --building-model paths が必要です。"
            );
    }

    private static Edition ReadEdition(string name)
    {
        try
        {
            return name switch
            {
                "2013" => Edition.Rtn2013,
                "2018" => Edition.Rtn2018,
                _ when name.All(char.IsAsciiDigit) => throw new InputException(
                    $"--edition {name} is not built in. "
                        + $"Use 2013 or 2018, or write an edition file as docs/editions.md shows.",
                    $"--edition {name} は内蔵されていません。2013 または 2018 を指定するか、docs/editions.md に従って版のファイルを作成してください。"
                ),
                _ => Edition.Parse(Input.Formats.InputFile.At(name).ReadSmallText()),
            };
        }
        catch (FormatException fault)
        {
            throw new InputException(
                new Origin(name),
                $"{fault.Message} See docs/editions.md.",
                $"版のファイルを読めません: {fault.Message} docs/editions.md を参照してください。"
            );
        }
    }
}
