using NoiseMap.Acoustics;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Mapping.Settings.Setting;

namespace NoiseMap.Mapping.Settings;

/// <summary>Settings with their defaults applied and their ranges checked, in the form that each stage wants.</summary>
internal static class EffectiveSettings
{
    extension(StudySettings settings)
    {
        public double CellM => settings.GridM ?? (settings.Receivers.Count > 0 ? 0 : 10);

        public int ThreadCount => settings.Threads ?? Environment.ProcessorCount;

        public Language EffectiveLanguage => settings.Language ?? Locale.Language;

        /// <summary>Where it does not, the project file of the current folder is meant.</summary>
        public bool NamesItsInput => settings.Roads.Count + settings.Machines.Count > 0 || settings.Capacity.Method == CapacityMethod.Regression;

        public void Validate()
        {
            if (settings.CellM != 0)
                RequireRange("grid", settings.CellM, 0.1, 1000);
            foreach (var heightM in settings.HeightsM.DefaultIfEmpty(double.NaN))
                RequireRange("height", heightM, 0, 1000);
            RequireRange("max-distance", settings.MaxDistanceM, 1, 10_000);
            RequireRange("threads", settings.ThreadCount, 1, 1024);
            RequireRange("average-along", settings.AverageAlongM, 0, 2000);
            RequireRange("residual-day", settings.ResidualDayDb ?? 0, 0, 100);
            RequireRange("residual-night", settings.ResidualNightDb ?? 0, 0, 100);
            if (settings.Facades && settings.Buildings.Count == 0)
                throw new InputException("--facades needs --buildings.", "--facades には --buildings が必要です。");
            RequireRange("reflections", settings.Reflections, 0, 1);
            if (settings.Reflections > 0 && settings.BuildingModel != BuildingModel.Paths)
                throw new InputException("--reflections 1 needs --building-model paths.", "--reflections 1 には --building-model paths が必要です。");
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
                [SectionLayer.Schema] = settings.Sections,
                [ReceiverLayer.Schema] = settings.Receivers,
                [MachineLayer.Schema] = settings.Machines,
                [BoundaryLayer.Schema] = settings.Construction.Boundary,
                [SiteLoader.AreaSchema] = settings.Area is { } area && !TypedPlaces.AreNumbers(area) ? [area] : [],
            },
            Columns = settings.Fields,
            Defaults = settings.Defaults,
            Crs = ReadCrs("crs", settings.Crs),
            WorkCrs = ReadCrs("work-crs", settings.WorkCrs),
            Encoding = settings.Encoding is not { } name ? null : TextEncodings.Named(name)
                ?? throw new InputException($"--encoding: \"{name}\" is not known. Use a name such as utf-8, cp932 or euc-jp.", $"--encoding: 「{name}」は使えません。utf-8、cp932、euc-jp などを指定してください。"),
            Change = settings.Change,
            TerrainPaths = settings.Terrain,
            ReachM = settings.MaxDistanceM,
            ZIsElevation = settings.ZElevation,
            TrafficPaths = settings.Traffic,
            TypicalTrafficPath = settings.TypicalTraffic,
            AssumeTraffic = settings.AssumeTraffic,
        };

        public NoiseStandard ReadStandard()
        {
            try
            {
                return settings.Standards is { } path ? NoiseStandard.Parse(Input.Formats.InputFile.At(path).ReadSmallText()) : NoiseStandard.Japan;
            }
            catch (FormatException fault)
            {
                throw new InputException(new Origin(settings.Standards!), $"{fault.Message} See docs/screening.md.", $"基準値のファイルを読めません: {fault.Message} docs/screening.md を参照してください。");
            }
        }

        public SolverOptions ToSolverOptions() => new()
        {
            Emission = new(ReadEdition(settings.Edition), settings.Directivity, settings.MotorcycleAllowance, WithPremises: settings.Facades),
            BuildingModel = settings.BuildingModel,
            Reflections = settings.Reflections > 0,
            ReachM = settings.MaxDistanceM,
            AirAbsorption = !settings.NoAirAbsorption,
            Residual = new(Decibels.ToEnergy(settings.ResidualDayDb ?? double.NegativeInfinity), Decibels.ToEnergy(settings.ResidualNightDb ?? double.NegativeInfinity)),
            Precise = settings.Precise,
        };
    }

    private static Edition ReadEdition(string name)
    {
        try
        {
            return name switch
            {
                "2013" => Edition.Rtn2013,
                "2018" => Edition.Rtn2018,
                _ when name.All(char.IsAsciiDigit) => throw new InputException($"--edition {name} is not built in. Use 2013 or 2018, or write an edition file as docs/editions.md shows.",
                    $"--edition {name} は内蔵されていません。2013 または 2018 を指定するか、docs/editions.md に従って版のファイルを作成してください。"),
                _ => Edition.Parse(Input.Formats.InputFile.At(name).ReadSmallText()),
            };
        }
        catch (FormatException fault)
        {
            throw new InputException(new Origin(name), $"{fault.Message} See docs/editions.md.", $"版のファイルを読めません: {fault.Message} docs/editions.md を参照してください。");
        }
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
