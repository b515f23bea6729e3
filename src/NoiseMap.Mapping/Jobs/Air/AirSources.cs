using NoiseMap.Dispersion;
using NoiseMap.Mapping.Jobs.Air.Machines;
using NoiseMap.Mapping.Jobs.Air.Roads;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;

namespace NoiseMap.Mapping.Jobs.Air;

/// <summary>What each road and machine emits, so that a reader can check it.</summary>
internal static class AirSources
{
    private static readonly Column<MachineEmission>[] MachineColumns =
    [
        new("id", "Id", "ID", row => row.Machine.Id),
        new("name", "Name", "名称", row => row.Machine.Name),
        new("phase", "Phase", "工程", row => row.Machine.Phase),
        new("count", "Units", "台数", row => row.Machine.Count),
        new("height_m", "Height (m)", "排出源の高さ（m）", row => row.HeightM),
        new("nox_g_h", "NOx of one (g/h)", "1 台の NOx（g/h）", row => new Figure(row.NoxGPerHour, 1)),
        new("spm_g_h", "SPM of one (g/h)", "1 台の SPM（g/h）", row => new Figure(row.SpmGPerHour, 2)),
        .. EngineColumns.All,
    ];

    public static IEnumerable<TableFile> Tables(AirFindings findings)
    {
        if (findings.Roads is { } roads)
            yield return new(
                "road_emissions.csv",
                ResultTable.Of(Messages.EmissionsOfRoads, roads.Emissions, RoadColumns(findings.HasWorksTraffic))
            );
        if (findings.Machines.Count > 0)
            yield return new(
                "machine_emissions.csv",
                ResultTable.Of(Messages.EmissionsOfMachines, MachinesOf(findings), MachineColumns)
            );
    }

    public static IEnumerable<StyledLayer> Layers(AirFindings findings) =>
        WorksLayers.Of(findings.Site, MachinesOf(findings), row => row.Machine.Place, MachineColumns);

    private static IEnumerable<MachineEmission> MachinesOf(AirFindings findings) =>
        findings.Machines.SelectMany(phase => phase.Emissions).DistinctBy(row => row.Machine);

    private static Column<RoadEmission>[] RoadColumns(bool hasWorksTraffic)
    {
        IEnumerable<Column<RoadEmission>> Of(Pollutant pollutant, string key, string name) =>
            [
                new($"{key}_light_gkm", $"{name}, light (g/km)", $"{name} 小型車（g/km・台）", row => new Figure(
                    row.FactorGKm(pollutant, isHeavy: false),
                    5
                )),
                new($"{key}_heavy_gkm", $"{name}, heavy (g/km)", $"{name} 大型車（g/km・台）", row => new Figure(
                    row.FactorGKm(pollutant, isHeavy: true),
                    5
                )),
                new($"{key}_g_km_day", $"{name} (g/km a day)", $"{name} 排出量（g/km・日）", row => new Figure(
                    row.GramsPerKmDay(pollutant, ofWorks: false),
                    2
                )),
                .. hasWorksTraffic
                    ? new Column<RoadEmission>[]
                    {
                        new(
                            $"{key}_works_g_km_day",
                            $"{name} of works traffic",
                            $"{name} 工事用車両の排出量",
                            row => new Figure(row.GramsPerKmDay(pollutant, ofWorks: true), 2)
                        ),
                    }
                    : [],
            ];
        return
        [
            new("id", "Id", "ID", row => row.Road.Id),
            new("light_vpd", "Light a day", "小型車（台/日）", row => new Figure(row.LightVpd, 0)),
            new("heavy_vpd", "Heavy a day", "大型車（台/日）", row => new Figure(row.HeavyVpd, 0)),
            new("works_vpd", "Works vehicles a day", "工事用車両（台/日）", row => row.Road.WorksVpd),
            new("speed_kmh", "Speed (km/h)", "走行速度（km/h）", row => row.Road.SpeedKmh),
            .. Of(Pollutant.Nox, "nox", "NOx"),
            .. Of(Pollutant.Spm, "spm", "SPM"),
            new("dispersed", "Dispersed", "拡散計算の対象", row => Terms.Of(row.IsDispersed)),
        ];
    }
}
