using System.Text.Json.Nodes;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Settings;

/// <summary>Settings with their defaults applied, in the form that each stage wants.</summary>
internal static class EffectiveSettings
{
    extension(StudySettings settings)
    {
        public double CellM => settings.GridM ?? (settings.Receivers.Count > 0 ? 0 : 10);

        public int ThreadCount => settings.Threads ?? Environment.ProcessorCount;

        public Language EffectiveLanguage => settings.Language ?? Locale.Language;

        /// <summary>Where it does not, the project file of the current folder is meant.</summary>
        public bool NamesItsInput =>
            settings.Roads.Count + settings.Machines.Count > 0 || settings.Capacity.Method == CapacityMethod.Regression;

        public InputOptions ToInputOptions()
        {
            var options = new InputOptions { Paths = LayerPaths(settings), Change = settings.Change };
            foreach (var row in SettingTable.Shared)
                options = row.ToInput?.Invoke(options, settings) ?? options;
            return options;
        }

        public NoiseStandard ReadStandard()
        {
            try
            {
                return settings.Standards is { } path
                    ? NoiseStandard.Parse(Input.Formats.InputFile.At(path).ReadSmallText())
                    : NoiseStandard.Japan;
            }
            catch (FormatException fault)
            {
                throw new InputException(
                    new Origin(settings.Standards!),
                    $"{fault.Message} See docs/screening.md.",
                    $"基準値のファイルを読めません: {fault.Message} docs/screening.md を参照してください。"
                );
            }
        }

        /// <summary>Without <paramref name="rows"/>, the shared options count.</summary>
        public SolverOptions ToSolverOptions(IReadOnlyList<Setting>? rows = null)
        {
            rows ??= SettingTable.Shared;
            var options = new SolverOptions { Stamp = StampOf(settings, rows) };
            foreach (var row in rows)
                options = row.ToSolver?.Invoke(options, settings) ?? options;
            return options;
        }
    }

    /// <summary>
    /// An option at the value that older shards meant leaves no mark, so their tiles keep their keys.
    /// </summary>
    private static string StampOf(StudySettings settings, IEnumerable<Setting> rows)
    {
        var marks =
            from row in rows
            where row.ChangesLevels && row.WhenAbsent is not null
            let value = row.ValueIn(settings)
            where !JsonNode.DeepEquals(value, JsonValues.Of(row.WhenAbsent))
            select $"{row.Key}={value?.ToJsonString()};";
        return string.Concat(marks);
    }

    private static Dictionary<LayerSchema, IReadOnlyList<string>> LayerPaths(StudySettings settings) =>
        new()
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
        };
}
