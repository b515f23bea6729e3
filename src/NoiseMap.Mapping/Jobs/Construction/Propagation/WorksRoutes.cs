using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Construction.Propagation;

/// <summary>Works vehicles as traffic of the road model.</summary>
internal static class WorksRoutes
{
    public static Road Added(Road road) =>
        road.WorksVpd == 0
            ? road
            : road with
            {
                Traffic = road.Traffic with
                {
                    Day = road.Traffic.Day with { Heavy = road.Traffic.Day.Heavy + road.WorksVpd / Periods.DayHours },
                },
            };
}
