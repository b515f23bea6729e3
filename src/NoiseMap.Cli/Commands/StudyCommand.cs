using System.CommandLine;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Cli.Commands;

/// <summary>Builds a command that takes a project file, and options that override it.</summary>
internal static class StudyCommand
{
    public static Command Create(JobKind kind, Terminal terminal) => Create(kind, terminal, settings =>
        {
            var result = ProgressDisplay.While(terminal, settings, progress =>
                kind.Run!(new Job(kind, settings, progress, terminal.Stop))
            );
            terminal.Print(settings, result);
        });

    public static Command Create(JobKind kind, Terminal terminal, Action<StudySettings> run)
    {
        var name = kind.Name;
        var project = new Argument<string?>("project")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = new Phrase(
                "Project file or its folder; options override it (noisemap.toml here, unless inputs are named)",
                "プロジェクトファイルまたはそのフォルダ。オプションの指定が優先（入力の指定がなければ、このフォルダの noisemap.toml）"
            ).In(terminal.Language),
        };
        var command = new Command(name, kind.Description.In(terminal.Language)) { project };
        var options = new SettingOptions(command, terminal.Language, kind);
        command.SetAction(parsed =>
        {
            var typed = options.Apply(parsed, new StudySettings());
            var path = parsed.GetValue(project)
                ?? (!typed.NamesItsInput && File.Exists(ProjectFile.UsualName) ? ProjectFile.UsualName : null);
            RefuseLayerAsProject(path, name);
            var settings = path is null ? typed : options.Apply(parsed, StudySettings.FromProjectFile(path));
            terminal.Language = settings.EffectiveLanguage;
            foreach (var option in options.Idle(parsed).Where(_ => !settings.Quiet))
                terminal.Error.WriteLine(
                    new Phrase(
                        $"warning: {option} has no effect on {name}.",
                        $"警告: {option} は {name} では使われません。"
                    ).In(terminal.Language)
                );
            run(settings);
        });
        return command;
    }

    private static void RefuseLayerAsProject(string? path, string command)
    {
        if (
            path is not null
            && Path.GetExtension(path).ToLowerInvariant()
                is ".geojson"
                    or ".json"
                    or ".shp"
                    or ".gpkg"
                    or ".osm"
                    or ".pbf"
                    or ".gml"
                    or ".zip"
                    or ".csv"
                    or ".xlsx"
                    or ".tif"
            && !Directory.Exists(path)
        )
        {
            throw new InputException(
                new Origin(path),
                $"this is data, not a project file. Put an option before each file to say what it holds, as in: "
                    + $"noisemap {command} --roads FILE --buildings FILE",
                $"これはデータであり、プロジェクトファイルではありません。"
                    + $"ファイルごとに内容を示すオプションを付けてください。例: "
                    + $"noisemap {command} --roads ファイル --buildings ファイル"
            );
        }
    }
}
