using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies.Settings;

namespace NoiseMap.Mapping.Studies;

/// <summary>Settings with their defaults applied and their ranges checked, in the form that each stage wants.</summary>
internal static class EffectiveSettings
{
    extension(StudySettings settings)
    {
        public double CellM => settings.GridM ?? (settings.Receivers.Count > 0 ? 0 : 10);

        public int ThreadCount => settings.Threads ?? Environment.ProcessorCount;

        public Language EffectiveLanguage => settings.Language ?? Locale.Language;

        public void Validate()
        {
            if (settings.CellM != 0)
                RequireRange("grid", settings.CellM, 0.1, 1000);
            foreach (var heightM in settings.HeightsM.DefaultIfEmpty(double.NaN))
                RequireRange("height", heightM, 0, 1000);
            RequireRange("max-distance", settings.MaxDistanceM, 1, 10_000);
            RequireRange("threads", settings.ThreadCount, 1, 1024);
        }

        public InputOptions ToInputOptions() => new()
        {
            Paths = new Dictionary<LayerSchema, IReadOnlyList<string>>
            {
                [RoadFields.Schema] = settings.Roads,
                [BuildingLayer.Schema] = settings.Buildings,
                [GroundLayer.Schema] = settings.Ground,
                [BarrierLayer.Schema] = settings.Barriers,
                [ZoneLayer.Schema] = settings.Zones,
                [ReceiverLayer.Schema] = settings.Receivers,
                [SiteLoader.AreaSchema] = settings.Area is { } area && !TypedPlaces.AreNumbers(area) ? [area] : [],
            },
            Columns = settings.Fields,
            Defaults = settings.Defaults,
            Crs = ReadCrs("crs", settings.Crs),
            WorkCrs = ReadCrs("work-crs", settings.WorkCrs),
            Encoding = settings.Encoding is not { } name ? null : TextEncodings.Named(name)
                ?? throw new InputException($"--encoding: \"{name}\" is not known. Use a name such as utf-8, cp932 or euc-jp.", $"--encoding: 「{name}」は使えません。utf-8、cp932、euc-jp などを指定してください。"),
            TrafficPaths = settings.Traffic,
            TypicalTrafficPath = settings.TypicalTraffic,
            AssumeTraffic = settings.AssumeTraffic,
        };

        public SolverOptions ToSolverOptions() => new()
        {
            BuildingModel = settings.BuildingModel,
            ReachM = settings.MaxDistanceM,
            AirAbsorption = !settings.NoAirAbsorption,
            Precise = settings.Precise,
        };
    }

    private static void RequireRange(string option, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
            throw new InputException($"--{option} is {value}, but must be from {least} to {most:N0}.", $"--{option} が {value} です。{least}～{most:N0} の範囲で指定してください。");
    }

    private static CoordinateSystem? ReadCrs(string option, string? text)
    {
        try
        {
            return text is null ? null : CrsReader.Read(text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase) ? Input.Formats.InputFile.At(text).ReadSmallText() : Spellings.Fold(text));
        }
        catch (FormatException fault)
        {
            throw new InputException($"--{option} \"{Origin.Shorten(text!)}\" cannot be used: {fault.Message}. Give a code such as EPSG:6677, a .prj file, or local.",
                $"--{option}「{Origin.Shorten(text!)}」は使えません（{fault.Message}）。EPSG:6677 のようなコード、.prj ファイル、または local を指定してください。");
        }
    }
}
